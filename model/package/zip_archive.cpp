#include "model/package/zip_archive.h"

#include "model/base/limits.h"
#include "model/base/tr.h"
#include "model/package/zip_device.h"

#include <QBuffer>
#include <QTemporaryFile>

namespace nacre {
namespace {

using OpenEntry = std::unique_ptr<zip_file_t, int (*)(zip_file_t*)>;

QDateTime modificationTimeOf(const QIODevice& device)
{
    const auto* file = qobject_cast<const QFileDevice*>(&device);
    return file ? file->fileTime(QFileDevice::FileModificationTime) : QDateTime();
}

std::unique_ptr<QIODevice> bufferOf(const QByteArray& bytes)
{
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(bytes);
    buffer->open(QIODevice::ReadOnly);
    buffer->moveToThread(nullptr);
    return buffer;
}

std::unique_ptr<QIODevice> inMemoryIfSmall(std::unique_ptr<QIODevice> device)
{
    constexpr qint64 small = qint64{32} << 20;
    if (!qobject_cast<QFileDevice*>(device.get()) || device->size() > small)
        return device;
    return bufferOf(device->read(device->size()));
}

} // namespace

ZipArchive::ZipArchive(std::unique_ptr<QIODevice> device)
    : m_device(inMemoryIfSmall(std::move(device))),
      m_modified(modificationTimeOf(*m_device)),
      m_size(m_device->size())
{}

ZipArchive::~ZipArchive()
{
    std::ranges::for_each(m_idleHandles, zip_discard);
}

Result<std::shared_ptr<const ZipArchive>> ZipArchive::open(std::unique_ptr<QIODevice> device)
{
    const std::shared_ptr<ZipArchive> archive(new ZipArchive(std::move(device)));
    const Result<std::shared_ptr<zip>> handle = archive->borrowHandle();
    if (!handle)
        return handle.failure();
    const zip_int64_t count = zip_get_num_entries(handle->get(), 0);
    if (count > limits::packageEntries)
        return limits::tooManyEntries();
    for (zip_int64_t index = 0; index < count; ++index) {
        zip_stat_t facts;
        if (zip_stat_index(handle->get(), index, 0, &facts) != 0)
            return Failure{Tr::tr("The package is damaged: %1.").arg(zip_strerror(handle->get()))};
        const auto size = std::min<zip_uint64_t>(facts.size, std::numeric_limits<qint64>::max());
        const bool isStored = facts.comp_method == ZIP_CM_STORE;
        const bool isPlain = (isStored || facts.comp_method == ZIP_CM_DEFLATE)
                             && facts.encryption_method == ZIP_EM_NONE;
        archive->m_entries.append({QString::fromUtf8(facts.name), static_cast<qint64>(size),
                                   facts.crc, isStored, isPlain});
    }
    return std::shared_ptr<const ZipArchive>(archive);
}

Result<std::shared_ptr<const ZipArchive>> ZipArchive::open(const QByteArray& bytes)
{
    return open(bufferOf(bytes));
}

QByteArray ZipArchive::readRaw(qint64 position, qint64 size) const
{
    const std::scoped_lock lock(m_mutex);
    const bool there = position >= 0 && position < m_size && m_device->seek(position);
    return there ? m_device->read(size) : QByteArray();
}

Result<> ZipArchive::streamRaw(const ChunkReader& take) const
{
    for (qint64 done = 0; done < m_size;) {
        const QByteArray chunk = readRaw(done, 1 << 20);
        if (chunk.isEmpty())
            return Failure{Tr::tr("The package can no longer be read to its end.")};
        if (!take(chunk))
            return Failure::cancellation();
        done += chunk.size();
    }
    return checkUnchanged();
}

Result<> ZipArchive::copyTo(QIODevice& device) const
{
    return streamRaw([&](QByteArrayView chunk) {
        return device.write(chunk.data(), chunk.size()) == chunk.size();
    });
}

Result<> ZipArchive::detach(const Progress& progress) const
{
    if (const std::scoped_lock lock(m_mutex); m_modified.isNull())
        return Done{};
    auto copy = std::make_unique<QTemporaryFile>();
    const bool isOpen = copy->open();
    const Result<> copied = streamRaw([&](QByteArrayView chunk) {
        return isOpen && copy->write(chunk.data(), chunk.size()) == chunk.size()
               && progress.proceed(static_cast<double>(copy->pos()) / static_cast<double>(m_size));
    });
    if (copy->error() != QFileDevice::NoError || !copy->flush())
        return Failure{
            Tr::tr("Cannot make a working copy of the package: %1.").arg(copy->errorString())};
    if (!copied)
        return copied;
    copy->moveToThread(nullptr);
    const std::scoped_lock lock(m_mutex);
    m_device = std::move(copy);
    m_modified = {};
    return Done{};
}

Result<> ZipArchive::checkUnchanged() const
{
    const std::scoped_lock lock(m_mutex);
    if (m_modified.isNull() || m_modified == modificationTimeOf(*m_device))
        return Done{};
    return Failure{Tr::tr("Another program has written into the package while it was being read.")};
}

std::int64_t ZipArchive::readAt(std::int64_t position, char* buffer, std::int64_t size) const
{
    const std::scoped_lock lock(m_mutex);
    const bool there = m_device->pos() == position || m_device->seek(position);
    return there ? m_device->read(buffer, size) : -1;
}

Result<std::shared_ptr<zip>> ZipArchive::borrowHandle() const
{
    const auto giveBack = [this](zip* handle) {
        const std::scoped_lock lock(m_mutex);
        m_idleHandles.push_back(handle);
    };
    if (const std::scoped_lock lock(m_mutex); !m_idleHandles.empty()) {
        zip* idle = m_idleHandles.back();
        m_idleHandles.pop_back();
        return std::shared_ptr<zip>(idle, giveBack);
    }

    zip_error_t error{};
    if (ZipHandle opened =
            openZipForReading(std::bind_front(&ZipArchive::readAt, this), m_size, error))
        return std::shared_ptr<zip>(opened.release(), giveBack);
    const Failure failure{
        zip_error_code_zip(&error) == ZIP_ER_NOZIP
            ? Tr::tr("The package is cut off or damaged: its table of contents is missing.")
            : Tr::tr("The package is damaged: %1.").arg(zip_error_strerror(&error))};
    zip_error_fini(&error);
    return failure;
}

Result<> ZipArchive::stream(qsizetype entry, const ChunkReader& take) const
{
    const Result<std::shared_ptr<zip>> handle = borrowHandle();
    if (!handle)
        return handle.failure();
    const auto damaged = [&](const QString& cause) {
        return Failure{Tr::tr("The entry cannot be unpacked: %1.").arg(cause),
                       m_entries[entry].name};
    };
    const OpenEntry file(zip_fopen_index(handle->get(), entry, 0), zip_fclose);
    if (!file && zip_error_code_zip(zip_get_error(handle->get())) == ZIP_ER_NOPASSWD)
        return damaged(Tr::tr("it is protected by a password"));
    if (!file)
        return damaged(zip_strerror(handle->get()));

    QByteArray chunk(1 << 16, Qt::Uninitialized);
    for (qint64 left = m_entries[entry].size;;) {
        const zip_int64_t count = zip_fread(file.get(), chunk.data(), chunk.size());
        if (count < 0)
            return damaged(zip_file_strerror(file.get()));
        if (count == 0)
            return Done{};
        left -= count;
        if (left < 0)
            return damaged(Tr::tr("it is larger than it declares"));
        if (!take(QByteArrayView(chunk).first(count)))
            return Failure::cancellation();
    }
}

Result<> ZipArchive::probe(qsizetype entry) const
{
    const Result<> begun = stream(entry, [](QByteArrayView) { return false; });
    return !begun && begun.failure().cancelled ? Done{} : begun;
}

Result<QByteArray> ZipArchive::salvage(qsizetype entry) const
{
    const Result<std::shared_ptr<zip>> handle = borrowHandle();
    if (!handle)
        return handle.failure();
    const OpenEntry file(zip_fopen_index(handle->get(), entry, ZIP_FL_COMPRESSED), zip_fclose);
    QByteArray bytes;
    QByteArray chunk(1 << 16, Qt::Uninitialized);
    for (zip_int64_t count = 0;
         file && (count = zip_fread(file.get(), chunk.data(), chunk.size())) > 0;)
        bytes.append(chunk.constData(), count);
    // A disk or network that fails says nothing about the entry.
    const zip_error_t* error = file ? zip_file_get_error(file.get()) : zip_get_error(handle->get());
    if (zip_error_code_zip(error) == ZIP_ER_READ)
        return Failure{Tr::tr("The package can no longer be read to its end.")};
    return bytes;
}

} // namespace nacre
