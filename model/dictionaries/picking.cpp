#include "model/dictionaries/picking.h"

#include "model/authoring/new_product.h"
#include "model/authoring/technical_values.h"
#include "model/base/tr.h"
#include "model/dictionaries/entry_nodes.h"
#include "model/editing/actions/creating.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/local_values.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/metamodel/xs_value.h"

namespace nacre::dictionaries {
namespace {

/// Blocks nest deeply, and may hold themselves. What lies beyond these limits stays empty.
constexpr qsizetype deepestBlock = 4;
constexpr qsizetype mostElementsOfBlock = 500;

Node expanded(const Entry& property, const Library& library, QStringList blocks, NodeList& concepts)
{
    concepts.append(conceptFor(property));
    Node element = elementFor(property);
    if (property.block.isEmpty() || blocks.contains(property.block) || blocks.size() >= deepestBlock
        || concepts.size() > mostElementsOfBlock)
        return element;
    blocks.append(property.block);
    NodeList children;
    for (const Entry& each : propertiesOf(library.find(property.block).value_or(Entry()), library))
        children.append(expanded(each, library, blocks, concepts));
    return element.with(Attr::Value, unlessEmpty(withUniqueNames(children)));
}

Result<Node> withChoice(const Node& element, const Entry& property, const QString& typed)
{
    QStringList offered;
    for (const Choice& choice : property.choices) {
        offered.append(bestText(choice.names, "en"));
        if (choice.id == typed || choice.names.values().contains(typed, Qt::CaseInsensitive))
            return element.with(Attr::Value, offered.last())
                .with(Attr::ValueId, build::externalReference(choice.id));
    }
    return Failure{Tr::tr("“%1” is not in the value list, which begins with: %2")
                       .arg(typed, offered.mid(0, 10).join(", "))};
}

Result<Node> withNumber(const Node& element, const Entry& property, const QString& typed,
                        const QLocale& locale)
{
    const bool hasOwnUnit = !property.unit.isEmpty() && typed.endsWith(property.unit);
    // With a unit of its own, a bare number is not taken for a code.
    authoring::Quantity quantity = authoring::Quantity::parse(
        typed.chopped(hasOwnUnit ? property.unit.size() : 0).trimmed(), "1", locale);
    if (const QString other = authoring::Quantity::parse(typed, locale).unit;
        !other.isEmpty() && other != property.unit && quantity.unit.isEmpty())
        return Failure{
            property.unit.isEmpty()
                ? Tr::tr("The dictionary states no unit for it, so leave out “%1”.").arg(other)
                : Tr::tr("The dictionary measures it in %1, not in %2.").arg(property.unit, other)};
    const QString type = valueTypeOf(property);
    if (!xs::isValid(quantity.value, type)
        || (!quantity.max.isEmpty() && !xs::isValid(quantity.max, type)))
        return Failure{Tr::tr("“%1” is no value of the type %2.").arg(typed, type)};
    if (quantity.max.isEmpty() && !property.isRange)
        return element.with(Attr::Value, quantity.value);
    Entry range = property;
    range.isRange = true;
    return elementFor(range)
        .with(Attr::Min, quantity.value)
        .with(Attr::Max, quantity.max.isEmpty() ? quantity.value : quantity.max);
}

Result<Node> withTypedValue(const Node& element, const Entry& property, const QString& typed,
                            const DisplayOptions& display)
{
    const QString type = valueTypeOf(property);
    if (typed.isEmpty())
        return element;
    if (element.is(Class::MultiLanguageProperty))
        return element.with(Attr::Value, NodeList{build::langString(Class::LangStringTextType,
                                                                    display.language, typed)});
    if (property.block.isEmpty() && xs::typeNamed(type)->isNumber())
        return withNumber(element, property, typed, display.locale);
    if (element.is(Class::Property) && !property.choices.isEmpty())
        return withChoice(element, property, typed);
    static const QHash<QString, QString> truths{
        {"yes", "true"}, {"ja", "true"}, {"no", "false"}, {"nein", "false"}};
    const QString stored = type == u"xs:boolean" ? truths.value(typed.toLower(), typed.toLower())
                                                 : fromLocalText(typed, type, display.locale);
    if (!element.is(Class::Property))
        return Failure{Tr::tr("It holds several values. Add it without one, and fill it in then.")};
    if (!xs::isValid(stored, type))
        return Failure{Tr::tr("“%1” is no value of the type %2.").arg(typed, type)};
    return element.with(Attr::Value, stored);
}

} // namespace

void giveMeaning(Transaction& change, const Path& element, const Entry& property)
{
    const Node node = change.at(element);
    const QString type = valueTypeOf(property);
    const auto fits = [&](Attr attr) {
        return node.text(attr).isEmpty() || xs::isValid(node.text(attr), type);
    };
    change.set(element, Attr::SemanticId, build::externalReference(property.id));
    // A list prescribes the type of its items.
    if ((node.is(Class::Property) || node.is(Class::Range)) && !property.dataType.isEmpty()
        && !change.at(containerOf(element)).is(Class::SubmodelElementList) && fits(Attr::Value)
        && fits(Attr::Min) && fits(Attr::Max))
        change.set(element, Attr::ValueType, type);
    addConcepts(change, {conceptFor(property)});
    change.focusOn(element);
}

Result<Path> addProperty(Transaction& change, const Path& container, const Entry& property,
                         const QString& typed, const Library& library,
                         const authoring::Author& author)
{
    const QString name = bestText(property.names, author.display.language);
    const Node present = iec61360Of(
        Resolver(change.environment()).conceptNamedBy(build::externalReference(property.id)));
    if (const QString unit = present.text(Attr::Unit).trimmed();
        !unit.isEmpty() && !property.unit.isEmpty() && unit != property.unit)
        return Failure{Tr::tr("The document measures this concept in %1, and the dictionary in %2.")
                           .arg(unit, property.unit),
                       name};
    NodeList concepts;
    const Result<Node> element = withTypedValue(expanded(property, library, {}, concepts), property,
                                                typed.trimmed(), author.display);
    if (!element)
        return element.failure().within(name);
    const bool isSheet = product::kindOf(change.at(container)) == product::Kind::TechnicalData;
    const Path place =
        isSheet ? authoring::placeForTechnicalValues(change, container, author) : container;
    const Path added = add(change, {place}, *element);
    addConcepts(change, concepts);
    change.focusOn(isSheet ? container : added);
    return added;
}

QList<Entry> propertiesOf(const Entry& productClass, const Library& library)
{
    QList<Entry> properties;
    for (const QString& id : productClass.properties) {
        if (const std::optional<Entry> property = library.find(id); property && !property->isClass)
            properties.append(*property);
    }
    return properties;
}

Node withValues(const Node& instance, const QHash<QString, Value>& values)
{
    return transformed(instance, [&](const Node& node) {
        const auto value = values.constFind(node.text(Attr::IdShort));
        if (value == values.constEnd())
            return node;
        const auto* text = std::get_if<QString>(&*value);
        return node.with(Attr::Value, text ? unlessEmpty(*text) : *value);
    });
}

void addClassification(Transaction& change, const Path& submodel, const Classification& stated,
                       const authoring::Author& author)
{
    const TemplatePtr source = author.library.named("technical-data");
    const Slot* list = source->root().child(u"ProductClassifications");
    const InstantiationOptions options{
        author.ids, [&](const Slot& slot) {
            return (slot.name == u"ClassificationSystemVersion" && !stated.release.isEmpty())
                   || (slot.name == u"ProductClassName" && !stated.names.isEmpty());
        }};
    const product::Element present =
        product::find({change.at(submodel), submodel}, "technical/classifications");
    const Path item =
        present ? instantiate(change, {present.path}, {source, list->children.first()}, options)
                : instantiate(change, {submodel}, {source, list}, options) / Step{Attr::Value, 0};
    change.replace(
        item,
        withValues(change.at(item),
                   {{"ClassificationSystem", stated.system},
                    {"ClassificationSystemVersion", stated.release},
                    {"ProductClassId", stated.classId},
                    {"ProductClassCodedName", stated.code},
                    {"ProductClassName",
                     unlessEmpty(langStringsOf(stated.names, Class::LangStringTextType, 1023))}}));
}

Path addClass(Transaction& change, const Path& shell, const Entry& productClass,
              const QList<Entry>& properties, const Library& library,
              const authoring::Author& author)
{
    Path submodel =
        authoring::addSubmodel(change, {shell}, author.library.named("technical-data"), author);
    addClassification(change, submodel,
                      {productClass.system, productClass.release, productClass.id,
                       productClass.code, productClass.names},
                      author);
    NodeList elements;
    NodeList concepts;
    for (const Entry& property : properties) {
        NodeList own;
        elements.append(expanded(property, library, {}, own));
        concepts += own;
    }
    if (!elements.isEmpty())
        change.set(authoring::placeForTechnicalValues(change, submodel, author), Attr::Value,
                   withUniqueNames(elements));
    addConcepts(change, concepts);
    change.focusOn(submodel);
    return submodel;
}

} // namespace nacre::dictionaries
