#pragma once

#include "model/aid/datapoint_table.h"
#include "model/formats/text_table.h"

#include <QMap>

namespace nacre::aid {

/// How a Modbus list counts: address 0 on the wire is its 1, its 0, or its 40001 and the like.
enum class Numbering : std::uint8_t { One, Zero, Modicon };

/// A table of datapoints from a spreadsheet, with what was guessed or chosen about it.
struct RegisterList {
    QByteArray bytes; ///< To read it again in another encoding.
    Protocol protocol = Protocol::Other;
    TextTable table = {};
    QStringList sheets = {};    ///< Those of a workbook.
    QString sheet = {};         ///< Without a choice, the one that looks most like a list.
    qsizetype header = -1;      ///< The row that names the columns; those above it are titles.
    QList<Column> columns = {}; ///< For each column one of meaningsOf(), or one without an id.
    std::optional<Numbering> numbering = {}; ///< Without a choice, One is assumed.
    QString function = {};                   ///< For Modbus rows that name none.
    QMap<QString, QString> types = {}; ///< By the list's word in lower case, which may be empty.

    /// From CSV or a workbook. Guesses header and columns, and encoding and sheet unless named.
    static Result<RegisterList> read(const QByteArray& bytes, Protocol protocol,
                                     const QString& encoding = {}, const QString& sheet = {});
    /// Guesses the header and the columns anew. After a failure the list is as it was.
    Result<> readAgain(const QString& encoding, const QString& sheetName);
    /// Guesses the columns anew.
    void setHeader(qsizetype row);
    /// Takes the meaning away from any other column.
    void setMeaning(qsizetype column, const Column& meaning);
    /// Each pair is the id of a meaning, and a heading, a number from 1, or nothing for no column.
    Result<> chooseColumns(const QList<std::pair<QString, QString>>& choices);

    /// -1 if no column has the meaning.
    qsizetype columnOf(QStringView meaning) const;
    /// Its number if it has none.
    QString headingOf(qsizetype column) const;
    /// The rows below the header, without repeats of it.
    QList<QStringList> records() const;
};

/// One record on its way into the table.
struct ListRow {
    QHash<QString, QString> cells; ///< By the id of their meaning.
    QString text;                  ///< The record, for messages.
    QString fault = {};            ///< Why it is left out, if it is.
    QString request = {};          ///< What reading it puts on the wire, for Modbus.
};

/// What importing a list would do.
struct ListPlan {
    QList<ListRow> rows; ///< One for each record.
    QList<Notice> notices = {};
    QStringList unknownTypes = {}; ///< The words that RegisterList::types can explain.
    QString example = {};          ///< A sentence on what the first row puts on the wire.

    qsizetype importedRows() const;
};

ListPlan planImport(const RegisterList& list);
/// Appends the list's rows to the interface at `place`, or else to a new one in the AID submodel
/// near it. Says what was assumed or left out.
QList<Notice> importList(Transaction& change, const Path& place, const RegisterList& list);

} // namespace nacre::aid
