#pragma once

#include "model/base/atomic_file.h"

// How encrypted files are recognised, by their first bytes and by their names.

namespace nacre {

/// CMS in one of its three forms, or the JWE of an `.aasx2`.
enum class Envelope : std::uint8_t { None, Der, Pem, Mime, Jwe };

/// How many bytes envelopeOf() needs.
constexpr qsizetype encryptionMarkSize = 512;

Envelope envelopeOf(const QByteArray& start);

/// Lets `write` fill the file at `path`. If its ending promises encryption, anything but an
/// envelope is refused before a byte of it reaches `file`.
Result<> writeAsNamed(const QString& path, QIODevice& file, const DeviceWriter& write);

} // namespace nacre
