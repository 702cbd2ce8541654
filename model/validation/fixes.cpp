#include "model/validation/fixes.h"

#include "model/base/tr.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/foreign.h"
#include "model/metamodel/traversal.h"
#include "model/metamodel/xs_value.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace nacre::fix {
namespace {

QJsonValue jsonOf(const Value& value);

QJsonValue jsonOfForeign(const Node& node)
{
    const NodeList& children = node.list(Attr::Foreign);
    if (children.isEmpty())
        return node.text(Attr::Value);
    if (foreignKindOf(node) == ForeignKind::Array)
        return jsonOf(children);
    // XML may repeat a name, which a JSON object cannot.
    QJsonArray members;
    for (const Node& child : children)
        members.append(QJsonObject{{child.text(Attr::Name), jsonOfForeign(child)}});
    if (!node.text(Attr::Value).isEmpty())
        members.append(node.text(Attr::Value));
    return members;
}

QJsonValue jsonOf(const Value& value)
{
    if (const auto* text = std::get_if<QString>(&value))
        return *text;
    if (const auto* items = std::get_if<NodeList>(&value)) {
        QJsonArray array;
        for (const Node& item : *items)
            array.append(jsonOf(item));
        return array;
    }
    const auto* node = std::get_if<Node>(&value);
    if (!node || node->type() == Class::Foreign)
        return node ? jsonOfForeign(*node) : QJsonValue(QString());
    QJsonObject object;
    for (const Member& member : node->members()) {
        if (member.attr != Attr::Slips)
            object.insert(nameOf(member.attr), jsonOf(member.value));
    }
    return object;
}

QString textOf(const Value& content)
{
    const QJsonValue json = jsonOf(content);
    if (json.isString() && xs::isXmlText(json.toString()))
        return json.toString();
    // As JSON, which spells out the characters that XML cannot hold.
    QString text = QJsonDocument(QJsonArray{json}).toJson(QJsonDocument::Compact);
    text.replace(QChar(0xfffe), "\\ufffe").replace(QChar(0xffff), "\\uffff");
    return text.sliced(1, text.size() - 2);
}

Path keeperOf(const Node& environment, const Path& path)
{
    Path keeper = enclosingReferable(environment, path);
    if (!keeper.isEmpty())
        return keeper;
    forEachChild(environment, [&](Step step, const Node& child) {
        if (keeper.isEmpty() && child.is(Class::Identifiable))
            keeper = {step};
    });
    return keeper;
}

QString changeLabel(const QString& value)
{
    return Tr::tr("Change to “%1”").arg(excerpt(value));
}

} // namespace

void keep(const FixSite& site, const QString& name, const Value& content)
{
    const QString text = textOf(content);
    const Node& environment = site.change.environment();
    const Path keeper = keeperOf(environment, site.path);
    if (text.trimmed().isEmpty() || keeper.isEmpty())
        return;
    QSet<QString> taken;
    for (const Node& extension : environment.at(keeper).list(Attr::Extensions))
        taken.insert(extension.text(Attr::Name));
    const QString place = fieldPathOf(environment, site.path, std::nullopt);
    const QString wanted =
        "original:" + place + (place.isEmpty() || name.isEmpty() ? "" : ".") + textOf(name);
    site.change.append(keeper, Attr::Extensions,
                       build::extension(uniqueName(wanted.left(120), taken), text));
}

bool saysNothing(const Node& node)
{
    return std::ranges::all_of(node.members(), [&](const Member& member) {
        if (member.attr == Attr::Slips)
            return true;
        if (const auto* child = std::get_if<Node>(&member.value))
            return saysNothing(*child);
        if (const auto* items = std::get_if<NodeList>(&member.value))
            return std::ranges::all_of(*items, saysNothing);
        const QString& text = std::get<QString>(member.value);
        if (node.type() == Class::Foreign)
            return member.attr != Attr::Value || text.trimmed().isEmpty();
        const TextType type = fieldOf(node.type(), member.attr)->text;
        const bool isLabel = type >= TextType::AssetKind || type == TextType::Language
                             || type == TextType::ContentType;
        return text.trimmed().isEmpty() || (isLabel && !text.contains(' '));
    });
}

Fix set(Attr attr, const QString& value)
{
    return set(changeLabel(value), attr, value);
}

Fix set(const QString& label, Attr attr, const Value& value)
{
    return {label, [=](const FixSite& site) { site.set(attr, value); }};
}

Fix replaceKeeping(Attr attr, const QString& value)
{
    return replaceKeeping(changeLabel(value), attr, value);
}

Fix replaceKeeping(const QString& label, Attr attr, const Value& value)
{
    return {label, [=](const FixSite& site) {
                keep(site, nameOf(attr), Value(site.node().value(attr)));
                site.set(attr, value);
            }};
}

Fix clear(Attr attr)
{
    return set(Tr::tr("Remove it"), attr, {});
}

Fix moveToExtension(Attr attr)
{
    return replaceKeeping(Tr::tr("Move it into an extension"), attr, {});
}

Fix removeNode(const Node& node)
{
    const bool isBlank = saysNothing(node);
    return {isBlank ? Tr::tr("Remove it") : Tr::tr("Move it into an extension"),
            [isBlank](const FixSite& site) {
                if (!isBlank)
                    keep(site, {}, site.node());
                site.change.remove(site.path);
            }};
}

Fix removeCopy()
{
    return {Tr::tr("Remove the identical copy"),
            [](const FixSite& site) { site.change.remove(site.path); }};
}

Fix rename(const QString& label, const QString& idShort)
{
    const auto apply = [idShort](const FixSite& site) {
        const QString old = site.node().text(Attr::IdShort).trimmed();
        const bool fitsDisplayName = site.node().list(Attr::DisplayName).isEmpty()
                                     && ruleOf(TextType::Name, Version::V30).allows(old)
                                     && xs::isXmlText(old);
        if (old != idShort && fitsDisplayName)
            site.set(Attr::DisplayName,
                     NodeList{build::langString(Class::LangStringNameType, "en", old)});
        else if (old != idShort)
            keep(site, nameOf(Attr::IdShort), old);
        site.set(Attr::IdShort, unlessEmpty(idShort));
    };
    return Fix{label, apply}.renaming();
}

} // namespace nacre::fix
