#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace nacre::test {
namespace {

/// Makes a random file of metamodel 2.0 with the oddities of real ones, and notes what it says.
class OldFileMaker
{
public:
    explicit OldFileMaker(quint32 seed) : m_random(seed) {}

    QStringList texts;               ///< Each occurs once, and none is part of another.
    QStringList elements;            ///< Their idShorts.
    QHash<QString, QString> targets; ///< From a reference element's idShort to its target's.

    QJsonObject environment()
    {
        QJsonArray submodels;
        for (int count = 0; count < 2; ++count) {
            QJsonObject submodel = identifiable("Submodel");
            QJsonArray way{
                oneIn(2) ? key("Submodel", "IRI", std::as_const(submodel)["identification"]["id"])
                         : key("Submodel", "IdShort", submodel["idShort"])};
            if (oneIn(2))
                way.prepend(key("AssetAdministrationShell", "IRI", "urn:shell"));
            m_places.append({submodel["idShort"].toString(), way});
            submodel["submodelElements"] = someElements(way, 2);
            submodels.append(submodel);
        }
        QJsonObject shell = identifiable("AssetAdministrationShell");
        QJsonObject asset = identifiable("Asset");
        const QJsonValue assetId = std::as_const(asset)["identification"]["id"];
        shell["asset"] = QJsonObject{{"keys", QJsonArray{key("Asset", "IRI", assetId)}}};
        return {{"assetAdministrationShells", QJsonArray{shell}},
                {"assets", QJsonArray{asset, identifiable("Asset")}},
                {"submodels", submodels}};
    }

private:
    bool oneIn(int count) { return m_random.bounded(count) == 0; }
    QString anyOf(const QStringList& choices) { return choices[m_random.bounded(choices.size())]; }

    QString text()
    {
        texts.append(QString("t%1x").arg(texts.size()));
        return texts.last();
    }

    static QJsonObject key(const QString& type, const QString& idType, const QJsonValue& value)
    {
        return {{"type", type}, {"idType", idType}, {"local", true}, {"value", value}};
    }

    QJsonObject strayReference()
    {
        QJsonArray keys;
        do {
            keys.append(key(anyOf({"GlobalReference", "Submodel", "Property", "View", "Asset",
                                   "ConceptDescription", "AssetAdministrationShell"}),
                            "IRI", text()));
        } while (oneIn(2));
        return {{"keys", keys}};
    }

    QJsonValue anything(int depth = 2)
    {
        if (depth == 0 || oneIn(3))
            return text();
        if (oneIn(3))
            return QJsonArray{anything(depth - 1), anything(depth - 1)};
        return QJsonObject{
            {anyOf({"type", "index", "local", "parent", "First", "note"}), anything(depth - 1)}};
    }

    QJsonObject referable(const QString& type)
    {
        QJsonObject object{{"modelType", QJsonObject{{"name", type}}}, {"idShort", text()}};
        if (oneIn(2))
            object["description"] = QJsonArray{
                QJsonObject{{"language", anyOf({"EN", "en", "de-de", "DE-de"})}, {"text", text()}}};
        if (oneIn(3))
            object[anyOf({"parent", "semanticId"})] = strayReference();
        if (oneIn(2))
            object[anyOf({"index", "local", "Last", "kind", "category", "vendor", "qualifiers"})] =
                anything();
        return object;
    }

    QJsonObject identifiable(const QString& type)
    {
        QJsonObject object = referable(type);
        object["identification"] = QJsonObject{{"idType", "IRI"}, {"id", text()}};
        return object;
    }

    QJsonArray someElements(const QJsonArray& way, int depth)
    {
        QJsonArray items;
        for (int count = m_random.bounded(1, 4); count > 0; --count)
            items.append(element(way, depth));
        return items;
    }

    QJsonObject element(QJsonArray way, int depth)
    {
        const QString type = depth > 0 && oneIn(2)
                                 ? anyOf({"SubmodelElementCollection", "Operation"})
                                 : anyOf({"Property", "File", "ReferenceElement", "Entity"});
        QJsonObject object = referable(type);
        const QString name = object["idShort"].toString();
        elements.append(name);
        way.append(key(type, "IdShort", name));
        m_places.append({name, way});
        if (type == u"SubmodelElementCollection") {
            object["value"] = someElements(way, depth - 1);
        } else if (type == u"Operation") {
            const QJsonArray held = someElements(way, depth - 1);
            object["inputVariable"] = oneIn(2) ? held : QJsonArray{QJsonObject{{"value", held}}};
        } else if (type == u"ReferenceElement") {
            const auto& [target, keys] = m_places[m_random.bounded(m_places.size())];
            targets.insert(name, target);
            object["value"] = QJsonObject{{"keys", keys}};
        } else if (type == u"Entity") {
            object["asset"] = strayReference();
        } else {
            object["value"] = anything();
        }
        return object;
    }

    QRandomGenerator m_random;
    QList<std::pair<QString, QJsonArray>> m_places; ///< An idShort, and the keys that lead to it.
};

} // namespace

class UpgradePropertyTest : public QObject
{
    Q_OBJECT

    static void checkNode(const Node& node, const OldFileMaker& old, const Resolver& resolver)
    {
        if (node.is(Class::AbstractLangString))
            QVERIFY(QStringList({"en", "de-DE"}).contains(node.text(Attr::Language)));
        if (node.is(Class::Extension))
            QCOMPARE(node.text(Attr::ValueType), "xs:string");
        if (node.is(Class::AssetInformation))
            QVERIFY(node.text(Attr::AssetKind) != u"Instance");
        if (node.is(Class::ReferenceElement)) {
            const std::optional<Path> target = resolver.resolve(node.child(Attr::Value));
            QVERIFY(target);
            QCOMPARE(resolver.environment().at(*target).text(Attr::IdShort),
                     old.targets.value(node.text(Attr::IdShort)));
        }
    }

private slots:
    void theMeaningIsKept_data()
    {
        QTest::addColumn<quint32>("seed");
        for (quint32 seed = 1; seed <= 150; ++seed)
            QTest::addRow("%u", seed) << seed;
    }

    void theMeaningIsKept()
    {
        QFETCH(quint32, seed);
        OldFileMaker old(seed);
        const Result<LoadedFile> file = loadBytes(QJsonDocument(old.environment()).toJson());
        VERIFY_OK(file);
        QCOMPARE(file->origin.upgrade.from, "2.0");
        const Node environment = file->snapshot.environment;
        const QByteArray written = toBytes(environment, {Syntax::Json});
        for (const QString& text : std::as_const(old.texts))
            QVERIFY2(written.contains(text.toUtf8()), qPrintable(text));

        const Resolver resolver(environment);
        QStringList elements;
        forEachNode(environment, [&](const Path&, const Node& node) {
            checkNode(node, old, resolver);
            if (node.is(Class::SubmodelElement))
                elements.append(node.text(Attr::IdShort));
        });
        QCOMPARE(elements, old.elements);

        const Result<LoadedFile> again = loadBytes(written);
        QVERIFY(again->origin.notices.isEmpty());
        QCOMPARE(again->snapshot.environment, environment);
    }
};

NACRE_TEST(UpgradePropertyTest)

} // namespace nacre::test

#include "upgrade_property_test.moc"
