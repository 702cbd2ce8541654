#include "model/metamodel/builders.h"
#include "model/product/carbon_footprint.h"
#include "tests/support/test_runner.h"

using namespace nacre;

class CarbonFootprintTest : public QObject
{
    Q_OBJECT

    static Node figure(const QString& amount, const QString& phase,
                       const QString& method = "ISO 14067", const QString& quantity = "1",
                       const QString& prefix = "PCF")
    {
        const auto text = [&](const char* name, const QString& value) {
            return build::property(prefix + name, "xs:string", value);
        };
        return build::collection("Footprint", {text("CO2eq", amount), text("LifeCyclePhase", phase),
                                               text("CalculationMethod", method),
                                               text("ReferenceValueForCalculation", "piece"),
                                               text("QuantityOfMeasureForCalculation", quantity)});
    }

    static QList<product::Footprint> read(const NodeList& figures)
    {
        return product::footprintsOf(
            product::Source::of({}, {"en", QLocale::c()}),
            {Node(Class::Submodel).with(Attr::SubmodelElements, figures), {}});
    }

    static QString totals(const NodeList& figures)
    {
        QStringList texts;
        for (const product::Footprint& each : read(figures))
            texts.append(each.total ? each.totalText(QLocale::c()) : each.remarks.join(' '));
        return texts.join('|');
    }

private slots:
    void addsPhasesThatDoNotOverlap()
    {
        const auto found =
            read({figure("0.2", "A4 - transport to final destination", "ISO 14067", "1.0"),
                  figure("0.1", "A1-A3"), figure("-5", "D - reuse")});
        QCOMPARE(found.size(), 1);
        QCOMPARE(found[0].totalText(QLocale::c()), "0.3 kg CO₂e");
        QCOMPARE(found[0].coverage, "A1–A4");
        QCOMPARE(found[0].basis(), "For 1 piece · ISO 14067");
        QCOMPARE(found[0].figures[0].phases, "Cradle to gate (A1–A3)");
        QVERIFY(found[0].remarks.first().contains("Phase D"));
    }

    void keepsDifferentBasesApart()
    {
        QCOMPARE(totals({figure("4", "A4", "ISO 14067", "1", "TCF"), figure("1", "A1"),
                         figure("2", "A2", "GHG Protocol"), figure("3", "A3", "ISO 14067", "100")}),
                 "1 kg CO₂e|2 kg CO₂e|3 kg CO₂e|4 kg CO₂e");
    }

    void saysWhyThereIsNoTotal()
    {
        for (const char* phases : {"A1-A3", "A1 – 3", "A1, A2", "A1 to C4", "Cradle-to-gate"})
            QVERIFY2(totals({figure("1", phases), figure("2", "A2")})
                         .contains("more than one covers A2"),
                     phases);
        for (const char* phases : {"Production", "", "A1 A2", "A9", "Distribution"})
            QVERIFY2(totals({figure("1", phases), figure("2", "A2")}).contains("cannot tell"),
                     phases);
        QVERIFY(totals({figure("1", "A1", {}), figure("2", "A2", {})}).contains("do not state"));
        QVERIFY(totals({figure("1", "A1"), figure("NaN", "A2")}).contains("no number"));
    }

    void readsTheListsOfVersionOne()
    {
        const auto list = [](const char* name, const NodeList& items) {
            return Node(Class::SubmodelElementList)
                .with(Attr::IdShort, QString(name))
                .with(Attr::Value, items);
        };
        const auto item = [](const char* value) { return build::property({}, "xs:string", value); };
        const auto found = read(
            {list("ProductCarbonFootprints",
                  {build::collection(
                      {}, {list("PcfCalculationMethods", {item("ISO 14044"), item("ISO 14040")}),
                           list("LifeCyclePhases", {item("C2-C4"), item("C1 - reassembly")}),
                           build::property("PcfCO2eq", "xs:decimal", "6.93")})})});
        QCOMPARE(found.size(), 1);
        QCOMPARE(found[0].method, "ISO 14040, ISO 14044");
        QCOMPARE(found[0].coverage, "End of life (C1–C4)");
        QCOMPARE(*found[0].total, 6.93);
    }
};

NACRE_TEST(CarbonFootprintTest)

#include "carbon_footprint_test.moc"
