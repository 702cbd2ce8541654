#include "model/editing/transaction.h"

namespace nacre {

void Transaction::record(const edit::Edit& edit)
{
    m_undoEdits.push_back(edit::applyTo(m_snapshot, edit));
}

void Transaction::set(const Path& node, Attr attr, Value value)
{
    if (!isSame(environment().at(node).value(attr), value))
        record(edit::Set{node, attr, std::move(value)});
}

void Transaction::insert(const Path& item, Node node)
{
    record(edit::Insert{item, std::move(node)});
}

Path Transaction::append(const Path& holder, Attr list, Node node)
{
    Path item = holder / Step{list, environment().at(holder).list(list).size()};
    insert(item, std::move(node));
    return item;
}

void Transaction::remove(const Path& path)
{
    if (path.last().index < 0)
        set(parentOf(path), path.last().attr, {});
    else
        record(edit::Remove{path});
}

void Transaction::move(const Path& item, qsizetype to)
{
    if (item.last().index != to)
        record(edit::Move{item, to});
}

void Transaction::replace(const Path& path, const Node& node)
{
    const Node before = at(path);
    if (before.identity() == node.identity())
        return;
    if (before.type() == node.type()) {
        // Attribute by attribute, so that the node keeps its lineage.
        for (const Member& member : before.members()) {
            if (!node.has(member.attr))
                set(path, member.attr, {});
        }
        for (const Member& member : node.members())
            set(path, member.attr, member.value);
    } else if (path.last().index < 0) {
        set(parentOf(path), path.last().attr, node);
    } else {
        remove(path);
        insert(path, node);
    }
}

void Transaction::putPart(const Attachment& attachment)
{
    const Attachment* before = package().find(attachment.part.name);
    if (!before || *before != attachment)
        record(edit::PutPart{attachment.part.name, attachment});
}

void Transaction::removePart(const QString& name)
{
    if (package().find(name))
        record(edit::PutPart{name, std::nullopt});
}

void Transaction::renamePart(const QString& name, const QString& newName)
{
    const auto following = [&](QList<Relationship> links) {
        for (Relationship& link : links) {
            if (link.source == name)
                link.source = newName;
        }
        return links;
    };
    Attachment renamed = *package().find(name);
    renamed.part.name = newName;
    removePart(name);
    putPart(renamed);
    for (const Attachment& each : package().parts.values()) {
        if (const QList<Relationship> links = following(each.links); links != each.links)
            putPart({each.part, links});
    }
    setExternalLinks(following(package().externalLinks));
}

void Transaction::setExternalLinks(const QList<Relationship>& links)
{
    if (links != package().externalLinks)
        record(edit::SetExternalLinks{links});
}

void Transaction::setDialect(const Dialect& dialect)
{
    if (dialect != m_snapshot.dialect)
        record(edit::SetDialect{dialect});
}

} // namespace nacre
