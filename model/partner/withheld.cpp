#include "model/partner/withheld.h"

#include "model/metamodel/traversal.h"

namespace nacre {
namespace {

QString looseFormOf(const QString& name)
{
    return name.trimmed().toCaseFolded();
}

} // namespace

WithheldNames::WithheldNames(const Node& environment, const QSet<Path>& paths)
    : m_resolver(environment), m_paths(paths)
{
    forEachChild(environment, [this](Step step, const Node& identifiable) {
        const QString id = looseFormOf(identifiable.text(Attr::Id));
        if (!id.isEmpty() && step.attr != Attr::ConceptDescriptions)
            m_identifiables.insert(id, {step});
    });
}

QList<Path> WithheldNames::identifiablesLike(const QString& id) const
{
    return m_identifiables.values(looseFormOf(id));
}

bool WithheldNames::goes(const Path& path) const
{
    return m_paths.contains(path);
}

/// Whether the keys from `next` on spell out the way from `path` to something that goes.
bool WithheldNames::leadsToWhatGoes(const Path& path, const NodeList& keys, qsizetype next) const
{
    if (!goes(path))
        return false;
    if (next == keys.size() || keys[next].text(Attr::Type) == u"FragmentReference")
        return true;
    const std::optional<Step> step =
        findElement(m_resolver.environment().at(path), keys[next].text(Attr::Value));
    return step && leadsToWhatGoes(elementPath(path, *step), keys, next + 1);
}

bool WithheldNames::passesWithheld(const Path& path, const NodeList& keys, qsizetype next) const
{
    if (!goes(path))
        return true;
    if (next == keys.size())
        return false;
    const Node& container = m_resolver.environment().at(path);
    const QString& name = keys[next].text(Attr::Value);
    const std::optional<Step> exact = findElement(container, name);
    return std::ranges::any_of(elementStepsOf(container), [&](Step step) {
        const bool isMeant =
            step == exact
            || looseFormOf(elementAt(container, step).text(Attr::IdShort)) == looseFormOf(name);
        return isMeant && passesWithheld(elementPath(path, step), keys, next + 1);
    });
}

bool WithheldNames::areToldBy(const Node& reference, const Path& place) const
{
    const NodeList& keys = reference.list(Attr::Keys);
    // A semanticId may equal the id of a template without meaning that submodel.
    if (keys.size() == 1 && statesMeaning(place)
        && (!isModelReference(reference) || m_resolver.conceptNamedBy(reference)))
        return false;
    for (qsizetype index = 0; index < keys.size(); ++index) {
        const QString id = keys[index].text(Attr::Value).trimmed();
        const QList<Path> named = identifiablesLike(id);
        const auto isHarmless = [&](const Path& path) {
            return m_resolver.environment().at(path).text(Attr::Id).trimmed() == id
                   && leadsToWhatGoes(path, keys, index + 1);
        };
        const auto tells = [&](const Path& path) { return passesWithheld(path, keys, index + 1); };
        if (std::ranges::none_of(named, isHarmless) && std::ranges::any_of(named, tells))
            return true;
    }
    return false;
}

} // namespace nacre
