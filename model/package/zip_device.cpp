#include "model/package/zip_device.h"

#include <QIODevice>

#include <cerrno>

namespace nacre {
namespace {

/// libzip moves 8 kB at a time, and a system call for each would double the time of a save.
constexpr std::int64_t zipBlockSize = 1 << 18;

/// The state behind one zip_source_function().
class ZipSource
{
public:
    ZipSource(ReadAt read, std::int64_t size, QIODevice* target)
        : m_read(std::move(read)), m_size(size), m_target(target)
    {
        zip_error_init(&m_error);
    }

    static ZipHandle open(std::unique_ptr<ZipSource> state, int flags, zip_error_t& error)
    {
        zip_source_t* source = zip_source_function_create(dispatch, state.get(), &error);
        if (!source)
            return {};
        std::ignore = state.release(); // ZIP_SOURCE_FREE deletes it.
        ZipHandle archive(zip_open_from_source(source, flags, &error));
        if (!archive)
            zip_source_free(source);
        return archive;
    }

private:
    static zip_int64_t dispatch(void* state, void* data, zip_uint64_t size,
                                zip_source_cmd_t command)
    {
        auto* source = static_cast<ZipSource*>(state);
        if (command != ZIP_SOURCE_FREE)
            return source->run(command, data, size);
        delete source;
        return 0;
    }

    zip_int64_t run(zip_source_cmd_t command, void* data, zip_uint64_t size)
    {
        const bool keepsGathering =
            command == ZIP_SOURCE_ERROR
            || (command == ZIP_SOURCE_WRITE && m_unwritten.size() < zipBlockSize);
        if (!keepsGathering && !flush())
            return checked(-1, ZIP_ER_WRITE);
        switch (command) {
        case ZIP_SOURCE_SUPPORTS:
            return m_target ? ZIP_SOURCE_SUPPORTS_WRITABLE : ZIP_SOURCE_SUPPORTS_SEEKABLE;
        case ZIP_SOURCE_STAT:
            return stat(*static_cast<zip_stat_t*>(data));
        case ZIP_SOURCE_OPEN:
            return m_position = 0;
        case ZIP_SOURCE_READ:
            return read(static_cast<char*>(data), static_cast<std::int64_t>(size));
        case ZIP_SOURCE_SEEK:
            m_position = zip_source_seek_compute_offset(m_position, m_size, data, size, &m_error);
            return m_position < 0 ? -1 : 0;
        case ZIP_SOURCE_TELL:
            return m_position;
        case ZIP_SOURCE_WRITE:
            m_unwritten.append(static_cast<char*>(data), static_cast<qsizetype>(size));
            return static_cast<zip_int64_t>(size);
        case ZIP_SOURCE_SEEK_WRITE: {
            const zip_int64_t to = zip_source_seek_compute_offset(m_target->pos(), m_target->size(),
                                                                  data, size, &m_error);
            return checked(to >= 0 && m_target->seek(to) ? 0 : -1, ZIP_ER_SEEK);
        }
        case ZIP_SOURCE_TELL_WRITE:
            return m_target->pos();
        case ZIP_SOURCE_ERROR:
            return zip_error_to_data(&m_error, data, size);
        default:
            return 0; // Whoever owns the device commits or discards it.
        }
    }

    zip_int64_t stat(zip_stat_t& facts) const
    {
        zip_stat_init(&facts);
        facts.size = m_size;
        facts.valid |= ZIP_STAT_SIZE;
        return sizeof facts;
    }

    zip_int64_t read(char* buffer, std::int64_t size)
    {
        if (!m_read)
            return 0;
        if (m_position < m_blockStart || m_position + size > m_blockStart + m_block.size()) {
            m_blockStart = m_position;
            m_block.resize(std::max(size, zipBlockSize));
            const std::int64_t count = m_read(m_position, m_block.data(), m_block.size());
            m_block.resize(std::max<std::int64_t>(count, 0));
            if (count < 0)
                return checked(count, ZIP_ER_READ);
        }
        const QByteArrayView rest = QByteArrayView(m_block).sliced(m_position - m_blockStart);
        const std::int64_t count = std::min<std::int64_t>(size, rest.size());
        std::copy_n(rest.data(), count, buffer);
        m_position += count;
        return count;
    }

    bool flush()
    {
        const bool isWritten =
            m_unwritten.isEmpty() || m_target->write(m_unwritten) == m_unwritten.size();
        m_unwritten.resize(0);
        return isWritten;
    }

    zip_int64_t checked(std::int64_t outcome, int code)
    {
        if (outcome < 0)
            zip_error_set(&m_error, code, EIO);
        return outcome;
    }

    ReadAt m_read;
    std::int64_t m_size;
    std::int64_t m_position = 0;
    QByteArray m_block; ///< What was read ahead.
    std::int64_t m_blockStart = 0;
    QIODevice* m_target;
    QByteArray m_unwritten;
    zip_error_t m_error{};
};

/// The state behind deflatedSource().
struct DeflatedEntry {
    QByteArray bytes;
    zip_stat_t facts{};
    qsizetype position = 0;

    static zip_int64_t dispatch(void* state, void* data, zip_uint64_t size,
                                zip_source_cmd_t command)
    {
        auto* entry = static_cast<DeflatedEntry*>(state);
        switch (command) {
        case ZIP_SOURCE_SUPPORTS:
            return ZIP_SOURCE_SUPPORTS_READABLE;
        case ZIP_SOURCE_STAT:
            *static_cast<zip_stat_t*>(data) = entry->facts;
            return sizeof(zip_stat_t);
        case ZIP_SOURCE_OPEN:
            return entry->position = 0;
        case ZIP_SOURCE_READ: {
            const qsizetype count =
                std::min(static_cast<qsizetype>(size), entry->bytes.size() - entry->position);
            std::copy_n(entry->bytes.constData() + entry->position, count,
                        static_cast<char*>(data));
            entry->position += count;
            return count;
        }
        case ZIP_SOURCE_FREE:
            delete entry;
            return 0;
        default:
            return 0;
        }
    }
};

} // namespace

ZipHandle openZipForReading(ReadAt read, std::int64_t size, zip_error_t& error)
{
    return ZipSource::open(std::make_unique<ZipSource>(std::move(read), size, nullptr), ZIP_RDONLY,
                           error);
}

ZipHandle openZipForWriting(QIODevice& device)
{
    zip_error_t error{};
    return ZipSource::open(std::make_unique<ZipSource>(nullptr, 0, &device),
                           ZIP_CREATE | ZIP_TRUNCATE, error);
}

zip_source_t* deflatedSource(zip_t* archive, const QByteArray& deflated, std::int64_t size,
                             std::uint32_t crc)
{
    auto entry = std::make_unique<DeflatedEntry>(DeflatedEntry{deflated});
    zip_stat_init(&entry->facts);
    entry->facts.valid = ZIP_STAT_SIZE | ZIP_STAT_COMP_SIZE | ZIP_STAT_COMP_METHOD | ZIP_STAT_CRC;
    entry->facts.size = size;
    entry->facts.comp_size = deflated.size();
    entry->facts.comp_method = ZIP_CM_DEFLATE;
    entry->facts.crc = crc;
    zip_source_t* source = zip_source_function(archive, DeflatedEntry::dispatch, entry.get());
    if (source)
        std::ignore = entry.release(); // ZIP_SOURCE_FREE deletes it.
    return source;
}

} // namespace nacre
