#include "model/formats/inference.h"

#include "model/formats/encoding.h"
#include "model/metamodel/class_table.h"

#include <algorithm>

namespace nacre {
namespace {

using JsonKind = JsonValue::Kind;

bool allItemsHave(JsonValue array, std::string_view name)
{
    for (const JsonValue item : array) {
        if (!item.member(name))
            return false;
    }
    return true;
}

bool isNonEmptyArray(const std::optional<JsonValue>& value)
{
    return value && value->kind() == JsonKind::Array && value->begin() != value->end();
}

const Field* fieldForMember(Class type, JsonValue member)
{
    const std::optional<Attr> attr = attrNamed(member.name());
    return attr ? fieldOf(type, *attr) : nullptr;
}

/// Only `value` has different shapes in different classes.
bool canHold(const Field& field, JsonValue member)
{
    if (field.attr != Attr::Value)
        return true;
    if (field.shape == Shape::Object)
        return member.member("keys").has_value();
    if (field.shape == Shape::Text)
        return !member.isContainer()
               && (field.text != TextType::Base64
                   || ruleOf(field.text, Version::V30).allows(fromUtf8(member.text())));
    if (!isNonEmptyArray(member))
        return member.kind() == JsonKind::Array;
    return isA(field.target, Class::AbstractLangString)
               ? allItemsHave(member, "language")
               : (*member.begin()).kind() == JsonKind::Object && !allItemsHave(member, "language");
}

/// A list and a collection differ in whether their items have names.
void tellListFromCollection(JsonValue object, QList<Class>& candidates)
{
    const std::optional<JsonValue> items = object.member("value");
    if (candidates.contains(Class::SubmodelElementCollection) && isNonEmptyArray(items)
        && allItemsHave(*items, "idShort"))
        candidates.removeOne(Class::SubmodelElementList);
}

} // namespace

std::optional<Class> inferClass(JsonValue object, Class family)
{
    const QList<Class> classes = concreteClassesOf(family);
    QList<Class> candidates = classes;
    for (const JsonValue member : object) {
        const auto hasIt = [member](Class type) { return fieldForMember(type, member) != nullptr; };
        // Some tools give elements the `kind` of their submodel.
        if (member.kind() == JsonKind::Null || member.name() == "kind"
            || std::ranges::none_of(classes, hasIt))
            continue;
        candidates.removeIf([member](Class type) {
            const Field* field = fieldForMember(type, member);
            return !field || !canHold(*field, member);
        });
    }
    tellListFromCollection(object, candidates);
    // Without annotations, an annotated relationship says no more than a plain one.
    if (candidates.contains(Class::RelationshipElement))
        candidates.removeOne(Class::AnnotatedRelationshipElement);
    return candidates.size() == 1 ? std::optional(candidates.first()) : std::nullopt;
}

} // namespace nacre
