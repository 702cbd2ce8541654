#include "model/catalogues/features.h"

#include <QRegularExpression>

namespace nacre::catalogues {
namespace {

using dictionaries::addText;
using dictionaries::cleanText;
using dictionaries::languageTagOf;

constexpr int deepestFeature = 30;

/// The id that a name or a value stands for, if it is a code. `kind` is ECLASS's code space.
QString idOfCode(const QString& text, const QString& system, const QString& kind)
{
    static const QRegularExpression irdi(R"(\A\d{4}[-/]\S+#\S+\z)");
    static const QRegularExpression etim(R"(\AE[FV][0-9A-Z]\d{5}\z)");
    static const QRegularExpression compact(R"(\A([A-Z]{3}\d{3})(\d{3})\z)");
    if (text.contains(irdi) || (system == u"ETIM" && text.contains(etim)))
        return text;
    const QRegularExpressionMatch match = compact.match(text);
    return system == u"ECLASS" && match.hasMatch() && !kind.isEmpty()
               ? "0173-1#" + kind + '-' + match.captured(1) + '#' + match.captured(2)
               : QString();
}

/// The nth text of each language belongs to the nth value.
QList<FeatureValue> valuesIn(const XmlRecord& record, const QString& system)
{
    QList<FeatureValue> values;
    QHash<QString, qsizetype> counts;
    for (const XmlRecord* each : record.all(u"FVALUE")) {
        const QString code = each->attribute(u"lang");
        const QString language = code.isEmpty() ? QString() : languageTagOf(code);
        if (each->text.isEmpty())
            continue;
        const qsizetype index = counts[language]++;
        values.resize(std::max(values.size(), index + 1));
        addText(values[index].texts, language, each->text);
        values[index].id = idOfCode(each->text, system, {});
    }
    for (const XmlRecord* each : record.all(u"VALUE_IDREF")) {
        if (!each->text.isEmpty())
            values.append({{}, each->text});
    }
    return values;
}

Feature featureOf(const XmlRecord& record, const QString& system, const CatalogueHead& head)
{
    Feature feature = head.templateOf(record.child(u"FTEMPLATE"));
    if (const QString& id = record.child(u"FT_IDREF").text; !id.isEmpty())
        feature = head.featureTemplates.value(id, {id});
    const Texts names = head.textsOf(record, u"FNAME");
    const Texts descriptions = head.textsOf(record, u"FDESCR");
    const QString coded = idOfCode(names.isEmpty() ? feature.id : names.first(), system, "02");
    if (!coded.isEmpty())
        feature.id = coded;
    else if (!names.isEmpty())
        feature.names = names;
    feature.remarks = head.textsOf(record, u"FVALUE_DETAILS");
    if (feature.names.isEmpty())
        feature.names = descriptions;
    if (const QString unit = cleanText(record.child(u"FUNIT").text); !unit.isEmpty())
        feature.unit = unit;
    feature.values = valuesIn(record, system);
    feature.hasVariants = !record.all(u"VARIANTS").isEmpty();
    // A block names its class as its value.
    feature.isGroup = feature.values.size() == 1 && feature.values[0].id.contains(u"#01-");
    if (feature.isGroup) {
        feature.values.clear();
        feature.remarks.clear();
    }
    return feature;
}

/// Features stand in a flat list, and name their parents.
struct FlatFeatures {
    struct Item {
        Feature feature;
        QString ownId;
        QString parentId;
        qsizetype parent; ///< -1 at the top.
    };
    std::vector<Item> items;

    void gather(const XmlRecord& holder, qsizetype parent, const QString& system,
                const CatalogueHead& head)
    {
        for (const XmlRecord& each : holder.children) {
            if (each.name == u"FEATURE")
                items.push_back({featureOf(each, system, head), each.child(u"FID").text,
                                 each.child(u"FPARENT_ID").text, parent});
            else if (each.name == u"FEATURE_GROUP")
                items.push_back({{.id = each.child(u"REFERENCE_FEATURE_GROUP_ID").text,
                                  .names = head.textsOf(each, u"FEATURE_GROUP_NAME"),
                                  .isGroup = true},
                                 {},
                                 {},
                                 parent});
            else
                continue;
            gather(each, qsizetype(items.size()) - 1, system, head);
        }
    }

    /// Real catalogues repeat an FID, so the nearest one before goes first.
    void linkParents()
    {
        QHash<QString, qsizetype> positions;
        for (auto index = qsizetype(items.size()) - 1; index >= 0; --index)
            positions.insert(items[index].ownId, index);
        positions.remove({});
        for (qsizetype index = 0; index < qsizetype(items.size()); ++index) {
            Item& item = items[index];
            item.parent = positions.value(item.parentId, item.parent);
            if (!item.ownId.isEmpty())
                positions.insert(item.ownId, index);
        }
        // One that is its own ancestor, or lies too deep, goes to the top.
        for (Item& item : items) {
            qsizetype above = item.parent;
            for (int depth = 0; above >= 0 && depth < deepestFeature; ++depth)
                above = items[above].parent;
            if (above >= 0)
                item.parent = -1;
        }
    }

    std::vector<Feature> takeBelow(qsizetype parent,
                                   const QHash<qsizetype, QList<qsizetype>>& below)
    {
        std::vector<Feature> features;
        for (const qsizetype index : below.value(parent)) {
            features.push_back(std::move(items[index].feature));
            features.back().children = takeBelow(index, below);
        }
        return features;
    }

    std::vector<Feature> nested()
    {
        linkParents();
        QHash<qsizetype, QList<qsizetype>> below;
        for (qsizetype index = 0; index < qsizetype(items.size()); ++index)
            below[items[index].parent].append(index);
        return takeBelow(-1, below);
    }
};

} // namespace

Texts CatalogueHead::textsOf(const XmlRecord& parent, QStringView name) const
{
    Texts texts;
    for (const XmlRecord* each : parent.all(name)) {
        const QString code = each->attribute(u"lang");
        addText(texts, code.isEmpty() ? language : languageTagOf(code), each->text);
    }
    return texts;
}

Feature CatalogueHead::templateOf(const XmlRecord& record) const
{
    return {.id = record.child(u"FT_ID").text,
            .names = textsOf(record, u"FT_NAME"),
            .unit = cleanText(record.child(u"FEATURE_CONTENT").child(u"FT_UNIT").text)};
}

FeatureSet featureSetOf(const XmlRecord& record, const CatalogueHead& head)
{
    static const QRegularExpression known(R"(\A(ECL[A@]SS|ETIM)[-_ ]*(\d[\d.]*)?\z)");
    const QString name = cleanText(record.child(u"REFERENCE_FEATURE_SYSTEM_NAME").text);
    const QRegularExpressionMatch match = known.match(name.toUpper());
    FeatureSet set{match.hasMatch() ? match.captured(1).replace('@', 'A') : name, match.captured(2),
                   cleanText(record.child(u"REFERENCE_FEATURE_GROUP_ID").text),
                   head.textsOf(record, u"REFERENCE_FEATURE_GROUP_NAME")};
    // ETIM's release between two numbered ones is called DYNAMIC.
    const bool isEtim = name == u"DYNAMIC" && set.classCode.startsWith(u"EC");
    if (isEtim)
        set.release = std::exchange(set.system, "ETIM");
    FlatFeatures flat;
    flat.gather(record, -1, set.system, head);
    set.features = flat.nested();
    return set;
}

} // namespace nacre::catalogues
