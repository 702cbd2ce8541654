#pragma once

#include "model/package/security/verification.h"
#include "model/templates/library.h"
#include "model/validation/problem.h"

// The plain answer to "is this file sound?". It stands above the folders, since it draws on
// signatures, templates and the validator.

namespace nacre {

/// What the checks have found out about one state of a document.
struct Evidence {
    Snapshot snapshot;
    QList<Notice> notices = {};      ///< What was odd about its file.
    QList<Problem> problems = {};    ///< As people see them: summarised, and with the notices.
    QList<Problem> forHandover = {}; ///< Of a validation with the receivers' rules.
    Result<Verification> signature = Verification();
};

struct Statement {
    enum class Grade : std::uint8_t { Good, Neutral, Doubtful, Bad };

    QString subject; ///< Stable and never translated, such as "signature".
    Grade grade;
    QString text;
};

/// Verifies the file that the document was read from, by the user's trust list.
Result<Verification> verifySignatureOf(const Package& package);

/// Whether it is signed, complete and valid, and whether other tools will open it. If there are
/// problems, also what one click repairs and what needs a person.
QList<Statement> soundnessOf(const Evidence& evidence, const TemplateLibrary& library);

} // namespace nacre
