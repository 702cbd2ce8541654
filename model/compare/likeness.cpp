#include "model/compare/likeness.h"

#include "model/compare/pairing.h"
#include "model/metamodel/references.h"
#include "model/product/element.h"
#include "model/product/vocabulary.h"

#include <QRegularExpression>

namespace nacre::compare {
namespace {

/// By the idShorts that lead to them, the values that say which thing a container is about.
void collectNames(const Node& node, const QString& way, QMultiHash<QString, Value>& names)
{
    static const QRegularExpression naming(R"((Id|ID|Identifier|[Tt]itle|[Nn]ame)\d*\z)");
    if (node.is(Class::DataElement) && product::isFilled(node)
        && (node.is(Class::File) || node.text(Attr::IdShort).contains(naming))) {
        // A further translation makes it no other thing.
        const NodeList& texts = node.list(Attr::Value);
        if (texts.isEmpty())
            names.insert(way, node.value(Attr::Value));
        for (const Node& text : texts)
            names.insert(way, text.value(Attr::Text));
    }
    for (const Attr list : childListsOf(node.type())) {
        for (const Node& child : node.list(list))
            collectNames(child, way + '/' + child.text(Attr::IdShort), names);
    }
}

} // namespace

bool isContainerNode(const Node& node)
{
    return !childListsOf(node.type()).isEmpty();
}

QString meaningKey(const Node& node)
{
    const QString& id = firstKeyValue(node.child(Attr::SemanticId));
    return id.isEmpty() ? id : product::plainId(id);
}

QString seriesKey(const Node& node)
{
    const QString& name = node.text(Attr::IdShort);
    qsizetype stem = name.size();
    while (stem > 0 && name[stem - 1].isDigit())
        --stem;
    // The digit in a value's name, as in CO2, is mostly part of the word.
    const bool isNumbered = stem < name.size() && node.is(Class::SubmodelElement)
                            && (isContainerNode(node) || name[stem] == u'0');
    return isNumbered ? nameOf(node.type()) + ' ' + name.left(stem) + ' ' + meaningKey(node)
                      : QString();
}

int countOtherNames(const Node& container, const Node& other)
{
    QMultiHash<QString, Value> own;
    QMultiHash<QString, Value> others;
    collectNames(container, {}, own);
    collectNames(other, {}, others);
    return static_cast<int>(std::ranges::count_if(own.uniqueKeys(), [&](const QString& way) {
        const QList<Value> values = others.values(way);
        return !values.isEmpty() && std::ranges::none_of(own.values(way), [&](const Value& each) {
            return values.contains(each);
        });
    }));
}

} // namespace nacre::compare
