#include "model/base/tr.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/validation/fixes.h"
#include "model/validation/rules/rules.h"

namespace nacre::rules {
namespace {

constexpr Rule noEnglishName{"AASc-3a-002", Severity::Error,
                             QT_TRANSLATE_NOOP("nacre", "No English preferred name")};
constexpr Rule codedValueAbsent{"AASc-3a-003", Severity::Error,
                                QT_TRANSLATE_NOOP("nacre", "Concept of a value has no value")};
constexpr Rule propertyDataType{"AASc-3a-004", Severity::Error,
                                QT_TRANSLATE_NOOP("nacre", "Data type does not fit the category")};
constexpr Rule referenceDataType{"AASc-3a-005", Severity::Error, propertyDataType.topic};
constexpr Rule documentDataType{"AASc-3a-006", Severity::Error, propertyDataType.topic};
constexpr Rule qualifierDataType{"AASc-3a-007", Severity::Error, propertyDataType.topic};
constexpr Rule noEnglishDefinition{"AASc-3a-008", Severity::Error,
                                   QT_TRANSLATE_NOOP("nacre", "No English definition")};
constexpr Rule measureWithoutUnit{"AASc-3a-009", Severity::Error,
                                  QT_TRANSLATE_NOOP("nacre", "Measure without a unit")};
constexpr Rule valueAndValueList{"AASc-3a-010", Severity::Error,
                                 QT_TRANSLATE_NOOP("nacre", "Both a value and a value list")};
// A warning, since the specification's own valid examples break it.
constexpr Rule otherSpecification{"AASc-3a-050", Severity::Warning,
                                  QT_TRANSLATE_NOOP("nacre", "IEC 61360 content under another id")};

bool hasEnglish(const NodeList& texts)
{
    return std::ranges::any_of(texts, [](const Node& text) {
        const QString& tag = text.text(Attr::Language);
        return tag.startsWith(u"en", Qt::CaseInsensitive) && (tag.size() == 2 || tag[2] == u'-');
    });
}

/// Copies the best text that there is once the other fixes are done, as the English one.
Fix englishFix(const QString& label, Attr list, Class type)
{
    return {label, [=](const FixSite& site) {
                const Node content = site.node();
                const Node owner = site.change.at(site.path.first(site.path.size() - 2));
                if (hasEnglish(content.list(list)))
                    return;
                QStringList texts{textIn(content.list(list), "en"),
                                  textIn(content.list(Attr::PreferredName), "en"), titleOf(owner)};
                if (list == Attr::Definition)
                    texts.insert(1, textIn(owner.list(Attr::Description), "en"));
                texts.removeAll(QString());
                site.change.append(site.path, list, build::langString(type, "en", texts.first()));
            }};
}

struct CategoryDemand {
    const Rule* rule = nullptr;
    QStringList dataTypes = {};
};

const CategoryDemand& demandOf(const QString& category)
{
    static const QStringList all = ruleOf(TextType::IecDataType, Version::V30).literals;
    static const QStringList ofValues = all.first(all.indexOf("IRI"));
    static const QHash<QString, CategoryDemand> demands{
        {"PROPERTY", {&propertyDataType, ofValues}},
        {"VALUE", {&propertyDataType, ofValues}},
        {"REFERENCE", {&referenceDataType, {"STRING", "IRI", "IRDI"}}},
        {"DOCUMENT", {&documentDataType, {"FILE", "BLOB", "HTML"}}},
        {"QUALIFIER_TYPE", {&qualifierDataType, all}}};
    static const CategoryDemand none;
    const auto found = demands.constFind(category);
    return found == demands.cend() ? none : *found;
}

void checkCategoryDataType(const QString& category, const Node& content, Report& report)
{
    const CategoryDemand& demand = demandOf(category);
    const QString& dataType = content.text(Attr::DataType);
    if (!demand.rule || demand.dataTypes.contains(dataType))
        return;
    // Categories are deprecated, so dropping one costs less than guessing a data type.
    const auto dropCategory = [](const FixSite& site) {
        const Path owner = site.path.first(site.path.size() - 2);
        fix::moveToExtension(Attr::Category).apply({site.change, owner, site.ids, site.resolver});
    };
    const bool isMisspelled =
        !dataType.isEmpty() && !demandOf("QUALIFIER_TYPE").dataTypes.contains(dataType);
    report
        .add(*demand.rule, Attr::DataType,
             Tr::tr("A concept of category %1 needs one of these data types: %2")
                 .arg(category, excerpt(demand.dataTypes.join(", "))))
        .offer(isMisspelled ? Fix()
                            : Fix{Tr::tr("Move the category into an extension"), dropCategory});
}

/// Whether a property or qualifier gives another value for this value id.
bool isContradicted(const Node& environment, const QString& valueId, const QString& value)
{
    bool found = false;
    for (const Node& submodel : environment.list(Attr::Submodels)) {
        forEachNode(submodel, [&](const Path&, const Node& node) {
            const QString& own = node.text(Attr::Value);
            found = found
                    || (node.has(Attr::ValueType) && !own.isEmpty() && own != value
                        && firstKeyValue(node.child(Attr::ValueId)) == valueId);
        });
    }
    return found;
}

void checkCodedValues(const Node& content, Inspection& inspection)
{
    const NodeList& pairs = content.child(Attr::ValueList).list(Attr::ValueReferencePairs);
    for (qsizetype index = 0; index < pairs.size(); ++index) {
        const Node& valueId = pairs[index].child(Attr::ValueId);
        const Node& coded = inspection.context.contentOf(valueId);
        if (!coded || coded.has(Attr::Value))
            continue;
        const auto copyValue = [id = firstKeyValue(valueId)](const FixSite& site) {
            const NodeList concepts = site.change.environment().list(Attr::ConceptDescriptions);
            const auto target = std::ranges::find(
                concepts, id, [](const Node& each) { return each.text(Attr::Id).trimmed(); });
            if (target == concepts.end())
                return;
            const Path holder{{Attr::ConceptDescriptions, target - concepts.begin()},
                              {Attr::EmbeddedDataSpecifications, 0},
                              {Attr::DataSpecificationContent}};
            const Node content = site.change.at(holder);
            if (content.is(Class::DataSpecificationIec61360) && !content.has(Attr::Value)
                && !isContradicted(site.change.environment(), id, site.node().text(Attr::Value)))
                site.change.set(holder, Attr::Value, site.node().value(Attr::Value));
        };
        const Report::Scope scope =
            inspection.report.enter(Path{{Attr::ValueList}, {Attr::ValueReferencePairs, index}});
        inspection.report
            .add(codedValueAbsent, Attr::ValueId,
                 Tr::tr("The concept “%1” stands for this value, so it must state the value.")
                     .arg(excerpt(firstKeyValue(valueId))))
            .offer(coded.has(Attr::ValueList)
                       ? Fix()
                       : Fix{Tr::tr("Copy the value into that concept"), copyValue})
            .offer(fix::removeNode(pairs[index]).asLastResort());
    }
}

} // namespace

void checkConcept(const Node& description, Inspection& inspection)
{
    const NodeList& embedded = description.list(Attr::EmbeddedDataSpecifications);
    for (qsizetype index = 0; index < embedded.size(); ++index) {
        const Node& content = embedded[index].child(Attr::DataSpecificationContent);
        if (content.type() != Class::DataSpecificationIec61360)
            continue;
        Report& report = inspection.report;
        const Report::Scope item = report.enter(Step{Attr::EmbeddedDataSpecifications, index});
        const Report::Scope inside = report.enter(Attr::DataSpecificationContent);
        checkCategoryDataType(description.text(Attr::Category), content, report);
        if (!content.has(Attr::Value) && !hasEnglish(content.list(Attr::Definition)))
            report
                .add(
                    noEnglishDefinition, Attr::Definition,
                    Tr::tr("A concept needs a definition in English, unless it describes a value."))
                .offer(englishFix(Tr::tr("Use the nearest text as the English definition"),
                                  Attr::Definition, Class::LangStringDefinitionTypeIec61360));
    }
}

void checkEmbedding(const Node& embedded, Inspection& inspection)
{
    const QString& id = firstKeyValue(embedded.child(Attr::DataSpecification));
    if (id.isEmpty() || id.contains(u"Iec61360", Qt::CaseInsensitive)
        || !embedded.child(Attr::DataSpecificationContent).is(Class::DataSpecificationIec61360))
        return;
    inspection.report
        .add(otherSpecification, Attr::DataSpecification,
             Tr::tr("The content follows IEC 61360, but its data specification is “%1”.")
                 .arg(excerpt(id)))
        .offer(fix::replaceKeeping(Tr::tr("Refer to IEC 61360"), Attr::DataSpecification,
                                   build::embeddedIec61360({}).child(Attr::DataSpecification)));
}

void checkIec61360(const Node& content, Inspection& inspection)
{
    Report& report = inspection.report;
    const NodeList& names = content.list(Attr::PreferredName);
    if (!names.isEmpty() && !hasEnglish(names))
        report
            .add(noEnglishName, Attr::PreferredName,
                 Tr::tr("The preferred name must be given in English too."))
            .offer(englishFix(Tr::tr("Use the present name as the English one"),
                              Attr::PreferredName, Class::LangStringPreferredNameTypeIec61360));

    const QString& dataType = content.text(Attr::DataType);
    if ((dataType.endsWith(u"_MEASURE") || dataType.endsWith(u"_CURRENCY"))
        && !content.has(Attr::Unit) && !content.has(Attr::UnitId)) {
        const QString plain =
            dataType.startsWith(u"RATIONAL") ? "RATIONAL" : dataType.section('_', 0, 0) + "_COUNT";
        report
            .add(measureWithoutUnit, Attr::Unit,
                 Tr::tr("The data type %1 needs a unit. Without one, it is %2.")
                     .arg(excerpt(dataType), excerpt(plain)))
            .offer(fix::replaceKeeping(Tr::tr("Change the type to %1").arg(excerpt(plain)),
                                       Attr::DataType, plain)
                       .asLastResort());
    }
    if (content.has(Attr::Value) && content.has(Attr::ValueList))
        report
            .add(valueAndValueList, Attr::Value,
                 Tr::tr("A concept has either a value or a value list, not both."))
            .offer(fix::saysNothing(content.child(Attr::ValueList))
                       ? Fix()
                       : fix::moveToExtension(Attr::Value));
    checkCodedValues(content, inspection);
}

} // namespace nacre::rules
