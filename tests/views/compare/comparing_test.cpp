#include "model/editing/actions/restructuring.h"
#include "model/storage/saving.h"
#include "tests/views/test_window.h"
#include "views/compare/comparison_view.h"
#include "views/compare/saved_state.h"

#include <QDialog>
#include <QPlainTextEdit>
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

    void anUndoneMergeIsAskedForAgain()
    {
        TestWindow window;
        const QString path = window.file("motor.aasx");
        VERIFY_OK(saveFile(motor(), path, aasxFormat));
        window.openFile(path);
        VERIFY_OK(saveFile(motorWith("7", "CONSTANT"), path, aasxFormat));
        const auto takeBoth = [](QWidget& dialog) {
            QCOMPARE(dialog.findChild<ComparisonView*>()->ticked().size(), 2);
            TestWindow::click(dialog, "Merge");
        };
        window.onDialog(takeBoth);
        QVERIFY(mergeWithChangedFile(window.open()));
        const SavedState& saved = SavedState::of(window.open());
        QVERIFY(!saved.hasOutsideChanges());
        window.document().undoStack().undo();
        QVERIFY(saved.hasOutsideChanges());
        window.document().undoStack().redo();
        QVERIFY(!saved.hasOutsideChanges());
        window.document().undoStack().undo();
        window.onMessage("Merge…");
        window.onDialog(takeBoth);
        window.trigger("file.save");
        const Node file = loadFile(path)->snapshot.environment;
        QCOMPARE(file.at(pathTo(file, "Data/Limits/MaxSpeed")).text(Attr::Value), "7");
        window.document().undoStack().undo();
        QVERIFY(!saved.hasOutsideChanges());
    }

    void aHeadingLeavesAnotherProductsIdsAlone()
    {
        Transaction other(motorWith("7", {}));
        setAttribute(other, {{Attr::Submodels, 0}}, Attr::Id, "urn:other");
        ComparisonView view("A", "B", {});
        view.setComparison({motor(), other.snapshot()});
        QTreeView& table = *view.findChild<QTreeView*>();
        const auto takenAt = [&](int row) {
            table.setCurrentIndex(table.model()->index(row, 0));
            return view.selected().size();
        };
        const int last = table.model()->rowCount() - 1;
        QCOMPARE(takenAt(0), 1);
        QCOMPARE(takenAt(last - 1), 0);
        QCOMPARE(takenAt(last), 1);
        QCOMPARE(table.model()->index(last, 2).data().toString(), "urn:other");
    }

    void allRemarksCanBeRead()
    {
        ComparisonView view("A", "B", {});
        view.setRemarks(QList<Notice>(9, {"long", QString(300, 'x') + "end"}));
        QCOMPARE(view.findChild<QPlainTextEdit*>()->toPlainText().count("end"), 9);
    }

    void aMergeNeedsNoBase()
    {
        TestWindow window(motor());
        VERIFY_OK(saveFile(motorWith("7", {}), window.file("new.aasx"), aasxFormat));
        window.onFileDialog(window.file("new.aasx"));
        window.onMessage("Merge Without It");
        window.onDialog([](QWidget& dialog) {
            auto& view = *dialog.findChild<ComparisonView*>();
            QVERIFY(view.ticked().isEmpty());
            view.setTicked(view.selected());
            TestWindow::click(dialog, "Merge");
        });
        window.trigger("tools.merge");
        QCOMPARE(window.at("Data/Limits/MaxSpeed").text(Attr::Value), "7");
    }
};

NACRE_TEST(ComparingTest)

} // namespace nacre::test

#include "comparing_test.moc"
