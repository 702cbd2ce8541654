#include "tests/views/test_window.h"
#include "views/validation/problem_model.h"
#include "views/widgets/banner.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>
#include <QTreeView>

namespace nacre::test {
namespace {

Snapshot faultyDocument()
{
    return withElements(
        "{'modelType':'Property','idShort':'Weight','valueType':'xs:double','value':'2,5'},"
        "{'modelType':'Property','idShort':'Length','valueType':'xs:double','value':'1,234'},"
        "{'modelType':'SubmodelElementCollection','idShort':'Limits','value':["
        "  {'modelType':'Range','idShort':'Bad name','valueType':'xs:int','min':'9','max':'1'}]}");
}

qsizetype settledCount(const TestWindow& window)
{
    const ProblemAdvisor& advisor = ProblemAdvisor::of(window.open());
    return QTest::qWaitFor([&] { return advisor.isUpToDate(); })
               ? advisor.findings()->problems.size()
               : -1;
}

void clickCell(QTreeView& view, const QModelIndex& cell)
{
    view.scrollTo(cell);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(cell).center());
}

} // namespace

class ProblemsTest : public QObject
{
    Q_OBJECT

private slots:
    void aFixThatQuotesALongNameLeavesThePageItsWidth()
    {
        TestWindow window(motor());
        window.select("Data/Title");
        window.document().perform("Rename", [&](Transaction& change) {
            change.set(window.path("Data/Title"), Attr::IdShort, QString("Long-").repeated(20));
        });
        QTRY_VERIFY(window.page().findChild<Banner*>());
        const Banner& mark = *window.page().findChild<Banner*>();
        QVERIFY(mark.findChild<QToolButton*>());
        QVERIFY(mark.minimumSizeHint().width() < mark.fontMetrics().averageCharWidth() * 60);
    }

    void groupsFiltersAndJumpsToTheField()
    {
        TestWindow window(faultyDocument());
        window.panels().show("problems");
        auto& view = window.find<QTreeView>(window, "Problems");
        const QAbstractItemModelTester tester(view.model());
        QTRY_COMPARE(view.model()->rowCount(), 3);
        QCOMPARE(view.model()->rowCount(view.model()->index(0, 0)), 2);
        const QList<Badge> badges = window.open().badgesOf(window.path("Data"));
        QCOMPARE(badges[0].text + ' ' + badges[1].text, "3 1");

        window.find(window, "Filter problems").setText("above");
        QTRY_COMPARE(view.model()->rowCount(), 1);
        QCOMPARE(view.model()->index(0, ProblemModel::PlaceColumn).data(), "Data/Limits/Bad name");
        clickCell(view, view.model()->index(0, 0));
        QCOMPARE(window.open().current().path, window.path("Data/Limits/Bad name"));
        QTRY_COMPARE(QApplication::focusWidget()->property("text"), "9");
    }

    void thePanelLeadsWithASummaryThatFollowsEdits()
    {
        TestWindow window(motor());
        window.panels().show("problems");
        const auto says = [&](const QString& text) {
            return std::ranges::any_of(window.panels().dock("problems").findChildren<QLabel*>(),
                                       [&](const QLabel* each) { return each->text() == text; });
        };
        QTRY_VERIFY(says("It has no errors."));
        window.select("Data/Limits/MaxSpeed");
        window.fill("Value", "fast");
        QTRY_VERIFY(says("Errors in the product's own data: 1."));
    }

    void aWrongValueIsKeptMarkedAndFixedInOneClick()
    {
        TestWindow window(motor());
        window.select("Data/Limits/MaxSpeed");
        window.fill("Value", "fast");
        QCOMPARE(settledCount(window), 1);
        QCOMPARE(window.at("Data/Limits/MaxSpeed").text(Attr::Value), "fast");
        window.click(window.page(), "Change the type to xs:string");
        QCOMPARE(window.at("Data/Limits/MaxSpeed").text(Attr::ValueType), "xs:string");
    }

    void theUserChoosesAmongInterpretations()
    {
        TestWindow window(faultyDocument());
        window.select("Data/Length");
        window.click(window.page(), "Choose…");
        window.choose("Change to “1234”");
        QCOMPARE(window.at("Data/Length").text(Attr::Value), "1234");
    }

    void fixingAllIsPreviewedAndOneUndoStep()
    {
        const Snapshot before = faultyDocument();
        TestWindow window(before);
        window.onDialog([](QWidget& dialog) {
            QCOMPARE(TestWindow::find<QTreeView>(dialog, "Changes").model()->rowCount(), 2);
            TestWindow::click(dialog, "Apply");
        });
        window.trigger("tools.fixAll");
        QCOMPARE(settledCount(window), 2);
        QCOMPARE(window.at("Data/Weight").text(Attr::Value), "2.5");
        window.trigger("edit.undo");
        QVERIFY(window.document().snapshot() == before);
        QCOMPARE(settledCount(window), 4);
    }

    void preparingForHandoverIsPreviewedAndOneUndoStep()
    {
        Snapshot before = faultyDocument();
        before.dialect.version = Version::V31;
        TestWindow window(before);
        window.onMessage("Use 3.0");
        window.onDialog([](QWidget& dialog) {
            QCOMPARE(TestWindow::find<QTreeView>(dialog, "Changes").model()->rowCount(), 4);
            TestWindow::click(dialog, "Apply");
        });
        window.trigger("tools.handover");
        QCOMPARE(window.document().version(), Version::V30);
        QCOMPARE(window.at("Data/Length").text(Attr::Value), "1,234");
        QCOMPARE(window.at("Data/Length").text(Attr::ValueType), "xs:string");
        window.onMessage("OK");
        window.trigger("tools.handover");
        QVERIFY(window.lastMessage().contains("ready for handover"));
        window.trigger("edit.undo");
        QVERIFY(window.document().snapshot() == before);
    }

    void aGroupIsFixedAlone()
    {
        TestWindow window(faultyDocument());
        window.panels().show("problems");
        auto& view = window.find<QTreeView>(window, "Problems");
        QTRY_COMPARE(view.model()->rowCount(), 3);
        window.onDialog([](QWidget& dialog) { TestWindow::click(dialog, "Apply"); });
        clickCell(view, view.model()->index(0, ProblemModel::FixColumn));
        QCOMPARE(window.at("Data/Weight").text(Attr::Value), "2.5");
        QCOMPARE(settledCount(window), 3);
    }
};

NACRE_TEST(ProblemsTest)

} // namespace nacre::test

#include "problems_test.moc"
