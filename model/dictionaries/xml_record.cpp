#include "model/dictionaries/xml_record.h"

#include "model/base/limits.h"
#include "model/base/tr.h"
#include "model/metamodel/builders.h"

#include <QLocale>

namespace nacre::dictionaries {
namespace {

constexpr qint64 longestRecord = qint64{64} << 20;

void readInto(XmlRecord& record, QXmlStreamReader& reader, int depth, qint64 end)
{
    record.name = reader.name().toString();
    record.attributes = reader.attributes();
    if (depth > limits::nestingDepth)
        reader.raiseError(limits::tooDeep().cause);
    while (!reader.atEnd() && reader.readNext() != QXmlStreamReader::EndElement) {
        if (reader.characterOffset() > end)
            reader.raiseError(Tr::tr("One entry has more than 64 million characters."));
        else if (reader.isStartElement())
            readInto(record.children.emplace_back(), reader, depth + 1, end);
        else if (reader.isCharacters() && !(record.text.isEmpty() && reader.isWhitespace()))
            record.text += reader.text();
    }
    record.text = std::move(record.text).trimmed();
}

} // namespace

XmlRecord XmlRecord::read(QXmlStreamReader& reader)
{
    XmlRecord record;
    readInto(record, reader, 0, reader.characterOffset() + longestRecord);
    return record;
}

QString XmlRecord::attribute(QStringView localName) const
{
    for (const QXmlStreamAttribute& each : attributes) {
        if (each.name() == localName)
            return each.value().trimmed().toString();
    }
    return {};
}

const XmlRecord& XmlRecord::child(QStringView childName) const
{
    static const XmlRecord none;
    const auto found = std::ranges::find_if(
        children, [&](const XmlRecord& each) { return each.name == childName; });
    return found == children.end() ? none : *found;
}

QList<const XmlRecord*> XmlRecord::all(QStringView childName) const
{
    QList<const XmlRecord*> found;
    for (const XmlRecord& each : children) {
        if (each.name == childName)
            found.append(&each);
    }
    return found;
}

QList<const XmlRecord*> XmlRecord::below(QStringView descendantName) const
{
    QList<const XmlRecord*> found;
    for (const XmlRecord& each : children) {
        if (each.name == descendantName)
            found.append(&each);
        else if (!each.children.empty())
            found += each.below(descendantName);
    }
    return found;
}

Failure failureOf(const QXmlStreamReader& reader)
{
    return {reader.errorString(), Tr::tr("line %1").arg(reader.lineNumber())};
}

QString languageTagOf(const QString& code)
{
    const QString primary = code.trimmed().section('-', 0, 0).section('_', 0, 0).toLower();
    const QString tag =
        QLocale::languageToCode(QLocale::codeToLanguage(primary), QLocale::ISO639Part1);
    return tag.size() == 2 ? tag : build::unknownLanguage.toString();
}

} // namespace nacre::dictionaries
