#include "views/window/saving.h"

#include "model/base/tr.h"
#include "model/editing/naming.h"
#include "model/storage/saving.h"
#include "views/extension/file_jobs.h"
#include "views/widgets/dialogs.h"
#include "views/window/recent_files.h"

#include <QDir>

namespace nacre {

namespace {

/// The job's path is empty if the user cancels.
SaveJob askForJob(OpenDocument& open, const Snapshot& snapshot, const QString& baseName,
                  const QList<const FileFormat*>& formats, bool isExport)
{
    QStringList filters;
    for (const FileFormat* format : formats)
        filters.append(QString("%1 (*%2)").arg(format->displayName(), format->suffix));
    const QString suggestion = besideFileOf(open.document(), baseName + formats.first()->suffix);
    const QString path = askForTarget(
        open.widget(), isExport ? Tr::tr("Export") : Tr::tr("Save As"), suggestion, filters);
    const FileFormat* named = formatOfPath(path, formats);
    return {snapshot, path, named ? named : formats.first(), isExport};
}

/// Saving into a bare file would leave the document without what the user has attached.
bool settleAttachments(OpenDocument& open, const SaveJob& job)
{
    const qsizetype count = job.snapshot.package.attachments().size();
    return job.format->holdsAttachments || count == 0
           || ask(open.widget(),
                  Tr::tr("%1 cannot hold attachments.").arg(job.format->displayName()),
                  Tr::tr("Attachments that the file would lack: %1. An AASX package keeps them.")
                      .arg(count),
                  {Tr::tr("Write Without Attachments")})
                  == 0;
}

void tellNotices(OpenDocument& open, const QString& headline, const QList<Notice>& notices)
{
    QStringList lines;
    for (const Notice& notice : notices) {
        // The user has been asked about these beforehand.
        if (notice.code != "attachments-left-out" && notice.code != "signature-dropped")
            lines.append(notice.message);
    }
    if (!lines.isEmpty())
        showInformation(open.widget(), headline, bulletList(lines));
    open.say(headline);
}

} // namespace

bool runSaveJob(OpenDocument& open, SaveJob job)
{
    if (job.path.isEmpty() || !settleAttachments(open, job)
        || !std::ranges::all_of(open.hooks().beforeSave,
                                [&](const auto& hook) { return hook(open, job); }))
        return false;
    const QString name = QFileInfo(job.path).fileName();
    const quint64 revision = open.document().revision();
    const std::optional<QList<Notice>> written =
        runWriting(open.widget(), job.path, [&](const Progress& progress) {
            return job.write ? job.write(job, progress)
                             : saveFile(job.snapshot, job.path, *job.format, progress);
        });
    if (!written)
        return false;
    if (!job.isExport) {
        open.document().markSaved(
            {.path = job.path, .format = job.format, .isEncrypted = job.isEncrypted}, revision);
        rememberFile(job.path);
    }
    if (job.done)
        job.done();
    tellNotices(open,
                job.isExport ? Tr::tr("Exported %1.").arg(name) : Tr::tr("Saved %1.").arg(name),
                *written);
    return true;
}

bool saveDocument(OpenDocument& open)
{
    for (const auto& saver : open.hooks().savers) {
        if (const std::optional<bool> saved = saver(open))
            return *saved;
    }
    const Document& document = open.document();
    const Origin& origin = document.origin();
    const bool fits = origin.format->holdsAttachments || document.package().attachments().isEmpty();
    if (origin.path.isEmpty() || origin.isProtected() || !fits)
        return saveDocumentAs(open);
    return runSaveJob(open, {document.snapshot(), origin.path, origin.format, false});
}

bool saveDocumentAs(OpenDocument& open)
{
    const Document& document = open.document();
    QList<const FileFormat*> formats = documentFormats();
    if (document.package().attachments().isEmpty())
        formats.move(std::max<qsizetype>(formats.indexOf(document.origin().format), 0), 0);
    const QString suffix = document.origin().upgrade.from.isEmpty() ? "" : "-V3";
    return runSaveJob(
        open, askForJob(open, document.snapshot(), baseNameOf(document) + suffix, formats, false));
}

bool exportSnapshot(OpenDocument& open, const Snapshot& snapshot, const QString& baseName,
                    const QList<const FileFormat*>& formats)
{
    return runSaveJob(open, askForJob(open, snapshot, baseName, formats, true));
}

QString besideFileOf(const Document& document, const QString& fileName)
{
    const QString& path = document.origin().path;
    return path.isEmpty() ? fileName : QFileInfo(path).dir().filePath(fileName);
}

QString baseNameOf(const Document& document)
{
    const QString& path = document.origin().path;
    const QString name = QFileInfo(path).completeBaseName();
    if (path.isEmpty())
        return toIdShort(document.title());
    return path.endsWith(".aasx.p7m") ? QFileInfo(name).completeBaseName() : name;
}

} // namespace nacre
