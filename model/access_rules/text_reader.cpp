#include "model/access_rules/syntax.h"
#include "model/base/tr.h"

#include <cctype>

namespace nacre::access {
namespace {

/// Follows the standard's grammar, but takes definitions and rules in any order.
class TextParser
{
public:
    explicit TextParser(const QByteArray& text) : m_text(text) {}

    RuleSet ruleSet()
    {
        RuleSet set;
        for (Offset start = here(); start.bytes < m_text.size(); start = here()) {
            if (take("DEFATTRIBUTES"))
                set.attributeGroups.append({quoted(), attributes(), start});
            else if (take("DEFACLS"))
                set.acls.append({quoted(), acl(), start});
            else if (take("DEFOBJECTS"))
                set.objectGroups.append({quoted(), objects(), start});
            else if (take("DEFFORMULAS"))
                set.formulas.append({quoted(), formula(0), start});
            else
                set.rules.append(rule());
        }
        return set;
    }

private:
    /// Skips white space.
    Offset here()
    {
        while (m_at < m_text.size() && QByteArrayView(" \t\r\n").contains(m_text[m_at]))
            ++m_at;
        return {m_at};
    }

    bool sees(const QString& word)
    {
        return QByteArrayView(m_text).sliced(here().bytes).startsWith(word.toLatin1());
    }

    bool take(const QString& word)
    {
        const bool isThere = sees(word);
        m_at += isThere ? word.size() : 0;
        return isThere;
    }

    std::optional<Op> takeOp(Op first, Op last)
    {
        for (const Op op : allOps()) {
            if (isBetween(op, first, last) && take(textNameOf(op)))
                return op;
        }
        return std::nullopt;
    }

    [[noreturn]] void refuse(const QString& wanted)
    {
        const Offset start = here();
        const QString found =
            QString::fromUtf8(m_text.mid(m_at, 40)).simplified().section(' ', 0, 0);
        throw SyntaxError{m_at == m_text.size()
                              ? Tr::tr("Expected %1, but the text ends.").arg(wanted)
                              : Tr::tr("Expected %1, but found “%2”.").arg(wanted, found),
                          start};
    }

    void expect(const QString& word)
    {
        if (!take(word))
            refuse(Tr::tr("“%1”").arg(word));
    }

    /// A literal or a field.
    QString word()
    {
        const qsizetype start = here().bytes;
        take("$");
        while (m_at < m_text.size()
               && (std::isalnum(static_cast<unsigned char>(m_text[m_at]))
                   || QByteArrayView("#:.+-_[]").contains(m_text[m_at])))
            ++m_at;
        return QString::fromUtf8(m_text.mid(start, m_at - start));
    }

    /// A backslash is a plain character. A quotation mark within the text is doubled.
    QString quoted()
    {
        const Offset start = here();
        if (!take("\""))
            refuse(Tr::tr("a text in straight quotation marks"));
        QByteArray content;
        for (; m_at < m_text.size() && m_text[m_at] != '\n'; ++m_at) {
            if (m_text[m_at] == '"' && (++m_at == m_text.size() || m_text[m_at] != '"'))
                return checkedText(QString::fromUtf8(content), start);
            content += m_text[m_at];
        }
        throw SyntaxError{Tr::tr("The text lacks its closing quotation mark."), start};
    }

    std::optional<Expression> attribute()
    {
        const Offset start = here();
        const std::optional<Op> op = takeOp(Op::Claim, Op::Reference);
        if (!op)
            return std::nullopt;
        expect("(");
        Expression read = checked({*op, *op == Op::Global ? word() : quoted(), {}, start});
        expect(")");
        return read;
    }

    Group<Expression> attributes()
    {
        for (Group<Expression> group;;) {
            if (const std::optional<Expression> next = attribute())
                group.items.append(*next);
            else if (take("USEATTRIBUTES"))
                group.uses.append(quoted());
            else
                return group;
        }
    }

    template <typename Enum>
    std::optional<Enum> takeOneOf(const QList<Enum>& values)
    {
        for (const Enum each : values) {
            if (take(keywordOf(each)))
                return each;
        }
        return std::nullopt;
    }

    Acl acl()
    {
        expect("ATTRIBUTES:");
        Acl read{attributes()};
        expect("RIGHTS:");
        while (!take("ACCESS:")) {
            const std::optional<Right> right = takeOneOf(allRights());
            if (!right)
                refuse("CREATE, READ, UPDATE, DELETE, EXECUTE, VIEW, ALL, ACCESS:");
            read.rights.append(*right);
        }
        read.isEnabled = take("ALLOW");
        if (!read.isEnabled && !take("DISABLED"))
            refuse("ALLOW, DISABLED");
        return read;
    }

    Group<RuleObject> objects()
    {
        for (Group<RuleObject> group;;) {
            const Offset start = here();
            if (const std::optional<ObjectKind> kind = takeOneOf(allObjectKinds()))
                group.items.append({*kind, quoted(), start});
            else if (take("USEOBJECTS"))
                group.uses.append(quoted());
            else
                return group;
        }
    }

    Usable<Expression> usableFormula(const QString& heading)
    {
        if (take("USEFORMULA"))
            return {{}, quoted()};
        expect(heading);
        return {formula(0)};
    }

    AccessRule rule()
    {
        AccessRule read{.offset = here()};
        expect("ACCESSRULE:");
        read.acl = take("USEACL") ? Usable<Acl>{{}, quoted()} : Usable<Acl>{acl()};
        expect("OBJECTS:");
        read.objects = objects();
        read.formula = usableFormula("FORMULA:");
        if (take("FILTER:")) {
            expect("FRAGMENT");
            read.filter = Filter{quoted(), usableFormula("CONDITION:")};
        }
        return read;
    }

    void limit(int depth)
    {
        if (depth > formulaDepth)
            throw SyntaxError{formulaTooDeep(), here()};
    }

    Expression call(Op op, Offset start, int depth)
    {
        Expression read{op, {}, {}, start};
        const bool takesSeveral = op != Op::Not && op < Op::ToText;
        expect("(");
        do
            read.operands.push_back(op <= Op::Match ? formula(depth + 1) : operand(depth + 1));
        while (takesSeveral && take(","));
        expect(")");
        return checked(std::move(read));
    }

    Expression formula(int depth)
    {
        limit(depth);
        const Offset start = here();
        if (take("(")) {
            Expression inner = formula(depth + 1);
            expect(")");
            return inner;
        }
        if (const std::optional<Op> op = takeOp(Op::And, Op::Match))
            return call(*op, start, depth);
        if (const std::optional<Op> op = takeOp(Op::Contains, Op::Regex))
            return call(*op, start, depth);
        Expression left = operand(depth);
        if (const std::optional<Op> op = takeOp(Op::Equal, Op::AtMost))
            return {*op, {}, {std::move(left), operand(depth)}, start};
        if (left.op != Op::Boolean && left.op != Op::ToBoolean)
            refuse("$eq, $ne, $gt, $ge, $lt, $le");
        return left;
    }

    Expression operand(int depth)
    {
        limit(depth);
        const Offset start = here();
        if (sees("\""))
            return {Op::Text, quoted(), {}, start};
        if (std::optional<Expression> read = attribute())
            return std::move(*read);
        if (const std::optional<Op> op = takeOp(Op::ToText, Op::Year))
            return call(*op, start, depth);
        for (const char* truth : {"true", "false"}) {
            if (take(truth))
                return {Op::Boolean, truth, {}, start};
        }
        const QString text = word();
        if (text.startsWith('$'))
            return checked({Op::Field, text, {}, start});
        for (const Op kind : {Op::Number, Op::Hex, Op::DateTime, Op::Time}) {
            if (isLiteral(kind, text))
                return {kind, text, {}, start};
        }
        m_at = start.bytes;
        refuse(Tr::tr("a value"));
    }

    const QByteArray m_text;
    qsizetype m_at = 0;
};

} // namespace

RuleSet parseText(const QByteArray& utf8)
{
    return TextParser(utf8).ruleSet();
}

} // namespace nacre::access
