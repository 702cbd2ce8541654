#include "model/access_rules/syntax.h"
#include "model/base/tr.h"
#include "model/formats/encoding.h"
#include "model/formats/json_document.h"

namespace nacre::access {
namespace {

using JsonKind = JsonDocument::Kind;

/// A JSON value that knows where it stands.
struct Located {
    JsonKind kind;
    QString name;
    QString text;
    Offset offset;
    std::vector<Located> children = {};
};

/// Walks through a text that is known to be JSON, in step with its parsed values.
class Locator
{
public:
    explicit Locator(const QByteArray& text) : m_text(text) {}

    Located locate(const JsonValue& value, bool isMember)
    {
        skipWhile(" \t\r\n,]}");
        Located found{value.kind(), fromUtf8(value.name()), fromUtf8(value.text()), {m_at}};
        if (isMember) {
            skipString();
            skipWhile(" \t\r\n:");
        }
        if (value.kind() == JsonKind::String)
            skipString();
        else if (value.isContainer())
            ++m_at;
        else
            skipWhile("0123456789+-.Eaeflnrstu");
        for (const JsonValue child : value)
            found.children.push_back(locate(child, value.kind() == JsonKind::Object));
        return found;
    }

private:
    void skipWhile(QByteArrayView characters)
    {
        while (m_at < m_text.size() && characters.contains(m_text[m_at]))
            ++m_at;
    }

    void skipString()
    {
        for (++m_at; m_at < m_text.size() && m_text[m_at] != '"';)
            m_at += m_text[m_at] == '\\' ? 2 : 1;
        ++m_at;
    }

    const QByteArray m_text;
    qsizetype m_at = 0;
};

const Located& ofKind(const Located& value, JsonKind kind)
{
    if (value.kind == kind)
        return value;
    const QString wanted = kind == JsonKind::Object    ? Tr::tr("An object is needed here.")
                           : kind == JsonKind::Array   ? Tr::tr("An array is needed here.")
                           : kind == JsonKind::String  ? Tr::tr("A text is needed here.")
                           : kind == JsonKind::Boolean ? Tr::tr("true or false is needed here.")
                                                       : Tr::tr("A number is needed here.");
    throw SyntaxError{wanted, value.offset};
}

[[noreturn]] void refuseName(const QString& found, const QStringList& wanted, Offset offset)
{
    throw SyntaxError{Tr::tr("Expected %1, but found “%2”.").arg(wanted.join(", "), found.left(40)),
                      offset};
}

/// An object with no other members than the known ones. A misspelled FILTER must not go unnoticed.
class Members
{
public:
    Members(const Located& object, const QStringList& known)
        : m_object(ofKind(object, JsonKind::Object))
    {
        for (const Located& each : object.children) {
            if (!known.contains(each.name))
                refuseName(each.name, known, each.offset);
            if (find(each.name) != &each)
                throw SyntaxError{Tr::tr("“%1” is defined more than once.").arg(each.name),
                                  each.offset};
        }
    }

    const Located* find(const QString& name) const
    {
        const auto found = std::ranges::find(m_object.children, name, &Located::name);
        return found == m_object.children.end() ? nullptr : &*found;
    }

    const Located& get(const QString& name) const
    {
        if (const Located* found = find(name))
            return *found;
        throw SyntaxError{Tr::tr("The member “%1” is missing.").arg(name), m_object.offset};
    }

private:
    const Located& m_object;
};

QString stringIn(const Located& value)
{
    return checkedText(ofKind(value, JsonKind::String).text, value.offset);
}

/// Empty for a member that is absent.
template <typename Read>
auto listIn(const Located* array, Read read)
{
    QList<decltype(read(*array))> items;
    if (array) {
        for (const Located& each : ofKind(*array, JsonKind::Array).children)
            items.append(read(each));
    }
    return items;
}

const Located& onlyMemberOf(const Located& object)
{
    if (ofKind(object, JsonKind::Object).children.size() != 1)
        throw SyntaxError{Tr::tr("This object must have exactly one member."), object.offset};
    return object.children.front();
}

template <typename Enum>
Enum keywordIn(const QString& word, const QList<Enum>& values, Offset offset)
{
    QStringList known;
    for (const Enum each : values) {
        if (keywordOf(each) == word)
            return each;
        known.append(keywordOf(each));
    }
    refuseName(word, known, offset);
}

Op opIn(const Located& member, const std::function<bool(Op)>& fits)
{
    QStringList known;
    for (const Op op : allOps()) {
        if (!fits(op))
            continue;
        if (jsonNameOf(op) == member.name)
            return op;
        known.append(jsonNameOf(op));
    }
    refuseName(member.name, known, member.offset);
}

bool isAttribute(Op op)
{
    return isBetween(op, Op::Claim, Op::Reference);
}

Expression attributeIn(const Located& object)
{
    const Located& member = onlyMemberOf(object);
    return checked({opIn(member, isAttribute), stringIn(member), {}, member.offset});
}

const Located& memberWithinLimit(const Located& object, int depth)
{
    if (depth > formulaDepth)
        throw SyntaxError{formulaTooDeep(), object.offset};
    return onlyMemberOf(object);
}

Expression operandIn(const Located& object, int depth)
{
    const Located& member = memberWithinLimit(object, depth);
    if (member.name == u"$attribute")
        return attributeIn(member);
    const Op op = opIn(member, [](Op each) { return each >= Op::Boolean && !isAttribute(each); });
    if (op >= Op::DayOfWeek && member.kind == JsonKind::String && depth < formulaDepth)
        return {op, {}, {checked({Op::DateTime, member.text, {}, member.offset})}, member.offset};
    if (op >= Op::ToText)
        return {op, {}, {operandIn(member, depth + 1)}, member.offset};
    const JsonKind kind = op == Op::Boolean  ? JsonKind::Boolean
                          : op == Op::Number ? JsonKind::Number
                                             : JsonKind::String;
    return checked({op, ofKind(member, kind).text, {}, member.offset});
}

Expression formulaAt(const Located& object, int depth)
{
    const Located& member = memberWithinLimit(object, depth);
    const Op op =
        opIn(member, [](Op each) { return each <= Op::Boolean || each == Op::ToBoolean; });
    if (op >= Op::Boolean)
        return operandIn(object, depth);
    if (op == Op::Not)
        return {op, {}, {formulaAt(member, depth + 1)}, member.offset};
    // As in the text, where a comparison has no brackets.
    const int inner = isBetween(op, Op::Equal, Op::AtMost) ? depth : depth + 1;
    Expression read{op, {}, {}, member.offset};
    for (const Located& each : ofKind(member, JsonKind::Array).children)
        read.operands.push_back(op <= Op::Match ? formulaAt(each, inner) : operandIn(each, inner));
    // The schema wants two, but the rules that come with AASX Server have an $and of one.
    if (op <= Op::Or && read.operands.size() == 1)
        return read.operands.front();
    return checked(std::move(read));
}

Expression formulaIn(const Located& object)
{
    return formulaAt(object, 0);
}

RuleObject objectIn(const Located& object)
{
    const Located& member = onlyMemberOf(object);
    return {keywordIn(member.name, allObjectKinds(), member.offset), stringIn(member),
            member.offset};
}

template <typename Item>
Group<Item> groupIn(const Members& members, const QString& name, const QString& useName,
                    Item (*read)(const Located&))
{
    const Located* uses = members.find(useName);
    return {listIn(uses ? members.find(name) : &members.get(name), read),
            uses && uses->kind == JsonKind::String ? QStringList{stringIn(*uses)}
                                                   : listIn(uses, stringIn)};
}

Acl aclIn(const Located& object)
{
    const Members members(object, {"ATTRIBUTES", "USEATTRIBUTES", "RIGHTS", "ACCESS"});
    const QString state = stringIn(members.get("ACCESS"));
    if (state != u"ALLOW" && state != u"DISABLED")
        refuseName(state, {"ALLOW", "DISABLED"}, members.get("ACCESS").offset);
    const auto rightIn = [](const Located& each) {
        return keywordIn(stringIn(each), allRights(), each.offset);
    };
    return {groupIn(members, "ATTRIBUTES", "USEATTRIBUTES", attributeIn),
            listIn(&members.get("RIGHTS"), rightIn), state == u"ALLOW"};
}

template <typename Content>
Usable<Content> usableIn(const Members& members, const QString& name, const QString& useName,
                         Content (*read)(const Located&))
{
    const Located* use = members.find(useName);
    if (use && members.find(name))
        throw SyntaxError{Tr::tr("Give either %1 or %2.").arg(name, useName), use->offset};
    return use ? Usable<Content>{{}, stringIn(*use)} : Usable<Content>{read(members.get(name))};
}

AccessRule ruleIn(const Located& object)
{
    const Members members(
        object, {"ACL", "USEACL", "OBJECTS", "USEOBJECTS", "FORMULA", "USEFORMULA", "FILTER"});
    AccessRule rule{usableIn(members, "ACL", "USEACL", aclIn),
                    groupIn(members, "OBJECTS", "USEOBJECTS", objectIn),
                    usableIn(members, "FORMULA", "USEFORMULA", formulaIn),
                    {},
                    object.offset};
    if (const Located* given = members.find("FILTER")) {
        const Members filter(*given, {"FRAGMENT", "CONDITION", "USEFORMULA"});
        rule.filter = Filter{stringIn(filter.get("FRAGMENT")),
                             usableIn(filter, "CONDITION", "USEFORMULA", formulaIn)};
    }
    return rule;
}

template <typename Read>
auto definitionsIn(const Located* array, const QStringList& names, Read read)
{
    return listIn(array, [&](const Located& each) {
        const Members members(each, QStringList{"name"} + names);
        return Definition<decltype(read(members))>{stringIn(members.get("name")), read(members),
                                                   each.offset};
    });
}

RuleSet ruleSetIn(const Located& object)
{
    const Members set(object, {"DEFATTRIBUTES", "DEFACLS", "DEFOBJECTS", "DEFFORMULAS", "rules"});
    return {definitionsIn(set.find("DEFATTRIBUTES"), {"attributes", "USEATTRIBUTES"},
                          [](const Members& each) {
                              return groupIn(each, "attributes", "USEATTRIBUTES", attributeIn);
                          }),
            definitionsIn(set.find("DEFACLS"), {"acl"},
                          [](const Members& each) { return aclIn(each.get("acl")); }),
            definitionsIn(set.find("DEFOBJECTS"), {"objects", "USEOBJECTS"},
                          [](const Members& each) {
                              return groupIn(each, "objects", "USEOBJECTS", objectIn);
                          }),
            definitionsIn(set.find("DEFFORMULAS"), {"formula"},
                          [](const Members& each) { return formulaIn(each.get("formula")); }),
            listIn(&set.get("rules"), ruleIn)};
}

} // namespace

Result<RuleSet> parseJson(const QByteArray& utf8)
{
    const Result<JsonDocument> document = JsonDocument::parse(utf8);
    if (!document)
        return document.failure();
    const Located root = Locator(utf8).locate(document->root(), false);
    // The standard's examples have this wrapper, and its schema has not.
    const bool isWrapped =
        root.children.size() == 1 && root.children.front().name == u"AllAccessPermissionRules";
    return ruleSetIn(isWrapped ? root.children.front() : root);
}

} // namespace nacre::access
