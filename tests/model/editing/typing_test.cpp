#include "model/base/cells.h"
#include "model/editing/actions/converting.h"
#include "model/editing/actions/finding.h"
#include "model/editing/actions/renaming.h"
#include "model/metamodel/references.h"
#include "model/storage/sample.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QTest>

namespace nacre::test {

class TypingTest : public QObject
{
    Q_OBJECT

    static QByteArray meaning(const QByteArray& id)
    {
        return "{'modelType': 'Capability', 'semanticId': {'type': 'ExternalReference', 'keys': "
               "[{'type': 'GlobalReference', 'value': '"
               + id + "'}]}}";
    }

    static Snapshot twoConcepts()
    {
        return parse("{'submodels': [{'modelType': 'Submodel', 'submodelElements': ["
                     + meaning("urn:head") + ',' + meaning("urn:power")
                     + R"(]}], 'conceptDescriptions': [
              {'modelType': 'ConceptDescription', 'id': 'urn:head'},
              {'modelType': 'ConceptDescription', 'id': 'urn:power'}]})");
    }

    static QStringList meaningsIn(const Transaction& change)
    {
        QStringList ids;
        for (const Node& each : change.at({{Attr::Submodels, 0}}).list(Attr::SubmodelElements))
            ids.append(firstKeyValue(each.child(Attr::SemanticId)));
        return ids;
    }

private slots:
    void referencesSurviveATypoInAnId_data()
    {
        QTest::addColumn<QString>("misspelling");
        QTest::newRow("empty") << "";
        QTest::newRow("taken") << "urn:power";
    }

    void referencesSurviveATypoInAnId()
    {
        QFETCH(const QString, misspelling);
        Transaction change(twoConcepts());
        Renamer renamer;
        for (const QString& id : {misspelling, QString("urn:lift")})
            renamer.rename(change, {{Attr::ConceptDescriptions, 0}}, Attr::Id, unlessEmpty(id));
        QCOMPARE(meaningsIn(change), (QStringList{"urn:lift", "urn:power"}));
    }

    void aFixOfTheOtherHolderEndsATypo()
    {
        Transaction change(twoConcepts());
        Renamer renamer;
        renamer.rename(change, {{Attr::ConceptDescriptions, 0}}, Attr::Id, "urn:power");
        const Node before = change.environment();
        change.set({{Attr::ConceptDescriptions, 1}}, Attr::Id, "urn:generated");
        renamer.settle(change, before);
        QCOMPARE(meaningsIn(change), (QStringList{"urn:power", "urn:generated"}));
    }

    void referencesSurviveATypoInAName()
    {
        Transaction change(motor());
        const Path speed = pathTo(change.environment(), "Data/Limits/MaxSpeed");
        Renamer renamer;
        for (const char* name : {"Ambient", "TopSpeed"})
            renamer.rename(change, speed, Attr::IdShort, QString(name));
        const Node link = change.at(pathTo(change.environment(), "Data/Link")).child(Attr::Value);
        QCOMPARE(Resolver(change.environment()).resolve(link), speed);
    }

    void aNumberIsFoundAndReplacedAsItIsShown()
    {
        Transaction change(
            withElements("{'modelType': 'Property', 'valueType': 'xs:double', 'value': '32.5'},"
                         "{'modelType': 'Property', 'valueType': 'xs:string', 'value': '32.5'}"));
        const Needle needle("32,5", QLocale(QLocale::German));
        const QList<Path> found = findInValues(change.environment(), needle, Qt::CaseSensitive);
        QCOMPARE(found.size(), 1);
        replaceInValues(change, found, needle, "40,25", Qt::CaseSensitive);
        QCOMPARE(change.at(found.first()).text(Attr::Value), "40.25");
    }

    void aConceptIsFoundByItsPreferredName()
    {
        const Node description =
            sampleDocument().environment.list(Attr::ConceptDescriptions).first();
        QVERIFY(matchesText(description, Needle("drehzahl")));
    }

    void convertingThereAndBackKeepsTheTranslations()
    {
        Transaction change(motor());
        const Path title = pathTo(change.environment(), "Data/Title");
        convertElement(change, title, "en");
        QCOMPARE(change.at(title).type(), Class::Property);
        convertElement(change, title, "en");
        QCOMPARE(change.environment(), motor().environment);
    }

    void aFilesNameKeepsItsUmlautsSpelledOut()
    {
        QCOMPARE(Package().nameForNewFile("Größe é.pdf"), "/aasx/files/Groesse_e.pdf");
    }

    void aNegativeNumberIsNoFormula()
    {
        for (const char* number : {"-5", "-5,5", "-1.5e-3"})
            QCOMPARE(guardCell(number), number);
        QCOMPARE(guardCell("-1+1"), "'-1+1");
    }
};

NACRE_TEST(TypingTest)

} // namespace nacre::test

#include "typing_test.moc"
