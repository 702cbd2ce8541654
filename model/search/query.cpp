#include "model/search/query.h"

#include "model/editing/actions/finding.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/search/word_search.h"

#include <QRegularExpression>
#include <QSet>

namespace nacre {
namespace {

/// The ids that mean the wanted concept in one environment.
class Meaning
{
public:
    Meaning(const Node& environment, const Query& query) : m_ignoresVersion(query.ignoresVersion)
    {
        QMultiHash<QString, QString> cases;
        for (const Node& each : environment.list(Attr::ConceptDescriptions)) {
            for (const Node& general : each.list(Attr::IsCaseOf))
                cases.insert(comparable(firstKeyValue(general)), comparable(each.text(Attr::Id)));
        }
        // An id that was copied from a PDF has typographic hyphens.
        QStringList pending{comparable(query.semanticId),
                            comparable(QString(query.semanticId).replace(u'‐', u'-'))};
        while (!pending.isEmpty()) {
            const QString id = pending.takeLast();
            if (!id.isEmpty() && !m_ids.contains(id)) {
                m_ids.insert(id);
                pending += cases.values(id);
            }
        }
    }

    bool isNamedBy(const Node& reference) const
    {
        return reference && m_ids.contains(comparable(firstKeyValue(reference)));
    }

private:
    QString comparable(const QString& id) const
    {
        static const QRegularExpression irdi(R"(\A(\d{4}[-/][^#]*#[^#]+)#\d+\z)");
        return m_ignoresVersion ? id.trimmed().replace(irdi, "\\1") : id.trimmed();
    }

    bool m_ignoresVersion;
    QSet<QString> m_ids;
};

class Finder
{
public:
    Finder(const Node& environment, const Query& query)
        : m_resolver(environment),
          m_query(query),
          m_meaning(environment, query),
          m_needle(query.text),
          m_words(environment, query.words)
    {
        for (const Node& shell : environment.list(Attr::AssetAdministrationShells)) {
            for (const Node& reference : shell.list(Attr::Submodels)) {
                if (const std::optional<Path> submodel = m_resolver.resolve(reference))
                    m_shells[submodel->first()].append(shell);
            }
        }
    }

    QList<Hit> find() const
    {
        QList<Hit> hits;
        const auto visit = [&](const Path& path, const Node& node) {
            if (path.first().attr == Attr::Submodels && meets(path, node))
                hits.append(hitAt(path, node));
        };
        if (m_query.words.isEmpty())
            forEachReferable(m_resolver.environment(), visit);
        for (const Path& path : m_words.find())
            visit(path, m_resolver.environment().at(path));
        return hits;
    }

private:
    /// An item of a list may leave its semanticId to the list.
    const Node& semanticIdAt(const Path& path, const Node& node) const
    {
        return node.has(Attr::SemanticId)
                   ? node.child(Attr::SemanticId)
                   : m_resolver.environment().at(parentOf(path)).child(Attr::SemanticIdListElement);
    }

    bool meets(const Path& path, const Node& node) const
    {
        const auto isMeant = [this](const Node& reference) {
            return m_meaning.isNamedBy(reference);
        };
        const auto isMet = [&](const Condition& each) { return each.isMetBy(node); };
        return (m_query.semanticId.isEmpty() || isMeant(semanticIdAt(path, node))
                || std::ranges::any_of(node.list(Attr::SupplementalSemanticIds), isMeant))
               && (m_query.text.isEmpty() || matchesText(node, m_needle))
               && std::ranges::all_of(m_query.conditions, isMet);
    }

    Hit hitAt(const Path& path, const Node& node) const
    {
        Hit hit{.path = path,
                .lineage = node.lineage(),
                .idShortPath = idShortPathOf(m_resolver.environment(), path),
                .value = valueText(node, m_query.display),
                .unit = unitOf(node.with(Attr::SemanticId, semanticIdAt(path, node)), m_resolver)};
        for (const Node& shell : m_shells.value(path.first())) {
            hit.shells.append(titleOf(shell));
            hit.shellIds.append(shell.text(Attr::Id));
        }
        return hit;
    }

    Resolver m_resolver;
    const Query& m_query;
    Meaning m_meaning;
    Needle m_needle;
    WordSearch m_words;
    QHash<Step, NodeList> m_shells;
};

} // namespace

QList<Hit> findIn(const Node& environment, const Query& query)
{
    return Finder(environment, query).find();
}

} // namespace nacre
