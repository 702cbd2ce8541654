#include "model/built_in_templates.h"
#include "model/checks.h"
#include "model/soundness.h"
#include "model/storage/sample.h"
#include "model/validation/grouping.h"
#include "model/validation/validator.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QRegularExpression>

namespace nacre::test {
namespace {

using Grade = Statement::Grade;

Statement statementOn(const QString& subject, const Snapshot& snapshot, Evidence evidence = {})
{
    const TemplateLibrary library(builtInTemplates());
    evidence.snapshot = snapshot;
    evidence.problems = problemsOf(evidence.notices) + validate(snapshot, allChecks(library));
    evidence.forHandover = validate(snapshot, {.handover = Handover()});
    const QList<Statement> all = soundnessOf(evidence, library);
    const auto found = std::ranges::find(all, subject, &Statement::subject);
    return found == all.end() ? Statement() : *found;
}

Snapshot faultyInBoth()
{
    return parse(
        "{'submodels': [{'modelType': 'Submodel', 'id': 'urn:s', 'submodelElements': ["
        "{'modelType': 'Range', 'idShort': 'A b', 'valueType': 'xs:int', 'min': '2', 'max': '1'},"
        "{'modelType': 'Property', 'idShort': 'Speed', 'valueType': 'xs:int', 'value': 'fast'}]}],"
        "'conceptDescriptions': [{'modelType': 'ConceptDescription', 'id': 'urn:c', 'idShort': 'C "
        "d'}]}");
}

} // namespace

class SoundnessTest : public QObject
{
    Q_OBJECT

private slots:
    void theSampleIsSound()
    {
        const Snapshot sample = sampleDocument();
        QCOMPARE(statementOn("signature", sample).text, "Not signed.");
        QCOMPARE(statementOn("validity", sample).grade, Grade::Good);
        QCOMPARE(statementOn("receivers", sample).grade, Grade::Good);
        QVERIFY(statementOn("completeness", sample)
                    .text.contains(QRegularExpression(R"(\AComplete\b)")));
        QCOMPARE(statementOn("decisions", sample).text, "");
    }

    void completenessNeedsATemplate()
    {
        QVERIFY(statementOn("completeness", motor()).text.startsWith("Completeness unknown"));
        Snapshot sample = sampleDocument();
        sample.environment =
            Node(sample.environment)
                .updated(pathTo(sample.environment, "Nameplate/ManufacturerName"),
                         [](const Node& name) { return name.without(Attr::Value); });
        QVERIFY(statementOn("completeness", sample).text.startsWith("Incomplete: Nameplate"));
    }

    void errorsAreSplitByPlaceAndByRemedy()
    {
        QCOMPARE(statementOn("validity", faultyInBoth()).text,
                 "Errors: 2 in the product's own data, 1 in the concepts that explain it.");
        QVERIFY(statementOn("repairs", faultyInBoth()).text.endsWith("2 of 4."));
        QCOMPARE(statementOn("decisions", faultyInBoth()).text,
                 "Left to a person: Value does not fit its type (1); Minimum above maximum (1).");
        QCOMPARE(statementOn("receivers", faultyInBoth()).grade, Grade::Doubtful);
    }

    void aValidFileMayStillBeRefused()
    {
        Snapshot sample = sampleDocument();
        const Evidence odd{.snapshot = {}, .notices = {{"upgraded", "It was upgraded."}}};
        QCOMPARE(statementOn("receivers", sample, odd).grade, Grade::Doubtful);
        QCOMPARE(statementOn("decisions", sample, odd).text, "");
        sample.dialect.version = Version::V31;
        QVERIFY(statementOn("receivers", sample).text.contains("aas4j 1"));
    }

    void aSignatureIsNeverPraisedInVain()
    {
        const auto gradeOf = [](const Result<Verification>& signature) {
            return statementOn("signature", motor(), {.snapshot = {}, .signature = signature})
                .grade;
        };
        QCOMPARE(gradeOf(Verification{Verdict::Broken}), Grade::Bad);
        QCOMPARE(gradeOf(Failure{"Unreadable"}), Grade::Bad);
        // The document is not the one that was signed.
        QCOMPARE(gradeOf(Verification{Verdict::Intact, true}), Grade::Doubtful);
    }

    void groupsComeInOrderOfImportance()
    {
        QStringList titles;
        for (const ProblemGroup& group :
             groupsOf(validate(faultyInBoth()), [](qsizetype) { return true; }))
            titles.append(group.title);
        QCOMPARE(titles, QStringList({"Value does not fit its type", "Illegal idShort",
                                      "Minimum above maximum", "In concepts: Illegal idShort"}));
    }
};

NACRE_TEST(SoundnessTest)

} // namespace nacre::test

#include "soundness_test.moc"
