#include "model/access/kept_tree.h"
#include "model/access/roles.h"
#include "model/access/starting_sets.h"
#include "model/access_rules/objects.h"
#include "model/access_rules/syntax.h"
#include "model/base/tr.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/references.h"
#include "model/partner/filtering.h"

namespace nacre::access {
namespace {

/// One permission of an old rule. What could not be understood is absent.
struct OldPermission {
    QString rule;
    bool isDenial;
    bool isConditional;
    std::optional<Role> role;
    std::optional<Right> right;
    QList<Path> targets;

    /// What is not known about a denial might be anything.
    bool mayDeny(const OldPermission& other) const
    {
        const auto overlaps = [&](const Path& mine) {
            return std::ranges::any_of(other.targets, [&](const Path& theirs) {
                return isWithin(mine, theirs) || isWithin(theirs, mine);
            });
        };
        const bool isForOthers = role && role->claim == other.role->claim && role != other.role;
        const bool isOtherRight =
            right && right != other.right && right != Right::All && other.right != Right::All;
        return isDenial && !isForOthers && !isOtherRight
               && (targets.isEmpty() || std::ranges::any_of(targets, overlaps));
    }
};

class OldRuleReader
{
public:
    explicit OldRuleReader(const Node& environment) : m_resolver(environment) {}

    void read(const KeptTree& rule)
    {
        ++m_count;
        const QString name = rule.textOf("idShort");
        const bool hasFormula = !rule.all({"qualifiers", "qualifier", "constraints"}).isEmpty();
        const qsizetype earlier = permissions.size();
        const OldPermission common{name.isEmpty() ? QString::number(m_count) : name,
                                   false,
                                   hasFormula,
                                   roleOf(rule),
                                   {},
                                   {}};
        for (const KeptTree* entry : rule.all({"permissionsPerObject"})) {
            const QList<const KeptTree*> holders = entry->holdersOf("object");
            for (const KeptTree* each : holders.isEmpty() ? QList{entry} : holders)
                readObject(*each, common);
        }
        if (permissions.size() == earlier)
            permissions.append(common);
    }

    QList<OldPermission> permissions;

private:
    void readObject(const KeptTree& entry, OldPermission permission)
    {
        permission.isConditional |= !entry.all({"targetObjectAttributes"}).isEmpty();
        for (const KeptTree* object : entry.all({"object"}))
            permission.targets += placesOf(*object);
        for (const KeptTree* each : entry.holdersOf("kindOfPermission")) {
            const QString kind = each->textOf("kindOfPermission").toLower();
            permission.isDenial = kind == u"deny";
            const QList<const KeptTree*> named = each->all({"permission"});
            permission.right = named.size() == 1 ? rightOf(*named.first()) : std::nullopt;
            if (permission.isDenial || kind == u"allow")
                permissions.append(permission);
        }
    }

    static Node referenceIn(const KeptTree& tree)
    {
        NodeList keys;
        for (const KeptTree* entry : tree.all({"keys"})) {
            const QList<const KeptTree*> inner = entry->all({"key"});
            for (const KeptTree* key : inner.isEmpty() ? QList{entry} : inner)
                keys.append(build::key(key->textOf("type"), key->text + key->textOf("value")));
        }
        return build::modelReference(keys);
    }

    /// The old rules let submodels inherit from their shell.
    QList<Path> placesOf(const KeptTree& reference) const
    {
        const Node& environment = m_resolver.environment();
        const std::optional<Path> path = m_resolver.resolve(referenceIn(reference));
        if (!path)
            return {};
        QList<Path> places{*path};
        for (Step step{Attr::Submodels, 0}; environment.at(step); ++step.index) {
            if (shellsLinkingTo(environment, {step}).contains(*path))
                places.append({step});
        }
        return places;
    }

    /// XML has the property in place, and JSON a reference to it.
    Node propertyIn(const KeptTree& tree) const
    {
        if (const QString name = tree.textOf("idShort"); !name.isEmpty())
            return build::property(name, "xs:string", tree.textOf("value"));
        const std::optional<Path> path = m_resolver.resolve(referenceIn(tree));
        return path ? m_resolver.environment().at(*path) : Node();
    }

    std::optional<Role> roleOf(const KeptTree& rule) const
    {
        QList<const KeptTree*> attributes;
        for (const KeptTree* each : rule.all({"targetSubjectAttributes"}))
            attributes += each->all({"subjectAttribute", "subjectAttributes"});
        const Node property = attributes.size() == 1 ? propertyIn(*attributes.first()) : Node();
        const QString& name = property.text(Attr::IdShort);
        const QString& value = property.text(Attr::Value);
        if (!property.is(Class::Property) || name.isEmpty() || !isRuleText(name + value))
            return std::nullopt;
        if (value.isEmpty())
            return Role::named(name);
        return name.toLower() == u"role" ? Role::named(value) : Role{name, value};
    }

    std::optional<Right> rightOf(const KeptTree& permission) const
    {
        const NodeList keys = referenceIn(permission).list(Attr::Keys);
        const QString name =
            (keys.isEmpty() ? permission.textOf("idShort") : keys.last().text(Attr::Value))
                .toUpper();
        if (name == u"WRITE" || name == u"INVOKE")
            return name == u"WRITE" ? Right::Update : Right::Execute;
        for (const Right each : allRights()) {
            if (keywordOf(each) == name)
                return each;
        }
        return std::nullopt;
    }

    Resolver m_resolver;
    int m_count = 0;
};

/// Empty if the permission can be converted.
QString obstacleTo(const OldPermission& permission, const QList<OldPermission>& all)
{
    if (permission.isDenial)
        return Tr::tr("Today's rules cannot deny. What no rule allows is denied.");
    if (permission.isConditional)
        return Tr::tr("It has a condition that cannot be converted.");
    if (!permission.role)
        return Tr::tr("Its subject is not a single attribute.");
    if (!permission.right)
        return Tr::tr("Its permission is none that today's rules know.");
    if (permission.targets.isEmpty())
        return Tr::tr("Its object is not in the document.");
    if (std::ranges::any_of(all,
                            [&](const OldPermission& each) { return each.mayDeny(permission); }))
        return Tr::tr("Another rule denies a part of what it allows.");
    return {};
}

QList<OldPermission> oldPermissionsIn(const Node& environment)
{
    OldRuleReader reader(environment);
    for (const Node& shell : environment.list(Attr::AssetAdministrationShells)) {
        for (const Node& extension : shell.list(Attr::Extensions)) {
            if (!extension.text(Attr::Name).startsWith(u"legacy/security"))
                continue;
            const KeptTree security = KeptTree::parse(extension.text(Attr::Value));
            for (const KeptTree* rule : security.holdersOf("permissionsPerObject"))
                reader.read(*rule);
        }
    }
    return reader.permissions;
}

} // namespace

Result<StartingSet> rulesOfOldShells(const Node& environment)
{
    const QList<OldPermission> permissions = oldPermissionsIn(environment);
    if (permissions.isEmpty())
        return Failure{Tr::tr("No shell has access rules of metamodel 1 or 2.")};
    StartingSet set;
    for (const OldPermission& each : permissions) {
        QString obstacle = obstacleTo(each, permissions);
        for (const Path& target : obstacle.isEmpty() ? each.targets : QList<Path>()) {
            const Result<RuleSet> next =
                withRight(set.rules, environment, *each.role, target, *each.right, true);
            if (next)
                set.rules = *next;
            else
                obstacle = next.failure().cause;
        }
        const Notice notice{
            "old-rule-left-out",
            Tr::tr("A permission of the old rule “%1” is left out. %2").arg(each.rule, obstacle)};
        if (!obstacle.isEmpty() && !set.notices.contains(notice))
            set.notices.append(notice);
    }
    return set;
}

} // namespace nacre::access
