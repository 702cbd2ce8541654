#pragma once

#include "model/authoring/author.h"
#include "model/live/live_values.h"

#include <QElapsedTimer>
#include <QTimer>

namespace nacre::live {

/// Notes the live values once a second, from its making on.
class Recording : public QObject
{
    Q_OBJECT

public:
    /// So that the document stays quick to work with.
    static constexpr qsizetype mostValues = 200'000;

    explicit Recording(const LiveValues& values);

    qsizetype size() const { return m_records.size(); }
    /// As a new time series submodel (IDTA 02008) of the shell that has the first property.
    Result<Path> addTo(Transaction& change, const authoring::Author& author) const;

signals:
    void noted();
    /// It has as many values as it may, and has stopped.
    void filled();

private:
    struct Record {
        qint64 second;
        QList<std::pair<qsizetype, QString>> values; ///< With their place among the variables.
    };

    void note();

    const LiveValues& m_values;
    QTimer m_timer;
    QDateTime m_start;
    QElapsedTimer m_clock;
    QString m_submodelId;
    NodeList m_variables;
    QHash<std::uint64_t, qsizetype> m_places;
    QSet<QString> m_names{"Time"};
    QList<Record> m_records;
    qsizetype m_count = 0;
};

} // namespace nacre::live
