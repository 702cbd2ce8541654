#include "model/editing/originals.h"

#include "model/editing/naming.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/foreign.h"
#include "model/metamodel/xs_value.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace nacre {
namespace {

// Written by hand, since QJsonObject sorts its members and QJsonValue respells numbers.

QString quotedJson(const QString& text)
{
    QString json = QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact);
    json.replace(QChar(0xfffe), "\\ufffe").replace(QChar(0xffff), "\\uffff");
    return json.sliced(1, json.size() - 2);
}

QString originalJson(const Value& value);

QStringList foreignMembersAsJson(const Node& node)
{
    QStringList members;
    for (const Node& child : node.list(Attr::Foreign))
        members.append(quotedJson(child.text(Attr::Name)) + ':' + originalJson(child));
    return members;
}

QString foreignAsJson(const Node& node)
{
    const NodeList& children = node.list(Attr::Foreign);
    const QString& text = node.text(Attr::Value);
    const ForeignKind kind = foreignKindOf(node);
    if (kind == ForeignKind::Array)
        return originalJson(children);
    if (kind != ForeignKind::Object && children.isEmpty())
        return kind == ForeignKind::Literal ? text : quotedJson(text);
    QStringList members = foreignMembersAsJson(node);
    if (!text.isEmpty())
        members.append("\"#text\":" + quotedJson(text));
    QSet<QString> names;
    for (const Node& child : children)
        names.insert(child.text(Attr::Name));
    // XML may repeat a name, and a reader of JSON would then keep only one.
    return names.size() < children.size() ? "[{" + members.join("},{") + "}]"
                                          : '{' + members.join(',') + '}';
}

QString originalJson(const Value& value)
{
    QStringList parts;
    if (const auto* items = std::get_if<NodeList>(&value)) {
        for (const Node& item : *items)
            parts.append(originalJson(item));
        return '[' + parts.join(',') + ']';
    }
    const auto* node = std::get_if<Node>(&value);
    if (!node)
        return isAbsent(value) ? "null" : quotedJson(std::get<QString>(value));
    if (node->type() == Class::Foreign)
        return foreignAsJson(*node);
    if (hasModelType(node->type()))
        parts.append("\"modelType\":" + quotedJson(nameOf(node->type())));
    for (const Member& member : node->members()) {
        if (member.attr < Attr::Foreign)
            parts.append(quotedJson(nameOf(member.attr)) + ':' + originalJson(member.value));
    }
    return '{' + (parts + foreignMembersAsJson(*node)).join(',') + '}';
}

} // namespace

QString originalText(const Value& content)
{
    if (isAbsent(content))
        return {};
    const auto* text = std::get_if<QString>(&content);
    if (const auto* node = std::get_if<Node>(&content);
        node && node->type() == Class::Foreign && node->list(Attr::Foreign).isEmpty())
        text = &node->text(Attr::Value);
    // JSON spells out the characters that XML cannot hold.
    return text && xs::isXmlText(*text) ? *text : originalJson(content);
}

Node originalExtension(const Node& referable, const QString& field, const Value& content)
{
    constexpr qsizetype longestBeforeNumbering = 120;
    QSet<QString> taken;
    for (const Node& extension : referable.list(Attr::Extensions))
        taken.insert(extension.text(Attr::Name));
    QString wanted = (originalPrefix.toString() + originalText(field)).left(longestBeforeNumbering);
    if (wanted.back().isHighSurrogate())
        wanted.chop(1);
    return build::extension(uniqueName(wanted, taken), originalText(content));
}

Node withOriginal(const Node& referable, const QString& field, const Value& content)
{
    return referable.withAppended(Attr::Extensions, originalExtension(referable, field, content));
}

bool hasOriginal(const Node& referable, Attr field, const QString& text)
{
    return std::ranges::any_of(referable.list(Attr::Extensions), [&](const Node& extension) {
        return extension.text(Attr::Value) == text
               && extension.text(Attr::Name).startsWith(originalPrefix.toString() + nameOf(field));
    });
}

Node withFormerName(const Node& referable, const QString& name)
{
    const NodeList& shown = referable.list(Attr::DisplayName);
    const auto isName = [&](const Node& each) { return each.text(Attr::Text) == name; };
    if (name.isEmpty() || std::ranges::any_of(shown, isName))
        return referable;
    if (!shown.isEmpty() || name.size() > build::longestDisplayName || !xs::isXmlText(name))
        return withOriginal(referable, nameOf(Attr::IdShort), name);
    return referable.with(Attr::DisplayName,
                          NodeList{build::langString(Class::LangStringNameType, "en", name)});
}

} // namespace nacre
