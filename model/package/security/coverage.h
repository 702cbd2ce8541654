#pragma once

#include "model/package/security/manifest.h"

namespace nacre {

/// The parts and relationships that some signatures cover together.
class Coverage
{
public:
    Coverage() = default;
    explicit Coverage(const QList<ManifestReference>& manifest) { add(manifest); }

    void add(const QList<ManifestReference>& manifest);

    bool mentions(const StrictPackage::Entry& entry) const;
    /// A signature of the canonical form leaves the encoding open, and mostly the comments too.
    bool coversBytesOf(const StrictPackage::Entry& entry) const;
    /// As a whole, and not only some of its relationships.
    bool coversAllOf(const StrictPackage::Entry& entry) const;
    bool covers(const QString& linksPart, const StrictPackage::Link& link) const;
    /// Whether one more relationship of this type would break a signature.
    bool seals(const QString& source, const QString& type) const;

private:
    QMultiHash<QString, ManifestReference> m_references;
};

/// A part, or one of the relationships that it holds. It points into a StrictPackage.
struct PackageItem {
    const StrictPackage::Entry* entry;
    const StrictPackage::Link* link = nullptr;

    /// The part's name; for a relationship, "part#id".
    QString name() const { return link ? entry->name + '#' + link->id : entry->name; }
};

} // namespace nacre
