#include "model/validation/fixes.h"

#include "model/base/tr.h"
#include "model/editing/originals.h"
#include "model/metamodel/traversal.h"

namespace nacre::fix {
namespace {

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

/// A word that only says of what kind or in which language something else is.
bool isLabel(const QString& text, TextType type)
{
    if (type == TextType::Language)
        return text.size() <= 3 || nearestLanguageTag(text).indexOf('-') == 2;
    if (type == TextType::ContentType)
        return ruleOf(type, Version::V31).allows(text);
    return !nearestLiteral(text, type, allVersions.back()).isEmpty();
}

QString changeLabel(const QString& value)
{
    return Tr::tr("Change to “%1”").arg(excerpt(value));
}

} // namespace

void keep(const FixSite& site, const QString& name, const Value& content)
{
    const Node& environment = site.change.environment();
    const Path keeper = keeperOf(environment, site.path);
    if (originalText(content).trimmed().isEmpty() || keeper.isEmpty())
        return;
    const QString place = fieldPathOf(environment, site.path, std::nullopt);
    const QString field = place + (place.isEmpty() || name.isEmpty() ? "" : ".") + name;
    site.change.append(keeper, Attr::Extensions,
                       originalExtension(environment.at(keeper), field, content));
}

bool saysNothing(const Node& node)
{
    return std::ranges::all_of(node.members(), [&](const Member& member) {
        if (member.attr == Attr::Misspellings)
            return true;
        if (const auto* child = std::get_if<Node>(&member.value))
            return saysNothing(*child);
        if (const auto* items = std::get_if<NodeList>(&member.value))
            return std::ranges::all_of(*items, saysNothing);
        const QString& text = std::get<QString>(member.value);
        if (node.type() == Class::Foreign)
            return member.attr != Attr::Value || text.trimmed().isEmpty();
        return text.trimmed().isEmpty() || isLabel(text, fieldOf(node.type(), member.attr)->text);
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
        if (const QString old = site.node().text(Attr::IdShort).trimmed(); old != idShort) {
            const Node named = withFormerName(site.node(), old);
            site.set(Attr::DisplayName, named.value(Attr::DisplayName));
            site.set(Attr::Extensions, named.value(Attr::Extensions));
        }
        site.set(Attr::IdShort, unlessEmpty(idShort));
    };
    return Fix{label, apply}.renaming();
}

Fix retype(const QString& valueType)
{
    return replaceKeeping(Tr::tr("Change the type to %1").arg(valueType), Attr::ValueType,
                          valueType);
}

Fix takeNumber(Attr attr, const Quantity& quantity, const QString& conceptUnit)
{
    if (conceptUnit.isEmpty() || conceptUnit == quantity.unit)
        return replaceKeeping(attr, quantity.number)
            .as(conceptUnit.isEmpty() ? Fix::Use::OnRequest : Fix::Use::Automatic);
    const QString label = Tr::tr("Change to “%1”, which then means %1 %2 instead of %1 %3")
                              .arg(quantity.number, excerpt(conceptUnit), quantity.unit);
    return replaceKeeping(label, attr, quantity.number).as(Fix::Use::Choice);
}

Fix switchTo(Version version)
{
    return {Tr::tr("Switch to metamodel %1").arg(nameOf(version)), [version](const FixSite& site) {
                site.change.setDialect({site.change.snapshot().dialect.syntax, version});
            }};
}

} // namespace nacre::fix
