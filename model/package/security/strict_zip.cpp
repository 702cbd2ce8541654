#include "model/package/security/strict_zip.h"

#include "model/base/tr.h"
#include "model/package/security/zip_records.h"
#include "model/package/zip_archive.h"

#include <QScopeGuard>

#include <zlib.h>

namespace nacre {
namespace {

constexpr qint64 rawChunkSize = 1 << 18;

Failure tableDisagrees()
{
    return {Tr::tr("The zip's table of contents disagrees with its entries.")};
}

Failure dataOutsideEntries()
{
    return {Tr::tr("The zip holds data that its table of contents does not account for.")};
}

bool haveOneName(const ZipHeader& central, const ZipHeader& local)
{
    const QByteArray& name = central.name;
    const bool isAscii = std::ranges::all_of(name, [](char each) { return (each & 0x80) == 0; });
    const QList<QByteArray> others = central.unicodeNames + local.unicodeNames;
    return local.name == name && !name.contains('\0') && others.count(name) == others.size()
           && (isAscii || local.isUtf8 == central.isUtf8);
}

/// Times, versions and the other flags tell nothing about the content, and differ in sound zips.
bool describeOneContent(const ZipHeader& central, const ZipHeader& local)
{
    const auto agree = [&](qint64 ZipHeader::* field) {
        return local.*field == central.*field || (local.hasDescriptor && local.*field == 0);
    };
    return local.method == central.method && local.isEncrypted == central.isEncrypted
           && agree(&ZipHeader::crc) && agree(&ZipHeader::packedSize) && agree(&ZipHeader::size);
}

/// The packed bytes of an entry. A program that reads from the front finds their end in the
/// bytes themselves, and takes whatever follows for the next entry.
class PackedData
{
public:
    PackedData(const ZipArchive& archive, const ZipHeader& header, qint64 position,
               const Progress& progress)
        : m_archive(archive), m_header(header), m_position(position), m_progress(progress)
    {}

    bool endsWhereDeclared(bool hasDescriptor) const
    {
        const auto holdsHeader = [this] {
            return holdsMark(localHeaderMark, [](qint64) { return true; });
        };
        if (m_header.method == 0)
            return m_header.packedSize == m_header.size && !(hasDescriptor && holdsDescriptor());
        if (m_header.method != Z_DEFLATED)
            return !holdsHeader();
        // Inflating takes long, so it is left to the entries that could hide something.
        const bool couldHide = hasDescriptor || m_header.size == 0 || holdsHeader();
        return !couldHide || m_header.packedSize + m_header.size == 0 || inflatesExactly();
    }

private:
    QByteArray read(qint64 offset, qint64 size) const
    {
        const double fraction =
            static_cast<double>(m_position + offset) / static_cast<double>(m_archive.size());
        if (!m_progress.proceed(fraction))
            return {};
        return m_archive.readRaw(m_position + offset, std::min(size, m_header.packedSize - offset));
    }

    bool holdsMark(QByteArrayView mark, const std::function<bool(qint64 offset)>& counts) const
    {
        for (qint64 offset = 0; offset < m_header.packedSize; offset += rawChunkSize) {
            const QByteArray chunk = read(offset, rawChunkSize + mark.size() - 1);
            for (qsizetype hit = chunk.indexOf(mark); hit >= 0;
                 hit = chunk.indexOf(mark, hit + 1)) {
                if (counts(offset + hit))
                    return true;
            }
        }
        return false;
    }

    /// One that fits the bytes before it. Those of an attached zip do not.
    bool holdsDescriptor() const
    {
        return holdsMark(dataDescriptorMark, [this](qint64 offset) {
            return zipNumberAt(m_archive.readRaw(m_position + offset, 12), 8, 4) == offset;
        });
    }

    bool inflatesExactly() const
    {
        z_stream stream{};
        int state = inflateInit2(&stream, -MAX_WBITS);
        const auto release = qScopeGuard([&] { inflateEnd(&stream); });
        QByteArray input;
        QByteArray output(rawChunkSize, Qt::Uninitialized);
        qint64 taken = 0;
        qint64 made = 0;
        while (state == Z_OK && made <= m_header.size) {
            if (stream.avail_in == 0) {
                input = read(taken, rawChunkSize);
                taken += input.size();
                stream.next_in = reinterpret_cast<Bytef*>(input.data());
                stream.avail_in = static_cast<uInt>(input.size());
            }
            stream.next_out = reinterpret_cast<Bytef*>(output.data());
            stream.avail_out = static_cast<uInt>(output.size());
            state = inflate(&stream, Z_NO_FLUSH);
            made += output.size() - stream.avail_out;
        }
        return state == Z_STREAM_END && made == m_header.size
               && taken - stream.avail_in == m_header.packedSize;
    }

    const ZipArchive& m_archive;
    const ZipHeader& m_header;
    qint64 m_position;
    const Progress& m_progress;
};

/// The entry must fill the zip from its position up to `end`.
Result<> checkLocalEntry(const ZipArchive& archive, const ZipHeader& central, qint64 end,
                         const Progress& progress)
{
    const QString name = QString::fromUtf8(central.name);
    const std::optional<ZipHeader> local = readLocalHeader(archive, central.position);
    if (!local || !describeOneContent(central, *local))
        return tableDisagrees().within(name);
    if (!haveOneName(central, *local))
        return Failure{Tr::tr("The zip gives “%1” a second name.").arg(name)};
    if (central.isSymbolicLink)
        return Failure{Tr::tr("The zip marks “%1” as a link to another file.").arg(name)};
    const qint64 data = central.position + local->length;
    const qint64 gap = end - data - central.packedSize;
    if (gap < 0)
        return tableDisagrees().within(name);
    constexpr qint64 longestDescriptor = 24;
    const bool isFilled =
        local->hasDescriptor
            ? gap <= longestDescriptor && isDescriptorOf(central, archive.readRaw(end - gap, gap))
            : gap == 0;
    if (!isFilled
        || !PackedData(archive, central, data, progress).endsWhereDeclared(local->hasDescriptor))
        return dataOutsideEntries().within(name);
    return Done{};
}

/// Whether libzip, which reads the content, has found the same entries and can unpack their kind.
Result<> checkAgainstLibzip(const ZipArchive& archive, const QList<ZipHeader>& headers)
{
    if (headers.size() != archive.entries().size())
        return tableDisagrees();
    for (qsizetype index = 0; index < headers.size(); ++index) {
        const ZipArchive::Entry& entry = archive.entries()[index];
        if (entry.crc != headers[index].crc || entry.size != headers[index].size)
            return tableDisagrees().within(entry.name);
        if (const Result<> unpacked = entry.isPlain ? Done{} : archive.probe(index); !unpacked)
            return unpacked;
    }
    return Done{};
}

} // namespace

Result<> checkZipIsUnambiguous(const ZipArchive& archive, const Progress& progress)
{
    std::optional<ZipDirectory> directory = readZipDirectory(archive);
    if (!directory)
        return dataOutsideEntries();
    QList<ZipHeader>& headers = directory->headers;
    if (const Result<> same = checkAgainstLibzip(archive, headers); !same)
        return same;
    std::ranges::sort(headers, {}, &ZipHeader::position);
    if (headers.isEmpty() || headers.first().position != 0)
        return dataOutsideEntries();

    bool isCancelled = false;
    const Progress watched([&](double fraction) {
        isCancelled = isCancelled || !progress.proceed(fraction);
        return !isCancelled;
    });
    for (qsizetype index = 0; index < headers.size(); ++index) {
        const qint64 end =
            index + 1 < headers.size() ? headers[index + 1].position : directory->position;
        const Result<> checked = checkLocalEntry(archive, headers[index], end, watched);
        if (isCancelled)
            return Failure::cancellation();
        if (!checked)
            return checked;
    }
    return Done{};
}

} // namespace nacre
