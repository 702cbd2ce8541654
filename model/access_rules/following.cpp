#include "model/access_rules/following.h"

#include "model/access_rules/fields.h"
#include "model/access_rules/objects.h"
#include "model/access_rules/rules_part.h"
#include "model/access_rules/syntax.h"
#include "model/metamodel/traversal.h"

#include <QSet>

namespace nacre::access {
namespace {

class Follower
{
public:
    Follower(const Node& before, const Node& now,
             const QHash<std::uint64_t, std::uint64_t>& successors)
        : m_before(before), m_now(now), m_successors(successors)
    {}

    /// Several, if a wildcard no longer covers all that it did.
    QList<RuleObject> objectsFor(const RuleObject& object)
    {
        const QList<Path> targets = targetsOf(object, m_before);
        const QList<Path> present = targetsOf(object, m_now);
        const QSet<Path> named(present.begin(), present.end());
        QList<RuleObject> objects;
        bool isKept = targets.isEmpty();
        for (const Path& target : targets) {
            const Path place = placeNow(target);
            if (named.contains(place))
                isKept = true;
            else if (place.isEmpty())
                isKept |= hasWildcard(object) || (!named.isEmpty() && !liesInList(target));
            else if (const std::optional<RuleObject> next = objectAt(place, object))
                objects.append(*next);
            else
                isKept |= !liesInList(target);
        }
        return isKept ? QList{object} + objects : objects;
    }

    QString fieldFor(const QString& text)
    {
        const std::optional<FieldPath> field = FieldPath::parse(text);
        return field ? withNewWay(*field, withNewNames(*field, text)) : text;
    }

    void follow(Expression& expression)
    {
        if (expression.op == Op::Field) {
            expression.text = fieldFor(expression.text);
        } else if (expression.op == Op::Reference) {
            const AttributeReference reference(expression.text);
            const QList<RuleObject> now = objectsFor(reference.object);
            if (now.size() == 1)
                expression.text = now.first().text + reference.suffix;
            // Or the next item of the list would decide in the place of the deleted one.
            else if (now.isEmpty() && !targetsOf(reference.object, m_now).isEmpty())
                expression.text.prepend("deleted: ");
        } else if (expression.op == Op::Equal || expression.op == Op::Unequal) {
            followName(expression.operands[0], expression.operands[1]);
            followName(expression.operands[1], expression.operands[0]);
        }
    }

private:
    /// A name in the path changes if all elements that it meant have the same new one.
    QString withNewNames(const FieldPath& field, QString spelled)
    {
        for (qsizetype count = field.steps.size(); count > 0; --count) {
            const FieldStep& step = field.steps[count - 1];
            if (step.name.isEmpty())
                continue;
            QSet<QString> names;
            for (const FieldHit& hit : field.firstSteps(count).hitsFrom(m_before, {}))
                addTextNow(names, hit.path, Attr::IdShort);
            if (names.size() == 1 && isField("$sme." + *names.begin() + "#value"))
                spelled.replace(step.prefix.size() - step.name.size(), step.name.size(),
                                *names.begin());
        }
        return spelled;
    }

    /// The path up to its first "[]" changes if all that it meant has gone the same new way.
    QString withNewWay(const FieldPath& field, QString spelled)
    {
        const auto isFixed = [](const FieldStep& step) {
            return !step.isOpen() && !step.prefix.contains('#');
        };
        const qsizetype count =
            std::ranges::find_if_not(field.steps, isFixed) - field.steps.begin();
        const std::optional<FieldPath> renamed = FieldPath::parse(spelled);
        if (count == 0 || !renamed || renamed->steps.size() != field.steps.size())
            return spelled;
        QSet<Path> reached;
        for (const FieldHit& hit : renamed->firstSteps(count).hitsFrom(m_now, {}))
            reached.insert(hit.path);
        QSet<Path> places;
        for (const FieldHit& hit : field.firstSteps(count).hitsFrom(m_before, {}))
            places.insert(placeNow(hit.path));
        places.remove(Path());
        if (reached.contains(places))
            return spelled;
        QSet<QString> ways;
        for (const Path& place : std::as_const(places))
            ways.insert("$sme." + elementNamesAt(m_now, place));
        if (ways.size() == 1 && isField(*ways.begin() + "#value"))
            spelled.replace(0, renamed->steps[count - 1].prefix.size(), *ways.begin());
        return spelled;
    }

    /// Of the same form as before, unless its wildcard would then take in namesakes.
    std::optional<RuleObject> objectAt(const Path& place, const RuleObject& earlier) const
    {
        std::optional<RuleObject> alike = respelled(earlier, m_now, place);
        if (alike && targetsOf(*alike, m_now) == QList<Path>{place})
            return alike;
        return objectFor(m_now, place);
    }

    /// For a comparison such as $sm#id $eq "urn:data".
    void followName(const Expression& field, Expression& literal)
    {
        static const QHash<QString, Class> classes{{"$aas", Class::AssetAdministrationShell},
                                                   {"$sm", Class::Submodel},
                                                   {"$sme", Class::SubmodelElement},
                                                   {"$cd", Class::ConceptDescription}};
        const QString name = field.text.section('#', 1);
        const Class type = classes.value(field.text.section('#', 0, 0), Class::Foreign);
        if (field.op != Op::Field || literal.op != Op::Text || literal.text.isEmpty()
            || (name != u"id" && name != u"idShort"))
            return;
        const Attr attr = name == u"id" ? Attr::Id : Attr::IdShort;
        QSet<QString> names;
        forEachReferable(m_before, [&](const Path& path, const Node& node) {
            if (node.is(type) && node.text(attr) == literal.text)
                addTextNow(names, path, attr);
        });
        if (names.size() == 1 && !names.begin()->isEmpty() && isRuleText(*names.begin()))
            literal.text = *names.begin();
    }

    void addTextNow(QSet<QString>& texts, const Path& earlier, Attr attr)
    {
        if (const Path place = placeNow(earlier); !place.isEmpty())
            texts.insert(m_now.at(place).text(attr));
    }

    bool liesInList(Path path) const
    {
        while (!(path = parentOf(path)).isEmpty()) {
            if (m_before.at(path).is(Class::SubmodelElementList))
                return true;
        }
        return false;
    }

    /// Empty if it is gone.
    Path placeNow(const Path& earlier)
    {
        const std::uint64_t was = m_before.at(earlier).lineage();
        const std::uint64_t lineage = m_successors.value(was, was);
        if (const Node& there = m_now.at(earlier); there && there.lineage() == lineage)
            return earlier;
        if (m_places.isEmpty())
            forEachReferable(m_now, [this](const Path& path, const Node& node) {
                m_places.insert(node.lineage(), path);
            });
        return m_places.value(lineage);
    }

    const Node& m_before;
    const Node& m_now;
    const QHash<std::uint64_t, std::uint64_t>& m_successors;
    QHash<std::uint64_t, Path> m_places;
};

} // namespace

RuleSet followed(RuleSet rules, const Node& before, const Node& now,
                 const QHash<std::uint64_t, std::uint64_t>& successors)
{
    Follower follower(before, now, successors);
    forEachObjectGroup(rules, [&](Group<RuleObject>& group) {
        for (const RuleObject& each : std::exchange(group.items, {}))
            group.items += follower.objectsFor(each);
    });
    forEachExpression(rules, [&](Expression& each) { follower.follow(each); });
    for (AccessRule& rule : rules.rules) {
        if (rule.filter)
            rule.filter->fragment = follower.fieldFor(rule.filter->fragment);
    }
    return rules;
}

std::optional<Attachment> followedRulesPart(const Package& package, const Node& before,
                                            const Node& now,
                                            const QHash<std::uint64_t, std::uint64_t>& successors)
{
    const Result<RuleFile> file = rulesIn(package);
    if (!file)
        return std::nullopt;
    const RuleSet rules = followed(file->rules, before, now, successors);
    return rules == file->rules ? std::nullopt : std::optional(rulesPartFor(rules, package));
}

} // namespace nacre::access
