#include "model/built_in_templates.h"
#include "model/metamodel/builders.h"
#include "model/templates/guidance.h"
#include "model/templates/outline.h"
#include "tests/support/test_runner.h"

using namespace nacre;

namespace {

Node submodelMeaning(const QString& semanticId)
{
    return Node(Class::Submodel).with(Attr::SemanticId, build::externalReference(semanticId));
}

} // namespace

class OlderVersionsTest : public QObject
{
    Q_OBJECT

private slots:
    void guideOnlyWhereAskedFor_data()
    {
        QTest::addColumn<QString>("semanticId");
        QTest::newRow("nameplate-1.0") << "https://admin-shell.io/zvei/nameplate/1/0/Nameplate";
        QTest::newRow("nameplate-2.0") << "https://admin-shell.io/zvei/nameplate/2/0/Nameplate";
        QTest::newRow("technical-data-1.1")
            << "http://admin-shell.io/ZVEI/TechnicalData/Submodel/1/1";
        QTest::newRow("technical-data-1.1-sandbox")
            << "http://admin-shell.io/sandbox/SG2/TechnicalData/Submodel/1/1";
        QTest::newRow("technical-data-1.2")
            << "https://admin-shell.io/ZVEI/TechnicalData/Submodel/1/2";
        QTest::newRow("handover-documentation-1.2") << "0173-1#01-AHF578#001";
        QTest::newRow("carbon-footprint-0.9")
            << "https://admin-shell.io/idta/CarbonFootprint/CarbonFootprint/0/9";
        QTest::newRow("bill-of-material-1.0")
            << "https://admin-shell.io/idta/HierarchicalStructures/1/0/Submodel";
    }

    void guideOnlyWhereAskedFor()
    {
        QFETCH(QString, semanticId);
        const Node submodel = submodelMeaning(semanticId);
        const TemplateLibrary usual = usersLibrary();
        QVERIFY(!usual.guideOf(submodel));
        const TemplatePtr guide = withAllGuides(usual).guideOf(submodel);
        QVERIFY(guide != nullptr);
        QCOMPARE(guide->name(), QString::fromUtf8(QTest::currentDataTag()));
        QVERIFY(!guide->summary().isListed);
    }

    void aTemplateOfTheUserGoesFirst()
    {
        const auto own = parseOutline("outline 1\ntemplate own Own 0173-1#01-AHF578#001");
        const TemplateLibrary library = withAllGuides(TemplateLibrary(*own));
        QCOMPARE(library.guideOf(submodelMeaning("0173-1#01-AHF578#001"))->name(), QString("own"));
    }

    void aNumberedSemanticIdMeansTheSame()
    {
        const TemplatePtr guide = outlinedTemplates("handover-documentation-1.2").first();
        const Slot* document = guide->root().child(u"Document00");
        QVERIFY(document != nullptr);
        const auto means = [&](const QString& id) {
            const Node element(Class::SubmodelElementCollection);
            return hasMeaningOf(element.with(Attr::SemanticId, build::externalReference(id)),
                                *document);
        };
        QVERIFY(means("0173-1#02-ABI500#001/0173-1#01-AHF579#001"));
        QVERIFY(means("0173-1#02-ABI500#001/0173-1#01-AHF579#001*12"));
        QVERIFY(!means("0173-1#02-ABI501#001/0173-1#01-AHF580#001*12"));
    }
};

NACRE_TEST(OlderVersionsTest)
#include "older_versions_test.moc"
