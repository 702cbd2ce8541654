#pragma once

#include "model/package/package.h"

namespace nacre {

/// What OPC records about the package itself.
enum class CoreProperty : std::uint8_t {
    Title,
    Subject,
    Creator,
    Keywords,
    Description,
    Category,
    Identifier,
    Language,
    Version,
    Revision,
    ContentStatus,
    LastModifiedBy,
    Created,
    Modified,
};

using CoreProperties = QMap<CoreProperty, QString>;

/// Empty if the package has none.
Result<CoreProperties> readCoreProperties(const Package& package);

/// The package's part for core properties with these changes; all else in it stays as it is.
/// An empty value removes its property.
Result<Attachment> withCoreProperties(const Package& package, const CoreProperties& changes);

/// The package's core properties as OPC demands them: dates whole and with their type, and no
/// xml:lang. A date that is none is left out. Nothing if they are so already.
std::optional<Attachment> correctedCoreProperties(const Package& package);

} // namespace nacre
