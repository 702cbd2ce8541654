#include "model/metamodel/builders.h"
#include "tests/views/test_window.h"
#include "views/product/time_series_chart.h"

#include <QLabel>

using namespace nacre;
using namespace nacre::test;

/// The pages of parts, carbon footprints, time series and contacts.
class ProductChartsTest : public QObject
{
    Q_OBJECT

    static Snapshot submodel(const QString& name, const NodeList& elements)
    {
        Transaction change(withElements({}));
        change.set({{Attr::Submodels, 0}}, Attr::IdShort, name);
        change.set({{Attr::Submodels, 0}}, Attr::SubmodelElements, elements);
        return change.snapshot();
    }

    static Node text(const QString& name, const QString& value)
    {
        return build::property(name, "xs:string", value);
    }

private slots:
    void aPartIsEditedAndLeadsToItsShell()
    {
        TestWindow window(
            submodel("BOM", {Node(Class::Entity).with(Attr::IdShort, QString("Drive"))}));
        window.select("BOM");
        OpenDocument& bill = window.open();
        auto& table = TestWindow::find<QTreeView>(window.page(), "Parts");
        QAbstractItemModel& rows = *table.model();
        QVERIFY(rows.setData(rows.index(0, 1), "3"));
        QCOMPARE(window.at("BOM/Drive/BulkCount").text(Attr::Value), "3");
        window.document().undoStack().undo();
        QVERIFY(!window.at("BOM/Drive").has(Attr::Statements));

        const Path shell{{Attr::AssetAdministrationShells, 0}};
        const Snapshot other = motor();
        window.select("BOM");
        auto& again = TestWindow::find<QTreeView>(window.page(), "Parts");
        QVERIFY(again.model()->setData(
            again.model()->index(0, 2),
            other.environment.at(shell).child(Attr::AssetInformation).text(Attr::GlobalAssetId)));
        again.setCurrentIndex(again.model()->index(0, 0));
        OpenDocument& drive = window.addDocument({other});
        window.showDocument(bill);
        TestWindow::click(window.page(), "Go to Its Shell");
        QCOMPARE(window.current(), &drive);
        QCOMPARE(drive.current().path, shell);
    }

    void theTotalFollowsWhatIsTyped()
    {
        TestWindow window(
            submodel("CarbonFootprint", {build::collection("Own", {text("PcfCO2eq", "5")})}));
        window.select("CarbonFootprint");
        const auto& total = TestWindow::find<QLabel>(window.page(), "Total");
        QCOMPARE(total.text(), "5 kg CO₂e");
        TestWindow::find<QWidget>(window.page(), "Emissions").setFocus();
        TestWindow::press(QKeySequence::SelectAll);
        TestWindow::type("72");
        QCOMPARE(total.text(), "72 kg CO₂e");
        window.document().undoStack().undo();
        QCOMPARE(window.at("CarbonFootprint/Own/PcfCO2eq").text(Attr::Value), "5");
    }

    void theChartZoomsWithinItsRecords()
    {
        const auto record = [](const QString& time) {
            return build::collection("At" + time, {text("Time", time), text("Speed", "7")});
        };
        TestWindow window(submodel(
            "TimeSeries",
            {build::collection("Segment",
                               {build::collection("Records", {record("0"), record("100")})})}));
        window.select("TimeSeries");
        const auto& chart =
            static_cast<TimeSeriesChart&>(TestWindow::find<QWidget>(window.page(), "Chart"));
        TestWindow::click(window.page(), "Zoom In");
        QCOMPARE(chart.shownTimes(), std::pair(25.0, 75.0));
        TestWindow::click(window.page(), "Zoom Out");
        TestWindow::click(window.page(), "Zoom Out");
        QCOMPARE(chart.shownTimes(), std::pair(0.0, 100.0));
    }

    void contactsAreExported()
    {
        TestWindow window(submodel("ContactInformations",
                                   {build::collection("Sales", {text("Company", "Acme")})}));
        window.select("ContactInformations");
        window.onFileDialog(window.file("all.vcf"));
        TestWindow::click(window.page(), "Export All as vCard…");
        QVERIFY(readFile(window.file("all.vcf")).contains("\r\nFN:Acme\r\n"));
    }
};

NACRE_TEST(ProductChartsTest)

#include "product_charts_test.moc"
