#pragma once

#include "model/editing/snapshot.h"
#include "model/metamodel/references.h"

namespace nacre::aml {

// Reads the three building blocks by which a submodel takes in an AutomationML file.

/// The semanticId with this last segment, such as "FileReference".
QString semanticId(const char* name);
/// The step to the first element in the container that has it.
std::optional<Step> findByMeaning(const Node& container, const char* name);

/// The submodels that hold an AutomationML file, or the element for one.
QList<Path> integrationsIn(const Node& environment);
bool isIntegration(const Node& submodel);
/// Null if the package lacks the submodel's file.
const Attachment* fileOf(const Node& submodel, const Package& package);

/// The submodels that hold the very file that this one holds, itself included; none if it has none.
QList<Path> integrationsSharing(const Snapshot& snapshot, const Path& submodel);

/// Ties a Property or an Entity to an object of the file.
struct Link {
    Path relation;
    std::optional<Path> target; ///< None if the reference leads nowhere.
    QString fragment;
    bool isOwnedByFile; ///< The side named in `first` owns the value.
};

/// The fragment that a reference ends in, if it is one into a file.
QString fragmentIn(const Node& reference);
QList<Link> linksOf(const Resolver& resolver, const Path& submodel);

} // namespace nacre::aml
