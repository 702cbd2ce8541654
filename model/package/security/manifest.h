#pragma once

#include "model/package/security/strict_package.h"
#include "model/package/security/strict_xml.h"

#include <QSet>

namespace nacre {

constexpr const char* canonicalXmlAlgorithm = "http://www.w3.org/TR/2001/REC-xml-c14n-20010315";
constexpr const char* sha256Algorithm = "http://www.w3.org/2001/04/xmlenc#sha256";

/// One line of a signature's manifest: a part, how it is prepared, and its digest.
struct ManifestReference {
    enum class Form : std::uint8_t { Bytes, Canonical, CanonicalWithComments };

    QString partName;
    QString contentType;
    Form form = Form::Bytes;
    bool selectsLinks = false; ///< Only the relationships with these ids or types are signed.
    QSet<QString> linkIds = {};
    QSet<QString> linkTypes = {};
    QString digestMethod = sha256Algorithm;
    QByteArray digest = {};

    static Result<ManifestReference> read(const xmlNode* reference);
    void appendTo(xmlNode* manifest, const QString& entryName) const;

    bool covers(const StrictPackage::Link& link) const;
    /// What the part's digest is now.
    Result<QByteArray> digestOf(const StrictPackage::Entry& entry, const Progress& progress) const;
};

} // namespace nacre
