#include "model/compare/excerpts.h"

#include "model/base/tr.h"
#include "model/compare/part_clashes.h"
#include "model/editing/actions/attaching.h"
#include "model/editing/actions/restructuring.h"
#include "model/editing/dependencies.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"
#include "model/product/product.h"

namespace nacre::compare {

Snapshot cutOut(const product::Source& source, const Path& identifiable, bool sharesAll)
{
    const Node subject = source.at(identifiable).node;
    const bool isShell = subject.is(Class::AssetAdministrationShell);
    NodeList submodels = isShell ? NodeList() : NodeList{subject};
    for (const product::Element& each :
         isShell ? product::Product::of(source, identifiable).submodels : QList<product::Element>())
        submodels.append(each.node);
    const NodeList shells = isShell ? NodeList{subject} : NodeList();
    const NodeList concepts = sharesAll
                                  ? source.snapshot.environment.list(Attr::ConceptDescriptions)
                                  : conceptsUsedBy(shells + submodels, source.resolver);
    Snapshot excerpt{
        Node(Class::Environment, {{Attr::AssetAdministrationShells, unlessEmpty(shells)},
                                  {Attr::Submodels, unlessEmpty(submodels)},
                                  {Attr::ConceptDescriptions, unlessEmpty(concepts)}}),
        source.snapshot.dialect, source.snapshot.package};
    if (sharesAll)
        return excerpt;
    excerpt.package.parts.clear();
    for (const Attachment& used : attachmentsUsedBy(shells + submodels, source.snapshot.package))
        excerpt.package.parts.insert(partKey(used.part.name), used);
    return excerpt;
}

QList<Notice> evenOutAttachments(LoadedFile& a, LoadedFile& b)
{
    const auto isBare = [](const LoadedFile& file) {
        return !file.origin.format->holdsAttachments && file.snapshot.package.parts.isEmpty();
    };
    Package& bare = (isBare(a) ? a : b).snapshot.package;
    const Package& other = (isBare(a) ? b : a).snapshot.package;
    if (isBare(a) == isBare(b) || other.attachments().isEmpty())
        return {};
    bare.parts = other.parts;
    return {{"attachments-not-compared",
             Tr::tr("Only one of the files can hold attachments, so they are not compared.")}};
}

bool isIdentity(const Change& change, const Comparison& comparison)
{
    if (change.field.isEmpty() || !change.attachment.isEmpty())
        return false;
    const Attr attr = change.field.first().first;
    if (comparison.ours().environment.at(change.ours).is(Class::AssetAdministrationShell))
        return attr == Attr::AssetInformation
                   ? change.field.value(1).first != Attr::DefaultThumbnail
                   : attr != Attr::Submodels && attr != Attr::Description;
    return attr == Attr::Id && change.ours.first().attr == Attr::Submodels;
}

bool tellsProductsApart(const Change& change, const Comparison& comparison)
{
    return isIdentity(change, comparison)
           && comparison.ours().environment.at(change.ours).text(Attr::Id)
                  != comparison.theirs().environment.at(change.theirs).text(Attr::Id);
}

Snapshot withOwnIds(const Snapshot& updated, const Snapshot& former, const IdGenerator& ids)
{
    Transaction change(updated);
    const NodeList& old = former.environment.list(Attr::Submodels);
    for (Step step{Attr::Submodels, 0};
         const Node& each : updated.environment.list(Attr::Submodels)) {
        if (std::ranges::count(old, each.lineage(), &Node::lineage) == 0)
            setAttribute(change, {step}, Attr::Id, ids.next(Class::Submodel, titleOf(each)));
        ++step.index;
    }
    return change.snapshot();
}

Grafting::Grafting(Transaction& change) : m_change(change)
{
    forEachChild(change.environment(), [this](Step step, const Node& each) {
        m_places.insert(each.lineage(), step);
        if (step.attr == Attr::ConceptDescriptions)
            m_conceptIds.insert(each.text(Attr::Id));
    });
}

bool Grafting::isUsedOutside(const Attachment& file, const Snapshot& excerpt)
{
    if (!m_users)
        m_users = attachmentUsers(m_change.snapshot());
    QList<Step> own;
    forEachChild(excerpt.environment,
                 [&](Step, const Node& each) { own.append(m_places.value(each.lineage())); });
    return std::ranges::any_of(m_users->value(file.part.name),
                               [&](const Path& user) { return !own.contains(user.first()); });
}

Snapshot Grafting::withOwnPartNames(const Snapshot& before, const Snapshot& after)
{
    Snapshot result = after;
    for (const Attachment& each : after.package.attachments()) {
        const Attachment* old = before.package.find(each.part.name);
        const Attachment* present = m_change.package().find(each.part.name);
        if (!present || (old && *old == each) || haveSameContent(*present, each)
            || (old && !m_sharedParts.contains(present->part.name)
                && !isUsedOutside(*present, before)))
            continue;
        m_sharedParts.insert(present->part.name);
        result = withPartRenamed(result, each.part.name,
                                 nameApart(each, result.package, m_change.package()));
    }
    return result;
}

void Grafting::putBack(const Snapshot& before, Snapshot after)
{
    after = withOwnPartNames(before, after);
    QHash<std::uint64_t, Node> former;
    forEachChild(before.environment,
                 [&](Step, const Node& each) { former.insert(each.lineage(), each); });
    forEachChild(after.environment, [&](Step step, const Node& each) {
        const Node old = former.take(each.lineage());
        const bool isConcept = step.attr == Attr::ConceptDescriptions;
        // A concept with another id is another concept, to all who use the old one.
        if (old && (!isConcept || old.text(Attr::Id) == each.text(Attr::Id))) {
            if (old.identity() != each.identity())
                m_change.replace({m_places.value(each.lineage())}, each);
        } else if (!isConcept || !m_conceptIds.contains(each.text(Attr::Id))) {
            m_conceptIds.insert(each.text(Attr::Id));
            m_change.append({}, step.attr, withOwnLineage(each));
        }
    });
    for (const Node& gone : std::as_const(former)) {
        if (gone.is(Class::Submodel))
            m_goneSubmodels.append(m_places.value(gone.lineage()));
    }
    putPartsBack(before.package, after.package);
}

void Grafting::putPartsBack(const Package& before, const Package& after)
{
    for (const Attachment& each : after.parts) {
        const Attachment* old = before.find(each.part.name);
        const Attachment* thumbnail = m_change.package().findByRole(PartRole::Thumbnail);
        const bool mayBeThumbnail =
            !thumbnail || partKey(thumbnail->part.name) == partKey(each.part.name)
            || (before.find(thumbnail->part.name) && !m_sharedParts.contains(thumbnail->part.name));
        if (old ? *old != each : !m_change.package().find(each.part.name))
            m_change.putPart(
                mayBeThumbnail
                    ? each
                    : each.withRole(PartRole::Attachment).withRole(PartRole::Thumbnail, false));
    }
    for (const Attachment& each : before.parts) {
        if (!after.find(each.part.name))
            m_goneParts.append(each.part.name);
    }
}

void Grafting::finish()
{
    QSet<QString> linked;
    for (const Node& shell : m_change.environment().list(Attr::AssetAdministrationShells)) {
        for (const Node& link : shell.list(Attr::Submodels))
            linked.insert(firstKeyValue(link));
    }
    std::ranges::sort(m_goneSubmodels, [](Step a, Step b) { return b < a; });
    m_goneSubmodels.erase(std::unique(m_goneSubmodels.begin(), m_goneSubmodels.end()),
                          m_goneSubmodels.end());
    for (const Step step : std::as_const(m_goneSubmodels)) {
        if (!linked.contains(m_change.at({step}).text(Attr::Id)))
            m_change.remove({step});
    }
    const QHash<QString, QList<Path>> users = m_goneParts.isEmpty()
                                                  ? QHash<QString, QList<Path>>()
                                                  : attachmentUsers(m_change.snapshot());
    for (const QString& name : std::as_const(m_goneParts)) {
        if (!users.contains(name) && m_change.package().find(name))
            m_change.removePart(name);
    }
}

} // namespace nacre::compare
