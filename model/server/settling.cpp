#include "model/server/settling.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "model/product/joining.h"
#include "model/validation/validator.h"

namespace nacre::server {
namespace {

constexpr QLatin1String contentMark("#new-content-");

/// A replaced attachment has to count as a change of the elements that use it. Otherwise the other
/// side could remove those without a conflict.
Snapshot withContentMarks(Snapshot side, const Package& base)
{
    for (const FileSite& site : fileSitesOf(side.environment)) {
        const Attachment* file = side.package.findByValue(site.value);
        const Attachment* former = file ? base.find(file->part.name) : nullptr;
        const Result<QByteArray> bytes = former && former->part.content != file->part.content
                                             ? file->part.content.read()
                                             : Failure();
        if (bytes && !hasContent(former, *bytes))
            site.setIn(side.environment, site.value + contentMark + checksumOf(*bytes));
    }
    return side;
}

} // namespace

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

Result<compare::Comparison> rivalChanges(const Snapshot& base, const Snapshot& ours,
                                         const Fetched& server)
{
    const QHash<QString, Node> known = byKey(base.environment);
    const QHash<QString, Node> own = byKey(ours.environment);
    Snapshot common = base;
    Snapshot theirs = server.snapshot;
    for (const Attr list : identifiableLists) {
        NodeList kept;
        for (const Node& each : server.snapshot.environment.list(list)) {
            const Node added = known.contains(keyOf(each)) ? Node() : own.value(keyOf(each));
            if (added && list == Attr::ConceptDescriptions)
                common.environment = common.environment.withAppended(list, added);
            else if (added && added != each)
                return Failure{Tr::tr("The server has something else under this id. Choose another "
                                      "id, or publish the document and replace it."),
                               nameWithId(added)};
            // What an earlier run has sent is no rival's.
            if (!added || list == Attr::ConceptDescriptions)
                kept.append(each);
        }
        theirs.environment = theirs.environment.with(list, unlessEmpty(kept));
    }
    return compare::Comparison(common, withContentMarks(ours, base.package),
                               withContentMarks(theirs, base.package));
}

Result<Snapshot> documentOf(const compare::Merged& merged)
{
    Snapshot document = merged.snapshot;
    for (const FileSite& site : fileSitesOf(document.environment)) {
        if (const qsizetype mark = site.value.lastIndexOf(contentMark); mark >= 0)
            site.setIn(document.environment, site.value.left(mark));
    }
    const Result<> ids = checkIds(document);
    return ids ? Result(document) : ids.failure();
}

} // namespace nacre::server
