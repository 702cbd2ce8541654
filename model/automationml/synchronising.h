#pragma once

#include "model/automationml/links.h"
#include "model/automationml/project.h"
#include "model/editing/transaction.h"

namespace nacre::aml {

/// A link whose two sides do not agree.
struct Difference {
    enum class Kind : std::uint8_t {
        ToShell,
        ToFile,
        Dead,
        OtherUnit, ///< The value cannot cross, since the unit of its new place cannot follow it.
    };

    Kind kind;
    Link link;
    const Object* object; ///< Null for a dead link: the file has no such object.
    QString inShell = {};
    QString inFile = {};
    QString unitInShell = {};
    QString unitInFile = {};

    /// Whether synchronising ends it.
    bool isSettled() const { return kind == Kind::ToShell || kind == Kind::ToFile; }
};

QList<Difference> differencesOf(const Resolver& resolver, const Path& submodel,
                                const Project& project);
/// The same for all submodels that share this one's file.
QList<Difference> differencesAround(const Snapshot& snapshot, const Path& submodel,
                                    const Project& project);

/// Gives each side the value of its owner, and leaves dead links alone. Nothing is changed if
/// the file cannot be written.
Result<> synchronise(Transaction& change, const Path& submodel,
                     const QList<Difference>& differences);

/// Gives the property the file's value, and with it the file's unit.
void takeValueOfFile(Transaction& change, const Difference& difference);

/// One line for people.
QString describe(const Node& environment, const Difference& difference);

} // namespace nacre::aml
