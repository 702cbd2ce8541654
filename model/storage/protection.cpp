#include "model/storage/protection.h"

#include "model/base/atomic_file.h"
#include "model/base/input_file.h"
#include "model/base/limits.h"
#include "model/base/tr.h"
#include "model/package/aasx.h"
#include "model/package/opc_writer.h"
#include "model/package/security/amending.h"
#include "model/package/security/encryption.h"
#include "model/package/security/strict_package.h"
#include "model/package/security/verification.h"
#include "model/package/zip_archive.h"
#include "model/storage/package_layout.h"
#include "model/storage/saving.h"

#include <QBuffer>
#include <QTemporaryFile>

namespace nacre {
namespace {

using SharedZip = std::shared_ptr<const ZipArchive>;

Result<SharedZip> zipInPrivate(const QList<ZipItem>& items, const Protection& protection,
                               const Progress& progress)
{
    std::unique_ptr<QIODevice> device;
    if (protection.recipients.isEmpty())
        device = std::make_unique<QTemporaryFile>();
    else
        device = std::make_unique<QBuffer>();
    if (!device->open(QIODevice::ReadWrite))
        return Failure{
            Tr::tr("Cannot make a working copy of the package: %1.").arg(device->errorString())};
    if (const Result<> written = writeZip(items, *device, progress); !written)
        return written.failure();
    device->seek(0);
    device->moveToThread(nullptr);
    return ZipArchive::open(std::move(device));
}

Result<SharedZip> signAndCheck(const QList<ZipItem>& items, const Protection& protection,
                               const Progress& progress)
{
    const Result<QList<ZipItem>> signedItems =
        withSignature(items, *protection.signing, progress.stage(0, 0.4));
    Result<SharedZip> package =
        signedItems ? zipInPrivate(*signedItems, protection, progress.stage(0.4, 0.6))
                    : signedItems.failure();
    const Result<Verification> check =
        package ? verifyPackage(*package, {}, progress.stage(0.6, 1)) : package.failure();
    if (!check)
        return check.failure();
    if (check->verdict == Verdict::Broken)
        return Failure{Tr::tr("The new signature would not hold, so nothing was written.")};
    return package;
}

Result<SharedZip> signedIfWanted(const SharedZip& package, const Protection& protection,
                                 const Progress& progress)
{
    if (!protection.signing)
        return package;
    const Result<Verification> earlier = verifyPackage(package, {}, progress.stage(0, 0.3));
    if (const Result<> room = earlier ? requireRoomForSignature(*earlier) : earlier.failure();
        !room)
        return room.failure();
    return signAndCheck(itemsOf(package), protection, progress.stage(0.3, 1));
}

Result<SharedZip> packageFor(const Snapshot& snapshot, const Protection& protection,
                             const Progress& progress)
{
    if (keepsSignature(snapshot))
        return signedIfWanted(snapshot.package.signedOriginal->archive, protection, progress);
    if (amendsSignedFile(snapshot)) {
        const Result<SharedZip> amended =
            zipInPrivate(*amendedEntries(*snapshot.package.signedOriginal, snapshot.package),
                         protection, progress.stage(0, 0.2));
        return amended ? signedIfWanted(*amended, protection, progress.stage(0.2, 1)) : amended;
    }
    const Result<OpcContainer> container = layOutPackage(snapshot, progress.stage(0, 0.2));
    if (!container)
        return container.failure();
    return protection.signing
               ? signAndCheck(itemsOf(*container), protection, progress.stage(0.2, 1))
               : zipInPrivate(itemsOf(*container), protection, progress.stage(0.2, 1));
}

Result<> deliver(const Result<SharedZip>& package, const QString& path,
                 const QList<Certificate>& recipients)
{
    if (!package)
        return package.failure().inFile(path);
    return writeAtomically(path, [&](QIODevice& device) -> Result<> {
        if (recipients.isEmpty())
            return (*package)->copyTo(device);
        if ((*package)->size() > limits::payloadBytes)
            return limits::tooLarge();
        const Result<QByteArray> encrypted =
            encryptFor(recipients, (*package)->readRaw(0, (*package)->size()));
        if (!encrypted)
            return encrypted.failure();
        device.write(*encrypted);
        return (*package)->checkUnchanged();
    });
}

} // namespace

Result<> requireRoomForSignature(const Verification& earlier)
{
    if (earlier.verdict == Verdict::Broken)
        return Failure{
            Tr::tr("The package has a broken signature, so no further one can be added.")};
    for (const SignatureReport& each : earlier.signatures) {
        if (!each.allowances.contains(Allowance::AddSignatures))
            return Failure{
                Tr::tr("The signature of %1 allows no further one.").arg(each.signerName())};
    }
    return Done{};
}

Result<ProtectedSave> saveProtected(const Snapshot& snapshot, const QString& path,
                                    const Protection& protection, const Progress& progress)
{
    QList<Notice> leftOut;
    const Result<SharedZip> package =
        packageFor(withoutUnwritableParts(snapshot, leftOut), protection, progress);
    if (const Result<> written = deliver(package, path, protection.recipients); !written)
        return written.failure();
    ProtectedSave saved{leftOut + noticesOfSaving(snapshot, aasxFormat), nullptr};
    if (protection.signing || keepsSignature(snapshot) || amendsSignedFile(snapshot))
        saved.signedOriginal = std::make_shared<SignedOriginal>(SignedOriginal{
            *package, {snapshot.environment, snapshot.dialect}, snapshot.package.parts});
    return saved;
}

Result<> saveProtected(const SharedZip& package, const QString& path, const Protection& protection,
                       const Progress& progress)
{
    return deliver(signedIfWanted(package, protection, progress), path, protection.recipients);
}

bool isEncryptedFile(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly)
           && looksEncrypted(file.read(encryptionMarkSize));
}

Result<QByteArray> decryptFile(const QString& path, const Identity& recipient)
{
    const Result<QByteArray> bytes = readWholeFile(path);
    if (!bytes)
        return bytes.failure();
    if (!looksEncrypted(*bytes))
        return Failure{Tr::tr("The file is not encrypted.")}.inFile(path);
    Result<QByteArray> plain = decryptWith(recipient, *bytes);
    return plain ? plain : plain.failure().inFile(path);
}

Result<LoadedFile> loadEncryptedFile(const QString& path, const Identity& recipient)
{
    const FileStamp stamp = FileStamp::of(path);
    const Result<QByteArray> plain = decryptFile(path, recipient);
    Result<LoadedFile> loaded = plain ? loadBytes(*plain) : plain.failure();
    if (!loaded)
        return loaded.failure().inFile(path);
    loaded->origin.path = QFileInfo(path).absoluteFilePath();
    loaded->origin.stamp = stamp;
    loaded->origin.isEncrypted = true;
    return loaded;
}

Result<SharedZip> openPackageFile(const QString& path)
{
    Result<std::unique_ptr<QFile>> file = openForReading(path);
    if (!file)
        return file.failure();
    const QByteArray start = (*file)->peek(encryptionMarkSize);
    if (looksEncrypted(start))
        return needsDecrypting().inFile(path);
    if (!ZipArchive::looksLikeZip(start))
        return Failure{Tr::tr("This is not an AASX package.")}.inFile(path);
    Result<SharedZip> package = ZipArchive::open(std::move(*file));
    return package ? package : package.failure().inFile(path);
}

} // namespace nacre
