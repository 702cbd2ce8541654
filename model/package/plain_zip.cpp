#include "model/package/plain_zip.h"

#include "model/base/limits.h"
#include "model/base/tr.h"

#include <QFile>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

namespace nacre {

namespace {

Failure damagedZip()
{
    return {Tr::tr("This is not a zip archive, or it is damaged.")};
}

Result<QByteArray> inflateCurrent(QuaZip& zip)
{
    QuaZipFile file(&zip);
    if (!file.open(QIODevice::ReadOnly))
        return damagedZip();
    // The size in the zip's directory is only a claim.
    QByteArray bytes;
    for (QByteArray chunk; !(chunk = file.read(1 << 20)).isEmpty(); bytes += chunk) {
        if (bytes.size() + chunk.size() > limits::payloadBytes)
            return limits::tooLarge();
    }
    if (file.getZipError() == UNZ_OK)
        file.close();
    return file.getZipError() == UNZ_OK ? Result(bytes) : damagedZip();
}

} // namespace

Result<> writePlainZip(QIODevice& device, const QList<PlainFile>& files, const Progress& progress)
{
    const auto failure = [&] {
        return Failure{Tr::tr("Cannot write the zip archive: %1.").arg(device.errorString())};
    };
    QuaZip zip(&device);
    zip.setAutoClose(false);
    zip.setUtf8Enabled(true);
    zip.setZip64Enabled(true);
    if (!zip.open(QuaZip::mdCreate))
        return failure();
    for (double done = 0; const PlainFile& each : files) {
        QuaZipNewInfo info(each.name);
        info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup
                            | QFile::ReadOther);
        QuaZipFile file(&zip);
        bool written = file.open(QIODevice::WriteOnly, info);
        const double fraction = done++ / static_cast<double>(files.size());
        const Result<> streamed = each.content.stream([&](QByteArrayView chunk) {
            written = written && file.write(chunk.data(), chunk.size()) == chunk.size();
            return written && progress.proceed(fraction);
        });
        if (!written)
            return failure();
        if (!streamed)
            return streamed.failure();
        file.close();
        if (file.getZipError() != ZIP_OK)
            return failure();
    }
    zip.close();
    return zip.getZipError() == ZIP_OK ? Result<>(Done{}) : failure();
}

Result<> readPlainZip(QIODevice& device, const std::function<bool(const QString&)>& wanted,
                      const std::function<Result<>(const PlainFile&)>& take,
                      const Progress& progress)
{
    QuaZip zip(&device);
    zip.setAutoClose(false);
    if (!zip.open(QuaZip::mdUnzip))
        return damagedZip();
    const int count = zip.getEntriesCount();
    if (count > limits::packageEntries)
        return limits::tooManyEntries();
    double done = 0;
    for (bool more = count > 0 && zip.goToFirstFile(); more; more = zip.goToNextFile()) {
        if (!progress.proceed(done++ / count))
            return Failure::cancellation();
        const QString name = zip.getCurrentFileName();
        if (name.endsWith('/') || !wanted(name))
            continue;
        const Result<QByteArray> bytes = inflateCurrent(zip);
        if (!bytes)
            return bytes.failure().within(name);
        if (const Result<> taken = take({name, PartContent(*bytes)}); !taken)
            return taken.failure();
    }
    return zip.getZipError() == UNZ_OK ? Result<>(Done{}) : damagedZip();
}

} // namespace nacre

#ifdef Q_OS_LINUX
// QuaZip exports its copy of minizip under minizip's names, so libxlsxwriter's calls land there.
// The two differ in this function alone: QuaZip, which never calls it, wants a device for the path.
extern "C" zipFile zipOpen(voidpf file, int append)
{
    thread_local QFile device;
    device.setFileName(QFile::decodeName(static_cast<const char*>(file)));
    zipFile zip = zipOpen2(&device, append, nullptr, nullptr);
    zipClearFlags(zip, ZIP_WRITE_DATA_DESCRIPTOR);
    return zip;
}
#endif
