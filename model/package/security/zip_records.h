#pragma once

#include <QByteArray>
#include <QList>

#include <optional>

// The records of a zip as they lie in the file (PKWARE's APPNOTE, section 4.3). libzip does not
// tell where they are, nor what a local header says.

namespace nacre {

class ZipArchive;

constexpr QByteArrayView localHeaderMark = "PK\3\4";
constexpr QByteArrayView dataDescriptorMark = "PK\7\10";

/// What the table of contents or a local header says about an entry.
struct ZipHeader {
    QByteArray name;
    QList<QByteArray> unicodeNames; ///< From Unicode Path fields.
    qint64 method = 0;
    qint64 crc = 0;
    qint64 packedSize = 0;
    qint64 size = 0;
    bool isEncrypted = false;
    bool hasDescriptor = false; ///< Checksum and sizes follow the data.
    bool isUtf8 = false;
    qint64 length = 0; ///< Of the header itself.

    // In the table of contents alone.
    qint64 position = 0; ///< Of the local header.
    bool isSymbolicLink = false;
};

struct ZipDirectory {
    qint64 position = 0;
    QList<ZipHeader> headers;
};

/// Nothing unless the zip has exactly one table of contents, and ends with it.
std::optional<ZipDirectory> readZipDirectory(const ZipArchive& archive);
std::optional<ZipHeader> readLocalHeader(const ZipArchive& archive, qint64 position);
/// Whether `bytes` are a data descriptor, in any of its four forms, that agrees with `header`.
bool isDescriptorOf(const ZipHeader& header, QByteArrayView bytes);

/// Little-endian. Gives -1 beyond the end of `bytes`, and for what no file can reach.
qint64 zipNumberAt(QByteArrayView bytes, qsizetype position, qsizetype width);

} // namespace nacre
