#include "model/compare/wording.h"
#include "model/editing/actions/attaching.h"
#include "model/editing/actions/creating.h"
#include "model/editing/actions/restructuring.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"
#include "model/storage/sample.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QRandomGenerator>

namespace nacre::test {

using namespace compare;

class CompareTest : public QObject
{
    Q_OBJECT

    /// As if it had been saved and opened, so that no lineage helps.
    static Snapshot reread(Snapshot snapshot)
    {
        snapshot.environment =
            loadBytes(toBytes(snapshot.environment, {Syntax::Json}))->snapshot.environment;
        return snapshot;
    }

    static Snapshot edited(const Snapshot& start, const std::function<void(Transaction&)>& edit)
    {
        Transaction change(start);
        edit(change);
        return reread(change.snapshot());
    }

    static QStringList linesOf(const Comparison& comparison)
    {
        QStringList lines;
        for (const Change& change : comparison.changes())
            lines.append((change.isConflict ? "! " : "")
                         + Describer(comparison, {"en", QLocale::c()}).lineOf(change).simplified());
        return lines;
    }

    static QSet<QString> allKeysOf(const Comparison& comparison)
    {
        QSet<QString> keys;
        for (const Change& change : comparison.changes())
            keys.insert(change.key);
        return keys;
    }

    static Merged merged(const Snapshot& base, const Snapshot& ours, const Snapshot& theirs)
    {
        const Comparison comparison(base, ours, theirs);
        return comparison.taking(comparison.keysWithoutConflict());
    }

    static QByteArray jsonOf(const Snapshot& snapshot)
    {
        return toBytes(snapshot.environment, {Syntax::Json});
    }

    /// Sets, renames, adds, removes and moves at random, within the submodel or in all.
    static Snapshot shaken(const Snapshot& start, QRandomGenerator& random, int count,
                           const Path& within = {})
    {
        return edited(start, [&](Transaction& change) {
            for (int done = 0; done < count; ++done) {
                QList<Path> elements;
                forEachReferable(
                    change.at(within),
                    [&](const Path& path, const Node& node) {
                        if (node.is(Class::SubmodelElement))
                            elements.append(path);
                    },
                    within);
                if (elements.size() > 1)
                    shake(change, elements[random.bounded(elements.size())],
                          elements[random.bounded(elements.size())], random);
            }
        });
    }

    static void shake(Transaction& change, const Path& element, const Path& other,
                      QRandomGenerator& random)
    {
        const QString word = QString("W%1").arg(random.generate());
        const int kind = random.bounded(6);
        if (kind == 0 && change.at(element).has(Attr::IdShort))
            setAttribute(change, element, Attr::IdShort, word);
        else if (kind == 1)
            deleteItems(change, {{element}});
        else if (kind == 2 && canMove(change.environment(), {{element}}, destinationAfter({other})))
            moveItems(change, {{element}}, destinationAfter({other}));
        else if (kind == 3)
            add(change, destinationAfter({element}),
                withOwnLineage(change.at(element)).with(Attr::Category, word));
        else if (kind == 4)
            change.append(element, Attr::Extensions, build::extension(word, "x"));
        else
            setValueText(change, element, word, {});
    }

    static Snapshot plant()
    {
        return withElements(
            "{'modelType':'Property','idShort':'Speed','valueType':'xs:int','value':'1'},"
            "{'modelType':'SubmodelElementCollection','idShort':'Box','value':[{'modelType':'"
            "Property','idShort':'Inner','valueType':'xs:int','value':'2'}]},"
            "{'modelType':'SubmodelElementCollection','idShort':'Crate','value':[{'modelType':'"
            "Capability','idShort':'Lift'}]},"
            "{'modelType':'SubmodelElementList','idShort':'Modes','typeValueListElement':'Property'"
            ",'valueTypeListElement':'xs:string','value':["
            "{'modelType':'Property','valueType':'xs:string','value':'a'},{'modelType':'Property','"
            "valueType':'xs:string','value':'b'}]},"
            "{'modelType':'MultiLanguageProperty','idShort':'Title','value':[{'language':'en','"
            "text':'Pump'}]}");
    }

    static Path at(const Transaction& change, const QString& names)
    {
        return pathTo(change.environment(), "Data/" + names);
    }

    static void refer(Transaction& change, const QString& name, const QString& target)
    {
        add(change, {{{Attr::Submodels, 0}}},
            Node(Class::ReferenceElement,
                 {{Attr::IdShort, name},
                  {Attr::Value, referenceTo(change.environment(), at(change, target))}}));
    }

private slots:
    void applyingADiffGivesTheOtherDocument()
    {
        QRandomGenerator random(23);
        for (int round = 0; round < 60; ++round) {
            const Snapshot a = round % 3 == 0   ? reread({randomNode(Class::Environment, random)})
                               : round % 3 == 1 ? sampleDocument()
                                                : motor();
            const Snapshot b = round % 6 == 0 ? reread({randomNode(Class::Environment, random)})
                                              : shaken(a, random, 1 + round / 5);
            const Comparison comparison(a, b);
            QCOMPARE(comparison.changes().isEmpty(), a.environment == b.environment);
            QVERIFY2(jsonOf(comparison.taking(allKeysOf(comparison)).snapshot) == jsonOf(b),
                     qPrintable(QString::number(round) + linesOf(comparison).join('\n')));
            QCOMPARE(comparison.taking({}).snapshot.environment, a.environment);
        }
    }

    void mergingWithAnUnchangedSideGivesTheChangedOne()
    {
        QRandomGenerator random(24);
        const Snapshot base = sampleDocument();
        for (int round = 0; round < 20; ++round) {
            const Snapshot changed = shaken(base, random, 1 + round);
            QCOMPARE(jsonOf(merged(base, reread(base), changed).snapshot), jsonOf(changed));
            QCOMPARE(jsonOf(merged(base, changed, reread(base)).snapshot), jsonOf(changed));
            QCOMPARE(linesOf(Comparison(base, changed, reread(changed))), QStringList());
        }
    }

    void independentEditsMergeInEitherOrder()
    {
        QRandomGenerator random(25);
        const Snapshot base = sampleDocument();
        for (int round = 0; round < 20; ++round) {
            const Snapshot ours = shaken(base, random, 4, {{Attr::Submodels, 0}});
            const Snapshot theirs = shaken(base, random, 4, {{Attr::Submodels, 1}});
            const Snapshot both = merged(base, ours, theirs).snapshot;
            QCOMPARE(jsonOf(both), jsonOf(merged(base, theirs, ours).snapshot));
            QCOMPARE(both.environment.at(Step{Attr::Submodels, 0}),
                     ours.environment.at(Step{Attr::Submodels, 0}));
            QCOMPARE(both.environment.at(Step{Attr::Submodels, 1}),
                     theirs.environment.at(Step{Attr::Submodels, 1}));
        }
    }

    void aMergeLosesNoTextThatOursHasTyped()
    {
        static const QRegularExpression word(R"(W\d+)");
        QRandomGenerator random(26);
        for (int round = 0; round < 150; ++round) {
            const Snapshot ours = shaken(plant(), random, 3);
            const QString result =
                jsonOf(merged(plant(), ours, shaken(plant(), random, 3)).snapshot);
            for (const QRegularExpressionMatch& match : word.globalMatch(jsonOf(ours)))
                QVERIFY2(result.contains(match.captured()), qPrintable(QString::number(round)));
        }
    }

    void renamesAndMovesAreShownAsSuch()
    {
        const Snapshot a =
            edited(plant(), [](Transaction& change) { refer(change, "Link", "Speed"); });
        const Snapshot b = edited(a, [](Transaction& change) {
            setAttribute(change, at(change, "Speed"), Attr::IdShort, "Rate");
            moveItems(change, {{at(change, "Box/Inner")}}, {at(change, "Crate")});
            change.insert(at(change, "Modes/0"), build::property({}, "xs:string", "z"));
            setValueText(change, at(change, "Title"), "Pumpe", {"de"});
        });
        QStringList lines = linesOf(Comparison(a, b));
        lines.sort();
        QCOMPARE(lines,
                 (QStringList{"Added Data/Modes[0]: z", "Changed Data/Title › German: – → Pumpe",
                              "Moved Data/Box/Inner: Data/Box/Inner → Data/Crate/Inner",
                              "Renamed Data/Speed › Name: Speed → Rate"}));
    }

    void productsWithOtherIdsCompareValueByValue()
    {
        const Snapshot other = edited(motor(), [](Transaction& change) {
            setAttribute(change, {{Attr::AssetAdministrationShells, 0}}, Attr::Id, "urn:other");
            setAttribute(change, {{Attr::Submodels, 0}}, Attr::Id, "urn:other:data");
            change.set(at(change, "Limits/MaxSpeed"), Attr::Value, "7");
        });
        const QStringList lines = linesOf(Comparison(motor(), other));
        QCOMPARE(lines.size(), 3);
        QVERIFY2(lines.filter("MaxSpeed").value(0).endsWith("→ 7 1/min"),
                 qPrintable(lines.join('\n')));
    }

    void attachmentsCompareByContent()
    {
        const QString name = motor().package.attachments().first().part.name;
        const Snapshot renamed = edited(
            motor(), [&](Transaction& change) { renameAttachment(change, name, "guide.txt"); });
        const Snapshot replaced = edited(motor(), [&](Transaction& change) {
            replaceAttachment(
                change, name,
                {fileNameOf(name), change.package().find(name)->part.contentType, "new"});
        });
        QCOMPARE(Comparison(motor(), renamed).changes().last().kind, Change::Kind::Renamed);
        QCOMPARE(Comparison(motor(), replaced).changes().size(), 1);
        QCOMPARE(
            *merged(motor(), motor(), replaced).snapshot.package.find(name)->part.content.read(),
            "new");
        for (const Snapshot& both : {merged(motor(), replaced, renamed).snapshot,
                                     merged(motor(), renamed, replaced).snapshot}) {
            QCOMPARE(both.package.attachments().size(), 1);
            const QString value =
                both.environment.at(pathTo(both.environment, "Data/Manual")).text(Attr::Value);
            QVERIFY(value.endsWith("guide.txt"));
            QCOMPARE(*both.package.findByValue(value)->part.content.read(), "new");
        }
    }

    void referencesOfEitherSideKeepWorking()
    {
        const Snapshot ours = edited(plant(), [](Transaction& change) {
            setAttribute(change, at(change, "Speed"), Attr::IdShort, "Rate");
            refer(change, "Our", "Modes/1");
            deleteItems(change, {{at(change, "Title")}});
        });
        const Snapshot theirs = edited(plant(), [](Transaction& change) {
            change.insert(at(change, "Modes/0"), build::property({}, "xs:string", "z"));
            refer(change, "Their", "Speed");
            refer(change, "Lost", "Title");
        });
        const Merged result = merged(plant(), ours, theirs);
        const Node& environment = result.snapshot.environment;
        const auto targetOf = [&](const QString& name) {
            return environment.at(
                Resolver(environment)
                    .resolve(environment.at(pathTo(environment, name)).child(Attr::Value))
                    .value_or(Path()));
        };
        QCOMPARE(targetOf("Data/Our").text(Attr::Value), "b");
        QCOMPARE(targetOf("Data/Their").text(Attr::IdShort), "Rate");
        QCOMPARE(result.troubles.size(), 1);
        QVERIFY(result.troubles[0].message.startsWith("Data/Lost"));
    }

    void conflictsKeepOurSideUntilTheyAreChosen()
    {
        const Snapshot ours = edited(plant(), [](Transaction& change) {
            change.set(at(change, "Speed"), Attr::Value, "5");
            change.set(at(change, "Box/Inner"), Attr::Value, "6");
            setValueText(change, at(change, "Title"), "Pumpe", {"de"});
            add(change, {at(change, "Crate")}, build::property("New", "xs:int", "1"));
        });
        const Snapshot theirs = edited(plant(), [](Transaction& change) {
            change.set(at(change, "Speed"), Attr::Value, "7");
            deleteItems(change, {{at(change, "Box")}});
            setValueText(change, at(change, "Title"), "Pompe", {"fr"});
            add(change, {at(change, "Crate")}, build::property("New", "xs:int", "2"));
        });
        const Comparison comparison(plant(), ours, theirs);
        QCOMPARE(linesOf(comparison).filter("! ").size(), 3);
        const Node kept = comparison.taking(comparison.keysWithoutConflict()).snapshot.environment;
        QCOMPARE(kept.at(pathTo(kept, "Data/Speed")).text(Attr::Value), "5");
        QCOMPARE(kept.at(pathTo(kept, "Data/Box/Inner")).text(Attr::Value), "6");
        QCOMPARE(kept.at(pathTo(kept, "Data/Title")).list(Attr::Value).size(), 3);
        const Node given = comparison.taking(allKeysOf(comparison)).snapshot.environment;
        QCOMPARE(given.at(pathTo(given, "Data/Crate/New")).text(Attr::Value), "2");
        QVERIFY(!namesIn(given.at(Step{Attr::Submodels, 0})).contains("Box"));
    }

    void movesIntoEachOtherLoseNothing()
    {
        const auto moved = [](const QString& what, const QString& where) {
            return edited(plant(), [&](Transaction& change) {
                moveItems(change, {{at(change, what)}}, {at(change, where)});
            });
        };
        const Comparison comparison(plant(), moved("Box", "Crate"), moved("Crate", "Box"));
        QVERIFY(comparison.changes().value(0).isConflict);
        QCOMPARE(countElements(comparison.taking(allKeysOf(comparison)).snapshot.environment),
                 countElements(plant().environment));
    }
};

NACRE_TEST(CompareTest)

} // namespace nacre::test

#include "compare_test.moc"
