#pragma once

#include <QString>

namespace nacre {

/// An IRI reference by RFC 3987 for any id. An id that is one already stays as it is, except that
/// an IRDI becomes absolute.
QString iriOf(const QString& id);
bool hasScheme(const QString& iri);

} // namespace nacre
