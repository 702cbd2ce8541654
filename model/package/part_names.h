#pragma once

#include <QString>

#include <functional>

// A part name is held as people read it: "/aasx/files/data sheet.pdf". It begins with a slash and
// has no "." or ".." segments, so it never leads outside the package.

namespace nacre {

/// From a zip entry's name or a relationship's target, which is relative to the part `source`.
QString toPartName(const QString& spelling, const QString& source = "/");
/// Equal for names of the same part: letter case does not count.
QString partKey(const QString& partName);
/// Percent-encoded, as OPC wants it in zips, relationships and content types.
QString encodePartName(const QString& partName);
/// With “_” for each space and each other sign whose escape makes aas4j refuse the whole package.
QString plainPartName(const QString& partName);

QString fileNameOf(const QString& partName);
/// In lower case, without the dot.
QString extensionOf(const QString& partName);
/// `wanted`, or if that is taken, the same with a number before its extension.
QString uniquePartName(const QString& wanted, const std::function<bool(const QString&)>& isTaken);

/// The part that holds the relationships of `source`, which is "/" for the package itself.
QString relationshipsPartOf(const QString& source);
/// The reverse; empty if the part holds no relationships.
QString sourceOfRelationships(const QString& partName);

} // namespace nacre
