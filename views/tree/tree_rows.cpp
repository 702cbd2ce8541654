#include "views/tree/tree_rows.h"

#include "model/base/parallel.h"
#include "model/metamodel/traversal.h"
#include "model/search/word_search.h"

namespace nacre {
namespace {

using Kind = TreeRow::Kind;

std::optional<Step> submodelOf(const Node& link, const Resolver& resolver)
{
    const std::optional<Path> path = resolver.resolve(link);
    return path && path->size() == 1 && path->first().attr == Attr::Submodels
               ? std::optional(path->first())
               : std::nullopt;
}

void addIdentifiables(std::vector<TreeRow>& rows, const Node& environment, Attr list,
                      const std::vector<bool>& skipped = {})
{
    const NodeList& items = environment.list(list);
    for (qsizetype index = 0; index < items.size(); ++index) {
        if (skipped.empty() || !skipped[index])
            rows.push_back({Kind::Identifiable, items[index], {list, index}});
    }
}

void addRootRows(std::vector<TreeRow>& rows, const Resolver& resolver)
{
    const Node& environment = resolver.environment();
    std::vector<bool> inShell(environment.list(Attr::Submodels).size());
    for (const Node& shell : environment.list(Attr::AssetAdministrationShells)) {
        for (const Node& link : shell.list(Attr::Submodels)) {
            if (const std::optional<Step> step = submodelOf(link, resolver))
                inShell[step->index] = true;
        }
    }
    addIdentifiables(rows, environment, Attr::AssetAdministrationShells);
    addIdentifiables(rows, environment, Attr::Submodels, inShell);
    if (!environment.list(Attr::ConceptDescriptions).isEmpty())
        rows.push_back({Kind::Concepts});
}

void addShellRows(std::vector<TreeRow>& rows, const Node& shell, const Resolver& resolver)
{
    const NodeList& links = shell.list(Attr::Submodels);
    for (qsizetype index = 0; index < links.size(); ++index) {
        if (const std::optional<Step> step = submodelOf(links[index], resolver))
            rows.push_back({Kind::Identifiable, resolver.environment().at(*step), *step, index});
        else
            rows.push_back({Kind::BrokenLink, links[index], {Attr::Submodels, index}});
    }
}

/// Finds the matches, and hides the rows that neither match nor lead to or lie in a match.
class FilterBuilder
{
public:
    FilterBuilder(const Resolver& resolver, const WordSearch& text)
        : m_resolver(resolver), m_text(text)
    {}

    /// For one row at the top, and all below it.
    TreeFilter build(const TreeRow& top)
    {
        if (!visitChild(top, false))
            m_filter.hidden.insert(top.key());
        return std::move(m_filter);
    }

private:
    bool visit(const TreeRow& row, bool withinMatch)
    {
        const bool matches = m_text.matchOf(row.node) != WordSearch::Match::None;
        if (matches)
            m_filter.matches.append(m_path);
        if (row.kind == Kind::Element && elementListsOf(row.node.type()).empty())
            return matches;
        bool leadsToMatch = false;
        std::vector<std::uint64_t> misses;
        for (const TreeRow& child : childRowsOf(row, m_resolver, {})) {
            if (visitChild(child, withinMatch || matches))
                leadsToMatch = true;
            else if (!withinMatch && !matches)
                misses.push_back(child.key());
        }
        // Below a row that is hidden itself, nothing needs to be.
        if (leadsToMatch) {
            for (const std::uint64_t key : misses)
                m_filter.hidden.insert(key);
        }
        return matches || leadsToMatch;
    }

    bool visitChild(const TreeRow& child, bool withinMatch)
    {
        Path outer;
        if (child.kind == Kind::Identifiable)
            outer = std::exchange(m_path, {});
        const qsizetype depth = m_path.size();
        // In place, since a new path for each row would take most of the time.
        m_path.append(child.step);
        if (holdsVariables(child.step.attr))
            m_path.append({Attr::Value});
        const bool found = visit(child, withinMatch);
        m_path.remove(depth, m_path.size() - depth);
        if (child.kind == Kind::Identifiable)
            m_path = outer;
        return found;
    }

    const Resolver& m_resolver;
    const WordSearch& m_text;
    TreeFilter m_filter;
    Path m_path;
};

} // namespace

bool TreeRow::looksBeyondItsNode() const
{
    return kind == Kind::Root || kind == Kind::Concepts || node.is(Class::AssetAdministrationShell);
}

TreeFilter TreeFilter::of(const Resolver& resolver, const QString& text)
{
    if (text.isEmpty())
        return {};
    const WordSearch search(resolver.environment(), text, QLocale());
    const std::vector<TreeRow> tops = childRowsOf({}, resolver, {});
    std::vector<TreeFilter> parts(tops.size());
    runInParallel(tops.size(), [&](std::size_t index) {
        parts[index] = FilterBuilder(resolver, search).build(tops[index]);
    });
    TreeFilter whole;
    for (const TreeFilter& part : parts) {
        whole.hidden.unite(part.hidden);
        whole.matches += part.matches;
    }
    return whole;
}

std::vector<TreeRow> childRowsOf(const TreeRow& row, const Resolver& resolver,
                                 const TreeFilter& filter)
{
    std::vector<TreeRow> rows;
    if (row.kind == Kind::Root)
        addRootRows(rows, resolver);
    else if (row.kind == Kind::Concepts)
        addIdentifiables(rows, resolver.environment(), Attr::ConceptDescriptions);
    else if (row.node.is(Class::AssetAdministrationShell))
        addShellRows(rows, row.node, resolver);
    for (const Attr list : elementListsOf(row.node.type())) {
        const NodeList& items = row.node.list(list);
        rows.reserve(rows.size() + items.size());
        for (Step step{list, 0}; step.index < items.size(); ++step.index) {
            if (const Node& element =
                    holdsVariables(list) ? elementAt(row.node, step) : items[step.index])
                rows.push_back({Kind::Element, element, step});
        }
    }
    if (!filter.hidden.isEmpty())
        std::erase_if(rows,
                      [&](const TreeRow& each) { return filter.hidden.contains(each.key()); });
    return rows;
}

bool hasSameTopRows(const Node& before, const Node& after)
{
    const auto isSameRow = [](const Node& a, const Node& b) {
        return a.identity() == b.identity()
               || (a.lineage() == b.lineage() && a.text(Attr::Id) == b.text(Attr::Id)
                   && isSame(a.value(Attr::Submodels), b.value(Attr::Submodels)));
    };
    return std::ranges::all_of(fieldsOf(Class::Environment), [&](const Field& field) {
        return std::ranges::equal(before.list(field.attr), after.list(field.attr), isSameRow);
    });
}

bool hasSameElementRows(const Node& before, const Node& after)
{
    const auto isSameRow = [](const Node& a, const Node& b) {
        return a.identity() == b.identity() || a.lineage() == b.lineage();
    };
    return std::ranges::all_of(elementListsOf(after.type()), [&](Attr list) {
        return !holdsVariables(list)
               && std::ranges::equal(before.list(list), after.list(list), isSameRow);
    });
}

bool mayHaveChildRows(const TreeRow& row)
{
    const auto isFilled = [&](Attr list) { return !row.node.list(list).isEmpty(); };
    return row.kind == Kind::Concepts || isFilled(Attr::Submodels)
           || std::ranges::any_of(elementListsOf(row.node.type()), isFilled);
}

} // namespace nacre
