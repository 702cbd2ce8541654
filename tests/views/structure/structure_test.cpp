#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "tests/views/test_window.h"
#include "views/extension/clip_mime_data.h"
#include "views/widgets/banner.h"
#include "views/widgets/preferences.h"

#include <QClipboard>
#include <QJsonDocument>
#include <QJsonObject>

namespace nacre::test {

class StructureTest : public QObject
{
    Q_OBJECT

    static Path targetOfLink(const TestWindow& window, const QString& link = "Data/Link")
    {
        return window.document()
            .resolver()
            .resolve(window.at(link).child(Attr::Value))
            .value_or(Path());
    }

private slots:
    void buildsFromNothingByKeyboard()
    {
        TestWindow window;
        preferences::idPattern.set("https://example.com/{kind}/{uuid}");
        window.trigger("file.new");
        for (const auto& [type, name] :
             {std::pair(Class::Submodel, "Facts"), {Class::Property, "Mass"}}) {
            window.press(Qt::Key_Insert);
            window.choose(labelOf(type));
            window.type(name);
            window.press(Qt::Key_Return);
            QVERIFY(!window.tree().visualRect(window.tree().currentIndex()).isEmpty());
        }
        window.press(Qt::Key_Return);
        window.type("12");
        QCOMPARE(window.at("Facts/Mass").text(Attr::Value), "12");
        QVERIFY(window.at("Facts").text(Attr::Id).startsWith("https://example.com/"));

        window.trigger("edit.createConcept");
        QCOMPARE(window.document().resolver().findConcept(window.at("Facts/Mass")),
                 window.open().current().path);
    }

    void cutAndPasteMovesAndReferencesFollow()
    {
        TestWindow window(motor());
        window.select("Data/Limits/MaxSpeed");
        window.press(QKeySequence::Cut);
        window.select("Data/Title");
        window.press(QKeySequence::Paste);
        QCOMPARE(window.namesIn("Data").mid(0, 2), QStringList({"Title", "MaxSpeed"}));
        QCOMPARE(targetOfLink(window), window.path("Data/MaxSpeed"));
        QCOMPARE(window.document().undoStack().count(), 1);
    }

    void aCopyToAnotherTabBringsWhatItNeeds()
    {
        TestWindow window(motor());
        window.select("Data");
        window.trigger("edit.copy");
        const QMimeData* data = QApplication::clipboard()->mimeData();
        QCOMPARE(QJsonDocument::fromJson(data->text().toUtf8())["modelType"], "Submodel");
        // Another running instance gets bytes alone.
        auto* bytes = new QMimeData;
        for (const QString& format : data->formats())
            bytes->setData(format, data->data(format));

        for (QMimeData* foreign : {static_cast<QMimeData*>(nullptr), bytes}) {
            if (foreign)
                QApplication::clipboard()->setMimeData(foreign);
            window.trigger("file.new");
            window.trigger("edit.paste");
            QVERIFY(window.at("Data").text(Attr::Id) != "urn:sm");
            QCOMPARE(targetOfLink(window), window.path("Data/Limits/MaxSpeed"));
            QCOMPARE(unitOf(window.at("Data/Limits/MaxSpeed"), window.document().resolver()),
                     "1/min");
            QVERIFY(window.document().package().findByValue(
                window.at("Data/Manual").text(Attr::Value)));
        }
    }

    void jsonFromElsewherePastes()
    {
        TestWindow window(motor());
        QApplication::clipboard()->setText(R"({"modelType": "Capability", "idShort": "MaxSpeed"})");
        window.select("Data/Limits");
        window.trigger("edit.paste");
        QCOMPARE(window.namesIn("Data/Limits"), QStringList({"MaxSpeed", "Ambient", "MaxSpeed2"}));
    }

    void draggingOffersOnlyLegalTargets()
    {
        TestWindow window(motor());
        QAbstractItemModel& model = *window.tree().model();
        const std::unique_ptr<QMimeData> limits(model.mimeData({window.rowOf("Data/Limits")}));
        for (const char* illegal : {"Data/Limits", "Data/Modes", "Data/Title", "Motor"})
            QVERIFY2(
                !model.canDropMimeData(limits.get(), Qt::MoveAction, -1, 0, window.rowOf(illegal)),
                illegal);
        QVERIFY(model.dropMimeData(limits.get(), Qt::MoveAction, 0, 0, window.rowOf("Data")));
        QCOMPARE(window.namesIn("Data").first(), "Limits");

        const std::unique_ptr<QMimeData> speed(
            model.mimeData({window.rowOf("Data/Limits/MaxSpeed")}));
        window.addDocument({withElements("{'modelType':'Capability','idShort':'Last'}")});
        QVERIFY(window.dropOnTree(*speed, window.rowOf("Data/Last"), -1));
        QCOMPARE(window.namesIn("Data"), QStringList({"MaxSpeed", "Last"}));
        QCOMPARE(window.documents().first()->document().undoStack().count(), 1);
    }

    void deletingSaysWhatRefersToIt()
    {
        TestWindow window(motor());
        window.select("Data/Limits");
        window.onMessage("Cancel");
        window.press(Qt::Key_Delete);
        QVERIFY(window.lastMessage().contains("Data/Link"));
        QVERIFY(!window.document().isModified());
    }

    void renamesMovesAndConverts()
    {
        TestWindow window(motor());
        window.select("Data/Limits");
        window.press(Qt::Key_F2);
        window.type("Bounds");
        window.press(Qt::Key_Return);
        window.press(Qt::ALT | Qt::Key_Down);
        QCOMPARE(window.namesIn("Data").indexOf("Bounds"), 2);
        QCOMPARE(targetOfLink(window), window.path("Data/Bounds/MaxSpeed"));
        window.select("Data/Title");
        window.trigger("edit.convert");
        QCOMPARE(window.at("Data/Title").text(Attr::Value), "Drive");
        window.select("Data/Modes");
        window.trigger("edit.convert");
        QVERIFY(window.at("Data/Modes").is(Class::SubmodelElementCollection));
    }

    void aSubmodelIsDuplicatedOnceWithItsShell()
    {
        TestWindow window(motor());
        window.select("Motor");
        window.addToSelection("Data");
        window.trigger("edit.duplicate");
        QCOMPARE(window.open().environment().list(Attr::Submodels).size(), 2);
        QCOMPARE(window.at("Motor").list(Attr::Submodels).size(), 1);
    }

    void pastingTellsOfAUnitThatDiffers()
    {
        TestWindow window(motor());
        window.select("Data/Limits/MaxSpeed");
        window.trigger("edit.copy");
        const QString unit =
            unitOf(window.at("Data/Limits/MaxSpeed"), window.document().resolver());
        window.addDocument(
            {parse(toBytes(motor().environment, {Syntax::Json}).replace(unit.toUtf8(), "Hz"))});
        window.select("Data");
        window.trigger("edit.paste");
        QVERIFY(std::ranges::any_of(window.findChildren<Banner*>(), [](const Banner* each) {
            return each->text().contains("units differ");
        }));
    }

    void importsChosenSubmodels()
    {
        TestWindow window;
        writeFile(window.file("motor.json"), toBytes(motor().environment, {Syntax::Json}));
        window.trigger("file.new");
        window.onFileDialog(window.file("motor.json"));
        window.onDialog([](QWidget& dialog) {
            QAbstractItemModel& list = *dialog.findChild<QAbstractItemView*>()->model();
            list.setData(list.index(1, 0), Qt::Checked, Qt::CheckStateRole);
            TestWindow::click(dialog, "Import");
        });
        window.trigger("file.import");
        QCOMPARE(window.at("Data").text(Attr::Id), "urn:sm");
        QCOMPARE(window.open().environment().list(Attr::AssetAdministrationShells).size(), 1);
        QCOMPARE(window.open().current().link.size(), 2);
    }
};

NACRE_TEST(StructureTest)

} // namespace nacre::test

#include "structure_test.moc"
