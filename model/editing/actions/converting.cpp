#include "model/editing/actions/converting.h"

#include "model/editing/actions/placement.h"
#include "model/editing/naming.h"
#include "model/editing/relinking.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/meaning.h"

namespace nacre {
namespace {

constexpr QLatin1StringView translationPrefix("value_");

Node toOtherContainer(const Node& container, Class type, Version version)
{
    NodeList items = container.list(Attr::Value);
    QSet<QString> taken;
    for (Node& item : items) {
        item = withNameFor(type, item, taken, version);
        taken.insert(item.text(Attr::IdShort));
    }
    const Node result = recast(container, type).with(Attr::Value, unlessEmpty(items));
    if (type != Class::SubmodelElementList)
        return result;
    const Node model = items.value(0, build::property({}, "xs:string"));
    return result.with(Attr::TypeValueListElement, nameOf(model.type()))
        .with(Attr::ValueTypeListElement, model.value(Attr::ValueType));
}

/// AASd-108, -109 and -114.
bool areAlike(const NodeList& elements)
{
    QSet<QString> meanings;
    for (const Node& each : elements) {
        if (!each.is(Class::SubmodelElement) || each.type() != elements.first().type()
            || each.text(Attr::ValueType) != elements.first().text(Attr::ValueType))
            return false;
        if (each.has(Attr::SemanticId))
            meanings.insert(referenceText(each.child(Attr::SemanticId)));
    }
    return meanings.size() <= 1;
}

} // namespace

Node recast(const Node& node, Class type)
{
    std::vector<Member> members;
    for (const Member& member : node.members()) {
        const Field* field = fieldOf(type, member.attr);
        if (field && field->shape == fieldOf(node.type(), member.attr)->shape)
            members.push_back(member);
    }
    return Node(type, members);
}

Node toMultiLanguage(const Node& property, const QString& language)
{
    NodeList texts;
    NodeList extensions;
    if (const QString& text = property.text(Attr::Value); !text.isEmpty())
        texts.append(build::langString(Class::LangStringTextType, language, text));
    // The translations that toProperty() has set aside come back.
    for (const Node& extension : property.list(Attr::Extensions)) {
        const QString tag = extension.text(Attr::Name).mid(translationPrefix.size());
        const Node plain = build::extension(translationPrefix + tag, extension.text(Attr::Value));
        const bool isNew = std::ranges::none_of(
            texts, [&](const Node& each) { return each.text(Attr::Language) == tag; });
        // Older documents hold them without a type.
        const bool isPlain = extension == plain || extension == plain.without(Attr::ValueType);
        if (isPlain && isNew && tag.section('-', 0, 0).size() == 2)
            texts.append(
                build::langString(Class::LangStringTextType, tag, plain.text(Attr::Value)));
        else
            extensions.append(extension);
    }
    return recast(property, Class::MultiLanguageProperty)
        .with(Attr::Value, unlessEmpty(texts))
        .with(Attr::Extensions, unlessEmpty(extensions));
}

Node toProperty(const Node& multiLanguage, const QString& language)
{
    NodeList texts = multiLanguage.list(Attr::Value);
    Node result = recast(multiLanguage, Class::Property).with(Attr::ValueType, "xs:string");
    if (!texts.isEmpty())
        result = result.with(Attr::Value,
                             texts.takeAt(bestLanguageIndex(texts, language)).text(Attr::Text));
    QSet<QString> taken;
    for (const Node& extension : result.list(Attr::Extensions))
        taken.insert(extension.text(Attr::Name));
    for (const Node& text : std::as_const(texts)) {
        const QString name =
            *taken.insert(uniqueName(translationPrefix + text.text(Attr::Language), taken));
        result =
            result.withAppended(Attr::Extensions, build::extension(name, text.text(Attr::Text)));
    }
    return result;
}

std::optional<Class> conversionOf(const Node& environment, const Path& element)
{
    const Node& node = environment.at(element);
    if (environment.at(parentOf(element)).is(Class::SubmodelElementList))
        return std::nullopt;
    if (node.is(Class::Property))
        return Class::MultiLanguageProperty;
    if (node.is(Class::MultiLanguageProperty))
        return Class::Property;
    if (node.is(Class::SubmodelElementList))
        return Class::SubmodelElementCollection;
    if (node.is(Class::SubmodelElementCollection) && areAlike(node.list(Attr::Value)))
        return Class::SubmodelElementList;
    return std::nullopt;
}

void convertElement(Transaction& change, const Path& element, const QString& language)
{
    if (const std::optional<Class> type = conversionOf(change.environment(), element))
        convertElementTo(change, element, *type, language);
}

void convertElementTo(Transaction& change, const Path& element, Class type, const QString& language)
{
    const Node before = change.environment();
    const Node& node = before.at(element);
    const Node converted = type == Class::Property ? toProperty(node, language)
                           : type == Class::MultiLanguageProperty
                               ? toMultiLanguage(node, language)
                               : toOtherContainer(node, type, change.version());
    change.replace(element, converted);
    relink(change, before, {{node.lineage(), converted.lineage()}});
    change.focusOn(element);
}

} // namespace nacre
