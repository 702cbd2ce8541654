#include "model/editing/actions/restructuring.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/references.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QTest>

namespace nacre::test {

class DeletingTest : public QObject
{
    Q_OBJECT

private slots:
    void aSharedSubmodelGoesWithItsLastLink()
    {
        Transaction change(motor());
        const Node first = change.at({{Attr::AssetAdministrationShells, 0}});
        change.append({}, Attr::AssetAdministrationShells, first.with(Attr::Id, "urn:second"));
        const auto linkOf = [](qsizetype shell) {
            return Path{{Attr::AssetAdministrationShells, shell}, {Attr::Submodels, 0}};
        };
        const Path submodel{{Attr::Submodels, 0}};
        deleteItems(change, {{submodel, linkOf(0)}});
        QVERIFY(!change.at(linkOf(0)) && change.at(linkOf(1)) && change.at(submodel));
        deleteItems(change, {{submodel, linkOf(1)}});
        QVERIFY(!change.at(linkOf(1)) && !change.at(submodel));
    }

    void aReferenceToADeletedItemDoesNotLeadToTheNext()
    {
        Transaction change(motor());
        const Path link = pathTo(change.environment(), "Data/Link");
        const Path item = pathTo(change.environment(), "Data/Modes/0");
        change.set(link, Attr::Value, referenceTo(change.environment(), item));
        deleteItems(change, {{item}});
        QVERIFY(!Resolver(change.environment()).resolve(change.at(link).child(Attr::Value)));
    }

    void aReferenceToADeletedItemStaysBrokenWhileTheListGrows_data()
    {
        QTest::addColumn<bool>("beginsWithShell");
        QTest::newRow("direct") << false;
        QTest::newRow("through the shell") << true;
    }

    void aReferenceToADeletedItemStaysBrokenWhileTheListGrows()
    {
        QFETCH(const bool, beginsWithShell);
        Transaction change(motor());
        const Path link = pathTo(change.environment(), "Data/Link");
        const Path item = pathTo(change.environment(), "Data/Modes/0");
        NodeList keys = referenceTo(change.environment(), item).list(Attr::Keys);
        if (beginsWithShell)
            keys.prepend(build::key(Class::AssetAdministrationShell, "urn:motor"));
        change.set(link, Attr::Value, build::modelReference(keys));
        const auto reference = [&] { return change.at(link).child(Attr::Value); };
        deleteItems(change, {{item}});
        for (int count = 0; count < 4; ++count) {
            change.append(parentOf(item), Attr::Value, build::property({}, "xs:string", "new"));
            QVERIFY(!Resolver(change.environment()).resolve(reference()));
        }
        QCOMPARE(reference().list(Attr::Keys).first(keys.size() - 1), keys.first(keys.size() - 1));
    }
};

NACRE_TEST(DeletingTest)

} // namespace nacre::test

#include "deleting_test.moc"
