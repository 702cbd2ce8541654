#pragma once

#include "model/aid/terms.h"
#include "model/editing/transaction.h"

namespace nacre::aid {

/// One column of an interface's table of datapoints.
struct Column {
    /// What of the term the column shows.
    enum class Part : std::uint8_t {
        Text,
        Name,
        Register,
        Quantity,
        Function,
        RegisterType,
        Min,
        Max,
        Term,      ///< In lists only: any plain term, which overrides the columns above.
        OtherTerms ///< In lists only: the terms that no cell can hold, as JSON.
    };

    QString id; ///< Stable; heads the column in exported CSV.
    QString title;
    QString term; ///< From the datapoint, as in "forms/href".
    Part part = Part::Text;

    QString textOf(const Node& datapoint) const;
    QStringList choices() const;
};

QList<Column> columnsOf(Protocol protocol);

/// Writes rows of cells into the table from `firstRow` on, and adds rows as needed. Each cell goes
/// to the column at its place in `columns`, or nowhere if that has no term. References follow
/// names.
void fillDatapoints(Transaction& change, const Path& assetInterface, qsizetype firstRow,
                    const QList<Column>& columns, const QList<QStringList>& cells);
/// A new row at the end. For Modbus it begins at the next free register.
void addDatapoint(Transaction& change, const Path& assetInterface);
/// The copies follow the last of the rows.
void duplicateDatapoints(Transaction& change, const Path& assetInterface,
                         const QList<qsizetype>& rows);
/// Numbers sort by their value, and empty cells come last.
void sortDatapoints(Transaction& change, const Path& assetInterface, const Column& column,
                    Qt::SortOrder order);

Path datapointPath(const Node& environment, const Path& assetInterface, qsizetype row);

} // namespace nacre::aid
