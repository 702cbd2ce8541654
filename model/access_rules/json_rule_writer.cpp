#include "model/access_rules/notations.h"
#include "model/formats/payload.h"
#include "model/metamodel/foreign.h"

#include <QRegularExpression>

// The JSON is built of foreign nodes, which keep the order of members and the spelling of numbers.

namespace nacre::access {
namespace {

Node jsonText(const QString& name, const QString& text)
{
    return makeForeign(ForeignKind::Text, name, text);
}

Node jsonObject(const QString& name, const NodeList& members)
{
    return makeForeign(ForeignKind::Object, name, {}, members);
}

template <typename Items, typename Write>
Node jsonArray(const QString& name, const Items& items, Write write)
{
    NodeList written;
    for (const auto& each : items)
        written.append(write(each));
    return makeForeign(ForeignKind::Array, name, {}, written);
}

/// The text notation also allows "+1", "007", ".5" and "5.".
QString jsonNumber(QString text)
{
    static const QRegularExpression start(R"(\A(?:\+|(-))?0*(?=\d))");
    static const QRegularExpression bareFraction(R"(\A(?:\+|(-))?\.)");
    static const QRegularExpression barePoint(R"(\.(?!\d))");
    text.remove(barePoint);
    if (const auto match = bareFraction.match(text); match.hasMatch())
        return match.captured(1) + "0." + text.mid(match.capturedEnd());
    const auto match = start.match(text);
    return match.captured(1) + text.mid(match.capturedEnd());
}

Node attributeJson(const Expression& attribute, const QString& name = {})
{
    return jsonObject(name, {jsonText(jsonNameOf(attribute.op), attribute.text)});
}

Node memberFor(const Expression& expression)
{
    const Op op = expression.op;
    const QString name = jsonNameOf(op);
    if (isBetween(op, Op::Claim, Op::Reference))
        return attributeJson(expression, "$attribute");
    if (op == Op::Boolean || op == Op::Number)
        return makeForeign(ForeignKind::Literal, name,
                           op == Op::Number ? jsonNumber(expression.text) : expression.text);
    if (isBetween(op, Op::Hex, Op::Field))
        return jsonText(name, expression.text);
    const Expression& first = expression.operands.front();
    if (op >= Op::DayOfWeek && first.op == Op::DateTime)
        return jsonText(name, first.text);
    if (op == Op::Not || op >= Op::ToText)
        return jsonObject(name, {memberFor(first)});
    return jsonArray(name, expression.operands,
                     [](const Expression& each) { return jsonObject({}, {memberFor(each)}); });
}

Node namesJson(const QString& name, const QStringList& names)
{
    return jsonArray(name, names, [](const QString& each) { return jsonText({}, each); });
}

NodeList membersFor(const Group<Expression>& group, const QString& name)
{
    NodeList members;
    if (group.uses.isEmpty() || !group.items.isEmpty())
        members.append(jsonArray(name, group.items,
                                 [](const Expression& each) { return attributeJson(each); }));
    if (!group.uses.isEmpty())
        members.append(group.uses.size() == 1 ? jsonText("USEATTRIBUTES", group.uses.first())
                                              : namesJson("USEATTRIBUTES", group.uses));
    return members;
}

NodeList membersFor(const Group<RuleObject>& group, const QString& name)
{
    NodeList members;
    if (group.uses.isEmpty() || !group.items.isEmpty())
        members.append(jsonArray(name, group.items, [](const RuleObject& each) {
            return jsonObject({}, {jsonText(keywordOf(each.kind), each.text)});
        }));
    if (!group.uses.isEmpty())
        members.append(namesJson("USEOBJECTS", group.uses));
    return members;
}

NodeList membersFor(const Acl& acl, const QString& name)
{
    const Node rights =
        jsonArray("RIGHTS", acl.rights, [](Right each) { return jsonText({}, keywordOf(each)); });
    return {jsonObject(name, membersFor(acl.attributes, "ATTRIBUTES")
                                 << rights
                                 << jsonText("ACCESS", acl.isEnabled ? "ALLOW" : "DISABLED"))};
}

NodeList membersFor(const Expression& formula, const QString& name)
{
    return {jsonObject(name, {memberFor(formula)})};
}

template <typename Content>
NodeList membersFor(const Usable<Content>& usable, const QString& name, const QString& useName)
{
    return usable.use ? NodeList{jsonText(useName, *usable.use)} : membersFor(usable.content, name);
}

Node ruleJson(const AccessRule& rule)
{
    NodeList members = membersFor(rule.acl, "ACL", "USEACL") + membersFor(rule.objects, "OBJECTS")
                       + membersFor(rule.formula, "FORMULA", "USEFORMULA");
    if (rule.filter)
        members.append(jsonObject(
            "FILTER", NodeList{jsonText("FRAGMENT", rule.filter->fragment)}
                          + membersFor(rule.filter->condition, "CONDITION", "USEFORMULA")));
    return jsonObject({}, members);
}

} // namespace

QByteArray toJson(const RuleSet& rules, Wrapper wrapper)
{
    NodeList members;
    const auto define = [&](const QString& keyword, const auto& definitions, const QString& name) {
        if (definitions.isEmpty())
            return;
        members.append(jsonArray(keyword, definitions, [&](const auto& each) {
            return jsonObject({}, NodeList{jsonText("name", each.name)}
                                      + membersFor(each.content, name));
        }));
    };
    define("DEFATTRIBUTES", rules.attributeGroups, "attributes");
    define("DEFACLS", rules.acls, "acl");
    define("DEFOBJECTS", rules.objectGroups, "objects");
    define("DEFFORMULAS", rules.formulas, "formula");
    members.append(jsonArray("rules", rules.rules, ruleJson));
    if (wrapper == Wrapper::AsInExamples)
        members = {jsonObject("AllAccessPermissionRules", members)};
    return toBytes(jsonObject({}, members).without(Attr::Name), {Syntax::Json});
}

} // namespace nacre::access
