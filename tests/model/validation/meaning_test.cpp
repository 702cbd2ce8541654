#include "model/built_in_templates.h"
#include "model/checks.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/traversal.h"
#include "model/templates/instantiation.h"
#include "model/validation/interpretations.h"
#include "model/validation/repairing.h"
#include "model/validation/validator.h"
#include "tests/model/validation/faulty_document.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

using namespace nacre;

namespace {

QString tagOf(const Node& referable)
{
    return referable.at(Step{Attr::Description, 0}).text(Attr::Text);
}

/// The texts that a user has written: values, names, ids and keys.
QStringList writtenTextsOf(const Node& environment)
{
    QStringList texts;
    forEachNode(environment, [&](const Path&, const Node& node) {
        for (const Attr attr : {Attr::Value, Attr::Text, Attr::IdShort, Attr::Id})
            texts.append(node.text(attr).trimmed());
        for (const Node& foreign : node.list(Attr::Foreign))
            texts.append(foreign.at(Step{Attr::Foreign, 0}).text(Attr::Value));
    });
    return texts;
}

/// For each referable, by its tag, the tags of what it leads to.
QMap<QString, QString> targetsOf(const Snapshot& snapshot, bool withConcepts)
{
    const Resolver resolver(snapshot.environment);
    const auto tagAt = [&](const Node& reference) {
        const std::optional<Path> path = resolver.resolve(reference);
        return path ? tagOf(snapshot.environment.at(*path)) : QString();
    };
    QMap<QString, QString> targets;
    forEachReferable(snapshot.environment, [&](const Path&, const Node& node) {
        const QString tag = tagOf(node);
        targets[tag + " itself"] = tag;
        targets[tag + " concept"] = withConcepts ? tagOf(resolver.conceptOf(node)) : QString();
        if (node.type() == Class::ReferenceElement)
            targets[tag + " target"] = tagAt(node.child(Attr::Value));
        if (const Attachment* file = snapshot.package.findByValue(node.text(Attr::Value)))
            targets[tag + " file"] = *file->part.content.read();
        for (Step link{Attr::Submodels, 0}; node.is(Class::Referable) && node.at(link);
             ++link.index)
            targets[tag + QString(" link %1").arg(link.index)] = tagAt(node.at(link));
    });
    targets.removeIf([](const auto& entry) { return entry.value().isEmpty(); });
    return targets;
}

/// The tags of the referables that have a problem.
QSet<QString> troubledIn(const Snapshot& snapshot)
{
    QSet<QString> tags;
    for (const Problem& problem : validate(snapshot)) {
        const Node& environment = snapshot.environment;
        tags.insert(tagOf(environment.at(enclosingReferable(environment, problem.path))));
    }
    return tags;
}

QString firstLoss(const Snapshot& before, const Snapshot& after, bool withConcepts)
{
    const QString kept = writtenTextsOf(after.environment).join('\n');
    for (const QString& text : writtenTextsOf(before.environment)) {
        if (!kept.contains(text))
            return "the text " + text;
    }
    const QMap<QString, QString> targets = targetsOf(after, withConcepts);
    const QMap<QString, QString> earlier = targetsOf(before, withConcepts);
    for (const auto [link, target] : earlier.asKeyValueRange()) {
        if (targets.value(link) != target)
            return link + " was " + target + " and is " + targets.value(link);
    }
    return {};
}

Snapshot repairedCopy(const Snapshot& snapshot, const Checks& checks = {})
{
    Transaction change(snapshot);
    repairAll(change, {checks});
    return change.snapshot();
}

QStringList fixLabelsOf(const Problem& problem)
{
    QStringList labels;
    for (const Fix& fix : problem.fixes)
        labels.append(fix.label);
    return labels;
}

QByteArray shellWithLink(const QByteArray& name)
{
    return "{'modelType':'AssetAdministrationShell','id':'" + name + "','idShort':'" + name
           + "','assetInformation':{'assetKind':'Type','globalAssetId':'a'},'submodels':["
             "{'type':'ModelReference','keys':[{'type':'Submodel','value':'sm'}]}]}";
}

} // namespace

class MeaningTest : public QObject
{
    Q_OBJECT

private slots:
    void fixingKeepsTheMeaningOfRandomDocuments()
    {
        QRandomGenerator random(16);
        for (int round = 0; round < 200; ++round) {
            const Snapshot before = test::faultyDocument(random);
            const Snapshot after = repairedCopy(before);
            QCOMPARE(firstLoss(before, after, true), QString());
            QCOMPARE((troubledIn(after) - troubledIn(before)).values().join(' '), QString());
            QVERIFY(repairedCopy(after) == after);
        }
    }

    void aHandoverLeavesNoErrorInRandomDocumentsAndLosesNothing()
    {
        const Checks checks{.handover = Handover()};
        QRandomGenerator random(17);
        for (int round = 0; round < 120; ++round) {
            const Snapshot before = test::faultyDocument(random);
            const Snapshot after = repairedCopy(before, checks);
            // An item that differs from its list keeps its concept only as a supplemental one.
            QCOMPARE(firstLoss(before, after, false), QString());
            for (const Problem& problem : validate(after, checks))
                QVERIFY2(!problem.isError(), qPrintable(problem.message));
            QVERIFY(repairedCopy(after, checks) == after);
        }
    }

    void jsonThatIsSetAsideKeepsItsShape()
    {
        const QByteArray value = R"({"z":2.50,"a":[true,null,{}],"m":{"k":"v"}})";
        const Snapshot after = repairedCopy(test::withElements(
            "{'modelType':'Property','idShort':'Size','valueType':'xs:string','value':" + value
            + '}'));
        const Node extension = after.environment.at(test::pathTo(after.environment, "Data/Size"))
                                   .at(Step{Attr::Extensions, 0});
        QCOMPARE(extension.text(Attr::Value), value);
        QCOMPARE(extension.text(Attr::ValueType), "xs:string");
    }

    void aNumberIsFoundBeforeItsUnit_data()
    {
        QTest::addColumn<QString>("number");
        QTest::addColumn<QString>("unit");
        QTest::newRow("48 V") << "48" << "V";
        QTest::newRow("2,5kg") << "2.5" << "kg";
        QTest::newRow("-20 °C") << "-20" << "°C";
        QTest::newRow("1500 1/min") << "1500" << "1/min";
        QTest::newRow("12 m3/h") << "12" << "m3/h";
        for (const char* unclear : {"3x400 V", "10 to 20 V", "1,234 kg", "0x1F", "15001/min"})
            QTest::newRow(unclear) << "" << "";
    }

    void aNumberIsFoundBeforeItsUnit()
    {
        const Quantity found =
            quantityOf(QTest::currentDataTag(), *xs::typeNamed(u"xs:float")).value_or(Quantity());
        QTEST(found.number, "number");
        QTEST(found.unit, "unit");
    }

    void aUnitIsDroppedUnaskedOnlyIfTheConceptHasIt()
    {
        Transaction change(test::motor());
        const Path speed = test::pathTo(change.environment(), "Data/Limits/MaxSpeed");
        change.set(speed, Attr::Value, "48 1/min");
        QCOMPARE(repairedCopy(change.snapshot()).environment.at(speed).text(Attr::Value), "48");
        change.set(speed, Attr::Value, "48 Hz");
        QVERIFY(repairedCopy(change.snapshot()) == change.snapshot());
        QCOMPARE(validate(change.snapshot()).first().fixes.first().label,
                 "Change to “48”, which then means 48 1/min instead of 48 Hz");
    }

    void aTemplateDoesNotTakeBackATypeThatTheValueNeeds()
    {
        const TemplateLibrary library(builtInTemplates());
        Transaction change{Snapshot()};
        insertTemplate(change, {}, library.named("carbon-footprint"), {});
        Path number;
        forEachReferable(change.environment(), [&](const Path& path, const Node& node) {
            if (number.isEmpty() && node.is(Class::Property)
                && xs::typeNamed(node.text(Attr::ValueType))->isNumber())
                number = path;
        });
        const QString wanted = change.at(number).text(Attr::ValueType);
        change.set(number, Attr::ValueType, "xs:string");
        change.set(number, Attr::Value, "48 t");
        QList<Problem> problems = validate(change.snapshot(), allChecks(library));
        problems.removeIf([](const Problem& each) { return each.code != u"template-type"; });
        QCOMPARE(problems.size(), 1);
        applyFixes(change, problems, {});
        QCOMPARE(change.at(number).text(Attr::Value), "48");
        QCOMPARE(change.at(number).text(Attr::ValueType), wanted);
    }

    void theUserSaysWhichShellOwnsWhichTwin()
    {
        const Snapshot twins = test::parse(
            "{'assetAdministrationShells':[" + shellWithLink("Left") + ',' + shellWithLink("Right")
            + "],'submodels':[{'modelType':'Submodel','id':'sm','idShort':'First'},"
              "{'modelType':'Submodel','id':'sm','idShort':'Second'}]}");
        QVERIFY(repairedCopy(twins) == twins);
        Problem problem = validate(twins).first();
        QCOMPARE(fixLabelsOf(problem)[1],
                 "Generate a new id, and give this submodel to the shell “Right”");
        problem.fixes.removeFirst();
        Transaction change(twins);
        applyFixes(change, {problem}, {});
        const Node link = change.at({{Attr::AssetAdministrationShells, 1}, {Attr::Submodels, 0}});
        QCOMPARE(Resolver(change.environment()).resolve(link), Path({{Attr::Submodels, 1}}));
    }

    void contentOfALaterVersionIsNeverFixed()
    {
        const QByteArray shell =
            "<assetAdministrationShells><assetAdministrationShell><administration>"
            "<createdAt>2026-01-01T00:00:00Z</createdAt></administration><id>a</id>"
            "<assetInformation><assetKind>Batch</assetKind><globalAssetId>b</globalAssetId>"
            "</assetInformation>%1</assetAdministrationShell></assetAdministrationShells>";
        const auto inVersion = [&](const QByteArray& minor, const QByteArray& more) {
            return test::parse("<environment xmlns='https://admin-shell.io/aas/3/" + minor + "'>"
                               + QByteArray(shell).replace("%1", more) + "</environment>");
        };
        const Snapshot older = inVersion("0", "");
        QVERIFY(repairedCopy(older) == older);
        QCOMPARE(validate(older).size(), 2);
        for (const Problem& problem : validate(older))
            QCOMPARE(problem.fixes.first().label, "Switch to metamodel 3.2");
        const Snapshot unknown = inVersion("9", "<mood>calm</mood>");
        QVERIFY(repairedCopy(unknown, {.handover = Handover()}) == unknown);
    }

    void problemsWithOneCauseAreOneLineForPeople()
    {
        QByteArrayList elements;
        for (const char* name : {"Aa", "Bb", "Cc"})
            elements.append(
                "{'modelType':'File','idShort':'" + QByteArray(name)
                + "','contentType':'text/plain','value':'/a.txt','semanticId':{'type':"
                  "'ModelReference','keys':[{'type':'ConceptDescription','value':'0173-1'}]}}");
        Transaction change(test::withElements(elements.join(',')));
        QCOMPARE(validate(change.snapshot()).size(), 6);
        const QList<Problem> lines = summarised(validate(change.snapshot()));
        QCOMPARE(lines.size(), 2);
        QVERIFY(lines[0].message.startsWith("3 File elements"));
        QVERIFY(lines[1].message.startsWith("3 references name a concept"));
        applyFixes(change, lines, {});
        QCOMPARE(validate(change.snapshot()).size(), 3);
    }
};

NACRE_TEST(MeaningTest)
#include "meaning_test.moc"
