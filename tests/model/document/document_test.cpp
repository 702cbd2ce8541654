#include "model/document/document.h"
#include "model/editing/actions/table.h"
#include "model/editing/naming.h"
#include "model/metamodel/builders.h"
#include "model/storage/saving.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

namespace nacre::test {

class DocumentTest : public QObject
{
    Q_OBJECT

    const Path m_speed = pathTo(motor().environment, "Data/Limits/MaxSpeed");

    void type(Document& document, const QString& text) const
    {
        document.perform(
            "Type", [&](Transaction& change) { change.set(m_speed, Attr::Value, text); }, "speed");
    }

private slots:
    void typingIsOneStep()
    {
        Document document({motor()});
        type(document, "3");
        type(document, "30");
        QCOMPARE(document.undoStack().count(), 1);
        document.undoStack().undo();
        QCOMPARE(document.at(m_speed).text(Attr::Value), "2000");
        QVERIFY(!document.isModified());
        document.undoStack().redo();
        QCOMPARE(document.at(m_speed).text(Attr::Value), "30");
    }

    void typingThatCancelsOutIsNoStep()
    {
        Document document({motor()});
        type(document, "20001");
        type(document, "2000");
        QCOMPARE(document.undoStack().count(), 0);
        QVERIFY(!document.isModified());
    }

    void undoTellsAnEmptyListFromAnAbsentOne()
    {
        for (const QByteArray list : {"", ", 'value': []"}) {
            const Snapshot before = withElements(
                "{'modelType': 'SubmodelElementCollection', 'idShort': 'C'" + list + "}");
            Document document({before});
            document.perform("Add", [](Transaction& change) {
                change.append(pathTo(change.environment(), "Data/C"), Attr::Value,
                              build::property("P", "xs:int"));
            });
            document.undoStack().undo();
            QCOMPARE(document.snapshot(), before);
        }
    }

    void undoPointsAtWhatItRestored()
    {
        Document document({motor()});
        Path focus;
        connect(&document, &Document::focusRequested, [&](const Path& path) { focus = path; });
        document.perform("Delete", [&](Transaction& change) { change.remove(m_speed); });
        document.undoStack().undo();
        QCOMPARE(focus, m_speed);
    }

    void anEditDuringSavingKeepsItModified()
    {
        Document document({motor()});
        type(document, "1");
        const quint64 saved = document.revision();
        type(document, "12");
        document.markSaved({}, saved);
        QVERIFY(document.isModified());
        document.markSaved({}, document.revision());
        QVERIFY(!document.isModified());
    }

    void anExcerptBringsItsConceptsAndAttachments()
    {
        const Snapshot whole = motor();
        const Snapshot excerpt = excerptOf(whole, whole.environment.at(Step{Attr::Submodels, 0}));
        QCOMPARE(excerpt.environment, whole.environment.without(Attr::AssetAdministrationShells));
        QCOMPARE(excerpt.package.parts.size(), 1);
    }

    void aNewTableRowTakesNoValueOrAssetIdAlong()
    {
        Transaction change(withElements(R"({
          'modelType': 'SubmodelElementList', 'idShort': 'Parts', 'typeValueListElement': 'Entity',
          'value': [{'modelType': 'Entity', 'entityType': 'SelfManagedEntity',
            'globalAssetId': 'urn:bolt', 'statements': [
              {'modelType': 'Property', 'idShort': 'Count', 'valueType': 'xs:int', 'value': '4'}]}]
        })"));
        appendTableRow(change, pathTo(change.environment(), "Data/Parts"));
        const Node added = change.at(pathTo(change.environment(), "Data/Parts/1"));
        QVERIFY(!added.has(Attr::GlobalAssetId));
        QCOMPARE(added.list(Attr::Statements), NodeList{build::property("Count", "xs:int")});
    }

    void namesAreLegalAndUnique()
    {
        QCOMPARE(toIdShort("Größe (max.)"), "Groesse_max");
        QCOMPARE(toIdShort("3 phases"), "N3_phases");
        QCOMPARE(uniqueName("Pin09", {"Pin09", "Pin10"}), "Pin11");
        QVERIFY(IdGenerator("https://example.com/{kind}/{name}")
                    .next(Class::Submodel, "My data")
                    .startsWith("https://example.com/sm/My_data/"));
    }
};

NACRE_TEST(DocumentTest)

} // namespace nacre::test

#include "document_test.moc"
