#include "model/partner/share.h"

#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"

#include <QRegularExpression>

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
                          : selectablesAt(environment, path);
}

const QString& plainNameOf(const Node& member)
{
    return member.text(member.is(Class::SpecificAssetId) ? Attr::Name : Attr::IdShort);
}

/// The names that tell the members apart where their idShorts do not: a position or an id. An id
/// that several have gets a number, as in "urn:data #2".
QStringList exactNamesOf(const Node& environment, const QList<Path>& members)
{
    QHash<QString, int> uses;
    for (const Path& member : members)
        ++uses[environment.at(member).text(Attr::Id)];
    QHash<QString, int> seen;
    QStringList names;
    for (const Path& member : members) {
        const QString& id = environment.at(member).text(Attr::Id);
        if (member.size() > 1)
            names.append(QString::number(names.size()));
        else
            names.append(uses[id] == 1 ? id : id + " #" + QString::number(++seen[id]));
    }
    return names;
}

/// Which shells link to which submodels. A link to an id that several have may mean any of them.
struct Links {
    explicit Links(const Node& environment)
    {
        QMultiHash<QString, Path> submodels;
        for (const Path& path : identifiablesIn(environment, Attr::Submodels))
            submodels.insert(environment.at(path).text(Attr::Id).trimmed(), path);
        for (const Path& shell : identifiablesIn(environment, Attr::AssetAdministrationShells)) {
            for (const Node& reference : environment.at(shell).list(Attr::Submodels)) {
                for (const Node& key : reference.list(Attr::Keys))
                    add(shell, submodels.values(key.text(Attr::Value).trimmed()));
            }
        }
    }

    void add(const Path& shell, const QList<Path>& submodels)
    {
        for (const Path& submodel : submodels) {
            shells.insert(submodel, shell);
            if (submodels.size() > 1)
                twins.insert(submodel);
        }
    }

    /// Whether the submodel goes with its shells. A twin does so only if all of them go.
    bool follows(const Path& submodel, const std::function<bool(const Path&)>& goes) const
    {
        const QList<Path> holders = shells.values(submodel);
        return twins.contains(submodel) ? std::ranges::all_of(holders, goes)
                                        : std::ranges::any_of(holders, goes);
    }

    QMultiHash<Path, Path> shells; ///< By submodel.
    QSet<Path> twins;
};

void forEachSelectable(const Node& environment, const Path& path,
                       const std::function<void(const Path&)>& visit)
{
    if (!path.isEmpty())
        visit(path);
    for (const Path& member : membersAt(environment, path))
        forEachSelectable(environment, member, visit);
}

Path holderOf(const Node& environment, const Path& path)
{
    return enclosingReferable(environment, parentOf(path));
}

class Selector
{
public:
    Selector(const Node& environment, const ExtractionProfile& profile)
        : m_environment(environment), m_takesRest(profile.include.isEmpty())
    {
        m_share.unmatchedIncludes = addRules(profile.include, true);
        m_share.unmatchedExcludes = addRules(profile.exclude, false);
    }

    Share select()
    {
        const Links links(m_environment);
        const auto isWanted = [this](const Path& path) { return m_rules.value(path, m_takesRest); };
        for (const Path& path : membersAt(m_environment, {})) {
            const QList<Path> holders = links.shells.values(path);
            if (visit(path, holders.isEmpty() ? m_takesRest : links.follows(path, isWanted))) {
                for (const Path& shell : holders)
                    takeAlong(shell);
            } else if (!m_rules.contains(path) && std::ranges::any_of(holders, isWanted)) {
                m_share.undecided.append(path);
            }
        }
        return m_share;
    }

private:
    void takeAlong(const Path& shell)
    {
        if (m_rules.value(shell, true))
            visit(shell, true);
    }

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
        const QStringList exactNames = exactNamesOf(m_environment, members);
        for (qsizetype position = 0; position < members.size(); ++position) {
            const Node& member = m_environment.at(members[position]);
            for (const QString& name :
                 {exactNames[position], plainNameOf(member), member.text(Attr::Id)}) {
                if (!name.isEmpty())
                    names.insert(name, members[position]);
            }
        }
        return names;
    }

    bool visit(const Path& path, bool inherited)
    {
        const bool isWanted = m_rules.value(path, inherited);
        bool goes = isWanted;
        for (const Path& element : selectablesAt(m_environment, path))
            goes |= visit(element, isWanted);
        if (goes)
            m_share.paths.insert(path);
        return goes;
    }

    const Node& m_environment;
    bool m_takesRest;
    QHash<Path, bool> m_rules;
    QHash<Path, QMultiHash<QString, Path>> m_names;
    Share m_share;
};

QList<std::pair<Path, QString>> namedMembersAt(const Node& environment, const Path& container)
{
    const QList<Path> members = membersAt(environment, container);
    QHash<QString, int> uses;
    for (const Path& member : members)
        ++uses[plainNameOf(environment.at(member))];
    const QStringList exactNames = exactNamesOf(environment, members);
    QList<std::pair<Path, QString>> named;
    for (const Path& path : members) {
        const QString& idShort = plainNameOf(environment.at(path));
        const bool tellsApart =
            !idShort.isEmpty() && !idShort.front().isDigit() && uses[idShort] == 1;
        named.emplace_back(path, tellsApart ? idShort : exactNames[named.size()]);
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

Share shareOf(const Node& environment, const ExtractionProfile& profile)
{
    return Selector(environment, profile).select();
}

ExtractionProfile profileOf(const Node& environment, const QSet<Path>& paths)
{
    const QMultiHash<Path, Path> shells = Links(environment).shells;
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
        if (!paths.contains(path) || !impliedShells.contains(path))
            continue;
        for (const auto& [assetId, idName] : namedMembersAt(environment, path)) {
            if (!paths.contains(assetId))
                profile.exclude.append({name, idName});
        }
    }
    return profile;
}

void setTicked(const Node& environment, QSet<Path>& paths, const Path& path, bool isTicked)
{
    const auto mark = [&](const Path& each) {
        if (isTicked)
            paths.insert(each);
        else
            paths.remove(each);
    };
    forEachSelectable(environment, path, mark);
    for (Path holder = path; isTicked && !holder.isEmpty(); holder = holderOf(environment, holder))
        paths.insert(holder);
    if (!environment.at(path).is(Class::AssetAdministrationShell))
        return;
    const Links links(environment);
    const auto goes = [&](const Path& shell) { return paths.contains(shell); };
    for (const Path& submodel : links.shells.keys(path)) {
        if (isTicked == links.follows(submodel, goes))
            forEachSelectable(environment, submodel, mark);
    }
}

QSet<Path> tickedInPart(const Node& environment, const QSet<Path>& paths)
{
    QSet<Path> partial;
    forEachSelectable(environment, {}, [&](const Path& path) {
        if (paths.contains(path))
            return;
        for (Path holder = holderOf(environment, path); paths.contains(holder);
             holder = holderOf(environment, holder))
            partial.insert(holder);
    });
    return partial;
}

NamePath parseNamePath(const Node& environment, const QString& text)
{
    const Resolver resolver(environment);
    static const QRegularExpression twin(R"(\A(.+)( #\d+)(/.*)?\z)");
    if (const auto match = twin.match(text); match.hasMatch() && resolver.find(match.captured(1)))
        return NamePath{match.captured(1) + match.captured(2)}
               + match.captured(3).split('/', Qt::SkipEmptyParts);
    for (qsizetype end = text.size(); end > 0; end = text.lastIndexOf('/', end - 1)) {
        if (const std::optional<Path> path = resolver.find(text.left(end)))
            return NamePath{environment.at(*path).text(Attr::Id)}
                   + text.mid(end).split('/', Qt::SkipEmptyParts);
    }
    // Nacre prints an item of a list as "Modes[0]".
    return QString(text).replace('[', '/').remove(']').split('/', Qt::SkipEmptyParts);
}

QList<Path> selectablesAt(const Node& environment, const Path& path)
{
    QList<Path> elements;
    for (const Step step : elementStepsOf(environment.at(path)))
        elements.append(elementPath(path, step));
    const Path asset =
        environment.at(path).is(Class::Entity) ? path : path / Attr::AssetInformation;
    for (Step step{Attr::SpecificAssetIds, 0}; environment.at(asset).at(step); ++step.index)
        elements.append(asset / step);
    return elements;
}

} // namespace nacre
