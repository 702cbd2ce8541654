#include "model/compare/sibling_pairing.h"

#include "model/compare/likeness.h"
#include "model/product/element.h"

#include <QSet>

namespace nacre::compare {
namespace {

QString namelessContentKey(const Node& node)
{
    return QString::number(contentHashOf(node, Attr::IdShort));
}

/// A new title alone is a correction. With a new file or id too, it may be another document.
bool looksReplaced(const Node& left, const Node& right)
{
    return isContainerNode(left) && left.lineage() != right.lineage() && left != right
           && countOtherNames(left, right) >= 2;
}

QSet<QString> namesAmong(const NodeList& elements)
{
    QSet<QString> names;
    for (const Node& each : elements)
        names.insert(nameKey(each));
    return names;
}

/// Removing Document02 gives its name to the next, so what a container holds counts before that.
void pairContainersByContent(Pairing& pairing)
{
    const NodeList left = pairing.singleLeft();
    const NodeList right = pairing.singleRight();
    if (left.size() < 2 && right.size() < 2)
        return;
    QHash<const void*, QString> known;
    const auto content = [&](const Node& each) {
        QString& key = known[each.identity()];
        if (key.isEmpty() && isContainerNode(each) && product::isFilled(each))
            key = namelessContentKey(each);
        return key;
    };
    pairing.by([&](const Node& each) {
        return content(each).isEmpty() ? QString() : content(each) + ' ' + nameKey(each);
    });
    const qsizetype first = pairing.pairs().size();
    pairing.byUnique(content);
    const bool hasOtherCount = left.size() != right.size();
    if (hasOtherCount || pairing.pairs().size() > first)
        pairing.bySimilarity(seriesKey);
    const QSet<QString> sharedNames = namesAmong(left) & namesAmong(right);
    pairing.doubt(first, [&](const Node& a, const Node& b) {
        const bool isAgainstNames =
            nameKey(a) != nameKey(b)
            && (sharedNames.contains(nameKey(a)) || sharedNames.contains(nameKey(b)));
        const bool isRenumbered = hasOtherCount && !seriesKey(a).isEmpty()
                                  && seriesKey(a) == seriesKey(b) && content(a) == content(b);
        return isAgainstNames && !isRenumbered;
    });
}

} // namespace

QString lineageKey(const Node& node)
{
    return QString::number(node.lineage());
}

QString contentKey(const Node& node)
{
    return QString::number(contentHashOf(node));
}

QString nameKey(const Node& node)
{
    return node.text(Attr::IdShort);
}

QString nameAndMeaningKey(const Node& node)
{
    return node.has(Attr::IdShort)
               ? nameOf(node.type()) + ' ' + nameKey(node) + ' ' + meaningKey(node)
               : QString();
}

QString kindKey(const Node& node)
{
    return isContainerNode(node) || !node.is(Class::SubmodelElement) ? nameOf(node.type()) + ' '
                                                                     : QString(' ');
}

Pairing::Key withKind(const Pairing::Key& key)
{
    return [key](const Node& node) {
        const QString own = key(node);
        return own.isEmpty() ? own : kindKey(node) + own;
    };
}

bool isBlankValue(const Node& node)
{
    return node.is(Class::DataElement) && !product::isFilled(node);
}

void pairElements(Pairing& pairing, Renames renames)
{
    pairing.byNeighbourhood(std::equal_to());
    pairing.by(lineageKey);
    const qsizetype certain = pairing.pairs().size();
    pairContainersByContent(pairing);
    pairing.by(nameAndMeaningKey);
    pairing.by(withKind(nameKey));

    const auto hasOnlyItsValue = [](const Node& each) {
        return !isContainerNode(each) && !each.has(Attr::SemanticId);
    };
    const qsizetype named = pairing.pairs().size();
    pairing.byUnique([&](const Node& each) {
        return isBlankValue(each) || (renames == Renames::ByMeaning && hasOnlyItsValue(each))
                   ? QString()
                   : namelessContentKey(each);
    });
    pairing.doubt(named, [&](const Node& each, const Node&) { return hasOnlyItsValue(each); });
    pairing.byUnique(withKind(meaningKey));
    pairing.bySimilarity();
    pairing.doubt(certain, [](const Node& a, const Node& b) {
        return (nameKey(a) != nameKey(b) || !seriesKey(a).isEmpty()) && looksReplaced(a, b);
    });
}

void pairListItems(Pairing& pairing)
{
    const bool hasSeveral = pairing.singleLeft().size() > 1 || pairing.singleRight().size() > 1;
    pairing.by(lineageKey);
    pairing.byNeighbourhood(std::equal_to());
    pairing.byUnique(contentKey);
    pairing.byNeighbourhood(std::equal_to());
    pairing.by(contentKey);
    const qsizetype certain = pairing.pairs().size();
    pairing.byUnique(withKind(nameKey));
    pairing.bySimilarity();
    const qsizetype alike = pairing.pairs().size();
    pairing.byNeighbourhood([](const Node& a, const Node& b) { return kindKey(a) == kindKey(b); });
    pairing.doubt(certain, looksReplaced);
    pairing.doubt(alike, [&](const Node& a, const Node& b) {
        return isContainerNode(a) && hasSeveral && countOtherNames(a, b) > 0;
    });
}

void pairAddedElements(Pairing& pairing)
{
    // Each side gives its new document the next free number, which says nothing about the content.
    pairing.by(contentKey);
    pairing.by([](const Node& each) {
        return seriesKey(each).isEmpty() ? QString() : seriesKey(each) + namelessContentKey(each);
    });
    pairing.bySimilarity(
        [](const Node& each) { return seriesKey(each).isEmpty() ? QString() : nameKey(each); },
        [](const Node& a, const Node& b) { return countOtherNames(a, b) == 0; });
    pairing.by(
        withKind([](const Node& each) { return seriesKey(each).isEmpty() ? nameKey(each) : ""; }));
}

} // namespace nacre::compare
