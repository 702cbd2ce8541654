#include "model/partner/searchable_text.h"

#include "model/formats/encoding.h"

#include <QHash>
#include <QRegularExpression>

namespace nacre {
namespace {

QString withoutEscapes(const QString& text)
{
    static const QRegularExpression escape(
        R"(\\u([0-9A-Fa-f]{4})|&#x([0-9A-Fa-f]{1,6});|&#(\d{1,7});|&([a-z]{2,4});|\\([\\/\x22]))");
    static const QHash<QString, char32_t> entities{{"amp", '&'},  {"lt", '<'},    {"gt", '>'},
                                                   {"quot", '"'}, {"apos", '\''}, {"nbsp", ' '}};
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        char32_t code = (match.captured(1) + match.captured(2)).toUInt(nullptr, 16)
                        + match.captured(3).toUInt() + entities.value(match.captured(4));
        if (match.hasCaptured(5))
            code = match.captured(5).front().unicode();
        plain += QStringView(text).sliced(done, match.capturedStart() - done);
        plain += QStringView(QChar::fromUcs4(code));
        done = match.capturedEnd();
    }
    return plain + text.mid(done);
}

} // namespace

SearchableText SearchableText::of(const QString& text)
{
    // Word cuts a sentence into runs at will, but ends a paragraph where the text does.
    static const QRegularExpression paragraphEnd(R"(</(?:\w+:)?(?:p|si|c|td|li|div)>)");
    static const QRegularExpression tag("<[^<>]*>");
    SearchableText found{{text}};
    if (text.contains('&') || text.contains('\\'))
        found.spellings.append(withoutEscapes(text));
    if (text.contains(u"</"))
        found.spellings.append(
            withoutEscapes(QString(text).replace(paragraphEnd, " ").remove(tag)));
    return found;
}

SearchableText SearchableText::of(const QByteArray& bytes)
{
    const Result<QByteArray> utf8 = decodeToUtf8(bytes);
    if (utf8 && !utf8->contains('\0'))
        return of(QString::fromUtf8(*utf8));
    // Without its zeros, Latin text in UTF-16 reads like any other.
    QByteArray dense = bytes;
    dense.removeIf([](char byte) { return byte == 0; });
    return {{QString::fromUtf8(dense), QString::fromLatin1(dense)}, true};
}

} // namespace nacre
