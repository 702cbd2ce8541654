#include "model/validation/validator.h"

#include "model/base/parallel.h"
#include "model/metamodel/traversal.h"
#include "model/validation/rules/rules.h"

#include <array>
#include <atomic>

namespace nacre {
namespace {

using namespace rules;

struct Memo;

/// A container within another, which is checked and remembered on its own.
struct Branch {
    Step step;
    Node node;
    std::shared_ptr<const Memo> memo;
};

/// What was found in one identifiable or container, apart from its branches. Paths start there.
struct Memo {
    Node node;
    bool inTemplate = false;
    bool isBlank = true; ///< Neither it nor a branch has anything to collect.
    QList<Problem> problems;
    Uses uses;
    std::vector<Branch> branches;
};

bool isBranch(const Node& node)
{
    switch (node.type()) {
    case Class::AssetAdministrationShell:
    case Class::Submodel:
    case Class::ConceptDescription:
    case Class::SubmodelElementCollection:
    case Class::SubmodelElementList:
    case Class::Entity:
        return true;
    default:
        return false;
    }
}

/// Nodes that were found faultless. Readers store equal references once, so few entries save
/// most of the work on them.
class FaultlessNodes
{
public:
    bool contains(const Node& node) { return slot(node) == node.identity(); }
    void insert(const Node& node) { slot(node) = node.identity(); }

private:
    std::atomic<const void*>& slot(const Node& node)
    {
        return m_slots[(reinterpret_cast<std::uintptr_t>(node.identity()) >> 4) % m_slots.size()];
    }

    std::array<std::atomic<const void*>, 8191> m_slots{};
};

/// One pass over one state.
class Run
{
public:
    Run(const Context& context, const Checks& checks) : m_context(context), m_checks(checks) {}

    std::shared_ptr<const Memo> check(const Node& node, bool inTemplate,
                                      const std::shared_ptr<const Memo>& last, int depth)
    {
        if (node.type() == Class::Submodel)
            inTemplate = node.text(Attr::Kind) == u"Template";
        if (last && last->node.identity() == node.identity() && last->inTemplate == inTemplate)
            return last;
        m_containers.fetch_add(1, std::memory_order_relaxed);

        auto memo = std::make_shared<Memo>();
        Inspection inspection{.context = m_context, .inTemplate = inTemplate};
        walk(node, inspection, &memo->branches);
        if (node.type() == Class::Submodel) {
            for (const Checks::OfSubmodel& extra : m_checks.ofSubmodel)
                extra(node, m_context.snapshot, inspection.report);
        }
        memo->node = node;
        memo->inTemplate = inTemplate;
        memo->problems = inspection.report.take();
        memo->uses = std::move(inspection.uses);
        checkBranches(*memo, last.get(), depth);
        memo->isBlank = memo->problems.isEmpty() && memo->uses.size() == 0
                        && std::ranges::all_of(memo->branches, [](const Branch& branch) {
                               return branch.memo->isBlank;
                           });
        return memo;
    }

    qsizetype containers() const { return m_containers; }

private:
    void walk(const Node& node, Inspection& inspection, std::vector<Branch>* branches)
    {
        checkNode(node, inspection);
        forEachChild(node, [&](Step step, const Node& child) {
            if (branches && isBranch(child)) {
                branches->push_back({step, child, nullptr});
                return;
            }
            const bool isShared = child.type() == Class::Reference;
            if (isShared && m_faultless.contains(child))
                return;
            const qsizetype before = inspection.report.size() + inspection.uses.size();
            const Report::Scope scope = inspection.report.enter(step);
            walk(child, inspection, nullptr);
            if (isShared && inspection.report.size() + inspection.uses.size() == before)
                m_faultless.insert(child);
        });
    }

    void checkBranches(Memo& memo, const Memo* last, int depth)
    {
        QHash<std::uint64_t, std::shared_ptr<const Memo>> earlier;
        if (last) {
            for (const Branch& branch : last->branches)
                earlier.insert(branch.node.lineage(), branch.memo);
        }
        const auto checkBranch = [&](Branch& branch) {
            branch.memo = check(branch.node, memo.inTemplate,
                                std::as_const(earlier).value(branch.node.lineage()), depth + 1);
        };
        // Threads pay off at the top, and in a document that is one huge container.
        const std::size_t worthThreads = depth == 0 ? 8 : 512;
        if (memo.branches.size() >= worthThreads)
            forEachInParallel(memo.branches, checkBranch);
        else
            std::ranges::for_each(memo.branches, checkBranch);
    }

    const Context& m_context;
    const Checks& m_checks;
    FaultlessNodes m_faultless;
    std::atomic<qsizetype> m_containers = 0;
};

/// For a version that Nacre does not know, in which any of these problems may be none.
void leaveToTheUser(QList<Problem>& problems)
{
    for (Problem& problem : problems) {
        for (Fix& fix : problem.fixes) {
            fix.use = std::max(fix.use, Fix::Use::OnRequest);
            fix.isLastResort = false;
        }
    }
}

/// Gathers the memos' findings, and does the checks that reach across containers.
class Collector
{
public:
    explicit Collector(const Context& context) : m_context(context), m_links(context) {}

    void collect(const Memo& memo)
    {
        if (!memo.problems.isEmpty()) {
            const Path place = report.place();
            for (Problem problem : memo.problems) {
                problem.path = place + problem.path;
                m_problems.append(std::move(problem));
            }
        }
        for (const Path& link : memo.uses.deepReferences) {
            const Report::Scope scope = report.enter(link);
            m_links.check(memo.node.at(link), report);
        }
        for (const QString& part : memo.uses.parts)
            m_usedParts.insert(part);
        for (const Branch& branch : memo.branches) {
            if (branch.memo->isBlank)
                continue;
            const Report::Scope scope = report.enter(branch.step);
            collect(*branch.memo);
        }
    }

    QList<Problem> finish()
    {
        checkUnusedAttachments(m_context.snapshot.package, m_usedParts, report);
        m_problems += report.take();
        if (!m_context.snapshot.dialect.laterVersion.isEmpty())
            leaveToTheUser(m_problems);
        std::ranges::stable_sort(m_problems, std::less(), &Problem::path);
        return m_problems;
    }

    Report report;

private:
    const Context& m_context;
    LinkChecker m_links;
    QSet<QString> m_usedParts;
    QList<Problem> m_problems;
};

/// Whether all that a container's check may look up outside the container is the same.
bool hasSameSurroundings(const Snapshot& a, const Snapshot& b)
{
    const auto sameIn = [&](Attr list, auto key) {
        return std::ranges::equal(a.environment.list(list), b.environment.list(list), {}, key, key);
    };
    const auto name = [](const Node& node) {
        return std::pair(node.text(Attr::Id), node.child(Attr::SemanticId).identity());
    };
    return a.dialect == b.dialect && a.package == b.package
           && sameIn(Attr::ConceptDescriptions, &Node::identity) && sameIn(Attr::Submodels, name)
           && sameIn(Attr::AssetAdministrationShells, name);
}

} // namespace

struct Validator::State {
    Snapshot snapshot;
    std::shared_ptr<const Memo> root;
};

Validator::Validator(Checks checks) : m_checks(std::move(checks)) {}

QList<Problem> Validator::validate(const Snapshot& snapshot)
{
    const Context context(snapshot, m_checks.handover);
    const bool mayReuse = m_last && hasSameSurroundings(m_last->snapshot, snapshot);
    const auto run = std::make_unique<Run>(context, m_checks);
    m_last = std::make_shared<State>(State{
        snapshot, run->check(snapshot.environment, false, mayReuse ? m_last->root : nullptr, 0)});
    m_containersChecked = run->containers();

    Collector collector(context);
    collector.collect(*m_last->root);
    for (const Checks::OfDocument& extra : std::as_const(m_checks.ofDocument))
        extra(snapshot, collector.report);
    return collector.finish();
}

QList<Problem> validate(const Snapshot& snapshot, const Checks& checks)
{
    return Validator(checks).validate(snapshot);
}

} // namespace nacre
