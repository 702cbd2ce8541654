#include "model/dictionaries/collector.h"

#include "model/base/tr.h"

#include <QRegularExpression>

namespace nacre::dictionaries {
namespace {

void resolveProperty(Entry& property, const Collector& all)
{
    const QString typeId = all.typeOf.value(property.id);
    if (const auto type = all.namedTypes.constFind(typeId); type != all.namedTypes.constEnd()) {
        if (property.dataType.isEmpty())
            property.dataType = type->dataType;
        if (property.unitId.isEmpty())
            property.unitId = type->unitId;
    }
    if (property.unit.isEmpty())
        property.unit = all.unitSymbols.value(property.unitId);
    // The names of values are words, which a number or a truth value cannot hold.
    if (!property.dataType.isEmpty() && !property.dataType.startsWith(u"STRING"))
        return;
    for (const QString& id : all.valuesOf.value(property.id).ids + all.valuesOf.value(typeId).ids) {
        if (const Texts names = all.valueNames.value(id); !names.isEmpty())
            property.choices.append({id, names});
    }
}

QStringList allPropertiesOf(const QString& classId, const Collector& all)
{
    IdList classes;
    IdList properties;
    classes.add(classId);
    for (qsizetype index = 0; index < classes.ids.size(); ++index) {
        const QString each = classes.ids[index];
        for (const QString& id : all.propertiesOf.value(each).ids)
            properties.add(id);
        for (const QString& id : all.includes.value(each).ids)
            classes.add(id);
    }
    return properties.ids;
}

} // namespace

void IdList::add(const QString& id)
{
    if (id.isEmpty() || present.contains(id))
        return;
    present.insert(id);
    ids.append(id);
}

Entry& Collector::entry(const QString& id, bool isClass)
{
    return entries.try_emplace(id, Entry{id, isClass}).first->second;
}

QList<Entry> Collector::resolve()
{
    QList<Entry> resolved;
    int withoutUnit = 0;
    for (auto [id, each] : entries) {
        each.keywords += keywordsOf.value(id);
        if (each.isClass)
            each.properties = allPropertiesOf(id, *this);
        else
            resolveProperty(each, *this);
        withoutUnit += int(each.unit.isEmpty() && !each.unitId.isEmpty());
        resolved.append(std::move(each));
    }
    if (withoutUnit > 0)
        notices.append({"units-missing", Tr::tr("Properties whose unit is known by its id alone: "
                                                "%1. Add the dictionary again with its units file.")
                                             .arg(withoutUnit)});
    return resolved;
}

QString iecTypeFor(const QString& spelling)
{
    static const QHash<QString, QString> types{{"STRING", "STRING"},
                                               {"NON_TRANSLATABLE_STRING", "STRING"},
                                               {"NON_QUANTITATIVE_CODE", "STRING"},
                                               {"CODE", "STRING"},
                                               {"STRING_TRANSLATABLE", "STRING_TRANSLATABLE"},
                                               {"TRANSLATABLE_STRING", "STRING_TRANSLATABLE"},
                                               {"BOOLEAN", "BOOLEAN"},
                                               {"INT", "INTEGER_COUNT"},
                                               {"INTEGER", "INTEGER_COUNT"},
                                               {"INTEGER_COUNT", "INTEGER_COUNT"},
                                               {"INT_MEASURE", "INTEGER_MEASURE"},
                                               {"INTEGER_MEASURE", "INTEGER_MEASURE"},
                                               {"INT_CURRENCY", "INTEGER_CURRENCY"},
                                               {"INTEGER_CURRENCY", "INTEGER_CURRENCY"},
                                               {"REAL", "REAL_COUNT"},
                                               {"NUMBER", "REAL_COUNT"},
                                               {"REAL_COUNT", "REAL_COUNT"},
                                               {"REAL_MEASURE", "REAL_MEASURE"},
                                               {"REAL_CURRENCY", "REAL_CURRENCY"},
                                               {"RATIONAL", "RATIONAL"},
                                               {"RATIONAL_MEASURE", "RATIONAL_MEASURE"},
                                               {"DATE", "DATE"},
                                               {"TIME", "TIME"},
                                               {"DATE_TIME", "TIMESTAMP"},
                                               {"TIMESTAMP", "TIMESTAMP"},
                                               {"URL", "IRI"},
                                               {"URI", "IRI"},
                                               {"IRI", "IRI"}};
    static const QRegularExpression affixes(R"(\A.*:|\bENUM_|(_DATA)?(_TYPE)+\z)");
    return types.value(spelling.trimmed().toUpper().remove(affixes));
}

} // namespace nacre::dictionaries
