#include "model/access_rules/rules_part.h"
#include "tests/support/robot.h"
#include "tests/views/test_window.h"
#include "views/access/role_matrix.h"
#include "views/tree/veil.h"
#include "views/widgets/banner.h"

#include <QCheckBox>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTabWidget>

namespace nacre::test {

class AccessRulesTest : public QObject
{
    Q_OBJECT

    static bool may(TestWindow& window, const access::Subject& subject, access::Right right,
                    const QString& names)
    {
        return access::Permissions(access::rulesIn(window.document().package())->rules,
                                   window.open().environment(), subject)
            .ruleFor(window.path(names), right)
            .has_value();
    }

private slots:
    void theMatrixNeedsNoFormula()
    {
        TestWindow window(robot());
        window.onDialog([&](QWidget& dialog) {
            window.onDialog([](QWidget& question) {
                question.findChild<QLineEdit*>()->setText("setter");
                TestWindow::click(question, "OK");
            });
            TestWindow::click(dialog, "Add a Role…");
            QTreeWidgetItem* control = dialog.findChild<RoleMatrix*>()->topLevelItem(2);
            constexpr int setterWrites = 5;
            control->setCheckState(setterWrites, Qt::Checked);
            control->setExpanded(true);
            control->child(1)->setCheckState(setterWrites, Qt::Unchecked);
            QCOMPARE(control->checkState(setterWrites), Qt::PartiallyChecked);
            TestWindow::click(dialog, "Apply");
        });
        window.trigger("tools.accessRules");
        const access::Subject setter = access::Role::named("setter").subject();
        QVERIFY(may(window, setter, access::Right::Update, "Control/Program"));
        QVERIFY(!may(window, setter, access::Right::Update, "Control/Status"));
        window.document().undoStack().undo();
        QVERIFY(window.document().package().parts.isEmpty());
    }

    void textIsCheckedBeforeItIsTaken()
    {
        TestWindow window(robot());
        window.onDialog([](QWidget& dialog) {
            dialog.findChild<QTabWidget*>()->setCurrentIndex(1);
            auto* text = dialog.findChild<QPlainTextEdit*>();
            text->setPlainText("ACCESSRULE:\nRIGHTS");
            TestWindow::click(dialog, "Apply");
            QVERIFY(
                dialog.findChild<QListWidget*>()->item(0)->text().startsWith("line 2, column 1"));
            text->setPlainText(toText(access::rulesIn(robotWithRules().package)->rules));
            QTRY_COMPARE(dialog.findChild<QListWidget*>()->count(), 0);
            TestWindow::click(dialog, "Apply");
        });
        window.trigger("tools.accessRules");
        QVERIFY(may(window, {{{"paidUntil", "9999-01-01"}}}, access::Right::Read, "Forecast"));
        QVERIFY(!may(window, {}, access::Right::Read, "Forecast"));
    }

    void aReceiverMapsTheRoles()
    {
        TestWindow window(robotWithRules());
        window.onDialog([&](QWidget& dialog) {
            window.onDialog([](QWidget& names) {
                TestWindow::find(names, "setter").setText("Einrichter");
                TestWindow::click(names, "Use These Names");
            });
            TestWindow::click(dialog, "Map the Roles…");
            TestWindow::click(dialog, "Apply");
        });
        window.trigger("tools.accessRules");
        QVERIFY(may(window, {{{"role", "Einrichter"}}}, access::Right::Update, "Control"));
        QVERIFY(!may(window, {{{"role", "setter"}}}, access::Right::Update, "Control"));
    }

    void viewAsGreysOutAndSaysWhy()
    {
        TestWindow window(robotWithRules());
        window.trigger("tools.viewAs");
        TestWindow::find<QComboBox>(window, "Role").setCurrentText("operator");
        const Veil* veil = window.open().findChild<Veil*>();
        QVERIFY(veil->covers(window.path("Control/Speed")));
        QVERIFY(!veil->covers(window.path("Control/Program")));
        QCOMPARE(veil->marksOf(window.path("Control/Program")).first().message,
                 "Rule 3 allows reading this.");
        QVERIFY(veil->covers(window.path("Forecast")));
        TestWindow::find(window, "Further claims").setText("site=Ulm; paidUntil=9999-01-01");
        QVERIFY(!veil->covers(window.path("Forecast")));
        TestWindow::click(window, "End This View");
        QVERIFY(!veil->covers(window.path("Control/Speed")));
    }

    void thePartnerExportObeysARole()
    {
        TestWindow window(robotWithRules());
        window.onDialog([&](QWidget& dialog) {
            auto& role = TestWindow::find<QComboBox>(dialog, "Role");
            for (int step = 0; step < 3; ++step)
                QTest::keyClick(&role, Qt::Key_Down);
            QVERIFY(role.currentText().endsWith("operator"));
            // Service is not for the operator, so the tick does not stay.
            QTreeWidgetItem* service = dialog.findChild<QTreeWidget*>()->topLevelItem(3);
            service->setCheckState(0, Qt::Checked);
            QCOMPARE(service->checkState(0), Qt::Unchecked);
            window.onFileDialog(window.file("operator.aasx"));
            TestWindow::click(dialog, "Export…");
        });
        window.trigger("export.partner");
        const QByteArray all = unzip(readFile(window.file("operator.aasx"))).values().join();
        QVERIFY(all.contains("seam-4"));
        QVERIFY(!all.contains("Service") && !all.contains("setter"));
    }
};

NACRE_TEST(AccessRulesTest)

} // namespace nacre::test

#include "access_rules_test.moc"
