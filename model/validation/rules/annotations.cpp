#include "model/base/tr.h"
#include "model/validation/fixes.h"
#include "model/validation/rules/rules.h"

namespace nacre::rules {
namespace {

constexpr Rule repeatedLanguage{"duplicate-language", Severity::Error,
                                QT_TRANSLATE_NOOP("nacre", "Two texts in one language")};
constexpr Rule repeatedQualifier{"AASd-021", Severity::Error,
                                 QT_TRANSLATE_NOOP("nacre", "Two qualifiers of one type")};
constexpr Rule repeatedExtension{"AASd-077", Severity::Error,
                                 QT_TRANSLATE_NOOP("nacre", "Two extensions of one name")};
constexpr Rule onlySupplemental{"AASd-118", Severity::Error,
                                QT_TRANSLATE_NOOP("nacre", "Supplemental semanticId stands alone")};
constexpr Rule templateQualifierOnInstance{
    "AASd-119", Severity::Error, QT_TRANSLATE_NOOP("nacre", "Template qualifier in an instance")};
constexpr Rule templateQualifierInInstance{"AASd-129", Severity::Error,
                                           templateQualifierOnInstance.topic};

QString describeRepeat(Attr key)
{
    if (key == Attr::Language)
        return Tr::tr("There is a text in “%1” already. Each language may occur only once.");
    return key == Attr::Type
               ? Tr::tr("There is a qualifier “%1” already. Each type may occur only once.")
               : Tr::tr("There is an extension “%1” already. Each name may occur only once.");
}

void checkUnique(const NodeList& items, Attr list, Attr key, const Rule& rule, Report& report)
{
    const auto keyAt = [&](qsizetype index) -> const QString& { return items[index].text(key); };
    QSet<QString> taken;
    forEachRepeat(items.size(), keyAt, [&](qsizetype index) {
        const Report::Scope scope = report.enter(Step{list, index});
        Problem& problem = report.add(rule, key, describeRepeat(key).arg(excerpt(keyAt(index))));
        if (items.indexOf(items[index]) < index) {
            problem.offer(fix::removeCopy());
        } else if (key == Attr::Language) {
            problem.offer(fix::removeNode(items[index]));
        } else {
            for (qsizetype each = taken.isEmpty() ? 0 : items.size(); each < items.size(); ++each)
                taken.insert(keyAt(each));
            problem.offer(fix::set(key, *taken.insert(uniqueName(keyAt(index), taken))));
        }
    });
}

void makeConceptQualifier(const FixSite& site)
{
    // If the submodel's kind is only misspelled, the qualifier is right.
    const QString kind = site.change.at(site.path.first(1)).text(Attr::Kind);
    if (nearestLiteral(kind, TextType::ModellingKind, site.change.version()) != u"Template")
        fix::replaceKeeping(Attr::Kind, "ConceptQualifier").apply(site);
}

void checkTemplateQualifiers(const Node& node, const NodeList& qualifiers, Report& report)
{
    for (qsizetype index = 0; index < qualifiers.size(); ++index) {
        if (qualifiers[index].text(Attr::Kind) != u"TemplateQualifier")
            continue;
        const Report::Scope scope = report.enter(Step{Attr::Qualifiers, index});
        report
            .add(node.type() == Class::Submodel ? templateQualifierOnInstance
                                                : templateQualifierInInstance,
                 Attr::Kind,
                 Tr::tr("“%1” is a template qualifier, but the submodel is not of kind Template.")
                     .arg(excerpt(qualifiers[index].text(Attr::Type))))
            .offer({Tr::tr("Make it a concept qualifier"), makeConceptQualifier})
            .offer(fix::removeNode(qualifiers[index]).as(Fix::Use::OnRequest));
    }
}

void promoteSupplemental(const FixSite& site)
{
    NodeList rest = site.node().list(Attr::SupplementalSemanticIds);
    if (rest.isEmpty())
        return;
    site.set(Attr::SemanticId, rest.takeFirst());
    site.set(Attr::SupplementalSemanticIds, unlessEmpty(rest));
}

} // namespace

void checkAnnotations(const Node& node, Attr list, Inspection& inspection)
{
    const NodeList& items = node.list(list);
    Report& report = inspection.report;
    if (list == Attr::Qualifiers) {
        checkUnique(items, list, Attr::Type, repeatedQualifier, report);
        if (!inspection.inTemplate)
            checkTemplateQualifiers(node, items, report);
    } else if (list == Attr::Extensions) {
        checkUnique(items, list, Attr::Name, repeatedExtension, report);
    } else if (list == Attr::SupplementalSemanticIds && !node.has(Attr::SemanticId)) {
        report
            .add(onlySupplemental, Attr::SemanticId,
                 Tr::tr("There is a supplemental semanticId, so there must be a main one too."))
            .offer({Tr::tr("Make the first one the main one"), promoteSupplemental});
    } else if (items.size() > 1 && items.first().is(Class::AbstractLangString)) {
        checkUnique(items, list, Attr::Language, repeatedLanguage, report);
    }
}

} // namespace nacre::rules
