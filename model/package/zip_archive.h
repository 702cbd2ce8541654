#pragma once

#include "model/base/progress.h"
#include "model/package/part_content.h"

#include <QDateTime>
#include <QList>

#include <mutex>
#include <vector>

class QIODevice;
struct zip;

namespace nacre {

/// A zip that is open for reading, from any thread. It keeps a small file in memory and a large
/// one open, so entries stay readable after the file has been replaced or deleted.
class ZipArchive
{
public:
    struct Entry {
        QString name; ///< As the zip spells it. A folder ends in a slash.
        qint64 size;
        quint32 crc;
        bool isStored; ///< Not compressed.
        bool isPlain;  ///< Stored or deflated, and without a password, as OPC demands.
    };

    static bool looksLikeZip(QByteArrayView start) { return start.startsWith("PK"); }
    static Result<std::shared_ptr<const ZipArchive>> open(std::unique_ptr<QIODevice> device);
    static Result<std::shared_ptr<const ZipArchive>> open(const QByteArray& bytes);
    ~ZipArchive();

    const QList<Entry>& entries() const { return m_entries; }
    Result<> stream(qsizetype entry, const ChunkReader& take) const;
    /// Unpacks only the beginning, which fails for a password or an unknown compression.
    Result<> probe(qsizetype entry) const;
    /// The packed bytes of a damaged entry, as far as they are there.
    Result<QByteArray> salvage(qsizetype entry) const;

    /// The zip itself, byte for byte.
    Result<> streamRaw(const ChunkReader& take) const;
    Result<> copyTo(QIODevice& device) const;
    qint64 size() const { return m_size; }
    /// Fewer bytes than asked for at the end of the zip.
    QByteArray readRaw(qint64 position, qint64 size) const;

    /// Copies a large file to a private one, so that even writing over it in place does no harm.
    Result<> detach(const Progress& progress = {}) const;
    /// Fails if another program has written into the file that is still being read from.
    Result<> checkUnchanged() const;

    /// A libzip handle for one thread alone, until the pointer is dropped.
    Result<std::shared_ptr<zip>> borrowHandle() const;

private:
    explicit ZipArchive(std::unique_ptr<QIODevice> device);

    std::int64_t readAt(std::int64_t position, char* buffer, std::int64_t size) const;

    mutable std::unique_ptr<QIODevice> m_device;
    mutable QDateTime m_modified; ///< Null once the bytes are private.
    qint64 m_size;
    QList<Entry> m_entries;
    mutable std::mutex m_mutex;
    mutable std::vector<zip*> m_idleHandles;
};

} // namespace nacre
