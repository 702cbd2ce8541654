#include "model/compare/wording.h"

#include "model/base/tr.h"
#include "model/compare/excerpts.h"
#include "model/compare/likeness.h"
#include "model/compare/pairing.h"
#include "model/compare/value_wording.h"
#include "model/editing/originals.h"
#include "model/metamodel/concept_texts.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/local_values.h"
#include "model/metamodel/traversal.h"
#include "model/product/documents.h"
#include "model/product/joining.h"
#include "model/product/names.h"

namespace nacre::compare {
namespace {

using Kind = Change::Kind;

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

QString itemInWords(Attr list, const QString& item, const Node& owner)
{
    const bool isLanguage = list == Attr::Value
                                ? owner.is(Class::MultiLanguageProperty)
                                : QList{Attr::Description, Attr::DisplayName, Attr::PreferredName,
                                        Attr::ShortName, Attr::Definition}
                                      .contains(list);
    product::ProductDocument text;
    text.languages = {item};
    return isLanguage && !item.isEmpty() ? text.languagesInWords() : item;
}

bool isAboutMeaning(const Change& change)
{
    if (change.field.isEmpty())
        return change.kind == Kind::Added
               && change.theirs.first().attr == Attr::ConceptDescriptions;
    const auto& [attr, item] = change.field.first();
    return attr == Attr::SemanticId || attr == Attr::SupplementalSemanticIds
           || (attr == Attr::Extensions && item.startsWith(originalPrefix));
}

/// One side has removed what the other has changed.
bool isRemovalConflict(const Change& change)
{
    return change.isConflict && !change.isInDoubt
           && (change.kind == Kind::Added || change.kind == Kind::Removed);
}

QString aspectOf(const Change& change, const Node& owner)
{
    QStringList words;
    Class type = owner.type();
    for (const auto& [attr, key] : change.field) {
        const QString item = itemInWords(attr, key, owner);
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

QString reasonOf(const Change& change)
{
    if (!change.isConflict)
        return {};
    if (change.isInDoubt)
        return Tr::tr("perhaps replaced by one side, and changed by the other");
    return change.kind == Kind::Added     ? Tr::tr("removed by you, changed by them")
           : change.kind == Kind::Removed ? Tr::tr("changed by you, removed by them")
                                          : Tr::tr("changed by both");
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
{
    if (std::ranges::any_of(comparison.changes(), isRemovalConflict))
        forEachReferable(comparison.base().environment, [this](const Path&, const Node& node) {
            m_base.insert(node.lineage(), node);
        });
}

/// The values at and below the path that this side has set since the base.
QString Describer::editsIn(const product::Source& side, const Path& path) const
{
    constexpr qsizetype mostNamed = 5;
    QStringList edits;
    const auto note = [&](const Path& place, const Node& node) {
        if (place != path && node.is(Class::DataElement) && m_base.value(node.lineage()) != node)
            edits.append(
                product::joinedFilled({labelAt(side, place), valueWithUnit(side, place)}, " = "));
    };
    forEachReferable(side.at(path).node, note, path);
    if (edits.size() > mostNamed)
        edits = edits.first(mostNamed) << "…";
    return edits.isEmpty() ? elementInWords(side, path) : edits.join("; ");
}

Wording Describer::wordingOf(const Change& change) const
{
    Wording wording = plainWordingOf(change);
    if (isRemovalConflict(change)) {
        const bool isElement = change.attachment.isEmpty();
        if (change.kind == Kind::Added)
            return {wording.place,
                    {},
                    Tr::tr("removed by you"),
                    Tr::tr("changed by them: %1")
                        .arg(isElement ? editsIn(m_theirs, change.theirs) : wording.after)};
        return {wording.place,
                {},
                Tr::tr("changed by you: %1")
                    .arg(isElement ? editsIn(m_ours, change.ours) : wording.before),
                Tr::tr("removed by them")};
    }
    // Words leave things out, such as a key's type or a number's last zero.
    const bool isBulky =
        !change.attachment.isEmpty() || m_ours.at(change.ours).node.is(Class::Blob);
    if (wording.before == wording.after && !isBulky && !change.field.isEmpty()) {
        wording.before = originalText(change.before);
        wording.after = originalText(change.after);
    }
    if (wording.before == wording.after && change.kind == Kind::Changed)
        wording.after = Tr::tr("%1, with other content").arg(wording.after);
    std::tie(wording.before, wording.after) = withVisibleSpaces({wording.before, wording.after});
    return wording;
}

QString Describer::placeInWords(const Change& change) const
{
    const bool isTheirs = change.kind == Kind::Added;
    QStringList labels{change.attachment, plainWordingOf(change).aspect};
    for (Path path = isTheirs ? change.theirs : change.ours; !path.isEmpty(); path.removeLast())
        labels.prepend(labelAt(isTheirs ? m_theirs : m_ours, path));
    return product::joinedFilled(labels, " › ");
}

Wording Describer::plainWordingOf(const Change& change) const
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
    const auto [before, after] = cutToDifference({wording.before, wording.after}, longest);
    const auto orDash = [](const QString& text) { return text.isEmpty() ? QString(u'–') : text; };
    QString values = orDash(before) + " → " + orDash(after);
    if (isRemovalConflict(change))
        values = before + ", " + after;
    else if (change.kind == Kind::Added || change.kind == Kind::Removed)
        values = orDash(before + after);
    if (change.isInDoubt)
        values += " (" + reasonOf(change) + ')';
    return (isRemovalConflict(change) ? Tr::tr("Conflict") : labelOf(change.kind)).leftJustified(11)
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

/// What an added or removed container holds. What has moved out of it has a line of its own.
void Describer::addContents(Walk& walk, const Change& change, int depth) const
{
    constexpr qsizetype mostShown = 20;
    const bool isAdded = change.kind == Kind::Added;
    const product::Source& side = isAdded ? m_theirs : m_ours;
    const Path& top = isAdded ? change.theirs : change.ours;
    if ((!isAdded && change.kind != Kind::Removed) || !isContainerNode(side.at(top).node))
        return;
    qsizetype count = 0;
    const auto add = [&](const Path& path, const Node&) {
        if (path == top || (!isAdded && walk.onTheWay.contains(path))
            || (++count > mostShown && !walk.showsAll))
            return;
        Line line{depth + static_cast<int>(path.size() - top.size()), labelAt(side, path)};
        (isAdded ? line.theirs : line.ours) = valueWithUnit(side, path);
        line.path = isAdded ? change.ours : path;
        walk.lines.append(line);
    };
    forEachReferable(side.at(top).node, add, top);
    if (count > mostShown && !walk.showsAll)
        walk.lines.append({depth + 1, Tr::tr("and %1 more").arg(count - mostShown)});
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
        walk.lines.append({depth++, label, value, value, -1, path,
                           isContainerNode(node) || node.is(Class::Identifiable)});
    }
    for (const qsizetype index : own) {
        if (isAdded(index))
            continue;
        const Change& change = m_comparison.changes()[index];
        walk.lines.append(
            lineOf(index, depth, hasHeading && !change.field.isEmpty() ? QString() : label));
        addContents(walk, change, depth);
    }
    addChildren(walk, path, depth + (isRemoved ? 1 : 0), walk.showsAll && !isRemoved);
    for (const qsizetype index : own) {
        if (!isAdded(index))
            continue;
        const Change& change = m_comparison.changes()[index];
        walk.lines.append(lineOf(index, depth, labelAt(m_theirs, change.theirs)));
        addContents(walk, change, depth);
    }
}

void Describer::addChildren(Walk& walk, const Path& path, int depth, bool addsAll) const
{
    const Node node = m_ours.at(path).node;
    for (const Attr list : childListsOf(node.type())) {
        for (Step step{list, 0}; step.index < node.list(list).size(); ++step.index) {
            if (walk.onTheWay.contains(path / step)
                || (addsAll && list != Attr::ConceptDescriptions))
                addLines(walk, path / step, depth);
        }
    }
}

QList<Line> Describer::lines(bool showsAll, bool meaningsLast) const
{
    Walk walk{showsAll};
    QList<Line> attachments;
    QList<Line> identities;
    QList<Line> meanings;
    for (qsizetype index = 0; index < m_comparison.changes().size(); ++index) {
        const Change& change = m_comparison.changes()[index];
        if (!change.attachment.isEmpty()) {
            attachments.append(lineOf(index, 1, change.attachment));
        } else if (tellsProductsApart(change, m_comparison)) {
            identities.append(lineOf(index, 1, labelAt(m_ours, change.ours)));
        } else if (meaningsLast && isAboutMeaning(change)) {
            meanings.append(lineOf(index, 1, {}));
            meanings.last().label = placeInWords(change);
        } else {
            walk.changesAt[change.ours].append(index);
            for (Path above = change.ours; !above.isEmpty(); above.removeLast())
                walk.onTheWay.insert(above);
        }
    }
    addLines(walk, {}, 0);
    for (const auto& [title, section] : {std::pair(Tr::tr("Attachments"), attachments),
                                         {Tr::tr("Ids and names"), identities},
                                         {Tr::tr("Meanings and kept originals"), meanings}}) {
        if (!section.isEmpty())
            walk.lines << Line{.depth = 0, .label = title, .isHeading = true} << section;
    }
    return walk.lines;
}

} // namespace nacre::compare
