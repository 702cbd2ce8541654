#pragma once

#include "model/editing/transaction.h"
#include "model/templates/library.h"

namespace nacre::migration {

/// What came of moving one submodel to a newer template.
struct Outcome {
    QString submodel; ///< Its name.
    TemplatePtr target;
    QList<Notice> remarks = {};
    /// The idShort paths of the required values that it lacks. One that many items of a list lack
    /// is named once, with their number.
    QStringList missing = {};

    /// "Nameplate → Nameplate 3.0".
    QString headline() const;
    /// What is missing, and then the remarks, each with the submodel's name.
    QList<Notice> notices() const;
};

/// Moves those of the submodels that have a successor to it; see successorOf(). They keep their
/// ids, references into them follow, and the document gets the concepts that it lacks. Nothing is
/// changed if a template cannot be read.
Result<QList<Outcome>> migrate(Transaction& change, const QList<Path>& submodels,
                               const TemplateLibrary& library);

/// "Nameplate 3.0", in the language that the program speaks.
QString titleWithVersion(const Template& source);

} // namespace nacre::migration
