#include "model/product/parts.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

using namespace nacre;
using namespace nacre::test;

class PartsTest : public QObject
{
    Q_OBJECT

    static QByteArray entity(const QByteArray& name, const QByteArray& more = {})
    {
        return "{'modelType':'Entity','entityType':'CoManagedEntity','idShort':'" + name + "'"
               + more + '}';
    }

    static QByteArray relation(const QByteArray& name, const QByteArray& first,
                               const QByteArray& second)
    {
        const auto to = [](const QByteArray& target) {
            return QByteArray("{'type':'ModelReference','keys':[{'type':'Submodel','value':'urn:sm'"
                              "},{'type':'Entity','value':'"
                              + target + "'}]}");
        };
        return "{'modelType':'RelationshipElement','idShort':'" + name + "','first':" + to(first)
               + ",'second':" + to(second) + '}';
    }

    static QString outline(const QList<product::ProductPart>& parts)
    {
        QStringList names;
        for (const product::ProductPart& part : parts)
            names.append(part.parts.isEmpty()
                             ? part.name
                             : QString(part.name + '(' + outline(part.parts) + ')'));
        return names.join(", ");
    }

    static QString outline(const Snapshot& snapshot)
    {
        const auto source = product::Source::of(snapshot);
        return outline(product::partsOf(source, source.at({{Attr::Submodels, 0}})));
    }

private slots:
    void relationsNestSiblings()
    {
        const QByteArray flat = entity("Bolt") + ',' + entity("Pump") + ',' + entity("Motor") + ',';
        QCOMPARE(outline(withElements(flat + relation("HasPart1", "Pump", "Motor") + ','
                                      + relation("IsPartOf1", "Bolt", "Motor"))),
                 "Pump(Motor(Bolt))");
        QCOMPARE(outline(withElements(flat + relation("HasPart1", "Pump", "Motor") + ','
                                      + relation("HasPart2", "Motor", "Pump"))),
                 "Bolt, Pump, Motor");
        QCOMPARE(outline(withElements(flat + relation("HasPart1", "Pump", "Bolt") + ','
                                      + relation("HasPart2", "Motor", "Bolt"))),
                 "Pump(Bolt), Motor(Bolt)");
    }

    void madeUpNamesGiveWayToTheAsset()
    {
        QCOMPARE(
            outline(withElements(
                entity("1677685390798", ",'globalAssetId':'https://www.example.com/qr/3209/2B'")
                + ',' + entity("4711", ",'globalAssetId':'urn:a'") + ',' + entity("Node01"))),
            "example.com · 3209, 4711, Node01");
    }

    void editsKeepTheEntityValid()
    {
        Transaction change(withElements(entity("Bolt")));
        const Path bolt = pathTo(change.environment(), "Data/Bolt");
        const DisplayOptions display{"en", QLocale::c()};
        QVERIFY(!product::setPartCount(change, bolt, "many", display));
        QVERIFY(change.isEmpty());
        VERIFY_OK(product::setPartCount(change, bolt, "4", display));
        VERIFY_OK(product::setPartCount(change, bolt, "6", display));
        QCOMPARE(change.at(bolt).list(Attr::Statements).size(), 1);
        QCOMPARE(change.at(bolt / Step{Attr::Statements, 0}).text(Attr::Value), "6");
        product::setPartAssetId(change, bolt, " urn:bolt ");
        QCOMPARE(change.at(bolt).text(Attr::EntityType), "SelfManagedEntity");
        product::setPartAssetId(change, bolt, {});
        QCOMPARE(change.at(bolt).text(Attr::EntityType), "CoManagedEntity");
        product::setPartName(change, bolt, "Bolt M8", "en");
        QCOMPARE(outline(change.snapshot()), "Bolt M8");
        QCOMPARE(change.at(bolt).text(Attr::IdShort), "Bolt");
    }
};

NACRE_TEST(PartsTest)

#include "parts_test.moc"
