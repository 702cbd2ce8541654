#include "model/editing/actions/table.h"

#include "model/base/tr.h"
#include "model/editing/actions/creating.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"

namespace nacre {
namespace {

/// Enough to find the columns of any real list, and quick on a huge one.
constexpr qsizetype sampledRows = 200;

constexpr qsizetype mostColumns = 60;
constexpr qsizetype mostSpreadItems = 3;
constexpr int deepestSpread = 4;

bool canBeSpread(const Node& element)
{
    return element.is(Class::SubmodelElementCollection)
           || (element.is(Class::SubmodelElementList)
               && element.list(Attr::Value).size() <= mostSpreadItems);
}

/// `containers` stand at the same place in their rows.
void addColumns(const NodeList& containers, const QString& prefix, int depth, QStringList& columns)
{
    QStringList keys;
    QHash<QString, NodeList> children;
    for (const Node& container : containers) {
        const NodeList& elements = container.list(Attr::Value);
        const bool isList = container.is(Class::SubmodelElementList);
        for (qsizetype index = 0; index < elements.size(); ++index) {
            const QString key =
                isList ? QString::number(index) : elements[index].text(Attr::IdShort);
            NodeList& namesakes = children[key];
            if (namesakes.isEmpty() && !key.isEmpty())
                keys.append(key);
            namesakes.append(elements[index]);
        }
    }
    for (const QString& key : std::as_const(keys)) {
        const qsizetype before = columns.size();
        if (depth < deepestSpread && std::ranges::all_of(children[key], canBeSpread))
            addColumns(children[key], prefix + key + columnStep, depth + 1, columns);
        if (columns.size() > mostColumns)
            columns.resize(before);
        if (columns.size() == before)
            columns.append(prefix + key);
    }
}

/// As many of the keys as lead somewhere from the item.
Path stepsAlong(const Node& item, const QStringList& keys)
{
    Path steps;
    for (const QString& key : keys) {
        const std::optional<Step> step = findElement(item.at(steps), key);
        if (!step)
            break;
        steps.append(*step);
    }
    return steps;
}

/// Gives the item what it lacks on the way to a column, as another item has it.
void completeWay(Transaction& change, const Path& item, const QStringList& keys)
{
    const NodeList rows = change.at(parentOf(item)).list(Attr::Value);
    const auto model = std::ranges::find_if(
        rows, [&](const Node& row) { return stepsAlong(row, keys).size() == keys.size(); });
    const Path way = model == rows.end() ? Path() : stepsAlong(*model, keys);
    if (way.isEmpty() || !hasTypableValue(model->at(way)))
        return;
    for (Path steps; (steps = stepsAlong(change.at(item), keys)).size() < keys.size();) {
        if (change.at(item + steps).type() != model->at(way.first(steps.size())).type())
            return;
        change.append(item + steps, Attr::Value,
                      withoutValues(model->at(way.first(steps.size() + 1))));
    }
}

/// The element that is to take `text`, which is made if need be.
std::optional<Path> typableCell(Transaction& change, const Path& list, qsizetype row,
                                const QString& column, const QString& text)
{
    if (!text.isEmpty() && !tableCell(change.environment(), list, row, column))
        completeWay(change, list / Step{Attr::Value, row}, column.split(columnStep));
    const std::optional<Path> cell = tableCell(change.environment(), list, row, column);
    return cell && hasTypableValue(change.at(*cell)) ? cell : std::nullopt;
}

} // namespace

QStringList tableColumnsOf(const Node& list)
{
    const NodeList rows = list.list(Attr::Value).mid(0, sampledRows);
    if (!std::ranges::all_of(
            rows, [](const Node& row) { return row.is(Class::SubmodelElementCollection); }))
        return {QString()};
    QStringList columns;
    addColumns(rows, {}, 0, columns);
    return columns;
}

std::optional<Path> tableCell(const Node& environment, const Path& list, qsizetype row,
                              const QString& column)
{
    const Path item = list / Step{Attr::Value, row};
    if (column.isEmpty())
        return item;
    const QStringList keys = column.split(columnStep);
    const Path steps = stepsAlong(environment.at(item), keys);
    return steps.size() == keys.size() ? std::optional(item + steps) : std::nullopt;
}

void appendTableRow(Transaction& change, const Path& list)
{
    const Node holder = change.at(list);
    const NodeList& items = holder.list(Attr::Value);
    const Class kind =
        classNamed(holder.text(Attr::TypeValueListElement)).value_or(Class::Property);
    Destination destination{list};
    place(change, destination,
          items.isEmpty() || !items.last().is(Class::SubmodelElement)
              ? blankNodeFor(holder, kind, {})
              : withoutValues(items.last()).without(Attr::DisplayName));
}

QStringList otherLanguagesOf(NodeList texts, const QString& language)
{
    if (const qsizetype own = translationIndex(texts, language); own >= 0)
        texts.removeAt(own);
    QStringList languages;
    for (const Node& text : std::as_const(texts))
        languages.append(text.text(Attr::Language));
    return languages;
}

QString TableRemarks::message() const
{
    QStringList sentences;
    if (leftOut > 0)
        sentences.append(Tr::tr("Cells left out, since no column takes them: %L1.").arg(leftOut));
    if (!keptLanguages.isEmpty())
        sentences.append(Tr::tr("The texts in other languages stay as they were: %1.")
                             .arg(keptLanguages.join(", ")));
    return sentences.join(' ');
}

TableRemarks fillTable(Transaction& change, const Path& list, qsizetype row,
                       const QStringList& columns, const QList<QStringList>& cells,
                       const DisplayOptions& display)
{
    TableRemarks remarks;
    for (const QStringList& texts : cells) {
        if (row >= change.at(list).list(Attr::Value).size())
            appendTableRow(change, list);
        for (qsizetype column = 0; column < texts.size(); ++column) {
            const QString& text = texts[column];
            const std::optional<Path> cell =
                column < columns.size() ? typableCell(change, list, row, columns[column], text)
                                        : std::nullopt;
            if (!cell) {
                remarks.leftOut += text.trimmed().isEmpty() ? 0 : 1;
            } else {
                if (const Node old = change.at(*cell); valueText(old, display) != text)
                    remarks.keptLanguages +=
                        otherLanguagesOf(old.list(Attr::Value), display.language);
                setValueText(change, *cell, text, display);
            }
        }
        ++row;
    }
    remarks.keptLanguages.removeDuplicates();
    return remarks;
}

} // namespace nacre
