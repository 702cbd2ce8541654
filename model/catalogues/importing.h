#pragma once

#include "model/catalogues/article_shell.h"

namespace nacre::catalogues {

/// Which products of which catalogue.
struct Order {
    QString path;
    QSet<QString> numbers = {}; ///< Empty for all.
    QString words = {};         ///< As for hasAllWords().
};

struct Outcome {
    qsizetype imported = 0;
    QList<Failure> skipped = {}; ///< None of these has stopped another product.
    QList<Notice> gaps = {};
    /// Why the work ended early. Only a folder then has the products up to there.
    std::optional<Failure> failure = {};
};

/// Adds the products to the document. One whose shell is there already is skipped.
Outcome importInto(Transaction& change, const Order& order, const ShellOptions& options,
                   const Progress& progress = {});
/// Writes a package for each product, named after its article number.
Outcome importToFolder(const QString& folder, bool replacesFiles, const Order& order,
                       const ShellOptions& options, const Progress& progress = {});

} // namespace nacre::catalogues
