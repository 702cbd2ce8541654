#pragma once

#include <zip.h>

#include <functional>
#include <memory>

class QIODevice;

namespace nacre {

// libzip reaches files through Qt, which handles Unicode names and atomic replacement everywhere.

/// Fills `buffer` from `position` on. Gives the number of bytes, or -1.
using ReadAt = std::function<std::int64_t(std::int64_t position, char* buffer, std::int64_t size)>;

struct ZipDiscarder {
    void operator()(zip_t* archive) const { zip_discard(archive); }
};
using ZipHandle = std::unique_ptr<zip_t, ZipDiscarder>;

/// Null on failure, with the cause in `error`.
ZipHandle openZipForReading(ReadAt read, std::int64_t size, zip_error_t& error);
/// A new archive, which zip_close() writes to the empty, seekable `device`.
ZipHandle openZipForWriting(QIODevice& device);
/// Content for `archive` that libzip writes unseen, with this size and checksum. Null on failure.
zip_source_t* deflatedSource(zip_t* archive, const QByteArray& deflated, std::int64_t size,
                             std::uint32_t crc);

} // namespace nacre
