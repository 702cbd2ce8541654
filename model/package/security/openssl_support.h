#pragma once

#include <QByteArray>
#include <QString>

#include <openssl/bio.h>

#include <memory>

namespace nacre {

template <auto Free>
struct FreedBy {
    void operator()(auto* object) const { Free(object); }
};

/// Owns an object of a C library.
template <typename T, auto Free>
using Owned = std::unique_ptr<T, FreedBy<Free>>;

using Bio = Owned<BIO, BIO_free_all>;

/// The bytes must outlive the result.
Bio readerOf(QByteArrayView bytes);
Bio memoryWriter();
QByteArray writtenTo(const Bio& writer);

/// The reason for this thread's last failure, which is then forgotten.
QString takeOpenSslError();

// For people, in one line.
QString textOfName(const X509_NAME* name);
/// `kind` is a NID. Empty if the name has no such entry.
QString entryOfName(const X509_NAME* name, int kind);

inline const unsigned char* unsignedData(QByteArrayView bytes)
{
    return reinterpret_cast<const unsigned char*>(bytes.data());
}

inline unsigned char* writableData(QByteArray& bytes)
{
    return reinterpret_cast<unsigned char*>(bytes.data());
}

} // namespace nacre
