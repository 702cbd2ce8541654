#include "model/document/extraction.h"

#include "model/base/tr.h"
#include "model/document/dependencies.h"
#include "model/document/originals.h"
#include "model/document/relinking.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"

namespace nacre {
namespace {

QString normalTagOf(const QString& language)
{
    return language.trimmed().toLower().replace('_', '-').remove('?');
}

/// An extension in which an upgrade or a fix has set something aside.
bool isKeptContent(const Node& node)
{
    const QString& name = node.text(Attr::Name);
    return node.is(Class::Extension)
           && (name.startsWith(u"legacy/") || name.startsWith(originalPrefix));
}

class Pruner
{
public:
    Pruner(const Node& environment, QSet<Path> paths, const QStringList& languages)
        : m_resolver(environment), m_paths(std::move(paths))
    {
        for (const QString& each : languages)
            m_languages.insert(normalTagOf(each));
    }

    Node prune()
    {
        // An element that loses a required reference goes, and others may refer to that one.
        for (;;) {
            const qsizetype known = m_notices.size();
            Path path;
            Node pruned = pruneNode(m_resolver.environment(), path);
            if (m_notices.size() == known)
                return pruned;
        }
    }

    QList<Notice> notices() const
    {
        QList<Notice> all = m_notices;
        if (m_sawOpaque)
            all.append({"opaque-left-out", Tr::tr("Unknown members, and what an upgrade or a fix "
                                                  "has kept in extensions, are left out.")});
        return all;
    }

private:
    bool isWithheld(Path path) const
    {
        for (; !path.isEmpty() && path.first().attr != Attr::ConceptDescriptions;
             path.removeLast()) {
            if (!m_paths.contains(path) && m_resolver.environment().at(path).is(Class::Referable))
                return true;
        }
        return false;
    }

    bool tellsOfWithheld(const Node& reference, Attr role) const
    {
        // A semanticId may equal the id of a template without meaning that submodel.
        if (!isModelReference(reference)
            && (role == Attr::SemanticId || role == Attr::SupplementalSemanticIds))
            return false;
        return isWithheld(m_resolver.resolve(reference).value_or(Path()));
    }

    bool isUnwanted(const Node& node, const Path& path)
    {
        if (node.is(Class::Referable))
            return !node.is(Class::ConceptDescription) && !m_paths.contains(path);
        if (node.is(Class::Reference))
            return tellsOfWithheld(node, path.last().attr);
        if (node.is(Class::AbstractLangString)) {
            const QString tag = normalTagOf(node.text(Attr::Language));
            return !m_languages.isEmpty() && !m_languages.contains(tag)
                   && !m_languages.contains(tag.section('-', 0, 0));
        }
        const bool isOpaque = node.type() == Class::Foreign || isKeptContent(node);
        m_sawOpaque |= isOpaque || node.has(Attr::Foreign);
        return isOpaque;
    }

    Node pruneAt(const Node& node, Step step, Path& path)
    {
        path.append(step);
        Node pruned = isUnwanted(node, path) ? Node() : pruneNode(node, path);
        path.removeLast();
        return pruned;
    }

    Value pruneMember(const Member& member, Path& path)
    {
        if (const auto* child = std::get_if<Node>(&member.value))
            return pruneAt(*child, {member.attr}, path);
        const auto& items = std::get<NodeList>(member.value);
        NodeList kept;
        for (qsizetype index = 0; index < items.size(); ++index) {
            if (const Node item = pruneAt(items[index], {member.attr, index}, path))
                kept.append(item);
        }
        // A concept must have a name in some language.
        if (kept.isEmpty() && member.attr == Attr::PreferredName && !items.isEmpty())
            kept.append(items[bestLanguageIndex(items, "en")].without(Attr::Foreign));
        return unlessEmpty(kept);
    }

    Node pruneNode(const Node& node, Path& path)
    {
        m_sawOpaque |= node.has(Attr::Foreign);
        Node pruned = node;
        for (const Member& member : node.members()) {
            if (std::holds_alternative<QString>(member.value))
                continue;
            const Value value = member.attr >= Attr::Foreign ? Value() : pruneMember(member, path);
            const bool wasNeeded = std::holds_alternative<Node>(member.value)
                                   && fieldOf(node.type(), member.attr)->isRequired(Version::V30);
            if (isAbsent(value) && wasNeeded)
                return dropIncomplete(path);
            pruned = std::move(pruned).with(member.attr, value);
        }
        return pruned;
    }

    Node dropIncomplete(const Path& path)
    {
        if (m_paths.remove(path))
            m_notices.append({"dependent-left-out",
                              Tr::tr("“%1” is left out, since it refers to something that is.")
                                  .arg(idShortPathOf(m_resolver.environment(), path))});
        return {};
    }

    Resolver m_resolver;
    QSet<Path> m_paths;
    QSet<QString> m_languages;
    QList<Notice> m_notices;
    bool m_sawOpaque = false;
};

Node withUsedConceptsOnly(const Node& environment)
{
    const NodeList used = conceptsUsedBy(environment.list(Attr::AssetAdministrationShells)
                                             + environment.list(Attr::Submodels),
                                         Resolver(environment));
    return environment.with(Attr::ConceptDescriptions, unlessEmpty(used));
}

/// The payload gets a neutral name, so a value that was relative to the old one is spelled out.
Snapshot withUsedAttachmentsOnly(const Node& environment, const Snapshot& source)
{
    Snapshot result{{}, source.dialect};
    result.environment = transformed(environment, [&](const Node& node) {
        const std::optional<Attr> attr = fileAttributeOf(node);
        const Attachment* file = attr ? source.package.findByValue(node.text(*attr)) : nullptr;
        if (!file)
            return node;
        result.package.parts.insert(
            partKey(file->part.name),
            Attachment{file->part}
                .withRole(PartRole::Attachment)
                .withRole(PartRole::Thumbnail, file->hasRole(PartRole::Thumbnail)));
        const Attachment* found = result.package.findByValue(node.text(*attr));
        return found && found->part == file->part
                   ? node
                   : node.with(*attr, encodePartName(file->part.name));
    });
    return result;
}

} // namespace

Extraction extract(const Snapshot& source, const QSet<Path>& paths, const QStringList& languages)
{
    Pruner pruner(source.environment, paths, languages);
    Transaction change(Snapshot{pruner.prune()});
    // Items of a list are referred to by their position, which may have changed.
    relink(change, source.environment);
    return {withUsedAttachmentsOnly(withUsedConceptsOnly(change.environment()), source),
            pruner.notices()};
}

QStringList languagesOfAllTexts(const Node& environment)
{
    QSet<QString> tags;
    forEachNode(environment, [&](const Path&, const Node& node) {
        if (node.is(Class::AbstractLangString))
            tags.insert(node.text(Attr::Language));
    });
    QStringList primary;
    for (const QString& tag : std::as_const(tags))
        primary.append(normalTagOf(tag).section('-', 0, 0));
    primary.removeDuplicates();
    primary.removeAll(QString());
    primary.sort();
    return primary;
}

} // namespace nacre
