#include "model/metamodel/meaning.h"
#include "tests/views/test_window.h"

#include <QCheckBox>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace nacre::test {

class FindingTest : public QObject
{
    Q_OBJECT

private slots:
    void filtersTheTree_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("match");
        QTest::newRow("name") << "ambi" << "Data/Limits/Ambient";
        QTest::newRow("words") << "max speed" << "Data/Limits/MaxSpeed";
        QTest::newRow("value") << "boost" << "Data/Modes/1";
        QTest::newRow("id") << "urn:sm" << "Data";
        QTest::newRow("semanticId") << "urn:speed" << "Data/Limits/MaxSpeed";
    }

    void filtersTheTree()
    {
        QFETCH(QString, text);
        QFETCH(QString, match);
        TestWindow window(motor());
        window.press(QKeySequence::Find);
        window.type(text);
        window.press(Qt::Key_Return);
        QVERIFY(window.tree().hasFocus());
        QCOMPARE(window.open().current().path, window.path(match));
        QCOMPARE(window.tree().model()->rowCount(window.tree().currentIndex().parent()), 1);
    }

    void filteringMovesFromAnAncestorToTheMatch()
    {
        TestWindow window(motor());
        window.select("Motor");
        window.press(QKeySequence::Find);
        window.type("ambi");
        QCOMPARE(window.open().current().path, window.path("Data/Limits/Ambient"));
    }

    void aSelectionIsExtendedFromWhereAJumpLed()
    {
        TestWindow window(motor());
        window.open().reveal(window.path("Data/Limits/MaxSpeed"));
        window.press(Qt::SHIFT | Qt::Key_Down);
        QCOMPARE(window.open().selection().size(), 2);
    }

    void escapeClosesTheReferencePicker()
    {
        TestWindow window(motor());
        window.select("Data/Link");
        window.onDialog([](QWidget& dialog) {
            QTest::keyClick(&TestWindow::find(dialog, "Filter"), Qt::Key_Escape);
            QVERIFY(!dialog.isVisible());
        });
        window.click(window.page(), "Pick a target");
    }

    void replacesInValues()
    {
        TestWindow window(motor());
        window.trigger("edit.replace");
        window.type("o");
        window.find(window, "Replace with").setText("0");
        QTRY_VERIFY(window.find<QPushButton>(window, "Replace All").isEnabled());
        window.click(window, "Replace All");
        QCOMPARE(window.at("Data/Modes/0").text(Attr::Value), "ec0");
        QCOMPARE(window.at("Data/Modes/1").text(Attr::Value), "b00st");
        QCOMPARE(window.document().undoStack().count(), 1);
    }

    void replacesInTheSelectionAlone()
    {
        TestWindow window(motor());
        window.select("Data/Modes/1");
        window.trigger("edit.replace");
        window.type("o");
        window.find(window, "Replace with").setText("0");
        window.find<QCheckBox>(window, "In the selection").setChecked(true);
        window.select("Data/Title");
        QTRY_VERIFY(window.find<QPushButton>(window, "Replace All").isEnabled());
        window.click(window, "Replace All");
        QCOMPARE(window.at("Data/Modes/0").text(Attr::Value), "eco");
        QCOMPARE(window.at("Data/Modes/1").text(Attr::Value), "b00st");
    }

    void aNameIsFoundButNotReplaced()
    {
        TestWindow window(motor());
        window.trigger("edit.replace");
        window.type("max speed");
        const QAbstractItemModel& results = *window.find<QTreeView>(window, "Results").model();
        QTRY_COMPARE(results.index(0, 0).data(), "Data › Limits › MaxSpeed");
        QVERIFY(!window.find<QPushButton>(window, "Replace All").isEnabled());
    }

    void theTreeShowsLabelsOnRequest()
    {
        TestWindow window(withElements(
            "{'modelType': 'Property', 'idShort': 'RatedVoltage', 'valueType': 'xs:string'}"));
        QCOMPARE(window.rowOf("Data/RatedVoltage").data(), "RatedVoltage");
        window.trigger("view.labels");
        QCOMPARE(window.rowOf("Data/RatedVoltage").data(), "Rated voltage");
        QCOMPARE(window.rowOf("Data/RatedVoltage").data(Qt::EditRole), "RatedVoltage");
    }

    void thePaletteFindsCommandsAndElements()
    {
        TestWindow window(motor());
        for (const char* text : {"manual", "dupl"}) {
            window.onDialog([text](QWidget& dialog) {
                QTest::keyClicks(dialog.findChild<QLineEdit*>(), text);
                QTest::keyClick(dialog.findChild<QLineEdit*>(), Qt::Key_Up);

                QTest::keyClick(dialog.findChild<QLineEdit*>(), Qt::Key_Return);
            });
            window.trigger("view.palette");
        }
        QVERIFY(window.namesIn("Data").contains("Manual2"));
    }

    void anElementsNameLeadsToItAndRunsNoCommand()
    {
        TestWindow window(withElements(
            "{'modelType': 'Property', 'idShort': 'Operation', 'valueType': 'xs:string'}"));
        window.select("Data/Operation");
        window.fill("Value", "on");
        window.select("Data");
        QTRY_VERIFY(window.commands().find("edit.undo")->text().contains("Operation"));
        window.onDialog([](QWidget& dialog) {
            QTest::keyClicks(dialog.findChild<QLineEdit*>(), "operation");
            QVERIFY(
                dialog.findChild<QTreeWidget*>()->findItems("Undo", Qt::MatchStartsWith).isEmpty());
            QTest::keyClick(dialog.findChild<QLineEdit*>(), Qt::Key_Return);
        });
        window.trigger("view.palette");
        QCOMPARE(window.open().current().path, window.path("Data/Operation"));
        QCOMPARE(window.document().undoStack().index(), 1);
    }

    void followsReferencesAndComesBack()
    {
        TestWindow window(motor());
        window.select("Data/Link");
        window.press(Qt::Key_F12);
        QCOMPARE(window.open().current().path, window.path("Data/Limits/MaxSpeed"));
        window.trigger("view.back");
        QCOMPARE(window.open().current().path, window.path("Data/Link"));
        window.trigger("view.forward");
        window.trigger("view.usages");
        const QAbstractItemModel& results = *window.find<QTreeView>(window, "Results").model();
        QCOMPARE(results.rowCount(), 1);
        QCOMPARE(results.index(0, 0).data(), "Data › Link");
        QCOMPARE(results.index(0, 2).data(), "Motor");
    }

    void showsTheSource()
    {
        TestWindow window(motor());
        window.select("Data/Limits/Ambient");
        window.trigger("view.source");
        const auto& source = window.find<QPlainTextEdit>(window, "Source");
        QTRY_VERIFY(source.toPlainText().contains(R"("min": "-20")"));
        window.find<QComboBox>(window, "Format").setCurrentText("XML");
        QTRY_VERIFY(source.toPlainText().contains("<min>-20</min>"));
    }
};

NACRE_TEST(FindingTest)

} // namespace nacre::test

#include "finding_test.moc"
