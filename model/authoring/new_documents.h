#pragma once

#include "model/authoring/author.h"
#include "model/editing/actions/attaching.h"

#include <QDate>

namespace nacre::authoring {

/// What a PDF says about itself.
struct DocumentClues {
    QString title = {};
    QString text = {}; ///< Of its first pages.
};

/// A file, and what VDI 2770 wants to know about it.
struct DocumentDraft {
    LocalFile file;
    QString title;
    QString language;
    QString classId; ///< Such as "02-01". Empty if the file's name gives no hint.
    QString version = "1";
    QDate date = QDate::currentDate();
    QString organisation = {};
    std::optional<LocalFile> preview = {};
    QString grounds = {}; ///< Where title and language come from, for the user.

    /// Proposes title, language and class, for the user to confirm.
    static DocumentDraft of(const LocalFile& file, const QString& usualLanguage,
                            const DocumentClues& clues = {});
};

/// Adds a released document to the handover documentation of the shell at or around `place`, which
/// gets that submodel if it has none of the newest version. A blank document makes way.
void addDocument(Transaction& change, const Path& place, const DocumentDraft& draft,
                 const Author& author);

} // namespace nacre::authoring
