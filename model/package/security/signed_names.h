#pragma once

#include "model/package/security/coverage.h"

namespace nacre {

class Node;

/// The files that signed content names, be they in the package or not.
///
/// Programs differ in the folder from which they read a path, in escapes, in letter case, and in
/// whether they look for a web address in the package. So only the letters and digits of the last
/// segment count here.
class SignedNames
{
public:
    /// Takes in the targets of the relationships that `coverage` covers.
    SignedNames(const StrictPackage& package, const Coverage& coverage);

    /// Takes in the values of Files, of pictures, and of whatever is an xs:anyURI.
    void addValuesOf(const Node& environment);
    /// The same for each payload of the package. False if it has none, or one cannot be read.
    bool addPayloadsOf(const StrictPackage& package);

    /// Whether some program may take this part for one of the files.
    bool mayMean(const QString& partName) const;

private:
    QSet<QString> m_names;
};

/// The targets of all AASX relationships of a kind such as "aas-spec", from any source.
QStringList aasxTargetsIn(const StrictPackage& package, const QString& kind);

} // namespace nacre
