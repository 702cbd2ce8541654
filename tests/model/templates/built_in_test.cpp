#include "model/built_in_templates.h"
#include "model/checks.h"
#include "model/editing/actions/creating.h"
#include "model/metamodel/meaning.h"
#include "model/templates/instantiation.h"
#include "model/templates/outline.h"
#include "model/validation/validator.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

using namespace nacre;

namespace {

bool isFixedPart(const Slot* slot)
{
    return !slot->isFree && !slot->semanticId.startsWith("https://sample.com/");
}

/// One line of facts for each element. What fills the published drop-in for an address is left out.
void listFacts(const Template& source, const Slot& slot, const QString& above, QStringList& facts)
{
    const QString path = above + '/' + (slot.isListItem ? "-" : slot.name);
    const bool isRoot = above.isEmpty();
    const bool countsAlike = isRoot || slot.isListItem;
    // The files of the battery passport lack most units, and spell out the others.
    const bool statesUnits = !source.summary().number().startsWith("IDTA 02035");
    facts.append(QStringList{path, nameOf(slot.type()), slot.prototype.text(Attr::ValueType),
                             slot.semanticId, countsAlike ? "" : slot.cardinality.spelling(),
                             statesUnits ? unitOf(slot.prototype, source.concepts()) : ""}
                     .join(' '));
    if (slot.isRecursive || slot.semanticId.endsWith("/AddressInformation"))
        return;
    for (const Slot* child : slot.children) {
        if (isFixedPart(child))
            listFacts(source, *child, path, facts);
    }
}

QStringList factsOf(const Template& source)
{
    QStringList facts;
    listFacts(source, source.root(), {}, facts);
    facts.sort();
    return facts;
}

bool isLabelled(const Slot& slot)
{
    return slot.prototype.list(Attr::DisplayName).size() == 2
           && slot.prototype.list(Attr::Description).size() % 2 == 0
           && (slot.isRecursive || std::ranges::all_of(slot.children, [](const Slot* each) {
                   return isLabelled(*each);
               }));
}

} // namespace

class BuiltInTest : public QObject
{
    Q_OBJECT

private slots:
    void givesValidInstances_data()
    {
        QTest::addColumn<QString>("name");
        const TemplateLibrary older = withAllGuides(TemplateLibrary());
        const QList<TemplatePtr> all = TemplateLibrary(builtInTemplates()).listed() + older.all();
        for (const TemplatePtr& each : all)
            QTest::newRow(qPrintable(each->name())) << each->name();
    }

    void givesValidInstances()
    {
        QFETCH(QString, name);
        const TemplateLibrary library = withAllGuides(TemplateLibrary(builtInTemplates()));
        const TemplatePtr source = library.named(name);
        QVERIFY2(!source->failure(), qPrintable(source->failure().value_or(Failure()).message()));
        QVERIFY(isLabelled(source->root()));
        for (const InstantiationOptions& options :
             {InstantiationOptions(),
              InstantiationOptions{.wants = InstantiationOptions::everything}}) {
            Transaction change(newDocument({}));
            instantiate(change, {{{Attr::AssetAdministrationShells, 0}}}, {source, &source->root()},
                        options);
            for (const Problem& problem : validate(change.snapshot(), allChecks(library))) {
                const bool isStillToFill = problem.code == "template-empty"
                                           || (options.wants && problem.code.startsWith("aid-"));
                QVERIFY2(isStillToFill, qPrintable(problem.code + ' ' + problem.message));
            }
            QVERIFY(!toBytes(change.environment(), {Syntax::Json}).contains("original:"));
        }
    }

    void matchesThePublishedStructure_data()
    {
        QTest::addColumn<QString>("file");
        QTest::newRow("nameplate") << "02006-3-0-1_Template_Digital_Nameplate--3.0.1";
        QTest::newRow("technical-data") << "02003_2-0-1_Template_TechnicalData--2.0.1";
        QTest::newRow("handover-documentation")
            << "02004-2-0-1_Template_HandoverDocumentation--2.0.1";
        QTest::newRow("contact-information") << "02002-1-0-1_Template_ContactInformation--1.0.1";
        QTest::newRow("carbon-footprint") << "02023-1-0-1__Template_CarbonFootprint--1.0.1";
        QTest::newRow("bill-of-material") << "02011-1-1-1_Template_HSEBoM--1.1.1";
        QTest::newRow("time-series") << "02008-1-1-1_Template_TimeSeriesData--1.1.1";
        QTest::newRow("battery-nameplate") << "02035-1_DBP-Part-1_Digital_Nameplate--1.0";
        QTest::newRow("battery-documentation") << "02035-2_DBP-Part-2_HandoverDocumentation--1.0";
        QTest::newRow("battery-carbon-footprint")
            << "02035-3_DBP-Part-3_ProductCarbonFootprint--1.0";
        QTest::newRow("battery-technical-data") << "02035-4_DBP-Part-4_TechnicalData--1.0.1";
        QTest::newRow("battery-condition") << "02035-5_DBP-Part-5_ProductCondition--1.0.1";
        QTest::newRow("battery-materials") << "02035-6_DBP-Part-6_MaterialComposition--1.0.1";
        QTest::newRow("battery-circularity") << "02035-7_DBP-Part-7_Circularity--1.0.1";
        QTest::newRow("passport-metadata")
            << "02099-1_Template_Digital_Product_Passport_-_Part_1--1.0.1";
    }

    void matchesThePublishedStructure()
    {
        QFETCH(QString, file);
        const QString path = test::sharedData("templates/IDTA_" + file + ".aasx");
        if (path.isEmpty())
            QSKIP("Needs the reference material.");
        const Result<QList<TemplatePtr>> published = readTemplates(path);
        VERIFY_OK(published);
        QCOMPARE(factsOf(*TemplateLibrary(builtInTemplates()).named(QTest::currentDataTag())),
                 factsOf(*published->first()));
    }

    void aFaultyOutlineNamesItsLine()
    {
        QCOMPARE(parseOutline("outline 1\n\nnonsense").failure().place, "line 3");
        const auto templates = parseOutline("outline 1\ntemplate a Aa urn:a\n  Bb 1 gadget");
        QCOMPARE(templates->first()->failure()->place, "line 3");
    }
};

NACRE_TEST(BuiltInTest)
#include "built_in_test.moc"
