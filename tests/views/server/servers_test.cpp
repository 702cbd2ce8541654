#include "model/server/connection.h"
#include "tests/support/aas_server.h"
#include "tests/support/test_runner.h"
#include "tests/views/test_window.h"
#include "views/compare/comparison_view.h"
#include "views/server/shell_list.h"
#include "views/validation/problem_advisor.h"

#include <QJsonArray>
#include <QLineEdit>

namespace nacre::test {

class ServersTest : public QObject
{
    Q_OBJECT

    static void addServer(TestWindow& window, const AasServer& server)
    {
        window.onDialog([&](QWidget& dialog) {
            TestWindow::find(dialog, "Address").setText(server.address());
            TestWindow::click(dialog, "Connect");
        });
    }

    static void acceptPreview(TestWindow& window)
    {
        window.onDialog([](QWidget& dialog) { TestWindow::click(dialog, "Save to the Server"); });
    }

    static void setSpeed(TestWindow& window, const QString& speed)
    {
        window.document().perform("Edit", [&](Transaction& change) {
            change.set(window.path("Data/Limits/MaxSpeed"), Attr::Value, speed);
        });
    }

    static void openFirstShell(TestWindow& window)
    {
        window.trigger("file.openFromServer");
        auto& list = TestWindow::find<QTreeView>(window, "Shells on the server");
        QTRY_COMPARE(list.model()->rowCount(), 1);
        list.setCurrentIndex(list.model()->index(0, 0));
        TestWindow::click(*list.parentWidget(), "Open");
    }

private slots:
    void cleanup() { QFile::remove(server::connectionsFile()); }

    void aConflictWithARivalIsChosenInTheWindow()
    {
        const AasServer server;
        TestWindow window(motor());
        OpenDocument& rival = window.open();
        addServer(window, server);
        acceptPreview(window);
        window.trigger("file.publish");
        openFirstShell(window);
        OpenDocument& ours = window.open();
        QVERIFY(&ours != &rival);

        window.showDocument(rival);
        setSpeed(window, "1");
        acceptPreview(window);
        window.trigger("file.saveToServer");

        window.showDocument(ours);
        setSpeed(window, "2");
        window.onDialog([](QWidget& dialog) {
            QCOMPARE(dialog.findChild<ComparisonView*>()->ticked().size(), 0);
            TestWindow::click(dialog, "Merge");
        });
        acceptPreview(window);
        window.trigger("file.save");
        QVERIFY(!window.document().isModified());
        openFirstShell(window);
        QCOMPARE(window.at("Data/Limits/MaxSpeed").text(Attr::Value), "2");
    }

    void rowsComeAsTheUserScrolls()
    {
        AasServer server;
        for (int number = 0; number < 500; ++number)
            server.put("shells", {{"id", QString("urn:%1").arg(number)}});
        TestWindow window;
        addServer(window, server);
        window.trigger("file.openFromServer");
        auto& list = TestWindow::find<QTreeView>(window, "Shells on the server");
        QTRY_COMPARE(list.model()->rowCount(), 100);
        list.doItemsLayout();
        QVERIFY(!static_cast<ShellList*>(list.model())->isBusy());
        list.scrollToBottom();
        QTRY_COMPARE(list.model()->rowCount(), 199);
        QCOMPARE(server::loadConnections()->first().address, server.address() + "/api/v3.0");
    }

    void whatWasNotFetchedIsFollowedAndNotMissing()
    {
        AasServer server;
        const auto linkTo = [](const QString& id) {
            return QJsonObject{
                {"type", "ModelReference"},
                {"keys", QJsonArray{QJsonObject{{"type", "Submodel"}, {"value", id}}}}};
        };
        server.put("shells", {{"id", "urn:shell"}, {"submodels", QJsonArray{linkTo("urn:near")}}});
        server.put("submodels", {{"id", "urn:far"}, {"idShort", "Far"}});
        server.put("submodels",
                   {{"id", "urn:near"},
                    {"idShort", "Near"},
                    {"submodelElements", QJsonArray{QJsonObject{{"modelType", "ReferenceElement"},
                                                                {"idShort", "Link"},
                                                                {"value", linkTo("urn:far")}}}}});
        TestWindow window;
        addServer(window, server);
        openFirstShell(window);
        const ProblemAdvisor& advisor = ProblemAdvisor::of(window.open());
        QTRY_VERIFY(advisor.isUpToDate());
        QCOMPARE(std::ranges::count(advisor.findings()->problems, "unresolved-reference",
                                    &Problem::code),
                 0);
        window.select("Near/Link");
        TestWindow::click(window.page(), "Open It from the Server");
        QCOMPARE(window.at("Far").text(Attr::Id), "urn:far");
    }
};

NACRE_TEST(ServersTest)

} // namespace nacre::test

#include "servers_test.moc"
