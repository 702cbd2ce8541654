#pragma once

#include "model/compare/attribute_merge.h"
#include "model/package/package.h"

#include <map>

namespace nacre::compare {

/// Merges the attachments by their content, and remembers what it has read of them.
class PackageMerge
{
public:
    PackageMerge(ThreeWay<Package> packages, bool isThreeWay);
    Q_DISABLE_COPY_MOVE(PackageMerge)

    /// Asks about each of their changes. The package's own properties follow their side unless we
    /// have changed them. What `environment` uses is there in any case, if a side has it.
    Package merge(const Node& environment, const Decision& decide) const;

private:
    /// Empty for a missing part.
    QByteArray stateOf(const Attachment* file) const;
    /// The key that the side has given a part, by the old one, if the other side still has that.
    QHash<QString, QString> renamesOn(const Package& side, const Package& other) const;
    void mergePart(Package& merged, const QString& key, const Decision& decide) const;

    const ThreeWay<Package> m_packages;
    bool m_isThreeWay;
    QHash<QString, QString> m_ourNames;
    QHash<QString, QString> m_theirNames;
    std::map<const Attachment*, QByteArray> m_digests;
};

} // namespace nacre::compare
