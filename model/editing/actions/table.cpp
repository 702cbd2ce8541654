#include "model/editing/actions/table.h"

#include "model/editing/actions/creating.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"

namespace nacre {
namespace {

/// Enough to find the columns of any real list, and quick on a huge one.
constexpr qsizetype sampledRows = 200;

Node modelForColumn(const Node& list, const QString& column)
{
    for (const Node& item : list.list(Attr::Value)) {
        if (const std::optional<Step> step = findElement(item, column))
            return withoutValues(item.at(*step));
    }
    return {};
}

} // namespace

QStringList tableColumnsOf(const Node& list)
{
    QStringList columns;
    for (const Node& item : list.list(Attr::Value).mid(0, sampledRows)) {
        if (!item.is(Class::SubmodelElementCollection))
            return {QString()};
        for (const Node& child : item.list(Attr::Value)) {
            const QString& name = child.text(Attr::IdShort);
            if (!name.isEmpty() && !columns.contains(name))
                columns.append(name);
        }
    }
    return columns;
}

std::optional<Path> tableCell(const Node& environment, const Path& list, qsizetype row,
                              const QString& column)
{
    const Path item = list / Step{Attr::Value, row};
    if (column.isEmpty())
        return item;
    const std::optional<Step> step = findElement(environment.at(item), column);
    return step ? std::optional(item / *step) : std::nullopt;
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

void setTableCell(Transaction& change, const Path& list, qsizetype row, const QString& column,
                  const QString& text, const DisplayOptions& display)
{
    std::optional<Path> cell = tableCell(change.environment(), list, row, column);
    const Path item = list / Step{Attr::Value, row};
    if (!cell && !text.isEmpty() && change.at(item).is(Class::SubmodelElementCollection)) {
        if (const Node model = modelForColumn(change.at(list), column); hasTypableValue(model))
            cell = change.append(item, Attr::Value, model);
    }
    if (cell)
        setValueText(change, *cell, text, display);
}

void fillTable(Transaction& change, const Path& list, qsizetype row, const QStringList& columns,
               const QList<QStringList>& cells, const DisplayOptions& display)
{
    for (const QStringList& texts : cells) {
        if (row >= change.at(list).list(Attr::Value).size())
            appendTableRow(change, list);
        for (qsizetype column = 0; column < std::min(columns.size(), texts.size()); ++column)
            setTableCell(change, list, row, columns[column], texts[column], display);
        ++row;
    }
}

} // namespace nacre
