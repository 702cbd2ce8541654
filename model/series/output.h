#pragma once

#include "model/series/series.h"
#include "model/storage/file_formats.h"
#include "model/storage/protection.h"

#include <QDir>

namespace nacre::series {

struct Outcome {
    qsizetype made = 0;
    QList<Failure> faults = {};             ///< One for each bad row.
    QMap<QString, qsizetype> warnings = {}; ///< With the number of products that have each.
    bool isCancelled = false;

    QStringList warningLines() const;
};

struct Delivery {
    QString folder;
    const FileFormat* format = &aasxFormat;
    std::optional<Signing> signing = {};
    QString labelSuffix = {}; ///< ".svg" or ".png" for a QR label beside each file.
    QString masterFile = {};  ///< It is never written over.

    QString pathFor(const QString& name) const
    {
        return QDir(folder).filePath(name + format->suffix);
    }
};

// In each, a bad row stops no other, and memory does not grow with the products that are done.

/// Makes and validates the first `count` products, and keeps none.
Outcome checkSeries(const Series& series, qsizetype count, const Progress& progress = {});
/// A file for each product. After Cancel, those that are written stay.
Result<Outcome> writeSeries(const Series& series, const Delivery& delivery,
                            const Progress& progress = {});
/// Adds the products to a document, which does grow. Each replaces what has its ids already.
Outcome addSeries(Transaction& change, const Series& series, const Progress& progress = {});

} // namespace nacre::series
