#include "model/metamodel/builders.h"
#include "model/metamodel/foreign.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/package/core_properties.h"
#include "model/package/part_names.h"
#include "model/partner/extraction.h"
#include "model/partner/share.h"
#include "model/storage/saving.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

namespace nacre::test {

class ExtractionTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    static Snapshot extractBy(const Snapshot& source, const ExtractionProfile& profile)
    {
        return extract(source, shareOf(source.environment, profile).paths, profile.languages)
            .snapshot;
    }

    /// A motor with a second shell and submodel, where all that is not to leave says "secret".
    static Snapshot withSecrets()
    {
        Snapshot source = motor();
        const Node costs(
            Class::Submodel,
            {{Attr::Id, "urn:secret"},
             {Attr::IdShort, "secretCosts"},
             {Attr::SubmodelElements, NodeList{build::property("Margin", "xs:string", "secret")}}});
        const Node shell(Class::AssetAdministrationShell,
                         {{Attr::Id, "https://secret.example/1"},
                          {Attr::Submodels, NodeList{build::referenceTo(costs)}}});
        const Node relation(Class::RelationshipElement,
                            {{Attr::IdShort, "secretLink"},
                             {Attr::First, build::referenceTo(costs)},
                             {Attr::Second, build::referenceTo(shell)}});
        const Node pointer(
            Class::ReferenceElement,
            {{Attr::IdShort, "Pointer"},
             {Attr::Value,
              build::modelReference({build::key(Class::Submodel, "urn:sm"),
                                     build::key(Class::RelationshipElement, "secretLink")})}});
        source.environment =
            source.environment.withAppended(Attr::Submodels, costs)
                .withAppended(Attr::AssetAdministrationShells, shell)
                .updated({{Attr::Submodels, 0}}, [&](const Node& data) {
                    return data.withAppended(Attr::SubmodelElements, relation)
                        .withAppended(Attr::SubmodelElements, pointer)
                        .withAppended(Attr::Extensions, build::extension("legacy/views", "secret"))
                        .withAppended(Attr::Extensions, build::extension("original:note", "secret"))
                        .withAppended(Attr::Foreign,
                                      makeForeign(ForeignKind::Text, "note", "secret"));
                });
        const Attachment properties =
            *withCoreProperties(source.package, {{CoreProperty::Title, "secret"}});
        source.package.parts.insert(partKey(properties.part.name), properties);
        source.package.payloadName = "/aasx/secret/secret.aas.xml";
        return source;
    }

private slots:
    void noByteTellsOfWhatWasLeftOut()
    {
        const Snapshot source = withSecrets();
        const ExtractionProfile profile{
            .exclude = {parseNamePath(source.environment, "https://secret.example/1"),
                        {"Data", "Manual"},
                        {"Data", "Limits", "MaxSpeed"}},
            .languages = {"en"}};
        const QString path = m_folder.filePath("partner.aasx");
        VERIFY_OK(saveFile(extractBy(source, profile), path, aasxFormat));
        QByteArray all = readFile(path);
        for (const QByteArray& inflated : unzip(readFile(path)))
            all += inflated;
        for (const char* gone : {"secret", "Margin", "anual", "Keep it dry", "MaxSpeed",
                                 "urn:speed", "top speed", "Antrieb"})
            QVERIFY2(!all.contains(gone), gone);
        for (const char* kept : {"urn:motor", "Drive", "Ambient", "boost", "Pointer"})
            QVERIFY2(all.contains(kept), kept);
    }

    void whatIsIncludedTakesItsHoldersConceptsAndFiles()
    {
        const Snapshot result =
            extractBy(motor(), {.include = {{"Data", "Limits", "MaxSpeed"}, {"urn:sm", "Manual"}}});
        QCOMPARE(countElements(result.environment), 3);
        QCOMPARE(result.environment.list(Attr::AssetAdministrationShells),
                 motor().environment.list(Attr::AssetAdministrationShells));
        QCOMPARE(result.environment.list(Attr::ConceptDescriptions).size(), 1);
        QCOMPARE(result.package.parts, motor().package.parts);
    }

    void referencesFollowTheItemsOfAList()
    {
        Snapshot source = motor();
        const Node toBoost =
            referenceTo(source.environment, pathTo(source.environment, "Data/Modes/1"));
        source.environment =
            Node(source.environment)
                .updated(pathTo(source.environment, "Data/Link"),
                         [&](const Node& link) { return link.with(Attr::Value, toBoost); });
        const Node result =
            extractBy(source, {.exclude = {parseNamePath(source.environment, "Data/Modes[0]")}})
                .environment;
        const auto target =
            Resolver(result).resolve(result.at(pathTo(result, "Data/Link")).child(Attr::Value));
        QCOMPARE(result.at(target.value()).text(Attr::Value), "boost");
    }

    void anyShareSurvivesAsAProfile()
    {
        Node environment = withSecrets().environment;
        const Node assetId(Class::SpecificAssetId, {{Attr::Name, "partId"}, {Attr::Value, "4711"}});
        environment =
            environment.withAppended(Attr::Submodels, environment.at(Step{Attr::Submodels, 1}))
                .updated({{Attr::AssetAdministrationShells, 0}, {Attr::AssetInformation}},
                         [&](const Node& asset) {
                             return asset.with(Attr::SpecificAssetIds, NodeList{assetId, assetId});
                         });
        const QString path = m_folder.filePath("profile.json");
        for (quint32 seed = 1; seed <= 200; ++seed) {
            QRandomGenerator random(seed);
            QSet<Path> ticked;
            forEachNode(environment, [&](const Path& each, const Node& node) {
                const bool isSelectable =
                    node.is(Class::SpecificAssetId)
                    || (node.is(Class::Referable) && !node.is(Class::ConceptDescription));
                if (isSelectable && random.bounded(3) > 0
                    && (each.size() == 1
                        || ticked.contains(enclosingReferable(environment, parentOf(each)))))
                    ticked.insert(each);
            });
            const ExtractionProfile profile = profileOf(environment, ticked);
            QVERIFY2(shareOf(environment, profile).paths == ticked, QByteArray::number(seed));
            if (seed < 5) {
                VERIFY_OK(profile.save(path));
                QCOMPARE(*ExtractionProfile::load(path), profile);
            }
        }
    }

    void aMisspelledProfileIsRefused()
    {
        const QString path = m_folder.filePath("typo.json");
        for (const char* text : {R"({"version": 1, "exlude": [["Data"]]})",
                                 R"({"version": 1, "exclude": "Data"})", "[]"}) {
            writeFile(path, text);
            QVERIFY2(!ExtractionProfile::load(path), text);
        }
    }
};

NACRE_TEST(ExtractionTest)

} // namespace nacre::test

#include "extraction_test.moc"
