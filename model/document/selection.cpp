#include "model/document/selection.h"

#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"

namespace nacre {
namespace {

QList<Path> identifiablesIn(const Node& environment, Attr list)
{
    QList<Path> paths;
    for (qsizetype index = 0; index < environment.list(list).size(); ++index)
        paths.append({{list, index}});
    return paths;
}

/// The environment counts as the container of its shells and submodels.
QList<Path> membersAt(const Node& environment, const Path& path)
{
    return path.isEmpty() ? identifiablesIn(environment, Attr::AssetAdministrationShells)
                                + identifiablesIn(environment, Attr::Submodels)
                          : elementsAt(environment, path);
}

/// The name that tells a member apart where its idShort does not.
QString exactNameOf(const Node& member, qsizetype position)
{
    return member.is(Class::Identifiable) ? member.text(Attr::Id) : QString::number(position);
}

QMultiHash<Path, Path> shellsBySubmodel(const Node& environment)
{
    const Resolver resolver(environment);
    QMultiHash<Path, Path> shells;
    for (const Path& shell : identifiablesIn(environment, Attr::AssetAdministrationShells)) {
        for (const Node& reference : environment.at(shell).list(Attr::Submodels)) {
            if (const std::optional<Path> submodel = resolver.resolve(reference))
                shells.insert(*submodel, shell);
        }
    }
    return shells;
}

class Selector
{
public:
    Selector(const Node& environment, const ExtractionProfile& profile)
        : m_environment(environment), m_takesRest(profile.include.isEmpty())
    {
        m_selection.unmatchedIncludes = addRules(profile.include, true);
        m_selection.unmatchedExcludes = addRules(profile.exclude, false);
    }

    Selection select()
    {
        const QMultiHash<Path, Path> shells = shellsBySubmodel(m_environment);
        const auto isWanted = [this](const Path& path) { return m_rules.value(path, m_takesRest); };
        for (const Path& path : membersAt(m_environment, {})) {
            const QList<Path> holders = shells.values(path);
            if (!visit(path,
                       holders.isEmpty() ? m_takesRest : std::ranges::any_of(holders, isWanted)))
                continue;
            for (const Path& shell : holders) {
                if (m_rules.value(shell, true))
                    m_selection.paths.insert(shell);
            }
        }
        return m_selection;
    }

private:
    /// Gives the rules that name nothing.
    QStringList addRules(const QList<NamePath>& rules, bool includes)
    {
        QStringList unmatched;
        for (const NamePath& rule : rules) {
            QList<Path> found{Path()};
            for (const QString& name : rule) {
                for (const Path& container : std::exchange(found, {}))
                    found += namesAt(container).values(name);
            }
            if (found.isEmpty() || rule.isEmpty())
                unmatched.append(rule.join('/'));
            for (const Path& path : std::as_const(found))
                m_rules.insert(path, includes);
        }
        return unmatched;
    }

    const QMultiHash<QString, Path>& namesAt(const Path& container)
    {
        QMultiHash<QString, Path>& names = m_names[container];
        if (!names.isEmpty())
            return names;
        const QList<Path> members = membersAt(m_environment, container);
        for (qsizetype position = 0; position < members.size(); ++position) {
            const Node& member = m_environment.at(members[position]);
            names.insert(exactNameOf(member, position), members[position]);
            if (member.has(Attr::IdShort))
                names.insert(member.text(Attr::IdShort), members[position]);
        }
        return names;
    }

    bool visit(const Path& path, bool inherited)
    {
        const bool isWanted = m_rules.value(path, inherited);
        bool goes = isWanted;
        for (const Path& element : elementsAt(m_environment, path))
            goes |= visit(element, isWanted);
        if (goes)
            m_selection.paths.insert(path);
        return goes;
    }

    const Node& m_environment;
    bool m_takesRest;
    QHash<Path, bool> m_rules;
    QHash<Path, QMultiHash<QString, Path>> m_names;
    Selection m_selection;
};

QList<std::pair<Path, QString>> namedMembersAt(const Node& environment, const Path& container)
{
    const QList<Path> members = membersAt(environment, container);
    QHash<QString, int> uses;
    for (const Path& member : members)
        ++uses[environment.at(member).text(Attr::IdShort)];
    QList<std::pair<Path, QString>> named;
    for (const Path& path : members) {
        const Node& member = environment.at(path);
        const QString& idShort = member.text(Attr::IdShort);
        const bool tellsApart =
            !idShort.isEmpty() && !idShort.front().isDigit() && uses[idShort] == 1;
        named.emplace_back(path, tellsApart ? idShort : exactNameOf(member, named.size()));
    }
    return named;
}

/// Adds the rules for something that goes. True if it goes with all that it holds.
bool addRulesFor(const Node& environment, const QSet<Path>& paths, const Path& path,
                 const NamePath& names, ExtractionProfile& profile)
{
    const qsizetype earlier = profile.include.size();
    QList<NamePath> withheld;
    bool isWhole = true;
    for (const auto& [element, name] : namedMembersAt(environment, path)) {
        if (paths.contains(element))
            isWhole &= addRulesFor(environment, paths, element, names + NamePath{name}, profile);
        else
            withheld.append(names + NamePath{name});
    }
    isWhole &= withheld.isEmpty();
    if (isWhole || profile.include.size() == earlier) {
        profile.include.resize(earlier);
        profile.include.append(names);
        profile.exclude += withheld;
    }
    return isWhole;
}

} // namespace

Selection selectionOf(const Node& environment, const ExtractionProfile& profile)
{
    return Selector(environment, profile).select();
}

ExtractionProfile profileOf(const Node& environment, const QSet<Path>& paths)
{
    const QMultiHash<Path, Path> shells = shellsBySubmodel(environment);
    QSet<Path> impliedShells;
    for (const auto [submodel, shell] : shells.asKeyValueRange()) {
        if (paths.contains(submodel))
            impliedShells.insert(shell);
    }
    const auto isNamedItself = [&](const Path& shell) {
        return paths.contains(shell) && !impliedShells.contains(shell);
    };
    ExtractionProfile profile;
    for (const auto& [path, name] : namedMembersAt(environment, {})) {
        const bool wouldFollow = paths.isEmpty() || impliedShells.contains(path)
                                 || std::ranges::any_of(shells.values(path), isNamedItself);
        if (isNamedItself(path))
            addRulesFor(environment, paths, path, {name}, profile);
        else if (!paths.contains(path) && wouldFollow)
            profile.exclude.append(NamePath{name});
    }
    return profile;
}

void setTicked(const Node& environment, QSet<Path>& paths, const Path& path, bool isTicked)
{
    const auto mark = [&](const Path& each, const Node&) {
        if (isTicked)
            paths.insert(each);
        else
            paths.remove(each);
    };
    forEachReferable(environment.at(path), mark, path);
    for (Path holder = path; isTicked && !holder.isEmpty(); holder = containerOf(holder))
        paths.insert(holder);
    if (!environment.at(path).is(Class::AssetAdministrationShell))
        return;
    const QMultiHash<Path, Path> shells = shellsBySubmodel(environment);
    const auto goes = [&](const Path& shell) { return paths.contains(shell); };
    for (const Path& submodel : shells.keys(path)) {
        if (isTicked || std::ranges::none_of(shells.values(submodel), goes))
            forEachReferable(environment.at(submodel), mark, submodel);
    }
}

QSet<Path> tickedInPart(const Node& environment, const QSet<Path>& paths)
{
    QSet<Path> partial;
    forEachReferable(environment, [&](const Path& path, const Node&) {
        if (paths.contains(path))
            return;
        for (Path holder = containerOf(path); paths.contains(holder); holder = containerOf(holder))
            partial.insert(holder);
    });
    return partial;
}

NamePath parseNamePath(const Node& environment, const QString& text)
{
    const Resolver resolver(environment);
    for (qsizetype end = text.size(); end > 0; end = text.lastIndexOf('/', end - 1)) {
        if (const std::optional<Path> path = resolver.find(text.left(end)))
            return NamePath{environment.at(*path).text(Attr::Id)}
                   + text.mid(end).split('/', Qt::SkipEmptyParts);
    }
    // Nacre prints an item of a list as "Modes[0]".
    return QString(text).replace('[', '/').remove(']').split('/', Qt::SkipEmptyParts);
}

QList<Path> elementsAt(const Node& environment, const Path& path)
{
    QList<Path> elements;
    for (const Step step : elementStepsOf(environment.at(path)))
        elements.append(elementPath(path, step));
    return elements;
}

} // namespace nacre
