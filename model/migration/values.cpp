#include "model/migration/values.h"

#include "model/editing/actions/converting.h"
#include "model/editing/originals.h"
#include "model/metamodel/builders.h"
#include "model/validation/interpretations.h"

namespace nacre::migration {
namespace {

Node asPlainText(const Node& element, Remarks& remarks)
{
    const NodeList& texts = element.list(Attr::Value);
    NodeList filled = texts;
    filled.removeIf([](const Node& each) { return each.text(Attr::Text).trimmed().isEmpty(); });
    const Node property = toProperty(element.with(Attr::Value, unlessEmpty(filled)), "en");
    const auto differs = [&](const Node& each) {
        return each.text(Attr::Text) != property.text(Attr::Value);
    };
    if (std::ranges::any_of(filled, differs))
        remarks.add(Remarks::Topic::Translations, element);
    return filled.isEmpty() ? property : withOriginal(property, nameOf(Attr::Value), texts);
}

Node asMultiLanguageText(const Node& element, Remarks& remarks)
{
    const Node text = toMultiLanguage(element, build::unknownLanguage.toString());
    if (element.text(Attr::Value).isEmpty())
        return text;
    remarks.add(Remarks::Topic::NoLanguage, element);
    const QString& type = element.text(Attr::ValueType);
    return type.isEmpty() || type == u"xs:string"
               ? text
               : withOriginal(text, nameOf(Attr::ValueType), type);
}

Node respelled(const Node& property, const QString& value, Remarks& remarks)
{
    const QString& before = property.text(Attr::Value);
    if (value == before)
        return property;
    remarks.add(Remarks::Topic::Converted, property);
    return withOriginal(property, nameOf(Attr::Value), before).with(Attr::Value, value);
}

Node withValueType(const Node& property, const QString& wanted, Remarks& remarks)
{
    const xs::Type* type = xs::typeNamed(wanted);
    const QString& value = property.text(Attr::Value);
    if (!type || property.text(Attr::ValueType) == wanted)
        return property;
    const Node retyped = property.with(Attr::ValueType, wanted);
    if (value.trimmed().isEmpty())
        return retyped.without(Attr::Value);
    if (type->allows(value))
        return retyped;
    if (hasOneInterpretation(value, *type))
        return respelled(retyped, interpretationsOf(value, *type).first(), remarks);
    remarks.add(Remarks::Topic::Unconverted, property);
    return property;
}

/// "released" becomes "Released". A value with an id is worded by its concept.
Node withChoiceSpelling(const Node& property, const Slot& slot, Remarks& remarks)
{
    const QString value = property.text(Attr::Value).trimmed();
    QStringList alike = slot.choices;
    alike.removeIf([&](const QString& each) { return each.compare(value, Qt::CaseInsensitive); });
    // The case of a short word, such as the unit "mg" or "Mg", may be its meaning.
    const bool isClear = alike.size() == 1 && value.size() > 3 && !property.has(Attr::ValueId);
    return isClear ? respelled(property, alike.first(), remarks) : property;
}

} // namespace

Node withValueFor(const Node& element, const Slot& slot, Remarks& remarks)
{
    if (element.is(Class::Property) && slot.type() == Class::MultiLanguageProperty)
        return asMultiLanguageText(element, remarks);
    if (slot.type() != Class::Property)
        return element;
    Node property = element.is(Class::Property) ? element : asPlainText(element, remarks);
    if (!slot.takesAnyValueType || slot.isListItem)
        property = withValueType(
            property, build::portableValueType(slot.prototype.text(Attr::ValueType)), remarks);
    return withChoiceSpelling(property, slot, remarks);
}

} // namespace nacre::migration
