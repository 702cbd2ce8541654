#include "model/editing/actions/attaching.h"
#include "model/editing/actions/clip.h"
#include "model/editing/actions/converting.h"
#include "model/editing/actions/creating.h"
#include "model/editing/actions/finding.h"
#include "model/editing/actions/restructuring.h"
#include "model/editing/actions/table.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/traversal.h"
#include "model/storage/sample.h"
#include "tests/views/test_window.h"
#include "views/tree/tree_model.h"

#include <QAbstractItemModelTester>
#include <QRandomGenerator>

namespace nacre::test {

namespace {

/// Does to a document whatever a user could, at random.
class Monkey
{
public:
    Monkey(Document& document, const TreeModel& model, quint32 seed)
        : m_document(document), m_model(model), m_random(seed)
    {}

    /// Gives whether the action must leave every reference with its target.
    bool act()
    {
        const SelectedItem entry = anyEntry();
        const int kind = m_random.bounded(13);
        m_document.perform(QString::number(kind), [&](Transaction& change) {
            if (kind < 6)
                rearrange(change, entry, kind);
            else
                alter(change, entry, kind);
        });
        return kind < 6;
    }

private:
    void collect(const QModelIndex& parent, QList<SelectedItem>& entries) const
    {
        for (int row = 0; row < m_model.rowCount(parent); ++row) {
            const QModelIndex index = m_model.index(row, 0, parent);
            if (m_model.nodeAt(index).is(Class::Referable))
                entries.append(m_model.entryAt(index));
            collect(index, entries);
        }
    }

    template <typename T>
    T anyOf(const QList<T>& items)
    {
        return items.isEmpty() ? T() : items[m_random.bounded(static_cast<int>(items.size()))];
    }

    SelectedItem anyEntry()
    {
        QList<SelectedItem> entries;
        collect({}, entries);
        return anyOf(entries);
    }

    void rearrange(Transaction& change, const SelectedItem& entry, int kind)
    {
        const Node environment = change.environment();
        const Node node = change.at(entry.path);
        const QString name = "Name" + QString::number(m_random.generate());
        const std::optional<Destination> destination =
            kind == 1 ? neighbouringDestination(environment, entry, anyOf<int>({-1, 1}))
                      : destinationFor(environment, anyEntry(), node);
        if (kind <= 2 && destination && canMove(environment, {entry}, *destination))
            moveItems(change, {entry}, *destination);
        else if (kind == 3 && node.has(Attr::IdShort))
            setAttribute(change, entry.path, Attr::IdShort, name);
        else if (kind == 4 && node.has(Attr::Id))
            setAttribute(change, entry.path, Attr::Id, "urn:" + name);
        else if (kind == 5)
            duplicate(change, {entry}, {});
    }

    void alter(Transaction& change, const SelectedItem& entry, int kind)
    {
        const Node environment = change.environment();
        const Node node = change.at(entry.path);
        Node added = blankNode(kind == 7 ? Class::ReferenceElement
                                         : anyOf(concreteClassesOf(Class::Referable)));
        if (kind == 7)
            added = added.with(Attr::Value, referenceTo(environment, anyEntry().path));
        const std::optional<Destination> destination = destinationFor(environment, entry, added);
        if (kind <= 7 && destination)
            add(change, *destination, added);
        else if (kind == 8 && entry.path.size() > 1)
            deleteItems(change, {entry});
        else if (kind == 9 && conversionOf(environment, entry.path))
            convertElement(change, entry.path, "en");
        else if (kind == 10 && takesFiles(node))
            attach(change, {entry.path},
                   {"note.txt", "text/plain", QByteArray::number(m_random.generate())}, {});
        else if (kind == 11 && node.is(Class::SubmodelElementList))
            fillTable(change, entry.path, 1, tableColumnsOf(node), {{"1"}, {"2", "3"}}, {});
        else if (kind == 11 && node.is(Class::SubmodelElement))
            createConcept(change, entry.path, {}, "en");
        else if (kind == 12)
            replaceInValues(change, findInValues(environment, Needle("1"), Qt::CaseSensitive),
                            Needle("1"), "7", Qt::CaseSensitive);
    }

    Document& m_document;
    const TreeModel& m_model;
    QRandomGenerator m_random;
};

/// For each reference element that leads somewhere, the lineage of its target.
QHash<std::uint64_t, std::uint64_t> targetsIn(const Document& document)
{
    QHash<std::uint64_t, std::uint64_t> targets;
    forEachReferable(document.environment(), [&](const Path&, const Node& node) {
        for (const Attr attr : {Attr::SemanticId, Attr::Value}) {
            if (const std::optional<Path> target = document.resolver().resolve(node.child(attr)))
                targets.insert(node.lineage(), document.at(*target).lineage());
        }
    });
    return targets;
}

QString outlineOf(const QAbstractItemModel& model, const QModelIndex& parent = {})
{
    QString text = parent.data(Qt::AccessibleTextRole).toString() + '(';
    for (int row = 0; row < model.rowCount(parent); ++row)
        text += outlineOf(model, model.index(row, 0, parent));
    return text + ')';
}

} // namespace

class UndoPropertyTest : public QObject
{
    Q_OBJECT

private slots:
    void anyRunOfEditsCanBeUndone_data()
    {
        QTest::addColumn<quint32>("seed");
        for (quint32 seed = 1; seed <= 12; ++seed)
            QTest::addRow("%u", seed) << seed;
    }

    void anyRunOfEditsCanBeUndone()
    {
        QFETCH(quint32, seed);
        const Snapshot original = seed % 4 == 0 ? sampleDocument() : motor();
        TestWindow window(original);
        Document& document = window.document();
        auto& model = static_cast<TreeModel&>(*window.tree().model());
        const QAbstractItemModelTester tester(&model);
        Monkey monkey(document, model, seed);
        for (int step = 0; step < 50; ++step) {
            const auto before = targetsIn(document);
            if (monkey.act()) {
                const auto after = targetsIn(document);
                for (const auto& [reference, target] : before.asKeyValueRange())
                    QVERIFY2(after.value(reference) == target,
                             qPrintable(document.undoStack().undoText()));
            }
            QCOMPARE(outlineOf(model), outlineOf(TreeModel(window.open())));
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        }
        QVERIFY(document.undoStack().count() > 15);

        const Snapshot edited = document.snapshot();
        document.undoStack().setIndex(0);
        QCOMPARE(toBytes(document.environment(), original.dialect),
                 toBytes(original.environment, original.dialect));
        QVERIFY(document.package() == original.package);
        document.undoStack().setIndex(document.undoStack().count());
        QVERIFY(document.snapshot() == edited);
        QCOMPARE(outlineOf(model), outlineOf(TreeModel(window.open())));
    }
};

NACRE_TEST(UndoPropertyTest)

} // namespace nacre::test

#include "undo_property_test.moc"
