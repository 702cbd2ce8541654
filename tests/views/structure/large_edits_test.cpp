#include "model/document/recovery.h"
#include "model/editing/actions/clip.h"
#include "model/package/spool.h"
#include "model/storage/saving.h"
#include "tests/views/test_window.h"
#include "views/actions/file_transfer.h"
#include "views/extension/edit_job.h"

#include <QDialog>
#include <QThread>

namespace nacre::test {

class LargeEditsTest : public QObject
{
    Q_OBJECT

    static PartContent attachedVideo(TestWindow& window, const QByteArray& bytes)
    {
        writeFile(window.file("video.mp4"), bytes);
        attachFiles(window.open(), {window.path("Data")}, {window.file("video.mp4")});
        writeFile(window.file("video.mp4"), "written over");
        return videoIn(window.document().package());
    }

    static PartContent videoIn(const Package& package)
    {
        const Attachment* video = package.findByValue("/aasx/files/video.mp4");
        return video ? video->part.content : PartContent();
    }

private slots:
    void aCancelledDuplicationStops()
    {
        Transaction change(motor());
        QList<SelectedItem> all;
        for (const char* name : {"Data/Title", "Data/Limits", "Data/Modes", "Data/Link"})
            all.append({pathTo(change.environment(), name)});
        const Path data = pathTo(change.environment(), "Data");
        const auto count = [&] { return change.at(data).list(Attr::SubmodelElements).size(); };
        const qsizetype before = count();
        duplicate(change, all, {}, Progress([&](double) { return count() == before; }));
        QCOMPARE(count(), before + 1);
    }

    void cancelLeavesTheDocumentAsItWas()
    {
        TestWindow window(motor());
        const Path title = window.path("Data/Title");
        QTimer canceller;
        connect(&canceller, &QTimer::timeout, &window, [] {
            if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget()))
                dialog->reject();
        });
        canceller.start(20);
        QVERIFY(!runEditJob(window.open(), "Edit", [&](Transaction& change, const Progress& job) {
            change.remove(title);
            while (job.proceed(0))
                QThread::yieldCurrentThread();
        }));
        QCOMPARE(window.document().undoStack().count(), 0);
        QVERIFY(window.at("Data/Title"));
    }

    void aLargeFileIsSpooledSavedAndRecovered()
    {
        const QByteArray bytes(largestUnspooledFile + 1, 'v');
        TestWindow window(motor());
        const PartContent content = attachedVideo(window, bytes);
        QVERIFY(isSpooled(content) && content.bytesInMemory().isEmpty());

        const Snapshot snapshot = window.document().snapshot();
        VERIFY_OK(saveFile(snapshot, window.file("saved.aasx"), aasxFormat));
        const Result<LoadedFile> saved = loadFile(window.file("saved.aasx"));
        QVERIFY(*videoIn(saved->snapshot.package).read() == bytes);
        QCOMPARE(saved->snapshot.environment, snapshot.environment);

        RecoveryFolder folder(window.file("recovery"));
        VERIFY_OK(folder.write({snapshot, window.document().origin()}));
        QVERIFY(*videoIn(folder.read()->snapshot.package).read() == bytes);
    }

    void anEncryptedDocumentSpoolsNothing()
    {
        const QByteArray bytes(largestUnspooledFile + 1, 'v');
        TestWindow window;
        window.addDocument({motor(), {.isEncrypted = true}});
        QVERIFY(attachedVideo(window, bytes).bytesInMemory() == bytes);
    }
};

NACRE_TEST(LargeEditsTest)

} // namespace nacre::test

#include "large_edits_test.moc"
