#include "model/document/recovery.h"
#include "model/editing/version_messages.h"
#include "model/formats/enumerations.h"
#include "model/metamodel/patterns.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

namespace nacre::test {

class VersioningTest : public QObject
{
    Q_OBJECT

    static QByteArray datedXml(const QByteArray& minor)
    {
        return "<environment xmlns='https://admin-shell.io/aas/3/" + minor
               + "'><submodels><submodel><administration><createdAt>2026-01-01T00:00:00Z"
                 "</createdAt><templateId>urn:t</templateId></administration><id>urn:sm</id>"
                 "</submodel></submodels></environment>";
    }

private slots:
    void datesSurviveInEveryVersion()
    {
        for (const Version version : allVersions) {
            const auto file = loadBytes(datedXml(nameOf(version).right(1).toUtf8()));
            QVERIFY(file->origin.notices.isEmpty());
            const Snapshot& read = file->snapshot;
            QCOMPARE(read.dialect, (Dialect{Syntax::Xml, version}));
            QVERIFY(toBytes(read.environment, read.dialect)
                        .simplified()
                        .contains("00Z</createdAt> <templateId>"));
            QCOMPARE(versionConflictsOf(read.environment, version).size(),
                     version == Version::V32 ? 0 : 1);
        }
    }

    void aGuessNamesItsFirstReason()
    {
        QCOMPARE(describeGuessedVersion(withElements("")), "");
        const QString guess =
            describeGuessedVersion(withElements("{'modelType': 'Capability', 'idShort': 'a-b'}"));
        QVERIFY2(guess.contains("read as 3.1") && guess.contains("Data/a-b")
                     && guess.contains("no hyphen"),
                 qPrintable(guess));
    }

    void whatOnly32HasDecides()
    {
        const Snapshot batch = parse("{'modelType': 'AssetAdministrationShell', 'idShort': 'X', "
                                     "'assetInformation': {'assetKind': 'Batch'}}");
        QCOMPARE(batch.dialect.version, Version::V32);
        QVERIFY(describeGuessedVersion(batch).contains("“Batch”"));
        const Snapshot dated = parse("{'modelType': 'Submodel', 'administration': "
                                     "{'updatedAt': '2026-01-01T00:00:00Z'}}");
        QCOMPARE(dated.dialect.version, Version::V32);
        QVERIFY(describeGuessedVersion(dated).contains("only from metamodel 3.2"));
    }

    void assetKindsKeepTheirNumbers()
    {
        QCOMPARE(allLiteralsOf(TextType::AssetKind).join(' '),
                 "Instance Type Role NotApplicable Batch");
    }

    /// A release that did not know 3.2 named 3.1 in the header of such a file.
    void recoveredXmlKeepsItsNamespace()
    {
        const QTemporaryDir root;
        Snapshot snapshot = parse(datedXml("2"));
        snapshot.dialect = {Syntax::Xml, Version::V31, "3.2"};
        VERIFY_OK(RecoveryFolder(root.path()).write({snapshot}));
        QCOMPARE(RecoveryFolder::adoptOrphans(root.path()).front()->read()->snapshot.dialect,
                 (Dialect{Syntax::Xml, Version::V32}));
    }

    void aFaultNamesTheRule()
    {
        using patterns::idShortFault;
        QCOMPARE(idShortFault("X", Version::V30), "");
        QCOMPARE(idShortFault("a-b", Version::V32), "");
        QVERIFY(idShortFault("X", Version::V31).contains("too short"));
        QVERIFY(idShortFault("a-", Version::V31).contains("end with a hyphen"));
        QVERIFY(idShortFault("1a", Version::V31).contains("must begin"));
        QVERIFY(idShortFault("a b", Version::V30).contains("may have only"));
        QVERIFY(idShortFault(QString(129, 'a'), Version::V30).contains("longer than 128"));
    }

    void languageTagsHaveOneSpelling()
    {
        for (const QString tag : {"en", "de-DE", "zh-Hans-CN", "de-CH-1901", "en-x-us", "es-419"}) {
            QCOMPARE(patterns::canonicalLanguageTag(tag.toUpper()), tag);
            QCOMPARE(patterns::canonicalLanguageTag(tag.toLower()), tag);
        }
        QCOMPARE(patterns::canonicalLanguageTag("EN?"), "EN?");
    }
};

NACRE_TEST(VersioningTest)

} // namespace nacre::test

#include "versioning_test.moc"
