#include "model/compare/excerpts.h"
#include "model/compare/type_update.h"
#include "model/compare/wording.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/foreign.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

namespace nacre::test {

using namespace compare;

/// Edits that look alike, and that a merge or an update must not mistake for each other.
class PitfallsTest : public QObject
{
    Q_OBJECT

    using Files = QMap<QString, QByteArray>;

    static Node text(const QString& name, const QString& value)
    {
        return build::property(name, "xs:string", value);
    }
    static Node file(const QString& name, const QString& part)
    {
        return Node(Class::File, {{Attr::IdShort, name}, {Attr::Value, part}});
    }
    static Node list(const NodeList& items)
    {
        return Node(Class::SubmodelElementList, {{Attr::IdShort, "L"}, {Attr::Value, items}});
    }
    static Node values(const QString& spaced)
    {
        NodeList items;
        for (const QString& each : spaced.split(' '))
            items.append(text({}, each));
        return list(items);
    }
    static Node paper(const QString& name, const QString& title, const NodeList& more = {})
    {
        return build::collection(name, NodeList{text("Id", title.toLower()), text("Title", title),
                                                text("Language", "en"), text("Maker", "Acme")}
                                           + more);
    }

    /// A shell of this name with one submodel. All but the shell "Type" are derived from that.
    static Snapshot product(const NodeList& elements, const Files& files = {},
                            const QString& name = "Type")
    {
        const Node submodel(Class::Submodel, {{Attr::Id, "urn:data:" + name},
                                              {Attr::IdShort, "Data"},
                                              {Attr::SubmodelElements, unlessEmpty(elements)}});
        Node shell(
            Class::AssetAdministrationShell,
            {{Attr::Id, "urn:" + name}, {Attr::Submodels, NodeList{build::referenceTo(submodel)}}});
        if (name != u"Type")
            shell =
                shell.with(Attr::DerivedFrom, build::referenceTo(shell.with(Attr::Id, "urn:Type")));
        Snapshot made{
            Node(Class::Environment, {{Attr::AssetAdministrationShells, NodeList{shell}},
                                      {Attr::Submodels, NodeList{withOwnLineage(submodel)}}})};
        for (const auto [part, bytes] : files.asKeyValueRange())
            made.package.parts.insert(partKey(part), Attachment::make(part, "text/plain", bytes));
        return made;
    }

    /// Such as "Data{Fax=1 L{=a =b}}". A File shows its content.
    static QString outline(const Snapshot& snapshot, const Node& node)
    {
        QStringList children;
        for (const Step step : elementStepsOf(node))
            children.append(outline(snapshot, elementAt(node, step)));
        const Attachment* part = snapshot.package.findByValue(node.text(Attr::Value));
        const QString value = part ? QString(*part->part.content.read()) : node.text(Attr::Value);
        return node.text(Attr::IdShort)
               + (children.isEmpty() ? QString('=' + value) : '{' + children.join(' ') + '}');
    }
    static QString outline(const Snapshot& snapshot, qsizetype submodel = 0)
    {
        return outline(snapshot, snapshot.environment.at(Step{Attr::Submodels, submodel}));
    }

    struct Outcome {
        QString outline;
        QString reports; ///< The conflicts and the troubles.
    };
    static Outcome mergeWhole(const Snapshot& base, const Snapshot& ours, const Snapshot& theirs)
    {
        const Comparison comparison(base, ours, theirs);
        const Merged merged = comparison.taking(comparison.keysWithoutConflict());
        QStringList reports;
        for (const Change& change : comparison.changes()) {
            if (change.isConflict)
                reports.append(Describer(comparison, {"en", QLocale::c()}).lineOf(change));
        }
        for (const Notice& trouble : merged.troubles)
            reports.append(trouble.code);
        return {outline(merged.snapshot), reports.join('\n').simplified()};
    }
    static Outcome merge(const NodeList& base, const NodeList& ours, const NodeList& theirs)
    {
        return mergeWhole(product(base), product(ours), product(theirs));
    }
    static QString difference(const Snapshot& a, const Snapshot& b)
    {
        const Comparison comparison(a, b);
        return Describer(comparison, {"en", QLocale::c()}).lineOf(comparison.changes().at(0));
    }
    static Snapshot updated(const Snapshot& document, const TypeChange& type)
    {
        Transaction change(document);
        updateInstances(change, type, {});
        return change.snapshot();
    }

private slots:
    void anEqualValueAloneMakesNoRename()
    {
        for (const QString value : {"", "1"}) {
            for (const Outcome& each :
                 {merge({text("Fax", value)}, {text("Email", value)}, {text("Fax", "0711")}),
                  merge({text("Fax", value)}, {text("Fax", "0711")}, {text("Email", value)})}) {
                QVERIFY2(!each.outline.contains("Email=0711"), qPrintable(each.outline));
                QVERIFY(!each.reports.isEmpty());
            }
        }
        const auto meaning = [](const Node& node) {
            return NodeList{node.with(Attr::SemanticId, build::externalReference("urn:fax"))};
        };
        QCOMPARE(merge(meaning(text("Fax", "1")), meaning(text("Telefax", "1")),
                       meaning(text("Fax", "2")))
                     .outline,
                 "Data{Telefax=2}");
    }

    void anEditFollowsARenumberedDocument()
    {
        const NodeList note{text("Note", "x")};
        const Outcome outcome =
            merge({paper("Doc01", "A"), paper("Doc02", "B"), paper("Doc03", "C")},
                  {paper("Doc01", "B"), paper("Doc02", "C")},
                  {paper("Doc01", "A"), paper("Doc02", "B", note), paper("Doc03", "C")});
        QCOMPARE(outcome.outline,
                 outline(product({paper("Doc01", "B", note), paper("Doc02", "C")})));
        QCOMPARE(outcome.reports, "");
    }

    void anEditDoesNotLandOnAReplacement()
    {
        const Outcome outcome = merge({list({paper({}, "A")})}, {list({paper({}, "B")})},
                                      {list({paper({}, "A", {text("Note", "x")})})});
        QVERIFY(!outcome.outline.contains("Note"));
        QVERIFY(outcome.reports.contains("replaced"));
    }

    void twoAdditionsUnderOneNameBothStay()
    {
        const Outcome papers = merge(NodeList(), {paper("Doc01", "A")}, {paper("Doc01", "B")});
        QVERIFY(papers.outline.contains("Doc01{Id=a") && papers.outline.contains("Doc02{Id=b"));
        QCOMPARE(papers.reports, "merge-name");
        QCOMPARE(mergeWhole(product({}), product({file("Manual", "/a.txt")}, {{"/a.txt", "m"}}),
                            product({file("Proof", "/a.txt")}, {{"/a.txt", "p"}}))
                     .outline,
                 "Data{Manual=m Proof=p}");
    }

    void listsOfValuesMergeOnlyIfThatIsClear_data()
    {
        QTest::addColumn<QStringList>("lists");
        QTest::addColumn<bool>("conflicts");
        QTest::newRow("colour") << QStringList{"255 0 0", "0 0 255", "128 0 0", "0 0 255"} << true;
        QTest::newRow("range") << QStringList{"10 20", "20 25", "10 30", "20 25"} << true;
        QTest::newRow("in place") << QStringList{"1 2 3", "4 2 3", "1 2 5", "4 2 5"} << false;
        QTest::newRow("insertion") << QStringList{"a b", "z a b", "a c", "z a c"} << false;
    }
    void listsOfValuesMergeOnlyIfThatIsClear()
    {
        QFETCH(QStringList, lists);
        const Outcome outcome = merge({values(lists[0])}, {values(lists[1])}, {values(lists[2])});
        QCOMPARE(outcome.outline, outline(product({values(lists[3])})));
        QTEST(!outcome.reports.isEmpty(), "conflicts");
    }

    void whatBreaksOnlyTogetherIsReported()
    {
        const Node link(
            Class::ReferenceElement,
            {{Attr::IdShort, "Link"},
             {Attr::Value, build::modelReference({build::key(Class::Submodel, "urn:data:Type"),
                                                  build::key(Class::SubmodelElementList, "L"),
                                                  build::key(Class::Property, "1")})}});
        QCOMPARE(merge({values("a b c")}, {values("a c")}, {values("a b c"), link}).reports,
                 "merge-reference");
        QCOMPARE(merge({text("A", "1")}, {build::property("A", "xs:int", "1")}, {text("A", "x")})
                     .reports,
                 "merge-value");
    }

    void aRenamedVariableTakesAnEdit()
    {
        const auto operation = [](const QString& name, const QString& value) {
            const Node variable(Class::OperationVariable, {{Attr::Value, text(name, value)}});
            return NodeList{Node(Class::Operation, {{Attr::IdShort, "Run"},
                                                    {Attr::InputVariables, NodeList{variable}}})};
        };
        const Outcome outcome =
            merge(operation("A", "1"), operation("B", "1"), operation("A", "2"));
        QCOMPARE(outcome.outline, "Data{Run{B=2}}");
        QCOMPARE(outcome.reports, "");
    }

    void aVariablesOwnFaultIsNoTrouble()
    {
        const auto with = [](const QString& value, const QString& other) {
            const Node variable(Class::OperationVariable,
                                {{Attr::Value, build::property("A", "xs:int", value)}});
            return NodeList{Node(Class::Operation, {{Attr::IdShort, "Run"},
                                                    {Attr::InputVariables, NodeList{variable}}}),
                            text("B", other)};
        };
        QCOMPARE(merge(with("1", "1"), with("1", "2"), with("x", "1")).reports, "");
    }

    void aRemovalSaysWhatItConflictsWith()
    {
        const NodeList edited{paper("Manual", "A", {text("Note", "x")})};
        QCOMPARE(merge({paper("Manual", "A")}, {}, edited).reports,
                 "Conflict Data/Manual: removed by you, changed by them: Note = x");
        const QList<Line> lines = Describer({product({}), product(edited)}, {}).lines(false);
        QCOMPARE(lines.last().theirs, "x");
    }

    void aPreviewListsMeaningsAfterValues()
    {
        const Node meant = text("A", "2").with(Attr::SemanticId, build::externalReference("urn:a"));
        const QList<Line> lines =
            Describer({product({text("A", "1")}), product({meant})}, {}).lines(false, true);
        QCOMPARE(lines.at(1).theirs, "2");
        QCOMPARE(lines.last().theirs, "urn:a");
    }

    void noChangeLooksTheSameOnBothSides()
    {
        QVERIFY(
            difference(product({text("A", "1 ")}), product({text("A", "1")})).endsWith("1· → 1"));
        const QString start(300, 'x');
        QVERIFY(difference(product({text("A", start + 'a')}), product({text("A", start + 'b')}))
                    .endsWith("xb"));
        QVERIFY(difference(product({}, {{"/a.txt", "1"}}), product({}, {{"/a.txt", "2"}}))
                    .endsWith("other content"));
        const Node odd =
            text("A", "1").with(Attr::Foreign, NodeList{makeForeign(ForeignKind::Text, "k", "v")});
        QVERIFY(difference(product({text("A", "1")}), product({odd})).endsWith("→ k: v"));
    }

    void anUpdateLeavesTheFilesOfOthersAlone()
    {
        const Snapshot stranger = product({file("Own", "/a.txt")}, {}, "Stranger");
        const auto withStranger = [&](Snapshot document) {
            document.environment = document.environment.withAppended(
                Attr::Submodels, stranger.environment.at(Step{Attr::Submodels, 0}));
            return document;
        };
        const NodeList manual{file("Manual", "/a.txt")};
        const Snapshot now = product(manual, {{"/a.txt", "new"}});
        for (const NodeList& before : {NodeList(), manual}) {
            const Files files{{"/a.txt", "old"}};
            const TypeChange type{now, product(before, before.isEmpty() ? Files() : files)};
            const Snapshot result = updated(withStranger(product(before, files, "One")), type);
            QCOMPARE(outline(result, 0), "Data{Manual=new}");
            QCOMPARE(outline(result, 1), "Data{Own=old}");
            QVERIFY(updated(result, type) == result);
        }
        QCOMPARE(
            outline(updated(product({file("Own", "/a.txt")}, {{"/a.txt", "old"}}, "One"), {now})),
            "Data{Manual=new Own=old}");
    }

    void anUpdateLeavesWhatIsTheInstancesOwn()
    {
        QCOMPARE(outline(updated(product({text("Serial", "1")}, {}, "One"),
                                 {product({text("Colour", "2")}), product({text("Colour", "1")})})),
                 "Data{Serial=1}");
        Transaction type(product({text("A", "1")}));
        type.set({{Attr::Submodels, 0}}, Attr::Kind, "Template");
        const Snapshot instance = product({text("A", "1")}, {}, "One");
        QVERIFY(updated(instance, {type.snapshot()}) == instance);

        const Path shell{{Attr::AssetAdministrationShells, 0}};
        Transaction linking(instance);
        linking.remove({{Attr::Submodels, 0}});
        linking.set(shell, Attr::Submodels, type.at(shell).value(Attr::Submodels));
        QVERIFY(updated(linking.snapshot(), {type.snapshot()}) == linking.snapshot());
    }
};

NACRE_TEST(PitfallsTest)

} // namespace nacre::test

#include "pitfalls_test.moc"
