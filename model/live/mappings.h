#pragma once

#include "model/base/result.h"
#include "model/metamodel/references.h"

namespace nacre::live {

// Which datapoint feeds which property, as the Asset Interfaces Mapping Configuration (IDTA 02027)
// says it in its versions 1.0 and 2.0.

struct Mapping {
    Path property;
    Path entry;               ///< What says so: a relationship, or a sink.
    Path datapoint = {};      ///< Empty if the mapping is not run.
    QStringList members = {}; ///< The way to the value, if the datapoint is a JSON object.
    /// Why it is not run, or else what may not fit.
    QString remark = {};

    Path assetInterface() const { return datapoint.first(2); }
};

bool hasMappings(const Node& environment);
/// One for each property at most.
QList<Mapping> mappingsIn(const Resolver& document);
bool isDatapointAt(const Node& environment, const Path& path);
/// Where type or unit disagree; empty if they do not.
QString doubtAbout(const Node& datapoint, const Node& property, const Resolver& document);
/// In the form that the type wants, if that keeps its meaning.
Result<QString> fittedTo(const QString& valueType, const QString& value);

/// The id of a concept of the standard, as in idOf(2, "MappingConfiguration/Sinks").
QString idOf(int version, const QString& name);
/// 1 or 2, and 0 for any other submodel.
int mappingVersionOf(const Node& submodel);
/// The step to the element that has this name, or a meaning that ends in it.
std::optional<Step> stepTo(const Node& container, const QString& name);

} // namespace nacre::live
