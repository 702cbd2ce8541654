#include "model/compare/wording.h"

#include "model/base/tr.h"
#include "model/compare/pairing.h"
#include "model/metamodel/concept_texts.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/local_values.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"
#include "model/product/joining.h"
#include "model/product/names.h"

namespace nacre::compare {
namespace {

using Kind = Change::Kind;

QString valueInWords(const Value& value);

/// All that a part of an element says, in one line.
QString nodeInWords(const Node& node)
{
    if (node.is(Class::Reference))
        return referenceText(node);
    if (node.is(Class::AbstractLangString))
        return node.text(Attr::Text);
    QStringList parts;
    for (const Member& member : node.members()) {
        if (member.attr != Attr::Misspellings && member.attr != Attr::DataSpecification)
            parts.append(valueInWords(member.value));
    }
    return product::joinedFilled(parts, ", ");
}

QString valueInWords(const Value& value)
{
    if (const auto* text = std::get_if<QString>(&value))
        return text->isEmpty() ? Tr::tr("an empty text") : *text;
    if (const auto* node = std::get_if<Node>(&value))
        return nodeInWords(*node);
    const auto* items = std::get_if<NodeList>(&value);
    QStringList parts;
    for (const Node& item : items ? *items : NodeList())
        parts.append(nodeInWords(item));
    return items && parts.isEmpty() ? Tr::tr("an empty list") : parts.join("; ");
}

QString valueWithUnit(const product::Source& source, const Path& path)
{
    const product::Element element = source.at(path);
    const QString text = source.textOf(element);
    return text.isEmpty() ? text : (text + ' ' + source.unitOf(element)).trimmed();
}

QString elementInWords(const product::Source& source, const Path& path)
{
    const Node node = source.at(path).node;
    const QString value = valueWithUnit(source, path);
    const qsizetype count = countElements(node);
    return !value.isEmpty() ? value
           : count > 0 ? Tr::tr("%1, elements: %L2").arg(nacre::labelOf(node.type())).arg(count)
                       : nacre::labelOf(node.type());
}

QString labelAt(const product::Source& source, const Path& path)
{
    const Node node = source.at(path).node;
    const QString name = node.is(Class::ConceptDescription)
                             ? conceptName(node, source.display.language)
                             : product::nameOf(node, source.resolver, source.display.language);
    if (source.at(parentOf(path)).node.is(Class::SubmodelElementList))
        return (name.isEmpty() ? Tr::tr("Item") : name) + ' '
               + QString::number(path.last().index + 1);
    return name.isEmpty() ? titleOf(node) : name;
}

bool isElementValue(const Change& change, const Node& owner)
{
    return change.kind == Kind::Changed && owner.is(Class::DataElement) && !change.field.isEmpty()
           && QList{Attr::Value, Attr::Min, Attr::Max}.contains(change.field.first().first);
}

QString aspectOf(const Change& change, const Node& owner)
{
    QStringList words;
    Class type = owner.type();
    for (const auto& [attr, item] : change.field) {
        const bool isPlumbing = attr == Attr::Text || attr == Attr::EmbeddedDataSpecifications
                                || attr == Attr::DataSpecificationContent;
        const QString label =
            words.isEmpty() && attr == Attr::Value && isElementValue(change, owner)
                ? QString()
                : nacre::labelOf(type, attr);
        // A reference or a qualifier that comes or goes shows its name in its value.
        const bool namesItem =
            !item.isEmpty()
            && (change.field.size() > 1 || fieldOf(type, attr)->target != Class::Reference);
        if (!isPlumbing || change.field.size() == 1)
            words.append(!namesItem ? label : label.isEmpty() ? item : label + " (" + item + ')');
        type = Class::Foreign;
    }
    return product::joinedFilled(words, " › ");
}

QString fieldInWords(const product::Source& source, const Path& path, const Change& change,
                     const Value& value)
{
    const product::Element element = source.at(path);
    const auto* text = std::get_if<QString>(&value);
    if (!text || text->isEmpty() || !isElementValue(change, element.node))
        return valueInWords(value);
    if (element.node.is(Class::Blob))
        return valueText(element.node, source.display);
    return toLocalText(*text, element.node.text(Attr::ValueType), source.display.locale)
           + (source.unitOf(element).isEmpty() ? "" : ' ' + source.unitOf(element));
}

} // namespace

QString nameOf(Change::Kind kind)
{
    return QStringList{"changed", "added", "removed", "renamed", "moved", "reordered", "converted"}
        [static_cast<int>(kind)];
}

QString labelOf(Change::Kind kind)
{
    return QStringList{Tr::tr("Changed"),   Tr::tr("Added"), Tr::tr("Removed"),
                       Tr::tr("Renamed"),   Tr::tr("Moved"), Tr::tr("New order"),
                       Tr::tr("Other kind")}[static_cast<int>(kind)];
}

QString memberPathOf(const Change& change)
{
    QStringList steps;
    for (const auto& [attr, item] : change.field)
        steps.append(item.isEmpty() ? nacre::nameOf(attr) : nacre::nameOf(attr) + '[' + item + ']');
    return steps.join('.');
}

Describer::Describer(const Comparison& comparison, const DisplayOptions& display)
    : m_comparison(comparison),
      m_ours(product::Source::of(comparison.ours(), display)),
      m_theirs(product::Source::of(comparison.theirs(), display))
{}

Wording Describer::wordingOf(const Change& change) const
{
    if (!change.attachment.isEmpty())
        return {change.attachment, {}, valueInWords(change.before), valueInWords(change.after)};
    const QString ours = idShortPathOf(m_ours.snapshot.environment, change.ours);
    const QString theirs = idShortPathOf(m_theirs.snapshot.environment, change.theirs);
    const auto withKind = [](const product::Source& source, const Path& path) {
        return product::joinedFilled(
            {valueWithUnit(source, path), nacre::labelOf(source.at(path).node.type())});
    };
    switch (change.kind) {
    case Kind::Added:
        return {theirs, {}, {}, elementInWords(m_theirs, change.theirs)};
    case Kind::Removed:
        return {ours, {}, elementInWords(m_ours, change.ours), {}};
    case Kind::Moved:
        return {ours, {}, ours, theirs};
    case Kind::Converted:
        return {ours, {}, withKind(m_ours, change.ours), withKind(m_theirs, change.theirs)};
    default:
        return {ours, aspectOf(change, m_ours.at(change.ours).node),
                fieldInWords(m_ours, change.ours, change, change.before),
                fieldInWords(m_theirs, change.theirs, change, change.after)};
    }
}

QString Describer::lineOf(const Change& change) const
{
    constexpr qsizetype longest = 200;
    const Wording wording = wordingOf(change);
    const auto brief = [](const QString& text) {
        return text.isEmpty()          ? QString(u'–')
               : text.size() > longest ? text.left(longest) + u'…'
                                       : text;
    };
    const QString values = change.kind == Kind::Added ? brief(wording.after)
                           : change.kind == Kind::Removed
                               ? brief(wording.before)
                               : brief(wording.before) + " → " + brief(wording.after);
    return labelOf(change.kind).leftJustified(11)
           + QString(product::joinedFilled({wording.place, wording.aspect}, " › ") + ": " + values)
                 .replace('\n', ' ');
}

struct Describer::Walk {
    bool showsAll;
    QHash<Path, QList<qsizetype>> changesAt = {};
    QSet<Path> onTheWay = {};
    QList<Line> lines = {};
};

Line Describer::lineOf(qsizetype index, int depth, const QString& label) const
{
    const Change& change = m_comparison.changes()[index];
    const Wording wording = wordingOf(change);
    return {depth,          product::joinedFilled({label, wording.aspect}, " › "),
            wording.before, wording.after,
            index,          change.ours};
}

void Describer::addLines(Walk& walk, const Path& path, int depth) const
{
    const Node node = m_ours.at(path).node;
    const QString label = path.isEmpty() ? Tr::tr("Document") : labelAt(m_ours, path);
    const QList<qsizetype> own = walk.changesAt.value(path);
    const auto isAdded = [this](qsizetype index) {
        return m_comparison.changes()[index].kind == Kind::Added;
    };
    const bool isRemoved = std::ranges::any_of(own, [this](qsizetype index) {
        return m_comparison.changes()[index].kind == Kind::Removed;
    });
    const bool hasHeading =
        !path.isEmpty() && !isRemoved
        && (own.isEmpty() || node.is(Class::Identifiable) || !childListsOf(node.type()).isEmpty());
    if (hasHeading) {
        const QString value = valueWithUnit(m_ours, path);
        walk.lines.append({depth++, label, value, value, -1, path});
    }
    for (const qsizetype index : own) {
        if (!isAdded(index))
            walk.lines.append(lineOf(
                index, depth,
                hasHeading && !m_comparison.changes()[index].field.isEmpty() ? QString() : label));
    }
    for (const Attr list : childListsOf(node.type())) {
        for (Step step{list, 0}; step.index < node.list(list).size(); ++step.index) {
            if (walk.onTheWay.contains(path / step)
                || (walk.showsAll && !isRemoved && list != Attr::ConceptDescriptions))
                addLines(walk, path / step, depth + (isRemoved ? 1 : 0));
        }
    }
    for (const qsizetype index : own) {
        if (isAdded(index))
            walk.lines.append(
                lineOf(index, depth, labelAt(m_theirs, m_comparison.changes()[index].theirs)));
    }
}

QList<Line> Describer::lines(bool showsAll) const
{
    Walk walk{showsAll};
    QList<Line> attachments;
    for (qsizetype index = 0; const Change& change : m_comparison.changes()) {
        if (!change.attachment.isEmpty())
            attachments.append(lineOf(index, 1, fileNameOf(change.attachment)));
        else
            walk.changesAt[change.ours].append(index);
        for (Path above = change.ours; !above.isEmpty(); above.removeLast())
            walk.onTheWay.insert(above);
        ++index;
    }
    addLines(walk, {}, 0);
    return attachments.isEmpty()
               ? walk.lines
               : walk.lines + QList<Line>{{0, Tr::tr("Attachments")}} + attachments;
}

} // namespace nacre::compare
