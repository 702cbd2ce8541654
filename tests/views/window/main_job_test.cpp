#include "model/storage/file_formats.h"
#include "model/storage/sample.h"
#include "model/storage/saving.h"
#include "tests/views/test_window.h"
#include "views/widgets/job.h"

#include <QListWidget>
#include <QProgressBar>
#include <QThread>
#include <QUndoView>

namespace nacre::test {

class MainJobTest : public QObject
{
    Q_OBJECT

    static QString savedMotor(const TestWindow& window)
    {
        QString path = window.file("motor.aasx");
        return saveFile(motor(), path, aasxFormat) ? path : QString();
    }

private slots:
    void opensEditsUndoesSavesReopensAndExports()
    {
        TestWindow window;
        const QString path = savedMotor(window);
        window.onFileDialog(path);
        window.trigger("file.open");
        QVERIFY(window.windowTitle().startsWith("motor.aasx"));

        window.select("Data/Limits/MaxSpeed");
        window.fill("Value", "2450.5");
        QCOMPARE(window.rowOf("Data/Limits/MaxSpeed").data(Qt::UserRole), "2450.5 1/min");
        QCOMPARE(window.document().undoStack().count(), 1);
        QVERIFY(window.isWindowModified());

        window.select("Data/Title");
        window.press(QKeySequence::Undo);
        QCOMPARE(window.open().current().path, window.path("Data/Limits/MaxSpeed"));
        QCOMPARE(window.find(window.page(), "Value").text(), "2000");
        QVERIFY(!window.isWindowModified());
        window.trigger("edit.redo");
        window.press(QKeySequence::Save);
        QVERIFY(!window.isWindowModified());

        window.trigger("file.close");
        QVERIFY(!window.current());
        auto& recent = window.find<QListWidget>(window, "Recent files");
        QTest::mouseClick(recent.viewport(), Qt::LeftButton, {},
                          recent.visualItemRect(recent.item(0)).center());
        QCOMPARE(window.at("Data/Limits/MaxSpeed").text(Attr::Value), "2450.5");
        QVERIFY(window.tree().isExpanded(window.rowOf("Data/Limits")));
        QCOMPARE(window.document().package().attachments().size(), 1);

        window.onFileDialog(window.file("out.json"));
        window.onMessage("Write Without Attachments");
        window.trigger("export.json");
        QVERIFY(window.lastMessage().contains("cannot hold attachments"));
        QCOMPARE(parse(readFile(window.file("out.json"))).environment, window.open().environment());
        QCOMPARE(window.document().origin().path, path);
    }

    void exportsOneSubmodel()
    {
        TestWindow window(sampleDocument());
        window.select("TechnicalData");
        window.onFileDialog(window.file("part.xml"));
        window.trigger("export.submodel");
        const Node exported = parse(readFile(window.file("part.xml"))).environment;
        QCOMPARE(exported.list(Attr::Submodels), NodeList{window.at("TechnicalData")});
        QCOMPARE(exported.list(Attr::ConceptDescriptions).size(), 6);
    }

    void asksBeforeLosingWork()
    {
        TestWindow window;
        window.trigger("file.new");
        window.trigger("insert.Submodel");
        window.onMessage("Cancel");
        QVERIFY(!window.close());
        window.onMessage("Save");
        window.onFileDialog(window.file("new.aasx"));
        QVERIFY(window.close());
        const Result<LoadedFile> saved = loadFile(window.file("new.aasx"));
        VERIFY_OK(saved);
        QCOMPARE(saved->snapshot.environment.list(Attr::Submodels).size(), 1);
    }

    void staysModifiedWhenSavingFails()
    {
        TestWindow window;
        QDir(window.file("gone")).mkpath(".");
        VERIFY_OK(saveFile(motor(), window.file("gone/motor.aasx"), aasxFormat));
        window.openFile(window.file("gone/motor.aasx"));
        window.select("Data/Limits/MaxSpeed");
        window.fill("Value", "1");
        QDir(window.file("gone")).removeRecursively();
        window.onMessage("OK");
        window.trigger("file.save");
        QVERIFY(window.lastMessage().contains("motor.aasx could not be written"));
        QVERIFY(window.isWindowModified());
    }

    void opensDroppedFilesOnceAndNamesBadOnes()
    {
        TestWindow window;
        writeFile(window.file("bad.json"), "{\n\"submodels\": [}");
        const QString path = savedMotor(window);
        window.onMessage("OK");
        QVERIFY(window.dropOn(window, *window.filesToDrop({path, window.file("bad.json"), path}),
                              {5, 5}));
        QCOMPARE(window.documents().size(), 1);
        QVERIFY2(window.lastMessage().contains("line 2"), qPrintable(window.lastMessage()));
    }

    void historyGoesToAnyStep()
    {
        TestWindow window(motor());
        window.select("Data/Manual");
        window.trigger("edit.duplicate");
        window.trigger("edit.delete");
        window.panels().show("history");
        auto& history = window.find<QUndoView>(window, "History");
        QCOMPARE(history.model()->index(1, 0).data(), "Duplicate Manual");
        history.setCurrentIndex(history.model()->index(1, 0));
        QCOMPARE(window.namesIn("Data").size(), 6);
    }

    void longWorkCanBeCancelled()
    {
        TestWindow window;
        QTimer clicker;
        connect(&clicker, &QTimer::timeout, this, [] {
            if (const QWidget* dialog = QApplication::activeModalWidget())
                TestWindow::click(*dialog, "Cancel");
        });
        clicker.start(20);
        const QThread* worker = runJob(&window, "Waiting", [](const Progress& progress) {
            while (progress.proceed(0.5))
                QThread::msleep(5);
            return QThread::currentThread();
        });
        QVERIFY(worker != QThread::currentThread());
    }
};

NACRE_TEST(MainJobTest)

} // namespace nacre::test

#include "main_job_test.moc"
