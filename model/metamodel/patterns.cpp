#include "model/metamodel/patterns.h"

#include "model/base/tr.h"
#include "model/metamodel/text_types.h"

#include <QRegularExpression>

#include <algorithm>

namespace nacre::patterns {
namespace {

class Pattern
{
public:
    explicit Pattern(const QString& pattern)
        : m_expression(QRegularExpression::anchoredPattern(pattern),
                       QRegularExpression::DontCaptureOption)
    {}

    bool matches(QStringView text) const
    {
        return m_expression.match(QString::fromRawData(text.data(), text.size())).hasMatch();
    }

private:
    QRegularExpression m_expression;
};

bool isLetter(QChar c)
{
    return (c >= u'a' && c <= u'z') || (c >= u'A' && c <= u'Z');
}

bool isDigit(QChar c)
{
    return c >= u'0' && c <= u'9';
}

bool isWordCharacter(QChar c)
{
    return isLetter(c) || isDigit(c) || c == u'_';
}

/// Letters, digits and `_ . -`: enough to accept the usual texts without a regular expression.
bool isPlainWord(QStringView text)
{
    return !text.isEmpty() && std::ranges::all_of(text, [](QChar c) {
        return isWordCharacter(c) || c == u'.' || c == u'-';
    });
}

} // namespace

bool isIdShort30(QStringView text)
{
    return !text.isEmpty() && isLetter(text.front()) && std::ranges::all_of(text, isWordCharacter);
}

bool isIdShort31(QStringView text)
{
    return text.size() >= 2 && isLetter(text.front()) && text.back() != u'-'
           && std::ranges::all_of(text, [](QChar c) { return isWordCharacter(c) || c == u'-'; });
}

QString idShortFault(const QString& idShort, Version version)
{
    const TextRule& rule = ruleOf(TextType::IdShort, version);
    if (rule.allows(idShort))
        return {};
    if (idShort.isEmpty())
        return Tr::tr("The idShort is empty. It must have a text or be left out.");
    constexpr qsizetype longestShown = 60;
    QString shown = idShort.size() > longestShown ? idShort.left(longestShown) + u'…' : idShort;
    shown.replace(u'\n', u' ').replace(u'\r', u' ');
    if (rule.isTooLong(idShort))
        return Tr::tr("The idShort “%1” is longer than %2 characters.")
            .arg(shown, QString::number(rule.maxLength));
    if (!isLetter(idShort.front()))
        return Tr::tr("The idShort “%1” must begin with one of the letters A to Z.").arg(shown);
    if (!std::ranges::all_of(idShort, [](QChar c) { return isWordCharacter(c) || c == u'-'; }))
        return (version == Version::V30
                    ? Tr::tr("The idShort “%1” may have only the letters A to Z, digits and "
                             "underscores.")
                    : Tr::tr("The idShort “%1” may have only the letters A to Z, digits, "
                             "underscores and hyphens."))
            .arg(shown);
    if (version == Version::V30)
        return Tr::tr("Metamodel 3.0 allows no hyphen in the idShort “%1”.").arg(shown);
    if (idShort.size() == 1)
        return Tr::tr("The idShort “%1” is too short: metamodel %2 wants at least two characters.")
            .arg(shown, nameOf(version));
    return Tr::tr("The idShort “%1” must not end with a hyphen.").arg(shown);
}

bool isVersionNumber(QStringView text)
{
    return !text.isEmpty() && std::ranges::all_of(text, isDigit)
           && (text.size() == 1 || text.front() != u'0');
}

bool isContentType(QStringView text)
{
    const qsizetype slash = text.indexOf(u'/');
    if (slash > 0 && isPlainWord(text.first(slash)) && isPlainWord(text.sliced(slash + 1)))
        return true;
    static const QString token = R"([!#$%&'*+\-.^_`|~0-9a-zA-Z]+)";
    static const QString quoted = R"("([\t !#-\[\]-~\x80-\xff]|\\[\t -~\x80-\xff])*")";
    static const Pattern pattern(token + '/' + token + "([ \t]*;[ \t]*" + token + "=(" + token + '|'
                                 + quoted + "))*");
    return pattern.matches(text);
}

bool isUriReference(QStringView text)
{
    const auto isPathCharacter = [](QChar c) { return c == u'/' || isPlainWord({&c, 1}); };
    if (std::ranges::all_of(text.startsWith(u"https:/") ? text.sliced(6) : text, isPathCharacter))
        return true;
    static const auto anyOf = [](const QString& extra) {
        return "([a-zA-Z0-9_.!~*'()" + extra + "-]|%[0-9a-fA-F]{2})";
    };
    static const QString rest = anyOf(";/?:@&=+$,");
    static const QString absolute = "[a-zA-Z][a-zA-Z0-9+.-]*:" + rest + "++";
    // A colon in the first segment would read as the end of a scheme.
    static const QString relative = "(/|" + anyOf(";@&=+$,") + "++([/?]|(?=#|\\z)))" + rest + "*+";
    static const Pattern pattern('(' + absolute + '|' + relative + ")?(#" + rest + "*+)?");
    return pattern.matches(text);
}

bool isLanguageTag(QStringView text)
{
    if (text.size() == 2)
        return isLetter(text[0]) && isLetter(text[1]);
    if (text.size() == 5 && text[2] == u'-' && isLanguageTag(text.last(2)))
        return isLanguageTag(text.first(2));
    static const QString privateUse = "x(-[a-z0-9]{1,8})+";
    static const QString regular = "([a-z]{2,3}(-[a-z]{3}){0,3}|[a-z]{4,8})" // language
                                   "(-[a-z]{4})?"                            // script
                                   "(-([a-z]{2}|[0-9]{3}))?"                 // region
                                   "(-([a-z0-9]{5,8}|[0-9][a-z0-9]{3}))*"    // variants
                                   "(-[0-9a-wyz](-[a-z0-9]{2,8})+)*";        // extensions
    static const QString irregular = "en-GB-oed|sgn-(BE-FR|BE-NL|CH-DE)|i-(ami|bnn|default|"
                                     "enochian|hak|klingon|lux|mingo|navajo|pwn|tao|tay|tsu)";
    static const Pattern pattern("(?i:" + regular + "(-" + privateUse + ")?|" + privateUse + ")|"
                                 + irregular);
    // Case folding would let the Kelvin sign pass as a "k".
    return std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80; })
           && pattern.matches(text);
}

QString canonicalLanguageTag(const QString& text)
{
    if (!isLanguageTag(text))
        return text;
    QStringList subtags = text.toLower().split(u'-');
    // What follows a single letter is an extension or private, and stays in lower case.
    for (qsizetype index = 1; index < subtags.size() && subtags[index - 1].size() > 1; ++index) {
        QString& subtag = subtags[index];
        if (subtag.size() == 2)
            subtag = subtag.toUpper();
        else if (subtag.size() == 4)
            subtag[0] = subtag[0].toUpper();
    }
    return subtags.join(u'-');
}

bool isBase64(QStringView text)
{
    qsizetype digits = 0;
    qsizetype padding = 0;
    QChar last;
    for (const QChar c : text) {
        if (c == u'=') {
            ++padding;
        } else if (padding == 0 && (isLetter(c) || isDigit(c) || c == u'+' || c == u'/')) {
            ++digits;
            last = c;
        } else if (!QStringView(u" \t\r\n").contains(c)) {
            return false;
        }
    }
    // Before padding, the bits that belong to no byte must be zero.
    const QStringView endings = padding == 1 ? QStringView(u"AEIMQUYcgkosw048") : u"AQgw";
    return padding <= 2 && (digits + padding) % 4 == 0 && (padding == 0 || endings.contains(last));
}

bool isUtcDateTime(QStringView text)
{
    static const Pattern pattern(R"(-?([1-9]\d{3,}|0\d{3})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01]))"
                                 R"(T(([01]\d|2[0-3])(:[0-5]\d){2}(\.\d+)?|24:00:00(\.0+)?))"
                                 R"((Z|[+-]00:00))");
    return pattern.matches(text);
}

bool isDuration(QStringView text)
{
    static const Pattern pattern(
        R"(-?P(?=.)(\d+Y)?(\d+M)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?)");
    return pattern.matches(text);
}

} // namespace nacre::patterns
