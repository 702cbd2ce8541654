#include "model/editing/actions/finding.h"

#include "model/metamodel/local_values.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"

namespace nacre {
namespace {

/// Calls `visit(path below the element, attribute, text)` for each text of the element's value.
template <typename Visit>
void forEachValueText(const Node& element, Visit visit)
{
    if (element.type() == Class::MultiLanguageProperty) {
        const NodeList& texts = element.list(Attr::Value);
        for (qsizetype index = 0; index < texts.size(); ++index)
            visit(Step{Attr::Value, index}, Attr::Text, texts[index].text(Attr::Text));
    } else if (element.type() != Class::Blob && element.is(Class::DataElement)) {
        for (const Attr attr : {Attr::Value, Attr::Min, Attr::Max})
            visit(std::optional<Step>(), attr, element.text(attr));
    }
}

/// The spelling in which the element would hold the needle.
const QString& spellingIn(const Node& element, const Needle& needle)
{
    return !needle.stored.isEmpty() && hasLocalForm(element.text(Attr::ValueType)) ? needle.stored
                                                                                   : needle.text;
}

/// The typed form counts too, since a wrong value is kept as it was typed.
bool valueContains(const Node& element, const Needle& needle, Qt::CaseSensitivity cases)
{
    const QString& spelling = spellingIn(element, needle);
    bool found = false;
    forEachValueText(element, [&](std::optional<Step>, Attr, const QString& value) {
        found = found || value.contains(needle.text, cases)
                || (&spelling != &needle.text && value.contains(spelling, cases));
    });
    return found;
}

} // namespace

Needle::Needle(QString typed, const QLocale& typedIn) : text(std::move(typed)), locale(typedIn)
{
    for (const char* type : {"xs:double", "xs:date"}) {
        if (const QString converted = fromLocalText(text, type, locale); converted != text)
            stored = converted;
    }
}

bool matchesText(const Node& node, const Needle& needle)
{
    const QString& text = needle.text;
    const auto has = [&](const QString& each) {
        return each.size() >= text.size() && each.contains(text, Qt::CaseInsensitive);
    };
    const auto hasName = [&](const NodeList& names) {
        return std::ranges::any_of(names,
                                   [&](const Node& name) { return has(name.text(Attr::Text)); });
    };
    return has(node.text(Attr::IdShort)) || has(node.text(Attr::Id))
           || has(firstKeyValue(node.child(Attr::SemanticId)))
           || valueContains(node, needle, Qt::CaseInsensitive)
           || hasName(node.list(Attr::DisplayName))
           || (node.type() == Class::ConceptDescription
               && hasName(iec61360Of(node).list(Attr::PreferredName)));
}

std::optional<Path> findByLineage(const Node& environment, std::uint64_t lineage,
                                  const Path& formerPlace)
{
    if (environment.at(formerPlace).lineage() == lineage)
        return formerPlace;
    std::optional<Path> found;
    forEachReferable(environment, [&](const Path& path, const Node& node) {
        if (node.lineage() == lineage)
            found = path;
    });
    return found;
}

SearchScope::SearchScope(const Node& environment, const QList<Path>& paths)
{
    const Resolver resolver(environment);
    for (const Path& path : paths) {
        if (const Node& node = environment.at(path))
            m_lineages.insert(node.lineage());
        for (const Node& link : environment.at(path).list(Attr::Submodels)) {
            if (const std::optional<Path> submodel = resolver.resolve(link))
                m_lineages.insert(environment.at(*submodel).lineage());
        }
        // A step without a position stands for the whole list, as that of the concepts.
        if (path.size() == 1 && path.first().index < 0) {
            for (const Node& item : environment.list(path.first().attr))
                m_lineages.insert(item.lineage());
        }
    }
}

QList<Path> SearchScope::narrow(const Node& environment, QList<Path> paths) const
{
    paths.removeIf([&](const Path& path) {
        const Node* node = &environment;
        for (qsizetype depth = 0; depth < path.size() && !m_lineages.contains(node->lineage());
             ++depth)
            node = &node->at(path[depth]);
        return !m_lineages.contains(node->lineage());
    });
    return paths;
}

QList<Path> findInValues(const Node& environment, const Needle& needle, Qt::CaseSensitivity cases)
{
    QList<Path> found;
    forEachReferable(environment, [&](const Path& path, const Node& node) {
        if (!needle.text.isEmpty() && valueContains(node, needle, cases))
            found.append(path);
    });
    return found;
}

void replaceInValues(Transaction& change, const QList<Path>& elements, const Needle& needle,
                     const QString& replacement, Qt::CaseSensitivity cases)
{
    for (const Path& path : elements) {
        const Node element = change.at(path);
        const QString stored =
            fromLocalText(replacement, element.text(Attr::ValueType), needle.locale);
        forEachValueText(element, [&](std::optional<Step> step, Attr attr, QString value) {
            const QString& text =
                value.contains(needle.text, cases) ? needle.text : spellingIn(element, needle);
            if (value.contains(text, cases))
                change.set(step ? path / *step : path, attr, value.replace(text, stored, cases));
        });
    }
}

} // namespace nacre
