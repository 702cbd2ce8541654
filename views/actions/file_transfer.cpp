#include "views/actions/file_transfer.h"

#include "model/base/atomic_file.h"
#include "model/base/file_names.h"
#include "model/base/tr.h"
#include "model/package/part_names.h"
#include "model/package/plain_zip.h"
#include "views/extension/file_jobs.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/preferences.h"

#include <QDesktopServices>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QUrl>

namespace nacre {

namespace {

/// Valid on every system, whatever the package calls the part.
QString localNameOf(const QString& partName)
{
    return safeFileName(fileNameOf(partName));
}

bool writeInBackground(QWidget* parent, const QString& path,
                       const std::function<Result<>(QIODevice&, const Progress&)>& write)
{
    const auto writeWhole = [&](const Progress& progress) {
        return writeAtomically(path, [&](QIODevice& device) { return write(device, progress); });
    };
    return runWriting(parent, path, writeWhole).has_value();
}

bool writePart(QWidget* parent, const Part& part, const QString& path)
{
    return writeInBackground(parent, path, [&](QIODevice& device, const Progress& progress) {
        const auto size = static_cast<double>(part.content.size() + 1);
        bool isWritten = true;
        const Result<> streamed = part.content.stream([&](QByteArrayView chunk) {
            isWritten = device.write(chunk.data(), chunk.size()) == chunk.size();
            return isWritten && progress.proceed(static_cast<double>(device.pos()) / size);
        });
        return isWritten ? streamed : Failure{device.errorString()};
    });
}

QList<LocalFile> readEach(QWidget* parent, const QStringList& paths, bool maySpool)
{
    QList<LocalFile> files;
    for (const QString& path : paths) {
        const std::optional<LocalFile> file =
            runOpening(parent, path, [&](const Progress& progress) {
                return maySpool ? LocalFile::readOrSpool(path, progress) : LocalFile::read(path);
            });
        if (!file)
            return {};
        files.append(*file);
    }
    return files;
}

} // namespace

QList<LocalFile> readLocalFiles(QWidget* parent, const QStringList& paths)
{
    return readEach(parent, paths, false);
}

QList<LocalFile> readAttachments(const OpenDocument& open, const QStringList& paths)
{
    return readEach(open.widget(), paths, !open.document().origin().isEncrypted);
}

void attachFiles(OpenDocument& open, const Destination& destination, const QStringList& paths,
                 AfterAttaching after)
{
    const QList<LocalFile> files = open.at(destination.container).is(Class::Blob)
                                       ? readLocalFiles(open.widget(), paths)
                                       : readAttachments(open, paths);
    if (files.isEmpty())
        return;
    const QString name = files.size() == 1 ? Tr::tr("Attach %1").arg(files.first().name)
                                           : Tr::tr("Attach %1 files").arg(files.size());
    open.document().perform(name, [&](Transaction& change) {
        Destination next = destination;
        for (const LocalFile& file : files) {
            attach(change, next, file, preferences::ids());
            if (next.before)
                ++next.before->index;
        }
        if (after == AfterAttaching::Stay)
            change.focusOn(open.current().path);
    });
}

QString pictureFilter()
{
    return Tr::tr("Pictures") + " (*.png *.jpg *.jpeg *.gif *.bmp *.svg)";
}

void savePart(QWidget* parent, const Part& part)
{
    writePart(parent, part, askForTarget(parent, Tr::tr("Save a Copy"), localNameOf(part.name)));
}

void savePartsAsZip(QWidget* parent, const QList<Attachment>& attachments, const QString& baseName)
{
    QList<PlainFile> files;
    QSet<QString> taken;
    for (const Attachment& each : attachments) {
        const QString name =
            uniquePartName('/' + localNameOf(each.part.name),
                           [&](const QString& wanted) { return taken.contains(partKey(wanted)); });
        taken.insert(partKey(name));
        files.append({name.mid(1), each.part.content});
    }
    const QString path = askForTarget(parent, Tr::tr("Export the Attachments"), baseName + ".zip",
                                      {Tr::tr("Zip archive") + " (*.zip)"});
    writeInBackground(parent, path, [&](QIODevice& device, const Progress& progress) {
        return writePlainZip(device, files, progress);
    });
}

bool isSafeToOpen(const QString& fileName)
{
    // Formats with scripts or macros, such as HTML, SVG and old Office files, are not among them.
    static const QStringList safe{"pdf",  "png",  "jpg",  "jpeg", "gif",  "bmp",  "tif", "tiff",
                                  "webp", "txt",  "json", "docx", "xlsx", "pptx", "stp", "step",
                                  "igs",  "iges", "stl",  "dxf",  "mp4",  "zip"};
    return safe.contains(extensionOf(fileName));
}

void openPart(OpenDocument& open, const Part& part)
{
    QWidget* parent = open.widget();
    const QString name = localNameOf(part.name);
    if (!isSafeToOpen(name)) {
        if (ask(parent, Tr::tr("Nacre does not open %1.").arg(name),
                Tr::tr("A file of this kind could run a program. You can save a copy and check it "
                       "yourself."),
                {Tr::tr("Save a Copy…")})
            == 0)
            savePart(parent, part);
        return;
    }
    if (open.document().origin().isEncrypted
        && !confirm(parent, Tr::tr("Open %1 in another program?").arg(name),
                    Tr::tr("For that, a copy is written to the disk without encryption."),
                    Tr::tr("Open")))
        return;
    static const QTemporaryDir copies;
    static int count = 0;
    const QDir folder(copies.filePath(QString::number(++count)));
    folder.mkpath(".");
    const QString copy = folder.filePath(name);
    if (!writePart(parent, part, copy))
        return;
    // Changes to it would be lost, so the other program must ask for another name.
    QFile::setPermissions(copy, QFile::ReadOwner);
    if (QDesktopServices::openUrl(QUrl::fromLocalFile(copy)))
        open.say(Tr::tr("This is a read-only copy. To change %1, save it under another name and "
                        "choose Replace.")
                     .arg(name));
    else
        showInformation(parent, Tr::tr("No program was found that opens %1.").arg(name), {});
}

bool isWebLink(const QString& text)
{
    const QUrl url(text.trimmed(), QUrl::StrictMode);
    return url.isValid() && !url.host().isEmpty()
           && (url.scheme() == "https" || url.scheme() == "http");
}

void openLink(const QString& text)
{
    if (isWebLink(text))
        QDesktopServices::openUrl(QUrl(text.trimmed()));
}

} // namespace nacre
