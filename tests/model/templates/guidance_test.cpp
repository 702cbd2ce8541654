#include "model/editing/actions/creating.h"
#include "model/metamodel/builders.h"
#include "model/templates/conformance.h"
#include "model/templates/instantiation.h"
#include "model/templates/outline.h"
#include "model/validation/repairing.h"
#include "model/validation/validator.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

using namespace nacre;

namespace {

constexpr const char* pumpOutline = R"(outline 1
template pump Pump urn:pump
  .id urn:pump:template
  Speed 1 int urn:speed
    .en Speed
    .unit 1/min
    .range [0,3000)
    .example 1450
  Mode 1 string urn:mode
    .values Auto; Manual
    .default Auto
  Note__00__ 0..* text urn:note
  Mains 1 double urn:mains
    .either supply
  Battery 1 double urn:battery
    .either supply
  Stage 0..1 group urn:stage
    Head 1 double urn:head
    Stage 0..1 group urn:stage
)";

QString namesIn(const NodeList& nodes)
{
    QStringList names;
    for (const Node& node : nodes)
        names.append(node.text(Attr::IdShort));
    return names.join(' ');
}

} // namespace

class GuidanceTest : public QObject
{
    Q_OBJECT

    const TemplatePtr m_pump = parseOutline(pumpOutline)->first();
    const TemplateLibrary m_library{{m_pump}};
    const Checks m_checks{{conformanceCheck(m_library)}};
    const Path m_shell{{Attr::AssetAdministrationShells, 0}};
    const Path m_submodel{{Attr::Submodels, 0}};

    Path element(qsizetype index) const { return m_submodel / Step{Attr::SubmodelElements, index}; }
    TemplatePart part(QStringView name) const { return {m_pump, m_pump->root().child(name)}; }

    Transaction filledPump() const
    {
        Transaction change(newDocument({}));
        instantiate(change, {m_shell}, {m_pump, &m_pump->root()});
        change.set(element(0), Attr::Value, "1000");
        change.set(element(2), Attr::Value, "230");
        return change;
    }

    QString codes(const Transaction& change) const
    {
        QStringList found;
        for (const Problem& problem : validate(change.snapshot(), m_checks))
            found.append(problem.code);
        return found.join(' ');
    }

    void fixFirst(Transaction& change) const
    {
        applyFixes(change, {validate(change.snapshot(), m_checks).first()}, {});
    }

private slots:
    void readsEverySpellingOfACardinality()
    {
        const QMap<QString, QString> spellings{
            {"ZerotoMany", "ZeroToMany"}, {"ZeroToOne ", "ZeroToOne"}, {"Three", "Three"},
            {"TwoToMany", "TwoToMany"},   {"Recursive", "ZeroToMany"}, {"[1..*]", "OneToMany"}};
        for (const char* type :
             {"SMT/Cardinality", "Cardinality", "Multiplicity", "SMT/SMT/Cardinality"}) {
            for (const auto [odd, usual] : spellings.asKeyValueRange()) {
                const Node node = Node(Class::Capability)
                                      .withAppended(Attr::Qualifiers, templateQualifier(type, odd));
                QCOMPARE(statedCardinalityOf(node)->spelling(), usual);
                QCOMPARE(withCardinality(node, {0, 1}).list(Attr::Qualifiers).size(), 1);
            }
        }
        QVERIFY(!Cardinality::parse("often"));
    }

    void anInstanceIsLinkedAndFreeOfTemplateMarks()
    {
        Transaction change(newDocument({}));
        for (int round = 0; round < 2; ++round)
            instantiate(change, {m_shell}, {m_pump, &m_pump->root()});
        const NodeList submodels = change.environment().list(Attr::Submodels);
        QVERIFY(submodels[0].text(Attr::Id) != submodels[1].text(Attr::Id));
        QCOMPARE(submodels[0].text(Attr::Kind), "Instance");
        QCOMPARE(submodels[0].child(Attr::Administration).text(Attr::TemplateId),
                 "urn:pump:template");
        QCOMPARE(namesIn(submodels[0].list(Attr::SubmodelElements)), "Speed Mode Mains");
        QCOMPARE(change.at(m_shell).list(Attr::Submodels).size(), 2);
        QCOMPARE(change.environment().list(Attr::ConceptDescriptions).size(), 1);
        QVERIFY(!change.at(element(0)).has(Attr::Value)
                && !change.at(element(0)).has(Attr::Qualifiers));
        QCOMPARE(change.at(element(1)).text(Attr::Value), "Auto");
        QCOMPARE(templatePartAt(m_library, change.environment(), element(0)).slot->example, "1450");
    }

    void offersWhatHasRoomAndCountsWhatIsFilled()
    {
        Transaction change = filledPump();
        CompletionCounter counter;
        QCOMPARE(counter.count(change.at(m_submodel), m_pump->root()), (Completion{3, 3}));
        change.remove(element(0));
        QCOMPARE(counter.count(change.at(m_submodel), m_pump->root()), (Completion{2, 3}));
        QStringList open;
        for (const Slot* slot : openSlotsOf(change.at(m_submodel), m_pump->root()))
            open.append(slot->name);
        QCOMPARE(open.join(' '), "Speed Note00 Stage");
    }

    void repeatsAndNestsParts()
    {
        Transaction change = filledPump();
        instantiate(change, {m_submodel}, part(u"Note00"));
        instantiate(change, {m_submodel}, part(u"Note00"));
        Path stage = instantiate(change, {m_submodel}, part(u"Stage"));
        QCOMPARE(namesIn(change.at(m_submodel).list(Attr::SubmodelElements)),
                 "Speed Mode Mains Note00 Note01 Stage");
        for (int depth = 0; depth < 3; ++depth) {
            const Slot* outer = templatePartAt(m_library, change.environment(), stage).slot;
            stage = instantiate(change, {stage}, {m_pump, outer->child(u"Stage")});
        }
        QCOMPARE(codes(change), QString("template-empty ").repeated(4).trimmed());
    }

    void reportsAndFixesDeviations()
    {
        Transaction change = filledPump();
        QCOMPARE(codes(change), "");
        const auto expectFixed = [&](const QString& code) {
            QCOMPARE(codes(change), code);
            fixFirst(change);
            QCOMPARE(codes(change), "");
        };
        change.set(element(0), Attr::ValueType, "xs:string");
        expectFixed("template-type");
        QCOMPARE(change.at(element(0)).list(Attr::Extensions),
                 NodeList{build::extension("original:valueType", "xs:string")});
        change.set(element(0), Attr::SemanticId, build::externalReference("urn:other"));
        expectFixed("template-semantic-id");
        change.set(element(1), Attr::Value, "manual");
        expectFixed("template-value");
        change.remove(element(1));
        expectFixed("template-missing");
        change.append(m_submodel, Attr::SubmodelElements,
                      build::property("Note00", "xs:string", "x")
                          .with(Attr::SemanticId, build::externalReference("urn:note")));
        expectFixed("template-kind");
    }

    void offersFixesThatTakeADecision()
    {
        Transaction change = filledPump();
        const auto choose = [&](const QString& code, const QString& label) {
            Problem problem = validate(change.snapshot(), m_checks).last();
            QCOMPARE(problem.code, code);
            problem.fixes.removeIf([&](const Fix& fix) { return fix.label != label; });
            QVERIFY(!problem.isFixable(Fix::Use::Automatic));
            QCOMPARE(applyFixes(change, {problem}, {}).size(), 1);
        };
        change.set(element(1), Attr::Value, {});
        choose("template-empty", "Change to “Auto”");
        QCOMPARE(change.at(element(1)).text(Attr::Value), "Auto");

        change.set(element(1), Attr::Value, "Hand");
        choose("template-value", "Change to “Manual”");
        QCOMPARE(change.at(element(1)).text(Attr::Value), "Manual");
        QCOMPARE(change.at(element(1)).list(Attr::Extensions),
                 NodeList{build::extension("original:value", "Hand")});

        change.remove(element(2));
        choose("template-missing", "Add “Battery”");
        change.set(element(2), Attr::Value, "12");
        QCOMPARE(namesIn(change.at(m_submodel).list(Attr::SubmodelElements)), "Speed Mode Battery");

        change.set(element(0), Attr::ValueType, "xs:double");
        change.set(element(0), Attr::Value, "2.0");
        choose("template-type", "Change to “2”, of type xs:int");
        QCOMPARE(change.at(element(0)).text(Attr::ValueType), "xs:int");
    }

    void reportsWhatTakesADecision()
    {
        Transaction change = filledPump();
        change.set(element(0), Attr::Value, "3000");
        change.set(instantiate(change, {m_submodel}, part(u"Battery")), Attr::Value, "12");
        instantiate(change, {m_submodel}, part(u"Mode"));
        change.append(m_submodel, Attr::SubmodelElements, build::property("Colour", "xs:string"));
        QCOMPARE(codes(change),
                 "template-range template-either-or template-surplus template-surplus");
        QVERIFY(repairAll(change, {m_checks}).isEmpty());
    }

    void theFaultsOfATemplateAreRepaired()
    {
        const TemplatePtr faulty = templateFrom(
            test::parse(
                "{'submodels':[{'modelType':'Submodel','id':'t','idShort':'Fan__00__','kind':'"
                "Template',"
                "'semanticId':{'type':'ModelReference','keys':[{'type':'Submodel','value':'cd'}]},"
                "'submodelElements':[{'modelType':'SubmodelElementList','idShort':'Blade sizes',"
                "'typeValueListElement':'Property','value':[{'modelType':'Property','idShort':'"
                "Size',"
                "'valueType':'xs:int','value':'e.g. 5'}]}]}],"
                "'conceptDescriptions':[{'modelType':'ConceptDescription','id':'cd','isCaseOf':["
                "{'type':'ModelReference','keys':[{'type':'ConceptDescription','value':'far'}]}]}]"
                "}")
                .environment,
            {});
        Transaction change(newDocument({}));
        insertTemplate(change, {}, faulty);
        QCOMPARE(codes(change), "");
        QVERIFY(
            !change.at(test::pathTo(change.environment(), "Fan/Blade_sizes/0")).has(Attr::Value));
    }

    void aSavedSubmodelGuidesItsInstances()
    {
        const Snapshot motor = test::motor();
        const TemplatePtr saved =
            templateFrom(asTemplate(motor, motor.environment.at(m_submodel), {}), {});
        Transaction change(newDocument({}));
        instantiate(change, {m_shell}, {saved, &saved->root()});
        QCOMPARE(namesIn(change.at(m_submodel).list(Attr::SubmodelElements)),
                 namesIn(motor.environment.at(m_submodel).list(Attr::SubmodelElements)));
        QVERIFY(validate(change.snapshot()).isEmpty());
        const Path speed = test::pathTo(change.environment(), "Data/Limits/MaxSpeed");
        QVERIFY(!change.at(speed).has(Attr::Value));
        QCOMPARE(
            templatePartAt(TemplateLibrary({saved}), change.environment(), speed).slot->example,
            motor.environment.at(speed).text(Attr::Value));
    }
};

NACRE_TEST(GuidanceTest)
#include "guidance_test.moc"
