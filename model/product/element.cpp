#include "model/product/element.h"

#include "model/base/tr.h"
#include "model/editing/actions/attaching.h"
#include "model/metamodel/concept_texts.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/product/vocabulary.h"

namespace nacre::product {
namespace {

bool hasText(const QString& text)
{
    return !QStringView(text).trimmed().isEmpty();
}

QString truthText(const QString& value)
{
    const QString word = value.toLower();
    if (word == u"true" || word == u"1")
        return Tr::tr("Yes");
    return word == u"false" || word == u"0" ? Tr::tr("No") : value;
}

} // namespace

QList<Element> Element::children() const
{
    QList<Element> found;
    for (const Step step : elementStepsOf(node))
        found.append({elementAt(node, step), elementPath(path, step)});
    return found;
}

bool Element::isContainer() const
{
    return node && !elementListsOf(node.type()).empty();
}

Source Source::of(const Snapshot& snapshot, const DisplayOptions& display)
{
    return {snapshot, Resolver(snapshot.environment), display};
}

QString Source::textOf(const Element& element) const
{
    const Node& node = element.node;
    QString text = valueText(node, display).trimmed();
    if (node.is(Class::File) && !isExternalLink(text))
        return text.section('/', -1);
    if (node.is(Class::Property) && node.text(Attr::ValueType) == u"xs:boolean")
        return truthText(text);
    if (node.is(Class::Entity))
        return node.text(Attr::GlobalAssetId);
    if (const Term* coded = codedValueOf(node))
        return coded->label();
    if (!text.isEmpty() || !node.has(Attr::ValueId))
        return text;
    const Node& meaning = resolver.conceptNamedBy(node.child(Attr::ValueId));
    return meaning ? conceptName(meaning, display.language)
                   : firstKeyValue(node.child(Attr::ValueId));
}

QString Source::unitOf(const Element& element) const
{
    const QString unit = nacre::unitOf(element.node, resolver);
    return unit.isEmpty() || textOf(element).endsWith(unit) ? QString() : unit;
}

std::optional<Part> Source::partOf(const Element& element) const
{
    if (!isFilled(element.node))
        return std::nullopt;
    if (element.node.is(Class::Blob))
        return partOfBlob(element.node);
    const Attachment* file = element.node.is(Class::File)
                                 ? snapshot.package.findByValue(element.node.text(Attr::Value))
                                 : nullptr;
    return file ? std::optional(file->part) : std::nullopt;
}

bool isFilled(const Node& element)
{
    if (element.is(Class::MultiLanguageProperty))
        return std::ranges::any_of(element.list(Attr::Value),
                                   [](const Node& text) { return hasText(text.text(Attr::Text)); });
    if (element.is(Class::ReferenceElement) || element.is(Class::RelationshipElement))
        return element.has(Attr::Value) || element.has(Attr::First);
    const auto states = [&](Attr attr) { return hasText(element.text(attr)); };
    const auto holdsFilled = [&](Step step) { return isFilled(elementAt(element, step)); };
    return std::ranges::any_of(std::array{Attr::Value, Attr::Min, Attr::Max, Attr::GlobalAssetId},
                               states)
           || (element && std::ranges::any_of(elementStepsOf(element), holdsFilled));
}

} // namespace nacre::product
