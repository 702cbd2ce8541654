#include "model/package/zip_writer.h"

#include "model/base/tr.h"
#include "model/package/zip_archive.h"
#include "model/package/zip_device.h"

#include <map>

namespace nacre {
namespace {

class ZipWriter
{
public:
    ZipWriter(QIODevice& device, const Progress& progress)
        : m_progress(progress), m_zip(openZipForWriting(device))
    {}

    Result<> write(const QList<ZipItem>& items)
    {
        if (!m_zip)
            return Failure{Tr::tr("Cannot begin a zip archive.")};
        for (const ZipItem& item : items) {
            if (const Result<> added = add(item); !added)
                return added.failure().within(item.name);
        }
        zip_register_progress_callback_with_state(m_zip.get(), 0.01, onProgress, nullptr, this);
        zip_register_cancel_callback_with_state(m_zip.get(), isCancelled, nullptr, this);
        if (zip_close(m_zip.get()) != 0)
            return m_cancelled ? Failure::cancellation() : lastFailure();
        std::ignore = m_zip.release(); // A successful zip_close() has freed it.
        for (const auto& [archive, handle] : m_origins) {
            if (const Result<> unchanged = archive->checkUnchanged(); !unchanged)
                return unchanged;
        }
        return Done{};
    }

private:
    Result<zip_source_t*> sourceOf(const PartContent& content)
    {
        if (!content.archive()) {
            const QByteArray& bytes = content.bytesInMemory();
            return zip_source_buffer(m_zip.get(), bytes.constData(), bytes.size(), 0);
        }
        std::shared_ptr<zip>& origin = m_origins[content.archive()];
        if (!origin) {
            const Result<std::shared_ptr<zip>> handle = content.archive()->borrowHandle();
            if (!handle)
                return handle.failure();
            origin = *handle;
        }
#if LIBZIP_VERSION_MAJOR > 1 || LIBZIP_VERSION_MINOR >= 10
        return zip_source_zip_file(m_zip.get(), origin.get(), content.entry(), ZIP_FL_COMPRESSED, 0,
                                   -1, nullptr);
#else
        return zip_source_zip(m_zip.get(), origin.get(), content.entry(), 0, 0, -1);
#endif
    }

    Result<> add(const ZipItem& item)
    {
        const Result<zip_source_t*> source = sourceOf(item.content);
        if (!source)
            return source.failure();
        const zip_int64_t index = *source ? zip_file_add(m_zip.get(), qUtf8Printable(item.name),
                                                         *source, ZIP_FL_ENC_UTF_8)
                                          : -1;
        if (index < 0) {
            zip_source_free(*source);
            return lastFailure();
        }
        constexpr zip_uint16_t firstDayOf1980 = (1 << 5) | 1;
        constexpr zip_uint32_t usualLevel = 6; // libzip's default, 9, is far slower for little.
        zip_file_set_dostime(m_zip.get(), index, 0, firstDayOf1980, 0);
        const ZipArchive* origin = item.content.archive();
        if (!origin)
            zip_set_file_compression(m_zip.get(), index, ZIP_CM_DEFLATE, usualLevel);
        else if (origin->entries()[item.content.entry()].isStored)
            zip_set_file_compression(m_zip.get(), index, ZIP_CM_STORE, 0);
        return Done{};
    }

    Failure lastFailure() const
    {
        return {Tr::tr("Cannot write the package: %1.").arg(zip_strerror(m_zip.get()))};
    }

    static void onProgress(zip_t*, double fraction, void* writer)
    {
        static_cast<ZipWriter*>(writer)->m_fraction = fraction;
    }

    static int isCancelled(zip_t*, void* state)
    {
        auto* writer = static_cast<ZipWriter*>(state);
        writer->m_cancelled = !writer->m_progress.proceed(writer->m_fraction);
        return writer->m_cancelled ? 1 : 0;
    }

    const Progress& m_progress;
    double m_fraction = 0;
    bool m_cancelled = false;
    std::map<const ZipArchive*, std::shared_ptr<zip>> m_origins; ///< Must outlive m_zip.
    ZipHandle m_zip;
};

} // namespace

Result<> writeZip(const QList<ZipItem>& items, QIODevice& device, const Progress& progress)
{
    return ZipWriter(device, progress).write(items);
}

} // namespace nacre
