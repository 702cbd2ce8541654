#include "model/authoring/facts.h"
#include "model/authoring/new_product.h"
#include "model/authoring/quantity.h"
#include "model/authoring/technical_values.h"
#include "model/built_in_templates.h"
#include "model/checks.h"
#include "model/metamodel/meaning.h"
#include "model/validation/validator.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

namespace nacre::test {

using namespace authoring;

class AuthoringTest : public QObject
{
    Q_OBJECT

    Author m_author{TemplateLibrary(builtInTemplates()), {"en", QLocale(QLocale::English)}};
    Path m_shell{{Attr::AssetAdministrationShells, 0}};
    Path m_data{{Attr::Submodels, 1}};

    Snapshot pump() const
    {
        return newProduct(
            {"Acme", "Main Street 1", "50667", "Köln", "DE"}, {"Pump", "P-1"},
            {m_author.library.named("nameplate"), m_author.library.named("technical-data")},
            m_author);
    }

    QStringList problemsOf(const Snapshot& snapshot) const
    {
        QStringList messages;
        for (const Problem& problem : validate(snapshot, allChecks(m_author.library)))
            messages.append(problem.message);
        return messages;
    }

    static QString unitAt(const Transaction& change, const Path& element)
    {
        return unitOf(change.at(element), Resolver(change.environment()));
    }

private slots:
    void typedValuesAreTakenApart_data()
    {
        QTest::addColumn<QString>("expected");
        for (const auto& [typed, expected] :
             QList<std::pair<const char*, QString>>{{"24 V", "24||V|xs:double"},
                                                    {"24V DC", "24||V DC|xs:double"},
                                                    {"0.5 m3", "0.5||m3|xs:double"},
                                                    {"2900 1/min", "2900||1/min|xs:double"},
                                                    {"4", "4|||xs:int"},
                                                    {"-10 … 120 °C", "-10|120|°C|xs:double"},
                                                    {"-20...-5 °C", "-20|-5|°C|xs:double"},
                                                    {"10-30 V", "10|30|V|xs:double"}})
            QTest::newRow(typed) << expected;
        for (const char* text : {"IP65", "007", "2020-2024", "30-10 V", "3 x 400 V", "1.2.3",
                                 "4012345678901", "1/2 inch", "2 pins and a nut"})
            QTest::newRow(text) << QString(text + QString("|||xs:string"));
    }

    void typedValuesAreTakenApart()
    {
        const Quantity parts = Quantity::parse(QTest::currentDataTag(), m_author.display.locale);
        QTEST(QStringList({parts.value, parts.max, parts.unit, parts.valueType}).join('|'),
              "expected");
    }

    void aGermanCommaIsADecimalSign()
    {
        QCOMPARE(Quantity::parse("1,5 kW", QLocale(QLocale::German)).value, "1.5");
    }

    void aNewProductWithValuesHasNoProblem()
    {
        Transaction change(pump());
        VERIFY_OK(addTechnicalValues(change, m_data,
                                     {{"Größe (max.)", "5", "mm"},
                                      {},
                                      {"Temperature", "0 … 9 °C"},
                                      {QString(70, 'x'), "4"},
                                      {"Housing", "Steel"}},
                                     m_author));
        QCOMPARE(problemsOf(change.snapshot()), QStringList());
        const Node before = change.environment();
        QVERIFY(
            !addTechnicalValues(change, m_data, {{"A", "1"}, {"B", "1", "m", "more"}}, m_author));
        QCOMPARE(change.environment(), before);
    }

    void aSharedConceptKeepsItsUnitForTheOthers()
    {
        Transaction change(pump());
        const Path first = addTechnicalValue(change, m_data, "Pressure", "10 bar", m_author);
        const Path second = addTechnicalValue(change, m_data, "pressure", "6 bar", m_author);
        QCOMPARE(change.at(first).child(Attr::SemanticId),
                 change.at(second).child(Attr::SemanticId));
        QVERIFY(setUnit(change, second, "kPa", m_author));
        QCOMPARE(unitAt(change, first), "bar");
        QCOMPARE(unitAt(change, second), "kPa");
        QVERIFY(!setUnit(change, second, "MPa", m_author));
        QCOMPARE(problemsOf(change.snapshot()), QStringList());
    }

    void aDisagreementIsFoundAndSettled()
    {
        Transaction change(pump());
        QVERIFY(disagreementsIn(m_author.sourceOf(change), m_shell).isEmpty());
        change.set(pathTo(change.environment(), "Nameplate/OrderCodeOfManufacturer"), Attr::Value,
                   QString("P-2"));
        const Disagreement found = disagreementsIn(m_author.sourceOf(change), m_shell).value(0);
        QCOMPARE(found.texts, (QStringList{"P-2", "P-1"}));
        setFact(change, m_shell, found.term, found.texts.first(), m_author);
        QVERIFY(disagreementsIn(m_author.sourceOf(change), m_shell).isEmpty());
    }

    void anInstanceHasFreshIdsAndKnowsItsType()
    {
        const Snapshot type = pump();
        const Snapshot item =
            derivedProduct(type, m_shell, {.serialNumber = "007", .isInstance = true}, m_author);
        const Node& shell = item.environment.at(m_shell);
        const Node& typeShell = type.environment.at(m_shell);
        QCOMPARE(firstKeyValue(shell.child(Attr::DerivedFrom)), typeShell.text(Attr::Id));
        QCOMPARE(shell.child(Attr::AssetInformation).text(Attr::AssetType),
                 typeShell.child(Attr::AssetInformation).text(Attr::GlobalAssetId));
        for (const Path& path : {m_shell, m_data})
            QVERIFY(item.environment.at(path).text(Attr::Id)
                    != type.environment.at(path).text(Attr::Id));
        const product::Source source = product::Source::of(item);
        const product::Product product = product::Product::of(source, m_shell);
        QCOMPARE(source.textOf(product.fact("fact/serial-number")), "007");
        QCOMPARE(source.textOf(product.fact("fact/order-code")), "P-1");
        QCOMPARE(problemsOf(item), QStringList());
    }

    void theThumbnailFollowsThePictureOfAVariant()
    {
        Transaction original(pump());
        attach(original, {m_shell}, {"old.png", "image/png", "old"}, {});
        Transaction variant(
            derivedProduct(original.snapshot(), m_shell, {"Pump 2", "P-2"}, m_author));
        attach(variant, {m_shell}, {"new.png", "image/png", "new"}, {});
        QCOMPARE(variant.package().attachments().size(), 1);
        QCOMPARE(*variant.package().findByRole(PartRole::Thumbnail)->part.content.read(), "new");
    }
};

NACRE_TEST(AuthoringTest)

} // namespace nacre::test

#include "authoring_test.moc"
