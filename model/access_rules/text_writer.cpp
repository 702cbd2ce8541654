#include "model/access_rules/notations.h"

namespace nacre::access {
namespace {

QString inQuotes(QString text)
{
    return '"' + text.replace('"', "\"\"") + '"';
}

QStringList indented(QStringList lines)
{
    for (QString& line : lines)
        line.prepend("  ");
    return lines;
}

QString lineOf(const Expression& expression)
{
    const Op op = expression.op;
    const QString text = op == Op::Text || op == Op::Claim || op == Op::Reference
                             ? inQuotes(expression.text)
                             : expression.text;
    if (isBetween(op, Op::Boolean, Op::Field))
        return text;
    QStringList operands;
    std::ranges::transform(expression.operands, std::back_inserter(operands), lineOf);
    if (isBetween(op, Op::Equal, Op::AtMost))
        return operands.join(' ' + textNameOf(op) + ' ');
    return textNameOf(op) + '(' + text + operands.join(", ") + ')';
}

QStringList linesOf(const Expression& formula)
{
    if (formula.op > Op::Match)
        return {lineOf(formula)};
    QStringList inner;
    for (const Expression& each : formula.operands) {
        if (!inner.isEmpty())
            inner.last() += ',';
        inner += linesOf(each);
    }
    return QStringList{textNameOf(formula.op) + '('} + indented(inner) + QStringList{")"};
}

QStringList linesOf(const Group<Expression>& attributes)
{
    QStringList lines;
    std::ranges::transform(attributes.items, std::back_inserter(lines), lineOf);
    for (const QString& name : attributes.uses)
        lines.append("USEATTRIBUTES " + inQuotes(name));
    return lines;
}

QStringList linesOf(const Group<RuleObject>& objects)
{
    QStringList lines;
    for (const RuleObject& each : objects.items)
        lines.append(keywordOf(each.kind) + ' ' + inQuotes(each.text));
    for (const QString& name : objects.uses)
        lines.append("USEOBJECTS " + inQuotes(name));
    return lines;
}

QStringList linesOf(const Acl& acl)
{
    QString rights = "RIGHTS:";
    for (const Right each : acl.rights)
        rights += ' ' + keywordOf(each);
    return QStringList{"ATTRIBUTES:"} + indented(linesOf(acl.attributes))
           + QStringList{rights, acl.isEnabled ? "ACCESS: ALLOW" : "ACCESS: DISABLED"};
}

QStringList linesOf(const Usable<Expression>& formula, const QString& heading)
{
    return formula.use ? QStringList{"USEFORMULA " + inQuotes(*formula.use)}
                       : QStringList{heading} + indented(linesOf(formula.content));
}

QStringList linesOf(const AccessRule& rule)
{
    QStringList lines =
        rule.acl.use ? QStringList{"USEACL " + inQuotes(*rule.acl.use)} : linesOf(rule.acl.content);
    lines << "OBJECTS:" << indented(linesOf(rule.objects)) << linesOf(rule.formula, "FORMULA:");
    if (rule.filter)
        lines << "FILTER:" << "  FRAGMENT " + inQuotes(rule.filter->fragment)
              << indented(linesOf(rule.filter->condition, "CONDITION:"));
    return lines;
}

} // namespace

QByteArray toText(const RuleSet& rules)
{
    QStringList blocks;
    const auto add = [&](const QString& heading, const QStringList& lines) {
        blocks.append((QStringList{heading} + indented(lines)).join('\n') + '\n');
    };
    const auto define = [&](const QString& keyword, const auto& definitions) {
        for (const auto& each : definitions)
            add(keyword + ' ' + inQuotes(each.name), linesOf(each.content));
    };
    define("DEFATTRIBUTES", rules.attributeGroups);
    define("DEFACLS", rules.acls);
    define("DEFOBJECTS", rules.objectGroups);
    define("DEFFORMULAS", rules.formulas);
    for (const AccessRule& rule : rules.rules)
        add("ACCESSRULE:", linesOf(rule));
    return blocks.join('\n').toUtf8();
}

} // namespace nacre::access
