#include "model/migration/migration.h"

#include "model/base/language.h"
#include "model/base/tr.h"
#include "model/editing/dependencies.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "model/migration/reshaping.h"
#include "model/migration/stated_elsewhere.h"
#include "model/migration/successor.h"
#include "model/templates/guidance.h"
#include "model/validation/repairing.h"

namespace nacre::migration {
namespace {

/// Finds the required values that a submodel lacks.
class Gaps
{
public:
    void lookInto(const Node& container, const Slot& slot, const QString& way)
    {
        const bool isList = container.is(Class::SubmodelElementList);
        const QString prefix = way.isEmpty() ? way : way + '/';
        QHash<const Slot*, int> counts;
        for (const Step step : elementStepsOf(container)) {
            const Node& element = elementAt(container, step);
            const Slot* child = slotOf(container, step, slot);
            if (!child || child->isFree || ++counts[child] > child->cardinality.max)
                continue;
            const QString place = isList ? QString("%1[%2]").arg(way, QString::number(step.index))
                                         : prefix + element.text(Attr::IdShort);
            if (child->isRequired() && (lacksValue(element) || element.type() != child->type()))
                add(*child, place);
            else if (child->isRequired() || product::isFilled(element))
                lookInto(element, *child, place);
        }
        for (const Slot* child : slot.children) {
            const bool isExcused =
                hasRival(*child, slot, counts)
                || (!child->unless.isEmpty() && counts.value(slot.child(child->unless)) > 0);
            if (counts.value(child) < child->cardinality.min && !child->isFree && !isExcused)
                add(*child, isList ? way : prefix + child->name);
        }
    }

    QStringList places() const
    {
        QStringList all;
        for (const auto& [slot, place] : m_first) {
            const int count = m_counts.value(slot);
            all.append(
                count == 1
                    ? place
                    : Tr::tr("%1 (and %2 more like it)").arg(place, QString::number(count - 1)));
        }
        return all;
    }

private:
    void add(const Slot& slot, const QString& place)
    {
        if (++m_counts[&slot] == 1)
            m_first.append({&slot, place.simplified()});
    }

    QList<std::pair<const Slot*, QString>> m_first;
    QHash<const Slot*, int> m_counts;
};

void addConceptsOf(Transaction& change, const Path& submodel, const Template& target)
{
    const Resolver present(change.environment());
    NodeList lacking = conceptsUsedBy({change.at(submodel)}, target.concepts());
    lacking.removeIf([&](const Node& each) { return present.find(each.text(Attr::Id)); });
    if (lacking.isEmpty())
        return;
    const Node repaired = fitForReceivers(
        Node(Class::Environment, {{Attr::ConceptDescriptions, lacking}}), change.version());
    for (const Node& each : repaired.list(Attr::ConceptDescriptions))
        change.append({}, Attr::ConceptDescriptions, withOwnLineage(each));
}

} // namespace

QString titleWithVersion(const Template& source)
{
    return QString(source.title(spokenLanguage()) + ' ' + source.summary().version).simplified();
}

QString Outcome::headline() const
{
    return submodel + " → " + titleWithVersion(*target);
}

QList<Notice> Outcome::notices() const
{
    QList<Notice> all = remarks;
    if (!missing.isEmpty())
        all.prepend({"migration-missing",
                     Tr::tr("These required values are missing: %1").arg(missing.join(", "))});
    for (Notice& each : all)
        each.message.prepend(submodel + ": ");
    return all;
}

Result<QList<Outcome>> migrate(Transaction& change, const QList<Path>& submodels,
                               const TemplateLibrary& library)
{
    QList<std::pair<Path, TemplatePtr>> jobs;
    for (const Path& path : submodels) {
        const TemplatePtr target = successorOf(change.at(path), library);
        if (target && target->failure())
            return *target->failure();
        if (target)
            jobs.append({path, target});
    }
    const product::Source before =
        product::Source::of(change.snapshot(), {.language = "en", .locale = QLocale::c()});
    QList<Outcome> outcomes;
    Successors successors;
    for (const auto& [path, target] : std::as_const(jobs)) {
        Remarks remarks;
        Reshaper reshaper(*target, Places(familyOf(*target, library)), before.resolver, remarks);
        const Node submodel = reshaper.reshaped(
            withFileElements(withWhatIsStatedElsewhere(before, path, remarks), successors));
        change.replace(path, submodel);
        successors.insert(reshaper.successors());
        Gaps gaps;
        gaps.lookInto(submodel, target->root(), {});
        outcomes.append({titleOf(submodel).simplified(), target,
                         remarks.notices(submodel, reshaper.successors()), gaps.places()});
    }
    if (jobs.isEmpty())
        return outcomes;
    relink(change, before.snapshot.environment, successors);
    for (const auto& [path, target] : std::as_const(jobs))
        addConceptsOf(change, path, *target);
    change.focusOn(jobs.first().first);
    return outcomes;
}

} // namespace nacre::migration
