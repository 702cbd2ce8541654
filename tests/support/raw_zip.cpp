#include "tests/support/raw_zip.h"

namespace nacre::test {
namespace {

constexpr quint64 seeZip64 = 0xffffffff;

quint32 crc32Of(const QByteArray& bytes)
{
    quint32 crc = ~0U;
    for (const char byte : bytes) {
        crc ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xedb88320 : 0);
    }
    return ~crc;
}

/// From the version needed to the length of the extra fields, and those fields.
std::pair<QByteArray, QByteArray> headerFieldsOf(const RawEntry& entry, bool isLocal)
{
    const bool isStreamed = entry.descriptor != RawEntry::Descriptor::None;
    const bool isBlank = isLocal && isStreamed;
    const quint64 packedSize = isBlank ? 0 : entry.packed.size();
    const quint64 size = isBlank ? 0 : entry.size;
    QByteArray extra = isLocal ? entry.localExtra : entry.centralExtra;
    if (entry.isZip64)
        extra += littleEndian(1, 2) + littleEndian(16, 2) + littleEndian(size, 8)
                 + littleEndian(packedSize, 8);
    return {littleEndian(45, 2) + littleEndian(entry.flags | (isStreamed ? 8 : 0), 2)
                + littleEndian(entry.method, 2) + littleEndian(isLocal ? entry.localTime : 0, 2)
                + littleEndian(33, 2) + littleEndian(isBlank ? 0 : entry.crc, 4)
                + littleEndian(entry.isZip64 ? seeZip64 : packedSize, 4)
                + littleEndian(entry.isZip64 ? seeZip64 : size, 4)
                + littleEndian(entry.name.size(), 2) + littleEndian(extra.size(), 2),
            extra};
}

} // namespace

QByteArray littleEndian(quint64 number, int width)
{
    QByteArray bytes;
    for (; bytes.size() < width; number >>= 8)
        bytes.append(static_cast<char>(number & 0xff));
    return bytes;
}

RawEntry RawEntry::stored(const QByteArray& name, const QByteArray& content)
{
    return {name, content, content.size(), crc32Of(content)};
}

RawEntry RawEntry::deflated(const QByteArray& name, const QByteArray& content)
{
    RawEntry entry = stored(name, content);
    entry.packed = content.isEmpty() ? littleEndian(3, 2) : qCompress(content).sliced(6).chopped(4);
    entry.method = 8;
    return entry;
}

QByteArray RawEntry::localBytes() const
{
    const auto [fields, extra] = headerFieldsOf(*this, true);
    QByteArray bytes =
        "PK\3\4" + fields + (localName.isEmpty() ? name : localName) + extra + packed;
    if (descriptor == Descriptor::Marked)
        bytes += "PK\7\10";
    const int width = isZip64 ? 8 : 4;
    if (descriptor != Descriptor::None)
        bytes +=
            littleEndian(crc, 4) + littleEndian(packed.size(), width) + littleEndian(size, width);
    return bytes;
}

QByteArray rawZipOf(const QList<RawEntry>& entries, const QByteArray& prefix,
                    const QByteArray& comment)
{
    QByteArray zip = prefix;
    QByteArray table;
    int count = 0;
    for (const RawEntry& entry : entries) {
        const auto [fields, extra] = headerFieldsOf(entry, false);
        if (entry.isListed) {
            table += "PK\1\2" + littleEndian(0x32d, 2) + fields + littleEndian(0, 8)
                     + littleEndian(entry.unixMode, 2) + littleEndian(zip.size(), 4) + entry.name
                     + extra;
            ++count;
        }
        zip += entry.localBytes();
    }
    const bool isZip64 = entries.first().isZip64;
    const quint64 position = zip.size();
    zip += table;
    if (isZip64)
        zip += "PK\6\6" + littleEndian(44, 8) + littleEndian(45, 2).repeated(2) + littleEndian(0, 8)
               + littleEndian(count, 8).repeated(2) + littleEndian(table.size(), 8)
               + littleEndian(position, 8) + "PK\6\7" + littleEndian(0, 4)
               + littleEndian(position + table.size(), 8) + littleEndian(1, 4);
    return zip + "PK\5\6" + littleEndian(0, 4) + littleEndian(count, 2).repeated(2)
           + littleEndian(table.size(), 4) + littleEndian(isZip64 ? seeZip64 : position, 4)
           + littleEndian(comment.size(), 2) + comment;
}

} // namespace nacre::test
