#include "model/storage/saving.h"
#include "tests/views/test_window.h"
#include "views/compare/comparison_view.h"

#include <QDialog>
#include <QToolButton>

namespace nacre::test {

class ComparingTest : public QObject
{
    Q_OBJECT

    static Snapshot motorWith(const QString& speed, const QString& category)
    {
        Transaction change(motor());
        change.set(pathTo(change.environment(), "Data/Limits/MaxSpeed"), Attr::Value, speed);
        change.set(pathTo(change.environment(), "Data/Manual"), Attr::Category,
                   unlessEmpty(category));
        return change.snapshot();
    }

private slots:
    void oneChangeIsTakenAndUndone()
    {
        TestWindow window(motor());
        VERIFY_OK(saveFile(motorWith("7", "CONSTANT"), window.file("new.aasx"), aasxFormat));
        window.onFileDialog(window.file("new.aasx"));
        window.trigger("tools.compare");
        const QWidget& dialog = *window.findChild<ComparisonView*>()->window();
        QTRY_VERIFY(window.find<QToolButton>(dialog, "Take").isEnabled());
        window.click(dialog, "Take");
        QCOMPARE(window.at("Data/Limits/MaxSpeed").text(Attr::Value), "7");
        QVERIFY(!window.at("Data/Manual").has(Attr::Category));
        window.click(dialog, "Undo");
        QVERIFY(window.document().snapshot() == motor());
    }

    void savingOverAnotherProgramsWorkMergesIt()
    {
        TestWindow window;
        const QString path = window.file("motor.aasx");
        VERIFY_OK(saveFile(motor(), path, aasxFormat));
        window.openFile(path);
        window.document().perform("Edit", [&](Transaction& change) {
            change.set(window.path("Data/Limits/MaxSpeed"), Attr::Value, "5");
        });
        VERIFY_OK(saveFile(motorWith("7", "CONSTANT"), path, aasxFormat));
        window.onMessage("Merge…");
        window.onDialog([](QWidget& dialog) {
            QCOMPARE(dialog.findChild<ComparisonView*>()->ticked().size(), 1);
            TestWindow::click(dialog, "Merge");
        });
        window.trigger("file.save");
        const Node saved = loadFile(path)->snapshot.environment;
        QCOMPARE(saved.at(pathTo(saved, "Data/Limits/MaxSpeed")).text(Attr::Value), "5");
        QCOMPARE(saved.at(pathTo(saved, "Data/Manual")).text(Attr::Category), "CONSTANT");
        QVERIFY(!window.document().isModified());
    }
};

NACRE_TEST(ComparingTest)

} // namespace nacre::test

#include "comparing_test.moc"
