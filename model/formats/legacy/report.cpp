#include "model/formats/legacy/report.h"

#include "model/base/tr.h"

namespace nacre::legacy {
namespace {

QString sentenceFor(Change change)
{
    switch (change) {
    case Change::Identifier:
        return Tr::tr("Identifiers became plain ids, which no longer say whether they are an IRI "
                      "or an IRDI (%1).");
    case Change::Asset:
        return Tr::tr("Assets became the asset information of their shells (%1).");
    case Change::Reference:
        return Tr::tr("References became model references or external references, whose keys no "
                      "longer have an id type or a “local” flag (%1).");
    case Change::ValueType:
        return Tr::tr("Value types got their xs: names; a missing one became xs:string (%1).");
    case Change::Event:
        return Tr::tr("Events without a direction or state became outputs that are on (%1).");
    case Change::DataSpecification:
        return Tr::tr("IEC 61360 content now names the template of metamodel 3 (%1).");
    case Change::Language:
        return Tr::tr("Plain texts that now need a language were marked as English (%1).");
    case Change::LanguageCase:
        return Tr::tr("Language tags got their usual letter case, such as en and de-DE (%1).");
    case Change::Parent:
        return Tr::tr("A “parent” that only names what holds the element was left out (%1).");
    case Change::AssetKind:
        return Tr::tr("Where the file does not say whether an asset is a type or an instance, its "
                      "kind became “Not applicable” (%1).");
    case Change::Shell:
        return Tr::tr("The file has no shell, submodel or concept, so the new shell “Assets” keeps "
                      "its content (%1).");
    }
    return {};
}

} // namespace

QStringList Report::lines() const
{
    QStringList sentences;
    for (const auto [change, times] : m_changes.asKeyValueRange())
        sentences.append(sentenceFor(change).arg(times));
    for (const auto [name, times] : m_kept.asKeyValueRange())
        sentences.append(Tr::tr("What metamodel 3 has no place for is kept in the extension “%1” "
                                "(%2).")
                             .arg(name, QString::number(times)));
    return sentences;
}

QList<Notice> Report::assumptions() const
{
    QList<Notice> notices;
    for (const auto [change, times] : m_changes.asKeyValueRange()) {
        if (change >= Change::Event)
            notices.append({"upgrade-assumed", sentenceFor(change).arg(times)});
    }
    return notices;
}

} // namespace nacre::legacy
