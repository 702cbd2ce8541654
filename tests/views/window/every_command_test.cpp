#include "model/formats/payload.h"
#include "tests/views/test_window.h"
#include "views/tree/tree_model.h"

#include <QAbstractItemView>
#include <QTableView>

namespace nacre::test {

class EveryCommandTest : public QObject
{
    Q_OBJECT

    /// With the rows that vendors' files have and a new document never does.
    static Snapshot oddDocument()
    {
        return parse(R"({
          'assetAdministrationShells': [{'modelType': 'AssetAdministrationShell', 'submodels': [
            {'type': 'ModelReference', 'keys': [{'type': 'Submodel', 'value': 'urn:gone'}]},
            {'type': 'ModelReference', 'keys': [{'type': 'Submodel', 'value': 'urn:sm'}]}, {}]}],
          'submodels': [{'modelType': 'Submodel', 'id': 'urn:sm', 'submodelElements': [
            {'modelType': 'Property'}, {'modelType': 'Gadget', 'idShort': 'Unknown'},
            {'modelType': 'Operation', 'inputVariables': [{}, {'value': {'modelType': 'Range'}}]},
            {'modelType': 'SubmodelElementList', 'value': [{'modelType': 'Gadget'}, {'modelType': 'File'}]}]},
            {'modelType': 'Gadget'}],
          'conceptDescriptions': [{'modelType': 'ConceptDescription'}, {'modelType': 'Gadget'}]})");
    }

    static void collectRows(const QAbstractItemModel& model, const QModelIndex& parent,
                            const QList<int>& chain, QList<QList<int>>& chains)
    {
        for (int row = 0; row < model.rowCount(parent); ++row) {
            chains.append(chain + QList{row});
            collectRows(model, model.index(row, 0, parent), chain + QList{row}, chains);
        }
    }

    static void selectRow(TestWindow& window, const QList<int>& chain)
    {
        QModelIndex index;
        for (const int row : chain)
            index = window.tree().model()->index(row, 0, index);
        window.tree().setFocus();
        window.tree().setCurrentIndex(index);
    }

private slots:
    void eachEditOfEachRowCanBeUndone()
    {
        const Snapshot original = oddDocument();
        TestWindow window(original);
        window.cancelOtherDialogs();
        QList<QList<int>> rows;
        collectRows(*window.tree().model(), {}, {}, rows);
        QList<QAction*> commands = window.commands().all();
        commands.removeIf([](const QAction* each) {
            const QString id = each->objectName();
            return each->shortcutContext() != Qt::WidgetShortcut && !id.startsWith("insert.");
        });
        int edits = 0;
        for (const QList<int>& row : std::as_const(rows)) {
            for (QAction* command : std::as_const(commands)) {
                selectRow(window, row);
                command->trigger();
                if (QWidget* popup = QApplication::activePopupWidget())
                    popup->close();
                edits += window.document().undoStack().index();
                window.document().undoStack().setIndex(0);
                QVERIFY2(window.open().environment() == original.environment,
                         qPrintable(command->objectName()));
                QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            }
        }
        QVERIFY(edits > 100);
    }

    void aLinkToAnAbsentSubmodelMoves()
    {
        TestWindow window(oddDocument());
        selectRow(window, {0, 0});
        window.trigger("edit.moveDown");
        QCOMPARE(window.tree().currentIndex().row(), 1);
        QCOMPARE(firstKeyValue(window.open().at(window.open().current().path)), "urn:gone");
    }

    void deletingGoesOnDownwards()
    {
        TestWindow window(motor());
        window.select("Data/Modes");
        window.trigger("edit.delete");
        QCOMPARE(window.open().current().path, window.path("Data/Manual"));
    }

    void movedRowsStaySelected()
    {
        TestWindow window(motor());
        window.select("Data/Manual");
        window.addToSelection("Data/Link");
        window.trigger("edit.moveUp");
        window.trigger("edit.moveUp");
        QCOMPARE(window.namesIn("Data"),
                 (QStringList{"Title", "Manual", "Link", "Limits", "Modes"}));
    }

    void noListFailsWithoutACurrentRow()
    {
        TestWindow window(motor());
        for (const QString& names : QStringList{"Data/Modes", ""}) {
            names.isEmpty() ? selectRow(window, {1}) : window.select(names);
            // Qt asks for this when the user copies from such a list.
            for (const QAbstractItemView* view : window.findChildren<QAbstractItemView*>())
                QVERIFY(!view->model() || !view->model()->data({}).isValid());
        }
    }

    void savingTakesWhatIsBeingTypedInACellOrRow()
    {
        TestWindow window(motor());
        window.select("Data/Modes");
        auto& table = window.find<QTableView>(window.page(), "Entries of the list");
        table.setFocus();
        table.setCurrentIndex(table.model()->index(0, 0));
        table.edit(table.currentIndex());
        window.type("quiet");
        emit window.open().adviceChanged();
        window.onFileDialog(window.file("motor.aasx"));
        window.trigger("file.save");
        window.select("Data/Title");
        window.trigger("edit.rename");
        window.type("Name");
        window.trigger("file.save");
        const Node saved = loadFile(window.file("motor.aasx"))->snapshot.environment;
        QCOMPARE(saved.at(pathTo(saved, "Data/Modes/0")).text(Attr::Value), "quiet");
        QVERIFY(saved.at(pathTo(saved, "Data/Name")));
    }
};

NACRE_TEST(EveryCommandTest)

} // namespace nacre::test

#include "every_command_test.moc"
