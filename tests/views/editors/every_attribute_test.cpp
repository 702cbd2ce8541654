#include "model/editing/actions/creating.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "model/storage/sample.h"
#include "tests/views/test_window.h"
#include "views/editors/field_editor.h"
#include "views/editors/node_form.h"

#include <QAccessible>
#include <QRandomGenerator>

namespace nacre::test {

class EveryAttributeTest : public QObject
{
    Q_OBJECT

private slots:
    void eachHasAField()
    {
        for (const Class type : concreteClassesOf(Class::Referable)) {
            const Node node = blankNode(type);
            const bool isElement = node.is(Class::SubmodelElement);
            Transaction change(withElements(""));
            const Path path =
                isElement ? change.append({{Attr::Submodels, 0}}, Attr::SubmodelElements, node)
                          : change.append({}, environmentListOf(type), node);
            TestWindow window(change.snapshot());
            for (const Attr attr : attrsByImportance(type)) {
                if (attr == Attr::AssetInformation)
                    continue;
                window.open().reveal(path, attr);
                const QWidget* editor = QApplication::focusWidget();
                while (editor && editor->objectName() != nameOf(attr))
                    editor = editor->parentWidget();
                QVERIFY2(editor, qPrintable(nameOf(type) + '.' + nameOf(attr)));
            }
            QVERIFY(!window.document().isModified());
        }
    }

    void lookingAtAwkwardNodesChangesNothing()
    {
        QRandomGenerator random(11);
        for (int round = 0; round < 4; ++round) {
            TestWindow window({randomNode(Class::Environment, random, 5)});
            forEachReferable(Node(window.open().environment()),
                             [&](const Path& path, const Node& node) {
                                 for (const Member& member : node.members())
                                     window.open().reveal(path, member.attr);
                             });
            QCOMPARE(window.document().undoStack().count(), 0);
        }
    }

    void qualifiersAreAddedChangedAndRemoved()
    {
        TestWindow window(motor());
        window.open().reveal(window.path("Data/Manual"), Attr::Qualifiers);
        window.click(window.page(), "Add " + labelOf(Class::Qualifier));
        window.fill(labelOf(Class::Qualifier, Attr::Type), "Edition");
        QCOMPARE(window.at("Data/Manual").at(Step{Attr::Qualifiers, 0}).text(Attr::Type),
                 "Edition");
        window.click(window.page(), "More for this entry");
        window.choose("Remove");
        QVERIFY(!window.at("Data/Manual").has(Attr::Qualifiers));
    }

    void onlyAttributesOfTheVersionAreOffered()
    {
        TestWindow window(parse("<submodel xmlns='https://admin-shell.io/aas/3/1'><administration>"
                                "<createdAt>2026-01-01T00:00:00Z</createdAt></administration>"
                                "</submodel>"));
        const std::unique_ptr<NodeForm> form(
            NodeForm::nested(window.open(), {{Attr::Submodels, 0}, {Attr::Administration}}));
        form->show();
        window.click(*form, "More attributes");
        QVERIFY(form->findChild<QWidget*>("createdAt"));
        QVERIFY(!form->findChild<QWidget*>("updatedAt"));
        window.trigger("tools.metamodel32");
        window.click(*form, "More attributes");
        QVERIFY(form->findChild<QWidget*>("updatedAt"));
    }

    void aBooleanIsChosen()
    {
        TestWindow window(
            withElements("{'modelType':'Property','idShort':'On','valueType':'xs:boolean'}"));
        window.select("Data/On");
        auto& box = window.find<QComboBox>(window.page(), "Value");
        box.setFocus();
        window.press(Qt::Key_Down);
        QCOMPARE(window.at("Data/On").text(Attr::Value), "true");
    }

    void aNameTakesEffectWhenDoneAndReferencesFollow()
    {
        TestWindow window(motor());
        window.select("Data/Limits/MaxSpeed");
        window.fill(labelOf(Class::Property, Attr::IdShort), "Top");
        QCOMPARE(window.document().undoStack().count(), 0);
        window.press(Qt::Key_Tab);
        QCOMPARE(window.document().resolver().resolve(window.at("Data/Link").child(Attr::Value)),
                 window.path("Data/Limits/Top"));
    }

    void thePickerBuildsAReference()
    {
        TestWindow window(motor());
        window.select("Data/Link");
        window.onDialog([](QWidget& dialog) {
            QLineEdit& filter = TestWindow::find(dialog, "Filter");
            QTest::keyClicks(&filter, "Ambient");
            QTest::keyClick(&filter, Qt::Key_Return);
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
        });
        window.click(window.page(), "Pick a target");
        QCOMPARE(window.document().resolver().resolve(window.at("Data/Link").child(Attr::Value)),
                 window.path("Data/Limits/Ambient"));
    }

    void everyControlHasAName()
    {
        TestWindow window(sampleDocument());
        forEachReferable(window.open().environment(), [&](const Path& path, const Node& node) {
            window.open().reveal(path, node.is(Class::Qualifiable) ? Attr::Qualifiers
                                                                   : Attr::Description);
            for (QWidget* widget : window.findChildren<QWidget*>()) {
                const bool isInner =
                    qobject_cast<QComboBox*>(widget->parent()) || widget->inherits("QTabBar");
                if (!widget->isVisible() || (widget->focusPolicy() & Qt::TabFocus) == 0
                    || widget->focusProxy() || isInner)
                    continue;
                const QString name =
                    QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
                QVERIFY2(!name.isEmpty(), widget->metaObject()->className());
            }
        });
    }
};

NACRE_TEST(EveryAttributeTest)

} // namespace nacre::test

#include "every_attribute_test.moc"
