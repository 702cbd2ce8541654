#include "model/metamodel/references.h"

#include "model/base/tr.h"
#include "model/editing/deleted_item.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "model/validation/fixes.h"
#include "model/validation/rules/keys.h"
#include "model/validation/rules/rules.h"

namespace nacre::rules {
namespace {

constexpr Rule subjectNotExternal{"AASd-133", Severity::Error,
                                  QT_TRANSLATE_NOOP("nacre", "Reference of the wrong type")};
constexpr Rule wrongRole{"reference-type", Severity::Error, subjectNotExternal.topic};
constexpr Rule leadsNowhere{"unresolved-reference", Severity::Warning,
                            QT_TRANSLATE_NOOP("nacre", "Reference leads nowhere")};
constexpr Rule conceptElsewhere{
    leadsNowhere.code, Severity::Warning, leadsNowhere.topic, [](int count) {
        return Tr::tr("%L1 references name a concept that is not in this file. That is usual for "
                      "concepts from a dictionary such as ECLASS.")
            .arg(count);
    }};
constexpr Rule leadsToOtherKind{"key-type", Severity::Warning,
                                QT_TRANSLATE_NOOP("nacre", "Reference leads to another kind")};
constexpr Rule otherReferredMeaning{"referred-semantic-id", Severity::Warning,
                                    QT_TRANSLATE_NOOP("nacre", "Target has another semanticId")};

/// `reached` is where the earlier keys have led, and null for the first key.
void reportDeadEnd(const Node* reached, const QString& value, Class type, Report& report)
{
    // The shell that another is derived from is usually in a file of its own.
    if (report.place().endsWith(Step{Attr::DerivedFrom}))
        return;
    if (reached && value == positionOfDeletedItem) {
        report.add(leadsNowhere, Attr::Keys,
                   Tr::tr("The item of “%1” to which this led has been deleted.")
                       .arg(excerpt(titleOf(*reached))));
        return;
    }
    if (reached) {
        report.add(
            leadsNowhere, Attr::Keys,
            Tr::tr("“%1” has no element “%2”.").arg(excerpt(titleOf(*reached)), excerpt(value)));
        return;
    }
    const bool isConcept = type == Class::ConceptDescription;
    Problem& problem =
        report.add(isConcept ? conceptElsewhere : leadsNowhere, Attr::Keys,
                   Tr::tr("Nothing in this file has the id “%1”.").arg(excerpt(value)));
    const auto makeExternal = [](const FixSite& site) {
        site.change.replace(site.path, asExternal(site.node()));
    };
    if (isConcept)
        problem.offer({Tr::tr("Make it an external reference"), makeExternal, Fix::Use::OnRequest});
}

void checkReferredMeaning(const Node& reference, const Node& target, Report& report)
{
    const Node& stated = reference.child(Attr::ReferredSemanticId);
    const Node& actual = target.child(Attr::SemanticId);
    if (firstKeyValue(stated).isEmpty() || !actual
        || firstKeyValue(stated) == firstKeyValue(actual))
        return;
    report
        .add(otherReferredMeaning, Attr::ReferredSemanticId,
             Tr::tr("The reference expects the semanticId “%1”, but its target has “%2”.")
                 .arg(excerpt(referenceText(stated)), excerpt(referenceText(actual))))
        .offer(fix::replaceKeeping(Tr::tr("Expect the target's semanticId"),
                                   Attr::ReferredSemanticId, actual)
                   .as(Fix::Use::OnRequest));
}

} // namespace

void checkReference(const Node& reference, Inspection& inspection)
{
    const NodeList& keys = reference.list(Attr::Keys);
    if (keys.isEmpty())
        return;
    if (const KeyFault fault = keyFaultOf(reference); fault.rule)
        inspection.report.add(*fault.rule, Attr::Keys, fault.message).offer(correctionFix());
    else if (isModelReference(reference) && keys.size() > 1)
        inspection.uses.deepReferences.append(inspection.report.place());
    else if (isModelReference(reference))
        LinkChecker(inspection.context).check(reference, inspection.report);
}

void checkReferenceRole(const Node& holder, Step step, Class target, Inspection& inspection)
{
    const Node& reference = holder.at(step);
    const NodeList& keys = reference.list(Attr::Keys);
    if (keys.isEmpty() || (isModelReference(reference) && namesA(keys.last(), target)))
        return;
    const Report::Scope scope = inspection.report.enter(step);
    Problem& problem = inspection.report.add(
        wrongRole, Attr::Keys,
        target == Class::Referable
            ? Tr::tr("“%1” must be a model reference.").arg(labelOf(holder.type(), step.attr))
            : Tr::tr("“%1” takes only model references to a “%2”.")
                  .arg(labelOf(holder.type(), step.attr), labelOf(target)));
    problem.offer(target == Class::Referable ? roleFix(target).asLastResort() : roleFix(target));
    // Said now, or the fix would seem to cause it.
    const QString& id = keys.first().text(Attr::Value);
    if (!isModelReference(reference) && !id.isEmpty() && !inspection.context.find(id, target))
        reportDeadEnd(nullptr, id, target, inspection.report);
}

void checkSubject(const Node& specificAssetId, Inspection& inspection)
{
    if (!isModelReference(specificAssetId.child(Attr::ExternalSubjectId)))
        return;
    inspection.report
        .add(subjectNotExternal, Attr::ExternalSubjectId,
             Tr::tr("The subject of a specific asset id must be an external reference."))
        .offer({Tr::tr("Make it an external reference"), [](const FixSite& site) {
                    if (const Node subject = site.node().child(Attr::ExternalSubjectId))
                        site.set(Attr::ExternalSubjectId, asExternal(subject));
                }});
}

const Node& LinkChecker::elementIn(const Node& container, const QString& name)
{
    static const Node none;
    constexpr qsizetype fewEnoughToSearch = 32;
    const std::span<const Attr> lists = elementListsOf(container.type());
    if (container.type() == Class::SubmodelElementList || lists.size() != 1
        || container.list(lists.front()).size() <= fewEnoughToSearch) {
        const std::optional<Step> step = findElement(container, name);
        return step ? elementAt(container, *step) : none;
    }
    QHash<QString, const Node*>& names = m_namesOfLargeContainers[container.identity()];
    if (names.isEmpty()) {
        for (const Node& each : container.list(lists.front())) {
            if (const Node*& first = names[each.text(Attr::IdShort)]; !first)
                first = &each;
        }
    }
    return *names.value(name, &none);
}

void LinkChecker::check(const Node& reference, Report& report)
{
    const NodeList& keys = reference.list(Attr::Keys);
    const Node* target = nullptr;
    for (qsizetype index = 0; index < keys.size() && !isFragmentKey(keys[index]); ++index) {
        const QString& value = keys[index].text(Attr::Value);
        const Class type = classNamed(keys[index].text(Attr::Type)).value_or(Class::Referable);
        const Node& next = target ? elementIn(*target, value) : m_context.find(value, type);
        if (value.isEmpty())
            return;
        if (!next) {
            reportDeadEnd(target, value, type, report);
            return;
        }
        if (!next.is(type)) {
            // Which of the two is wrong is open if a shell's link leads to no submodel.
            const bool isCertain =
                target || type == Class::ConceptDescription || statesMeaning(report.place());
            report
                .add(leadsToOtherKind, Attr::Keys,
                     Tr::tr("The key says that “%1” is a “%2”, but it is a “%3”.")
                         .arg(excerpt(value), labelOf(type), labelOf(next.type())))
                .offer(correctionFix().as(isCertain ? Fix::Use::Automatic : Fix::Use::OnRequest));
            return;
        }
        target = &next;
    }
    if (target)
        checkReferredMeaning(reference, *target, report);
}

} // namespace nacre::rules
