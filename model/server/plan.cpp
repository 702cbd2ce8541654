#include "model/server/plan.h"

#include "model/base/tr.h"
#include "model/editing/dependencies.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"
#include "model/product/joining.h"
#include "model/validation/validator.h"

namespace nacre::server {
namespace {

QHash<QString, Node> byKey(const Node& environment)
{
    QHash<QString, Node> nodes;
    forEachChild(environment, [&](Step, const Node& each) {
        if (each.is(Class::Identifiable))
            nodes.insert(keyOf(each), each);
    });
    return nodes;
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
        || after.list(list).isEmpty())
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
        for (const FileSite& site : fileSitesOf(server.snapshot.environment))
            m_theirSites.insert(site.key(), site.value);
    }

    Plan plan()
    {
        const Node environment = m_plan.after.environment;
        forEachChild(environment, [&](Step step, const Node& node) {
            if (!node.is(Class::Identifiable))
                return;
            const bool isNew = !m_server.originals.contains(keyOf(node));
            Write write{isNew ? Write::Kind::Create : Write::Kind::Change, step.attr, node, {step}};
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
            if (!file)
                continue;
            m_usedParts.insert(file->part.name);
            const bool stays = isOnServer(site, *file);
            if (stays)
                m_plan.sent = std::move(m_plan.sent).updated(site.path, [&](Node node) {
                    return std::move(node).with(site.attr, m_server.fileValues.value(site.key()));
                });
            // Some servers drop the content of an element that is put.
            if (!stays || std::ranges::any_of(write.pieces, [&](const Path& piece) {
                    return isWithin(site.path, piece);
                }))
                write.files.append(site);
        }
    }

    bool isOnServer(const FileSite& site, const Attachment& file) const
    {
        const Attachment* theirs =
            m_server.snapshot.package.findByValue(m_theirSites.value(site.key()));
        if (!theirs || m_server.emptySites.contains(site.key()))
            return false;
        const Result<QByteArray> bytes =
            theirs->part.content == file.part.content ? Failure() : theirs->part.content.read();
        return bytes ? hasContent(&file, *bytes) : theirs->part.content == file.part.content;
    }

    const Fetched& m_server;
    QHash<QString, Node> m_theirs;
    QHash<QString, QString> m_theirSites;
    QSet<QString> m_usedParts;
    Plan m_plan;
};

} // namespace

QString nameWithId(const Node& identifiable)
{
    const QString& id = identifiable.text(Attr::Id);
    return labelOf(identifiable.type()) + ' '
           + (identifiable.has(Attr::IdShort) ? QString("%1 (%2)").arg(titleOf(identifiable), id)
                                              : id);
}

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
    dropped.removeIf([&](const Node& each) { return kept.contains(keyOf(each)); });
    return dropped;
}

Plan planFor(const Fetched& server, const Snapshot& document, bool deletes)
{
    Plan plan = Planner(server, document).plan();
    const NodeList dropped = droppedFrom(server, document);
    const QHash<QString, Node> kept = byKey(document.environment);
    for (const Node& each : dropped + server.snapshot.environment.list(Attr::ConceptDescriptions)) {
        const Attr list = environmentListOf(each.type());
        if (deletes && list != Attr::ConceptDescriptions)
            plan.writes.append({Write::Kind::Delete, list, each});
        else if (!kept.contains(keyOf(each)))
            plan.after.environment =
                plan.after.environment.withAppended(list, withOwnLineage(each));
        if (!deletes && list != Attr::ConceptDescriptions)
            plan.notices.append(
                {"stays-on-server", Tr::tr("%1 stays on the server.").arg(nameWithId(each))});
    }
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

Additions additionsTo(const Fetched& server, const Snapshot& ours, bool replaces)
{
    const QHash<QString, Node> theirs = byKey(server.snapshot.environment);
    Additions additions{{ours.environment, ours.dialect, server.snapshot.package}};
    Node& environment = additions.document.environment;
    forEachChild(ours.environment, [&](Step step, const Node& node) {
        const Node present = node.is(Class::Identifiable) ? theirs.value(keyOf(node)) : Node();
        const bool isConcept = step.attr == Attr::ConceptDescriptions;
        if (!present || present == node || (replaces && !isConcept))
            return;
        environment = std::move(environment).updated({step}, [&](const Node&) { return present; });
        if (isConcept)
            additions.notices.append(
                {"concept-differs",
                 Tr::tr("%1 is different on the server, and stays so.").arg(nameWithId(node))});
        else
            additions.differing.append(node);
    });
    if (replaces)
        additions.document.package = ours.package;
    return additions;
}

compare::Comparison rivalChanges(const Snapshot& base, const Snapshot& ours, const Fetched& server)
{
    Snapshot common = base;
    const QHash<QString, Node> known = byKey(base.environment);
    for (const Node& each : ours.environment.list(Attr::ConceptDescriptions)) {
        if (each.is(Class::Identifiable) && !known.contains(keyOf(each))
            && server.originals.contains(keyOf(each)))
            common.environment = common.environment.withAppended(Attr::ConceptDescriptions, each);
    }
    return {common, ours, server.snapshot};
}

Result<> checkIds(const Snapshot& document)
{
    QSet<QString> seen;
    for (const Attr list : identifiableLists) {
        for (const Node& each : document.environment.list(list)) {
            const QString key = keyOf(list, each.text(Attr::Id));
            if (each.text(Attr::Id).isEmpty() || seen.contains(key))
                return Failure{Tr::tr("A server needs an id for it that nothing else has."),
                               titleOf(each)};
            seen.insert(key);
        }
    }
    return Done{};
}

QStringList obstaclesIn(const Snapshot& document)
{
    QStringList lines;
    for (const Problem& problem : validate(document, {.handover = Handover{}})) {
        if (problem.isError())
            lines.append(product::joinedFilled(
                {idShortPathOf(document.environment, problem.path), problem.message}, ": "));
    }
    return lines;
}

} // namespace nacre::server
