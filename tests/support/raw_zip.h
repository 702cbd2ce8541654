#pragma once

#include <QByteArray>
#include <QList>

// Zips written byte by byte, in the ways of other programs and in ways that none should.

namespace nacre::test {

struct RawEntry {
    enum class Descriptor : std::uint8_t { None, Marked, Unmarked };

    QByteArray name;
    QByteArray packed;
    qint64 size = 0;
    quint32 crc = 0;
    int method = 0;
    int flags = 0;
    Descriptor descriptor = Descriptor::None;
    bool isZip64 = false;
    QByteArray localName = {}; ///< If it differs.
    QByteArray localExtra = {};
    QByteArray centralExtra = {};
    int localTime = 0;
    int unixMode = 0;
    bool isListed = true; ///< In the table of contents.

    static RawEntry stored(const QByteArray& name, const QByteArray& content);
    static RawEntry deflated(const QByteArray& name, const QByteArray& content);
    /// Header, data and descriptor.
    QByteArray localBytes() const;
};

QByteArray littleEndian(quint64 number, int width);
/// The positions in the table of contents allow for `prefix`.
QByteArray rawZipOf(const QList<RawEntry>& entries, const QByteArray& prefix = {},
                    const QByteArray& comment = {});

} // namespace nacre::test
