#include "model/editing/edits.h"

#include "model/package/part_names.h"

#include <stdexcept>

namespace nacre::edit {
namespace {

void update(Snapshot& snapshot, const Path& path, const std::function<Node(Node)>& change)
{
    snapshot.environment = std::move(snapshot.environment).updated(path, change);
}

void requireIndex(qsizetype index, qsizetype end)
{
    if (index < 0 || index >= end)
        throw std::logic_error("an edit names a list position that does not exist");
}

/// Lets `change` work on the list that holds `item`.
void updateList(Snapshot& snapshot, const Path& item, bool keepEmpty,
                const std::function<void(NodeList&)>& change)
{
    const Attr attr = item.last().attr;
    update(snapshot, parentOf(item), [&](Node holder) {
        NodeList items = holder.list(attr);
        // Taken out first, so that a list that nobody else holds is not copied.
        holder = std::move(holder).with(attr, {});
        change(items);
        return std::move(holder).with(attr, keepEmpty ? Value(items) : unlessEmpty(items));
    });
}

Edit perform(Snapshot& snapshot, const Set& set)
{
    Set inverse{set.node, set.attr, snapshot.environment.at(set.node).value(set.attr)};
    update(snapshot, set.node,
           [&](Node node) { return std::move(node).with(set.attr, set.value); });
    return inverse;
}

Edit perform(Snapshot& snapshot, const Insert& insert)
{
    const Step step = insert.item.last();
    const Node& holder = snapshot.environment.at(parentOf(insert.item));
    requireIndex(step.index, holder.list(step.attr).size() + 1);
    const bool hadList = holder.has(step.attr);
    updateList(snapshot, insert.item, true,
               [&](NodeList& items) { items.insert(step.index, insert.node); });
    return Remove{insert.item, hadList};
}

Edit perform(Snapshot& snapshot, const Remove& remove)
{
    const Step step = remove.item.last();
    requireIndex(step.index, snapshot.environment.at(parentOf(remove.item)).list(step.attr).size());
    Insert inverse{remove.item, {}};
    updateList(snapshot, remove.item, remove.keepEmptyList,
               [&](NodeList& items) { inverse.node = items.takeAt(step.index); });
    return inverse;
}

Edit perform(Snapshot& snapshot, const Move& move)
{
    const Step step = move.item.last();
    const Path holder = parentOf(move.item);
    requireIndex(std::max(step.index, move.to),
                 snapshot.environment.at(holder).list(step.attr).size());
    updateList(snapshot, move.item, true,
               [&](NodeList& items) { items.move(step.index, move.to); });
    return Move{holder / Step{step.attr, move.to}, step.index};
}

Edit perform(Snapshot& snapshot, const PutPart& put)
{
    const Attachment* before = snapshot.package.find(put.name);
    PutPart inverse{put.name, before ? std::optional(*before) : std::nullopt};
    if (put.attachment)
        snapshot.package.parts.insert(partKey(put.name), *put.attachment);
    else
        snapshot.package.parts.remove(partKey(put.name));
    return inverse;
}

Edit perform(Snapshot& snapshot, const SetExternalLinks& set)
{
    return SetExternalLinks{std::exchange(snapshot.package.externalLinks, set.links)};
}

Edit perform(Snapshot& snapshot, const SetDialect& set)
{
    return SetDialect{std::exchange(snapshot.dialect, set.dialect)};
}

} // namespace

Edit applyTo(Snapshot& snapshot, const Edit& edit)
{
    return std::visit([&](const auto& each) { return perform(snapshot, each); }, edit);
}

} // namespace nacre::edit
