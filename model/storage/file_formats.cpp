#include "model/storage/file_formats.h"

#include "model/base/tr.h"
#include "model/package/aasx.h"
#include "model/package/security/amending.h"
#include "model/package/security/strict_package.h"
#include "model/package/security/verification.h"
#include "model/package/zip_archive.h"
#include "model/storage/package_layout.h"

namespace nacre {
namespace {

/// Signatures are about the content of the entries, so they outlast packing those anew.
Result<> copySigned(const std::shared_ptr<const ZipArchive>& original, QIODevice& device)
{
    return std::ranges::all_of(original->entries(), &ZipArchive::Entry::isPlain)
               ? original->copyTo(device)
               : writeZip(itemsOf(original), device);
}

Result<> writePackage(const Snapshot& snapshot, QIODevice& device, const Progress& progress,
                      QList<Notice>& notices)
{
    const bool isAmended = amendsSignedFile(snapshot);
    if (isAmended || keepsSignature(snapshot)) {
        const auto& original = snapshot.package.signedOriginal->archive;
        const Result<Verification> verification = verifyPackage(original, {}, progress);
        if (!verification)
            return verification.failure();
        if (verification->verdict != Verdict::Broken)
            return isAmended ? writeZip(*amendedEntries(*snapshot.package.signedOriginal,
                                                        snapshot.package),
                                        device)
                             : copySigned(original, device);
        notices.append({"broken-signature",
                        Tr::tr("The signature of the original is broken, so it is left out.")});
    }
    constexpr double payloadShare = 0.3;
    const Result<OpcContainer> container =
        layOutPackage(withoutUnwritableParts(snapshot, notices), progress.stage(0, payloadShare));
    if (!container)
        return container.failure();
    return writeOpc(*container, device, progress.stage(payloadShare, 1));
}

template <Syntax Wanted>
Result<> writeBare(const Snapshot& snapshot, QIODevice& device, const Progress& progress,
                   QList<Notice>&)
{
    Dialect dialect = snapshot.dialect;
    dialect.syntax = Wanted;
    return writePayload(snapshot.environment, dialect, device, progress);
}

} // namespace

const FileFormat aasxFormat{"aasx", ".aasx", QT_TRANSLATE_NOOP("nacre", "AASX package"), true,
                            writePackage};
const FileFormat jsonFormat{"json", ".json", QT_TRANSLATE_NOOP("nacre", "JSON"), false,
                            writeBare<Syntax::Json>};
const FileFormat xmlFormat{"xml", ".xml", QT_TRANSLATE_NOOP("nacre", "XML"), false,
                           writeBare<Syntax::Xml>};

bool keepsSignature(const Snapshot& snapshot)
{
    const auto& original = snapshot.package.signedOriginal;
    return original && original->holds(snapshot.environment, snapshot.dialect, snapshot.package);
}

bool amendsSignedFile(const Snapshot& snapshot)
{
    const auto& original = snapshot.package.signedOriginal;
    return original && original->parts != snapshot.package.parts
           && original->holds(snapshot.environment, snapshot.dialect, {.parts = original->parts})
           && amendedEntries(*original, snapshot.package);
}

Snapshot withoutUnwritableParts(Snapshot snapshot, QList<Notice>& notices)
{
    const QMap<QString, Attachment> parts = snapshot.package.parts;
    for (const auto [key, each] : parts.asKeyValueRange()) {
        const PartContent& content = each.part.content;
        if (!content.archive() || content.archive()->entries()[content.entry()].isPlain)
            continue;
        const Result<> unpacked = content.stream([](QByteArrayView) { return true; });
        if (unpacked)
            continue;
        notices.append(
            {"unreadable-part",
             Tr::tr("“%1” is left out. %2").arg(each.part.name, unpacked.failure().cause)});
        snapshot.package.parts.remove(key);
    }
    return snapshot;
}

QString FileFormat::displayName() const
{
    return Tr::tr(label);
}

QList<const FileFormat*> documentFormats()
{
    return {&aasxFormat, &jsonFormat, &xmlFormat};
}

const FileFormat* formatNamed(const QString& name, const QList<const FileFormat*>& formats)
{
    const auto found = std::ranges::find_if(
        formats, [&](const FileFormat* format) { return name == format->name; });
    return found == formats.end() ? nullptr : *found;
}

const FileFormat* formatOfPath(const QString& path, const QList<const FileFormat*>& formats)
{
    const FileFormat* best = nullptr;
    for (const FileFormat* format : formats) {
        if (path.endsWith(format->suffix, Qt::CaseInsensitive)
            && (!best || qstrlen(format->suffix) > qstrlen(best->suffix)))
            best = format;
    }
    return best;
}

} // namespace nacre
