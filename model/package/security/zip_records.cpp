#include "model/package/security/zip_records.h"

#include "model/base/limits.h"
#include "model/package/zip_archive.h"

namespace nacre {
namespace {

constexpr QByteArrayView centralHeaderMark = "PK\1\2";
constexpr QByteArrayView endRecordMark = "PK\5\6";
constexpr qint64 endRecordLength = 22;
constexpr qint64 zip64LocatorLength = 20;
constexpr qint64 zip64RecordLength = 56;
// A field that is full has its value in a zip64 record.
constexpr qint64 full16 = 0xffff;
constexpr qint64 full32 = 0xffffffff;

/// What the end record, or the zip64 record before it, says about the table of contents.
struct DirectoryBounds {
    qint64 count;
    qint64 size;
    qint64 position;
    qint64 end; ///< Where the records after the table begin.
    bool isSound;
};

DirectoryBounds boundsFromZip64(const ZipArchive& archive, qint64 locatorPosition,
                                const DirectoryBounds& plain)
{
    const qint64 position = zipNumberAt(archive.readRaw(locatorPosition, zip64LocatorLength), 8, 8);
    const QByteArray record = archive.readRaw(position, zip64RecordLength);
    DirectoryBounds wide{zipNumberAt(record, 32, 8), zipNumberAt(record, 40, 8),
                         zipNumberAt(record, 48, 8), position, false};
    wide.isSound = plain.isSound && record.startsWith("PK\6\6")
                   && position + zip64RecordLength == locatorPosition
                   && zipNumberAt(record, 24, 8) == wide.count
                   && (plain.count == full16 || plain.count == wide.count)
                   && (plain.size == full32 || plain.size == wide.size)
                   && (plain.position == full32 || plain.position == wide.position);
    return wide;
}

DirectoryBounds boundsFromEndRecord(const ZipArchive& archive, qint64 position)
{
    const QByteArray record = archive.readRaw(position, endRecordLength);
    const DirectoryBounds plain{zipNumberAt(record, 10, 2), zipNumberAt(record, 12, 4),
                                zipNumberAt(record, 16, 4), position,
                                zipNumberAt(record, 8, 2) == zipNumberAt(record, 10, 2)};
    const qint64 locator = position - zip64LocatorLength;
    return archive.readRaw(locator, 4) == "PK\6\7" ? boundsFromZip64(archive, locator, plain)
                                                   : plain;
}

std::optional<DirectoryBounds> findDirectory(const ZipArchive& archive)
{
    const qint64 start =
        std::max<qint64>(0, archive.size() - full16 - endRecordLength - zip64LocatorLength);
    const QByteArray tail = archive.readRaw(start, archive.size() - start);
    const qsizetype last = tail.lastIndexOf(endRecordMark);
    const qint64 commentLength = last < 0 ? -1 : zipNumberAt(tail, last + 20, 2);
    const qint64 end = last + endRecordLength + commentLength;
    // Tools that write in blocks, such as bsdtar, fill the last one with zeros.
    if (commentLength < 0 || end > tail.size() || tail.sliced(end).count('\0') != tail.size() - end)
        return std::nullopt;
    // libzip may prefer an earlier end record. That of an attached zip points to no table.
    for (qsizetype other = tail.indexOf(endRecordMark); other < last;
         other = tail.indexOf(endRecordMark, other + 1)) {
        if (archive.readRaw(boundsFromEndRecord(archive, start + other).position, 4)
            == centralHeaderMark)
            return std::nullopt;
    }
    const DirectoryBounds bounds = boundsFromEndRecord(archive, start + last);
    const bool fits = bounds.isSound && bounds.position >= 0 && bounds.size >= 0
                      && bounds.end - bounds.size == bounds.position
                      && bounds.count <= limits::packageEntries;
    return fits ? std::optional(bounds) : std::nullopt;
}

void readZip64Field(QByteArrayView field, ZipHeader& header)
{
    qsizetype next = 0;
    for (qint64* value : {&header.size, &header.packedSize, &header.position}) {
        if (*value == full32)
            *value = zipNumberAt(field, std::exchange(next, next + 8), 8);
    }
}

bool readExtraFields(QByteArrayView fields, ZipHeader& header)
{
    constexpr qint64 zip64 = 0x0001;
    constexpr qint64 unicodePath = 0x7075;
    constexpr qsizetype versionAndChecksum = 5;
    int zip64Fields = 0;
    while (fields.size() >= 4) {
        const qint64 id = zipNumberAt(fields, 0, 2);
        const QByteArrayView field =
            fields.sliced(4, std::min<qint64>(zipNumberAt(fields, 2, 2), fields.size() - 4));
        if (id == zip64 && ++zip64Fields == 1)
            readZip64Field(field, header);
        else if (id == unicodePath && field.size() > versionAndChecksum)
            header.unicodeNames.append(field.sliced(versionAndChecksum).toByteArray());
        fields = fields.sliced(4 + field.size());
    }
    return zip64Fields <= 1 && header.size >= 0 && header.packedSize >= 0 && header.position >= 0;
}

/// Both kinds of header have the same fields from the flags to the length of the extra fields.
std::optional<ZipHeader> readZipHeader(const ZipArchive& archive, qint64 position, bool isCentral)
{
    const qint64 fixedLength = isCentral ? 46 : 30;
    const QByteArray fixed = archive.readRaw(position, fixedLength);
    if (fixed.size() < fixedLength
        || !fixed.startsWith(isCentral ? centralHeaderMark : localHeaderMark))
        return std::nullopt;
    const QByteArrayView common = QByteArrayView(fixed).sliced(isCentral ? 8 : 6);
    const qint64 flags = zipNumberAt(common, 0, 2);
    const qint64 nameLength = zipNumberAt(common, 20, 2);
    const qint64 extraLength = zipNumberAt(common, 22, 2);
    const QByteArray rest = archive.readRaw(position + fixedLength, nameLength + extraLength);
    ZipHeader header{.name = rest.left(nameLength),
                     .unicodeNames = {},
                     .method = zipNumberAt(common, 2, 2),
                     .crc = zipNumberAt(common, 8, 4),
                     .packedSize = zipNumberAt(common, 12, 4),
                     .size = zipNumberAt(common, 16, 4),
                     .isEncrypted = (flags & 0x1) != 0,
                     .hasDescriptor = (flags & 0x8) != 0,
                     .isUtf8 = (flags & 0x800) != 0,
                     .length = fixedLength + nameLength + extraLength};
    if (isCentral) {
        constexpr qint64 unixFileType = 0xf000;
        constexpr qint64 unixLink = 0xa000;
        header.length += zipNumberAt(fixed, 32, 2);
        header.isSymbolicLink = (zipNumberAt(fixed, 40, 2) & unixFileType) == unixLink;
        header.position = zipNumberAt(fixed, 42, 4);
    }
    return readExtraFields(rest.mid(nameLength), header) ? std::optional(header) : std::nullopt;
}

} // namespace

qint64 zipNumberAt(QByteArrayView bytes, qsizetype position, qsizetype width)
{
    if (position + width > bytes.size())
        return -1;
    quint64 number = 0;
    for (qsizetype index = width - 1; index >= 0; --index)
        number = number << 8 | static_cast<quint8>(bytes[position + index]);
    return number >> 60 == 0 ? static_cast<qint64>(number) : -1;
}

std::optional<ZipDirectory> readZipDirectory(const ZipArchive& archive)
{
    const std::optional<DirectoryBounds> bounds = findDirectory(archive);
    if (!bounds)
        return std::nullopt;
    ZipDirectory directory{bounds->position, {}};
    qint64 next = bounds->position;
    while (directory.headers.size() < bounds->count) {
        const std::optional<ZipHeader> header = readZipHeader(archive, next, true);
        if (!header)
            return std::nullopt;
        next += header->length;
        directory.headers.append(*header);
    }
    return next == bounds->end ? std::optional(directory) : std::nullopt;
}

std::optional<ZipHeader> readLocalHeader(const ZipArchive& archive, qint64 position)
{
    return readZipHeader(archive, position, false);
}

bool isDescriptorOf(const ZipHeader& header, QByteArrayView bytes)
{
    if ((bytes.size() == 16 || bytes.size() == 24) && bytes.startsWith(dataDescriptorMark))
        bytes = bytes.sliced(4);
    const qsizetype width = bytes.size() == 12 ? 4 : 8;
    return bytes.size() == 4 + 2 * width && zipNumberAt(bytes, 0, 4) == header.crc
           && zipNumberAt(bytes, 4, width) == header.packedSize
           && zipNumberAt(bytes, 4 + width, width) == header.size;
}

} // namespace nacre
