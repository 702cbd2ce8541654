#include "model/server/plan.h"

#include "model/base/tr.h"
#include "model/editing/dependencies.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"

namespace nacre::server {
namespace {

bool haveRoutes(const NodeList& elements)
{
    QSet<QString> names;
    for (const Node& each : elements)
        names.insert(each.text(Attr::IdShort));
    return names.size() == elements.size() && std::ranges::all_of(names, fitsRoute);
}

/// The smallest things that can be put one by one. Not every server can address the items of a
/// list.
QList<Path> piecesBetween(const Node& before, const Node& after, const Path& path)
{
    if (before == after)
        return {};
    if (!after.is(Class::Submodel) && !after.is(Class::SubmodelElementCollection))
        return {path};
    const Attr list = elementListsOf(after.type()).front();
    const auto nameOfElement = [](const Node& each) {
        return std::pair(each.type(), each.text(Attr::IdShort));
    };
    if (before.without(list) != after.without(list)
        || !std::ranges::equal(before.list(list), after.list(list), {}, nameOfElement,
                               nameOfElement)
        || after.list(list).isEmpty() || !haveRoutes(after.list(list)))
        return {path};
    QList<Path> pieces;
    for (Step step{list, 0}; step.index < after.list(list).size(); ++step.index)
        pieces += piecesBetween(before.at(step), after.at(step), path / step);
    return pieces;
}

class Planner
{
public:
    Planner(const Fetched& server, const Snapshot& document)
        : m_server(server),
          m_theirs(byKey(server.snapshot.environment)),
          m_plan{document, document.environment}
    {
        for (const FileSite& site : fileSitesOf(server.snapshot.environment)) {
            m_theirSites.insert(site.key(), site.value);
            if (!server.emptySites.contains(site.key()))
                m_storedValues.insert({site.ownerId, site.value},
                                      server.fileValues.value(site.key()));
        }
    }

    Plan plan()
    {
        const Node environment = m_plan.after.environment;
        forEachChild(environment, [&](Step step, const Node& node) {
            if (!node.is(Class::Identifiable))
                return;
            const bool isNew = !m_server.originals.contains(keyOf(node));
            Write write{isNew ? Write::Kind::Create : Write::Kind::Change, step.attr, node, {step}};
            write.seen = m_server.originals.value(keyOf(node));
            write.pieces = isNew ? QList<Path>{write.path}
                                 : piecesBetween(m_theirs.value(keyOf(node)), node, write.path);
            addFiles(write);
            if (!write.pieces.isEmpty() || !write.files.isEmpty())
                m_plan.writes.append(write);
        });
        for (const Attachment& file : m_plan.after.package.attachments()) {
            if (!m_usedParts.contains(file.part.name) && !file.hasRole(PartRole::Thumbnail))
                m_plan.notices.append(
                    {"attachment-stays",
                     Tr::tr("No element uses the attachment “%1”, so it does not go to the server.")
                         .arg(fileNameOf(file.part.name))});
        }
        return m_plan;
    }

private:
    void addFiles(Write& write)
    {
        for (const FileSite& site : fileSitesOf(m_plan.after.environment, write.path)) {
            const Attachment* file = m_plan.after.package.findByValue(site.value);
            const bool stays = file && !m_server.emptySites.contains(site.key())
                               && isTheirContent(m_theirSites.value(site.key()), *file);
            // An element that has moved, or whose file is not at hand, keeps its content by its
            // name.
            const QString stored = m_storedValues.value({site.ownerId, site.value});
            if (stays || (!file && m_theirSites.value(site.key()) == site.value))
                site.setIn(m_plan.sent, m_server.fileValues.value(site.key()));
            else if (!stored.isEmpty() && (!file || isTheirContent(site.value, *file)))
                site.setIn(m_plan.sent, stored);
            if (!file)
                continue;
            m_usedParts.insert(file->part.name);
            // Some servers drop the content of an element that is put.
            if (!stays || std::ranges::any_of(write.pieces, [&](const Path& piece) {
                    return isWithin(site.path, piece);
                }))
                write.files.append(site);
        }
    }

    bool isTheirContent(const QString& value, const Attachment& file) const
    {
        const Attachment* theirs = m_server.snapshot.package.findByValue(value);
        if (!theirs)
            return false;
        const Result<QByteArray> bytes =
            theirs->part.content == file.part.content ? Failure() : theirs->part.content.read();
        return bytes ? hasContent(&file, *bytes) : theirs->part.content == file.part.content;
    }

    const Fetched& m_server;
    QHash<QString, Node> m_theirs;
    QHash<QString, QString> m_theirSites;
    /// What the server calls a value, by the owner's id and the value.
    QHash<std::pair<QString, QString>, QString> m_storedValues;
    QSet<QString> m_usedParts;
    Plan m_plan;
};

} // namespace

QString Write::text() const
{
    return (kind == Kind::Create   ? Tr::tr("New: %1")
            : kind == Kind::Change ? Tr::tr("Changed: %1")
                                   : Tr::tr("Deleted: %1"))
        .arg(nameWithId(node));
}

NodeList droppedFrom(const Fetched& server, const Snapshot& document)
{
    const QHash<QString, Node> kept = byKey(document.environment);
    const Node& theirs = server.snapshot.environment;
    NodeList dropped = theirs.list(Attr::AssetAdministrationShells) + theirs.list(Attr::Submodels);
    QSet<QString> listed;
    for (const Node& shell : document.environment.list(Attr::AssetAdministrationShells)) {
        for (const Node& link : shell.list(Attr::Submodels))
            listed.insert(keyOf(Attr::Submodels, firstKeyValue(link)));
    }
    dropped.removeIf([&](const Node& each) {
        return kept.contains(keyOf(each)) || listed.contains(keyOf(each));
    });
    return dropped;
}

Plan planFor(const Fetched& server, const Snapshot& document, bool deletes)
{
    Plan plan = Planner(server, document).plan();
    const NodeList dropped = droppedFrom(server, document);
    const QHash<QString, Node> kept = byKey(document.environment);
    QSet<QString> deleted;
    for (const Node& each : deletes ? dropped : NodeList()) {
        deleted.insert(keyOf(each));
        plan.writes.append({.kind = Write::Kind::Delete,
                            .list = environmentListOf(each.type()),
                            .node = each,
                            .seen = server.originals.value(keyOf(each))});
    }
    forEachChild(server.snapshot.environment, [&](Step step, const Node& each) {
        if (kept.contains(keyOf(each)) || deleted.contains(keyOf(each)))
            return;
        plan.after.environment =
            plan.after.environment.withAppended(step.attr, withOwnLineage(each));
        if (step.attr != Attr::ConceptDescriptions)
            plan.notices.append(
                {"stays-on-server", Tr::tr("%1 stays on the server.").arg(nameWithId(each))});
    });
    return plan;
}

compare::Comparison previewOf(const Plan& plan, const Fetched& server)
{
    std::array sides{server.snapshot, plan.after};
    for (Snapshot& side : sides) {
        const QList<Attachment> used = attachmentsUsedBy({side.environment}, side.package);
        side.package = {};
        for (const Attachment& each : used)
            side.package.parts.insert(partKey(each.part.name),
                                      each.withRole(PartRole::Thumbnail, false));
    }
    return {sides[0], sides[1]};
}

} // namespace nacre::server
