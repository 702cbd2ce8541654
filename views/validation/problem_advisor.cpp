#include "views/validation/problem_advisor.h"

#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "views/validation/fixing.h"
#include "views/widgets/background.h"

namespace nacre {
namespace {

/// A form shows that by a star and the tree by a count, so a new submodel is not all warnings.
bool isOnlyUnfilled(const Problem& problem)
{
    return problem.code == u"template-empty";
}

/// The tree shows a shell's submodels below it.
void addSubmodelsToShells(const Node& environment, QHash<Path, Findings::Tally>& tallies)
{
    const Resolver resolver(environment);
    for (Step step{Attr::AssetAdministrationShells, 0}; const Node& shell = environment.at(step);
         ++step.index) {
        for (const Node& link : shell.list(Attr::Submodels)) {
            const std::optional<Path> target = resolver.resolve(link);
            const Findings::Tally below = target ? tallies.value(*target) : Findings::Tally();
            Findings::Tally& tally = tallies[{step}];
            tally.lineage = shell.lineage();
            tally.errors += below.errors;
            tally.warnings += below.warnings;
        }
    }
}

} // namespace

Findings::Findings(Snapshot state, QList<Problem> found)
    : snapshot(std::move(state)), problems(summarised(std::move(found)))
{
    const Node& environment = snapshot.environment;
    for (qsizetype index = 0; index < problems.size(); ++index) {
        const Problem& problem = problems.at(index);
        places.append(idShortPathOf(environment, problem.path));
        if (isOnlyUnfilled(problem))
            continue;
        Path path = enclosingReferable(environment, problem.path);
        tallies[path].own.append(index);
        if (!path.isEmpty() && path.first().attr == Attr::ConceptDescriptions) {
            Tally& group = tallies[Advisor::conceptGroup()];
            ++(problem.isError() ? group.errors : group.warnings);
        }
        for (; !path.isEmpty(); path.removeLast()) {
            Tally& tally = tallies[path];
            tally.lineage = environment.at(path).lineage();
            ++(problem.isError() ? tally.errors : tally.warnings);
        }
    }
    if (!tallies.isEmpty())
        addSubmodelsToShells(environment, tallies);
}

ProblemAdvisor::ProblemAdvisor(OpenDocument& open, Checks checks) : m_open(open)
{
    connect(&open.document(), &Document::changed, this, &ProblemAdvisor::start);
    // Saving corrects the container's oddities.
    connect(&open.document(), &Document::fileStateChanged, this, [this] {
        if (!m_open.document().isModified())
            start();
    });
    setChecks(std::move(checks));
}

ProblemAdvisor& ProblemAdvisor::of(const OpenDocument& open)
{
    return *open.findChild<ProblemAdvisor*>(QString(), Qt::FindDirectChildrenOnly);
}

void ProblemAdvisor::setChecks(Checks checks)
{
    m_checks = std::move(checks);
    m_validator = std::make_shared<Validator>(m_checks);
    start();
}

void ProblemAdvisor::setSieve(Sieve sieve)
{
    m_sieve = std::move(sieve);
    start();
}

void ProblemAdvisor::start()
{
    // One run at a time, since each builds on what the validator remembers of the last.
    m_isOvertaken = std::exchange(m_isBusy, true);
    if (m_isOvertaken)
        return;
    const auto work = [validator = m_validator, snapshot = m_open.document().snapshot(),
                       sieve = m_sieve, notices = m_open.document().origin().notices] {
        const QList<Problem> problems = problemsOf(notices) + validator->validate(snapshot);
        return std::make_shared<const Findings>(
            snapshot, sieve ? sieve(snapshot.environment, problems) : problems);
    };
    computeFor(this, work, [this](const std::shared_ptr<const Findings>& findings) {
        m_findings = findings;
        m_isBusy = false;
        if (m_isOvertaken)
            start();
        emit changed();
    });
}

const Findings::Tally* ProblemAdvisor::tallyOf(const Path& path) const
{
    const auto found = m_findings->tallies.constFind(path);
    // Until the next run has ended, another node may stand at the path.
    const bool fits = found != m_findings->tallies.cend()
                      && (path.isEmpty() || found->lineage == m_open.at(path).lineage());
    return fits ? &*found : nullptr;
}

QList<Mark> ProblemAdvisor::marksOf(const Path& path) const
{
    constexpr qsizetype mostMarks = 100;
    const Findings::Tally* tally = tallyOf(path);
    QList<Mark> marks;
    for (const qsizetype index : tally ? tally->own.mid(0, mostMarks) : QList<qsizetype>()) {
        const Problem& problem = m_findings->problems[index];
        Mark mark{problem.path, problem.attr, problem.isError() ? Tone::Error : Tone::Warning,
                  problem.message};
        if (!problem.fixes.isEmpty()) {
            mark.fixLabel = fixLabelOf(problem);
            mark.fix = [&open = m_open, problem] { fixProblem(open, problem); };
        }
        marks.append(mark);
    }
    return marks;
}

QList<Badge> ProblemAdvisor::badgesOf(const Path& path) const
{
    const Findings::Tally* tally = tallyOf(path);
    QList<Badge> badges;
    if (tally && tally->errors > 0)
        badges.append({Tone::Error, QLocale().toString(tally->errors)});
    if (tally && tally->warnings > 0)
        badges.append({Tone::Warning, QLocale().toString(tally->warnings)});
    return badges;
}

} // namespace nacre
