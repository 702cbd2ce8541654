#include "model/built_in_templates.h"
#include "model/checks.h"
#include "model/product/documents.h"
#include "model/product/product.h"
#include "model/validation/validator.h"
#include "tests/views/test_window.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QPainter>
#include <QPdfWriter>

namespace nacre::test {

class TwoMinutesTest : public QObject
{
    Q_OBJECT

    /// Clicks, drops and commands. Typing a fact includes the Tab that ends it.
    int m_actions = 0;

    static void typeFacts(const QStringList& facts)
    {
        for (const QString& fact : facts) {
            QWidget* window = QApplication::activeWindow();
            TestWindow::type(fact);
            // Without a screen, a list of completions takes the activation from its window.
            QCoreApplication::processEvents();
            window->activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(window));
            TestWindow::press(Qt::Key_Tab);
        }
    }

    void click(const QWidget& parent, const QString& button)
    {
        ++m_actions;
        TestWindow::click(parent, button);
    }

    void dropOnShell(const TestWindow& window, const QStringList& files)
    {
        ++m_actions;
        QVERIFY(window.dropOnTree(*window.filesToDrop(files), window.rowOf("Vortex_pump")));
    }

    static QString pdfIn(const TestWindow& window, const QString& name)
    {
        QPdfWriter writer(window.file(name));
        QPainter(&writer).drawRect(100, 100, 2000, 2000);
        return window.file(name);
    }

    void createPump(TestWindow& window)
    {
        window.onDialog([this](QWidget& dialog) {
            dialog.activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(&dialog));
            typeFacts(
                {"Acme", "Main Street 1", "50667", "Cologne", "DE", "", "Vortex pump", "VP-50"});
            click(dialog, "Create");
        });
        click(window, "New product…");
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }

    void goToValues(TestWindow& window)
    {
        click(window.page(), "Technical data");
        ++m_actions;
        window.find(window.page(), "Name of a new value").setFocus();
    }

private slots:
    void aValidProductTakesAtMost25Actions()
    {
        TestWindow window;
        createPump(window);
        QImage photo(8, 8, QImage::Format_RGB32);
        photo.fill(Qt::blue);
        QVERIFY(photo.save(window.file("pump.png")));
        dropOnShell(window, {window.file("pump.png")});
        goToValues(window);
        typeFacts({"Supply voltage", "24 V",    "Temperature", "-10 ... 120 °C", "Power",
                   "1.5 kW",         "Speed",   "2900 1/min",  "Weight",         "68 kg",
                   "Head",           "32 m",    "Flow",        "50 l/s",         "Pressure",
                   "16 bar",         "Current", "3 A",         "Noise",          "62 dB"});
        window.onDialog([this](QWidget& dialog) { click(dialog, "Add"); });
        dropOnShell(window,
                    {pdfIn(window, "Data_sheet.pdf"), pdfIn(window, "Betriebsanleitung_de.pdf")});
        window.onFileDialog(window.file("pump.aasx"));
        m_actions += 2;
        window.trigger("file.save");
        QVERIFY2(m_actions <= 25, qPrintable(QString::number(m_actions)));

        const Result<LoadedFile> saved = loadFile(window.file("pump.aasx"));
        VERIFY_OK(saved);
        Checks checks = allChecks(TemplateLibrary(builtInTemplates()));
        checks.handover.emplace();
        for (const Problem& problem : validate(saved->snapshot, checks))
            QFAIL(qPrintable(problem.message));
        const product::Source source = product::Source::of(saved->snapshot);
        const product::Product pump = product::productsOf(source).first();
        QVERIFY(pump.picture(source));
        QCOMPARE(std::ranges::count_if(pump.technicalProperties(source),
                                       [](const auto& row) { return !row.unit.isEmpty(); }),
                 10);
        const auto documents =
            product::documentsOf(source, pump.submodelsOf(product::Kind::Documents).value(0));
        QCOMPARE(documents.size(), 2);
        QCOMPARE(documents[1].title, "Betriebsanleitung");
        QCOMPARE(documents[1].className, "Operation");
        QCOMPARE(documents[1].languages, QStringList("de"));
    }

    void anOwnPropertyIsNamedAtOnce()
    {
        TestWindow window;
        createPump(window);
        goToValues(window);
        typeFacts({"Weight", "68 kg"});
        window.select("TechnicalData/TechnicalPropertyAreas/0");
        window.trigger("insert.add");
        window.choose("Own property");
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        window.type("Colour");
        window.press(Qt::Key_Return);
        QCOMPARE(window.namesIn("TechnicalData/TechnicalPropertyAreas/0"),
                 (QStringList{"Weight", "Colour"}));
    }

    void aVariantIsNotSavedOverItsOpenOriginal()
    {
        TestWindow window;
        createPump(window);
        window.onFileDialog(window.file("pump.aasx"));
        window.trigger("file.save");
        const QByteArray original = readFile(window.file("pump.aasx"));
        window.onDialog([this](QWidget& dialog) {
            TestWindow::find(dialog, "Order code *").setText("VP-65");
            click(dialog, "Create");
        });
        window.trigger("file.newVariant");
        QCOMPARE(
            window.at("TechnicalData/GeneralInformation/ManufacturerOrderCode").text(Attr::Value),
            "VP-65");
        window.onFileDialog(window.file("pump.aasx"));
        window.onMessage("Yes");
        window.onMessage("OK");
        window.trigger("file.save");
        QCOMPARE(readFile(window.file("pump.aasx")), original);
    }

    void savingTakesTheValueThatIsBeingTyped()
    {
        TestWindow window;
        createPump(window);
        goToValues(window);
        typeFacts({"Weight"});
        window.type("68 kg");
        window.onFileDialog(window.file("pump.aasx"));
        window.trigger("file.save");
        QCOMPARE(window.namesIn("TechnicalData/TechnicalPropertyAreas/0"), QStringList("Weight"));
        QVERIFY(!window.document().isModified());
    }

    void pastedRowsAreOneUndoStep()
    {
        TestWindow window;
        createPump(window);
        const Node before = window.open().environment();
        goToValues(window);
        QApplication::clipboard()->setText("Weight\t68\tkg\nHousing\tSteel\t\n");
        window.press(QKeySequence::Paste);
        QCOMPARE(window.namesIn("TechnicalData/TechnicalPropertyAreas/0"),
                 (QStringList{"Weight", "Housing"}));
        window.press(QKeySequence::Undo);
        QCOMPARE(window.open().environment(), before);
    }
};

NACRE_TEST(TwoMinutesTest)

} // namespace nacre::test

#include "two_minutes_test.moc"
