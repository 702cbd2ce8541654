#pragma once

#include "model/series/blueprint.h"
#include "model/validation/validator.h"

namespace nacre::series {

/// One product of a series.
struct Product {
    QString name; ///< Of its file, without an ending.
    Snapshot snapshot;
    QStringList warnings = {};
};

/// Makes a product from a master for each row of a table.
class Series
{
public:
    /// `master` has one shell. Cells may name files within `attachmentFolder`.
    static Result<Series> prepare(const Snapshot& master, const MatchedTable& table,
                                  const Mapping& mapping, const authoring::Author& author,
                                  const QString& attachmentFolder);

    qsizetype size() const { return m_sheet.rows.size(); }
    const tables::CellReader& reader() const { return m_reader; }
    const QList<Notice>& notices() const { return m_blueprint.notices; }
    /// Such as "Pumps!A7".
    QString placeOf(qsizetype index) const;
    /// Empty for a row that has no usable name.
    QString nameOf(qsizetype index) const;

    /// Fails if no product can have a web address as its asset id, which a QR label needs.
    Result<> checkLinks() const;

    /// Validated. A failure names the cell. Any number of threads may call this at once.
    Result<Product> make(qsizetype index) const;

private:
    struct Identity {
        QString name;
        QMap<Code, QString> codes;
        QStringList ids; ///< As in Blueprint::ids.
    };

    Series() = default;
    Result<> identifyRows(const MatchedTable& table, const QString& idPattern);
    Result<Identity> identify(const tables::Row& row) const;
    Result<QString> nameIn(const tables::Row& row, const QMap<Code, QString>& codes) const;
    Result<QString> textIn(const tables::Row& row, const Binding& binding) const;
    Result<> fill(Transaction& change, const tables::Row& row) const;
    Result<> attachFiles(Transaction& change, const tables::Row& row) const;
    Result<QStringList> check(const Snapshot& snapshot, const tables::Row& row) const;

    Blueprint m_blueprint;
    tables::Sheet m_sheet;
    tables::CellReader m_reader;
    QString m_attachmentFolder;
    QString m_idPattern;
    QMap<QString, qsizetype> m_idColumns; ///< By their placeholder in the pattern.
    QHash<qsizetype, Failure> m_clashes;  ///< By index: rows that repeat an earlier name or id.
    Validator m_validator; ///< Knows the blueprint, so a copy checks only what differs.
    QSet<QString> m_masterErrors;
};

} // namespace nacre::series
