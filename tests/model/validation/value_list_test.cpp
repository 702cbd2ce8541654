#include "model/validation/validator.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QTest>

namespace nacre::test {

class ValueListTest : public QObject
{
    Q_OBJECT

    static QByteArray external(const QByteArray& id)
    {
        return "{'type':'ExternalReference','keys':[{'type':'GlobalReference','value':'" + id
               + "'}]}";
    }

    /// The constraints that a property and its qualifier break, if the list has 1 for "urn:one".
    static QString brokenBy(const QByteArray& value, const QByteArray& valueId)
    {
        const QByteArray coded = "'valueType':'xs:double','value':'" + value + "','valueId':"
                                 + external(valueId) + ",'semanticId':" + external("urn:size");
        const Snapshot snapshot = parse(
            "{'submodels':[{'modelType':'Submodel','id':'sm','submodelElements':[{'modelType':"
            "'Property','idShort':'Size','qualifiers':[{'type':'T',"
            + coded + "}]," + coded
            + "}]}],'conceptDescriptions':[{'modelType':'ConceptDescription','id':'urn:size',"
              "'embeddedDataSpecifications':[{'dataSpecificationContent':{'modelType':"
              "'DataSpecificationIec61360','valueList':{'valueReferencePairs':["
              "{'value':'1','valueId':"
            + external("urn:one") + "},{'value':'2','valueId':" + external("urn:two")
            + "}]}}}]}]}");
        QStringList codes;
        for (const Problem& problem : validate(snapshot)) {
            if (problem.code.startsWith("AASd-00"))
                codes.append(problem.code);
        }
        codes.sort();
        return codes.join(' ');
    }

private slots:
    void aValueMustBeTheOneThatIsListedForItsId()
    {
        QCOMPARE(brokenBy("2", "urn:one"), "AASd-006 AASd-007");
        QCOMPARE(brokenBy("3", "urn:one"), "AASd-006 AASd-007");
        QCOMPARE(brokenBy("1", "urn:one"), "");
        QCOMPARE(brokenBy("1.0", "urn:one"), "");
        QCOMPARE(brokenBy("1", "urn:unlisted"), "");
    }
};

NACRE_TEST(ValueListTest)

} // namespace nacre::test

#include "value_list_test.moc"
