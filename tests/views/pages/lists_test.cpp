#include "model/built_in_templates.h"
#include "model/editing/actions/creating.h"
#include "model/templates/instantiation.h"
#include "model/templates/library.h"
#include "tests/views/test_window.h"
#include "views/widgets/banner.h"

#include <QClipboard>
#include <QSignalSpy>
#include <QTableView>

namespace nacre::test {

class ListsTest : public QObject
{
    Q_OBJECT

    static Snapshot instanceNamed(const QString& name)
    {
        Transaction change(newDocument({}));
        insertTemplate(change, {{{Attr::AssetAdministrationShells, 0}}},
                       TemplateLibrary(builtInTemplates()).named(name),
                       {{}, InstantiationOptions::everything});
        return change.snapshot();
    }

    static QTableView& pasteAtTop(TestWindow& window, const QString& list, const QString& text)
    {
        window.select(list);
        auto& table = window.find<QTableView>(window.page(), "Entries of the list");
        table.setFocus();
        table.setCurrentIndex(table.model()->index(0, 0));
        QApplication::clipboard()->setText(text);
        window.press(QKeySequence::Paste);
        return table;
    }

private slots:
    void documentsArePastedAsTitleClassLanguageVersionAndFile()
    {
        TestWindow window(instanceNamed("handover-documentation"));
        const QString list = "HandoverDocumentation/Documents";
        const QTableView& table = pasteAtTop(
            window, list, "Manual\t03-02\ten\t1.2\ta.pdf\nDrawing\tOperation\tde\t3\tb.png\n");
        QStringList headings;
        for (int column = 0; column < 5; ++column)
            headings.append(table.model()->headerData(column, Qt::Horizontal).toString());
        QCOMPARE(headings.join(' '), "Title Class Language Version File");
        const auto text = [&](const QString& way) {
            return valueText(window.at(list + "/1/" + way), {});
        };
        QCOMPARE(text("DocumentVersions/0/Title"), "Drawing");
        QCOMPARE(text("DocumentClassifications/0/ClassId"), "03-02");
        QCOMPARE(text("DocumentClassifications/0/ClassName"), "Operation");
        QCOMPARE(text("DocumentVersions/0/Language/0"), "de");
        QCOMPARE(text("DocumentVersions/0/Version"), "3");
        QCOMPARE(window.at(list + "/1/DocumentVersions/0/DigitalFiles/0").text(Attr::ContentType),
                 "image/png");
        QCOMPARE(window.document().undoStack().count(), 1);
    }

    void surplusColumnsAreReported()
    {
        TestWindow window(motor());
        pasteAtTop(window, "Data/Modes", "a\tb\tc\nd\t\n");
        QCOMPARE(window.at("Data/Modes/1").text(Attr::Value), "d");
        QVERIFY(std::ranges::any_of(window.findChildren<Banner*>(), [](const Banner* banner) {
            return banner->text() == "Cells left out, since no column takes them: 2.";
        }));
    }

    void otherLanguagesStayAndAreNamed()
    {
        TestWindow window(withElements(
            "{'modelType': 'SubmodelElementList', 'idShort': 'Names', 'value': [{'modelType': "
            "'MultiLanguageProperty', 'value': [{'language': 'en', 'text': 'Drive'}, "
            "{'language': 'de', 'text': 'Antrieb'}]}]}"));
        const QSignalSpy said(&window.open(), &OpenDocument::said);
        pasteAtTop(window, "Data/Names", "Motor");
        QCOMPARE(valueText(window.at("Data/Names/0"), {"en"}), "Motor");
        window.press(Qt::Key_Delete);
        QCOMPARE(window.at("Data/Names/0").list(Attr::Value).size(), 1);
        QCOMPARE(valueText(window.at("Data/Names/0"), {"de"}), "Antrieb");
        QCOMPARE(said.size(), 2);
        QVERIFY(said.last().first().toString().endsWith("stay as they were: de."));
    }

    void aPropertyGoesIntoThePropertyArea()
    {
        const QString areas = "TechnicalData/TechnicalPropertyAreas";
        for (const QString& selected : {areas, QString(areas + "/0")}) {
            TestWindow window(instanceNamed("technical-data"));
            window.select(selected);
            window.trigger("insert.Property");
            QCOMPARE(parentOf(window.open().current().path), window.path(areas + "/0"));
        }
    }

    void anEmptyListOfCollectionsStaysOne()
    {
        TestWindow window(withElements("{'modelType': 'SubmodelElementList', 'idShort': 'Areas', "
                                       "'typeValueListElement': 'SubmodelElementCollection'}"));
        window.select("Data/Areas");
        window.trigger("insert.Property");
        QVERIFY(window.at("Data/Areas/0").is(Class::SubmodelElementCollection));
        QVERIFY(window.at("Data/Areas/0").at(Step{Attr::Value, 0}).is(Class::Property));
    }

    void aReferenceToADeletedItemIsReportedUntilUndo()
    {
        Transaction change(motor());
        change.set(pathTo(change.environment(), "Data/Link"), Attr::Value,
                   referenceTo(change.environment(), pathTo(change.environment(), "Data/Modes/0")));
        TestWindow window(change.snapshot());
        window.select("Data/Modes/0");
        window.onMessage("Delete");
        window.trigger("edit.delete");
        QTRY_VERIFY(window.open()
                        .marksOf(window.path("Data/Link"))
                        .value(0)
                        .message.contains("has been deleted"));
        window.trigger("edit.undo");
        QCOMPARE(window.open().environment(), change.environment());
    }
};

NACRE_TEST(ListsTest)

} // namespace nacre::test

#include "lists_test.moc"
