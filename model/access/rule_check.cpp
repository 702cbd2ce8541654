#include "model/access/rule_check.h"

#include "model/access_rules/fields.h"
#include "model/access_rules/objects.h"
#include "model/base/tr.h"

#include <QRegularExpression>

namespace nacre::access {
namespace {

class RuleChecker
{
public:
    RuleChecker(const RuleSet& rules, const Node& environment)
        : m_rules(rules), m_environment(environment)
    {}

    QList<RuleFinding> run()
    {
        for (const AccessRule& rule : m_rules.rules)
            checkRule(rule);
        RuleSet copy = m_rules;
        forEachExpression(copy, [this](const Expression& each) { checkExpression(each); });
        forEachObjectGroup(copy, [this](const Group<RuleObject>& group) {
            for (const RuleObject& each : group.items)
                checkObject(each);
        });
        std::ranges::stable_sort(m_findings, {},
                                 [](const RuleFinding& each) { return each.offset.bytes; });
        return m_findings;
    }

private:
    void checkRule(const AccessRule& rule)
    {
        if (const Result<AccessRule> plain = spelledOut(rule, m_rules); !plain)
            m_findings.append({true, "bad-definition", plain.failure().cause, rule.offset});
        if (!rule.filter)
            return;
        const QString& text = rule.filter->fragment;
        const std::optional<FieldPath> fragment = FieldPath::parse(text);
        if (!fragment || fragment->attr || fragment->steps.isEmpty())
            m_findings.append(
                {!fragment, "unknown-fragment",
                 Tr::tr("Nacre can filter elements and specific asset ids, but not “%1”.")
                     .arg(text),
                 rule.offset});
        else
            checkField(text, rule.offset);
    }

    void checkObject(const RuleObject& object)
    {
        if (!m_environment)
            return;
        if (!isAboutContent(object))
            m_findings.append(
                {false, "for-servers",
                 Tr::tr("“%1” has a meaning on a server only, and gives nothing in a document.")
                     .arg(object.text),
                 object.offset});
        else if (targetsOf(object, m_environment).isEmpty())
            namesNothing(object.text, object.offset);
    }

    void checkField(const QString& text, Offset offset)
    {
        const std::optional<FieldPath> field = FieldPath::parse(text);
        if (m_environment && field && field->namesNothingIn(m_environment))
            namesNothing(text, offset);
    }

    void checkExpression(const Expression& expression)
    {
        static const QRegularExpression standardText(R"(\A[A-Za-z0-9/*\[\]() _@#\\+.,:$^-]+\z)");
        const QString& text = expression.text;
        const Offset offset = expression.offset;
        if (expression.op == Op::Field)
            checkField(text, offset);
        if (expression.op == Op::Reference && m_environment
            && targetsOf(AttributeReference(text).object, m_environment).isEmpty())
            namesNothing(text, offset);
        if (expression.op == Op::Text && !standardText.match(text).hasMatch())
            beyondSchema(text, offset);
        if (expression.op >= Op::DayOfWeek && expression.operands.front().op != Op::DateTime)
            beyondSchema(textNameOf(expression.op) + "(…)", offset);
        if (expression.op != Op::Regex)
            return;
        const Expression& pattern = expression.operands.back();
        if (pattern.op == Op::Text && !QRegularExpression(pattern.text).isValid())
            m_findings.append({true, "bad-pattern",
                               Tr::tr("“%1” is no regular expression.").arg(pattern.text),
                               pattern.offset});
    }

    void namesNothing(const QString& text, Offset offset)
    {
        m_findings.append({true, "names-nothing",
                           Tr::tr("“%1” names nothing in the document.").arg(text), offset});
    }

    void beyondSchema(const QString& text, Offset offset)
    {
        m_findings.append(
            {false, "beyond-schema",
             Tr::tr("The standard's JSON schema does not allow “%1”, so a server may refuse it.")
                 .arg(text),
             offset});
    }

    const RuleSet& m_rules;
    const Node& m_environment;
    QList<RuleFinding> m_findings;
};

} // namespace

QList<RuleFinding> checkRules(const RuleSet& rules, const Node& environment)
{
    return RuleChecker(rules, environment).run();
}

} // namespace nacre::access
