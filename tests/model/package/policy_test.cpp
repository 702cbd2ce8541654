#include "model/editing/actions/attaching.h"
#include "model/package/core_properties.h"
#include "model/package/security/verification.h"
#include "model/package/zip_archive.h"
#include "model/storage/protection.h"
#include "model/storage/saving.h"
#include "tests/support/fixtures.h"
#include "tests/support/identities.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

namespace nacre::test {

/// What a signer allows must never change what the signed content means.
class PolicyTest : public QObject
{
    Q_OBJECT

    using Entries = QMap<QString, QByteArray>;
    using Edit = std::function<void(Transaction&)>;

    static constexpr SigningPolicy everything{true, true, true};
    static inline const QString linksSpace =
        "http://schemas.openxmlformats.org/package/2006/relationships";
    const QString m_payloadLinks = "aasx/_rels/data.xml.rels";
    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("package.aasx");

    Entries sign(const Snapshot& snapshot, SigningPolicy policy, const char* signer = "Maker") const
    {
        const auto saved =
            saveProtected(snapshot, m_path, {Signing{identityNamed(signer), true, policy}});
        return saved ? unzip(readFile(m_path)) : Entries();
    }

    static QByteArray packed(const Entries& entries)
    {
        return zipOf({entries.keyValueBegin(), entries.keyValueEnd()});
    }

    static Verification verify(const Entries& entries)
    {
        return *verifyPackage(*ZipArchive::open(packed(entries)),
                              {identityNamed("Maker").chain, {}});
    }

    /// Opens, edits and saves.
    Entries edited(const Entries& entries, const Edit& edit) const
    {
        Transaction change(loadBytes(packed(entries))->snapshot);
        edit(change);
        return saveFile(change.snapshot(), m_path, aasxFormat) ? unzip(readFile(m_path))
                                                               : Entries();
    }

    static Entries withLink(Entries entries, const QString& list, const QString& type,
                            const QString& target)
    {
        if (!entries.contains(list))
            entries[list] = "<Relationships xmlns='" + linksSpace.toUtf8() + "'></Relationships>";
        entries[list].replace(
            "</Relationships>",
            QString("<Relationship Id='x' Type='%1' Target='%2'/></Relationships>")
                .arg(type, target)
                .toUtf8());
        return entries;
    }

    static Entries withPart(Entries entries, const QString& name,
                            const QString& type = "text/plain")
    {
        entries[name] = "Keep it wet.";
        entries["[Content_Types].xml"].replace(
            "</Types>", QString("<Override PartName='/%1' ContentType='%2'/></Types>")
                            .arg(name, type)
                            .toUtf8());
        return entries;
    }

    Entries withAttachment(const Entries& entries, const QString& name,
                           const QString& type = "text/plain") const
    {
        return withLink(withPart(entries, name, type), m_payloadLinks,
                        aasxRelationship("aas-suppl"), '/' + name);
    }

    static void addNote(Transaction& change)
    {
        addAttachment(change, {"note.txt", "text/plain", "Delivered."});
    }

    static void addThumbnail(Transaction& change)
    {
        setThumbnail(change, addAttachment(change, {"photo.png", "image/png", "picture"}));
    }

    static void setTitle(Transaction& change)
    {
        change.putPart(*withCoreProperties(change.package(), {{CoreProperty::Title, "Lot 7"}}));
    }

private slots:
    void theDefaultStatesNoPolicyAndSelectsNothing()
    {
        const Entries entries = sign(motor(), {});
        const QByteArray signature = entries[entries.keys().filter(".psdsxs").first()];
        QVERIFY(!signature.contains("Policy") && !signature.contains("RelationshipTransform"));
        const Verification loose = verify(withPart(entries, "aasx/other/manual.txt"));
        QCOMPARE(loose.verdict, Verdict::Partial);
        QVERIFY(loose.allowed.isEmpty() && !loose.isTrustedUnderPolicy);
    }

    void eachChangeNeedsItsOwnPermission()
    {
        const QList<std::pair<SigningPolicy, Edit>> changes{{{.attachments = true}, addNote},
                                                            {{.thumbnail = true}, addThumbnail},
                                                            {{.properties = true}, setTitle}};
        for (const auto& [policy, unused] : changes) {
            const Entries entries = sign(motor(), policy);
            QVERIFY(verify(entries).isTrusted);
            for (const auto& [needed, edit] : changes) {
                const Verification result = verify(edited(entries, edit));
                QCOMPARE(result.verdict, needed == policy ? Verdict::Partial : Verdict::Unsigned);
                QCOMPARE(result.isWithinPolicy(), needed == policy);
                QCOMPARE(result.isTrustedUnderPolicy, needed == policy);
                QVERIFY(!result.isTrusted);
            }
        }
        QCOMPARE(verify(withAttachment(sign(motor(), {.thumbnail = true}), "a.txt")).verdict,
                 Verdict::Broken);
    }

    void whatIsThereCanBeReplacedOrRemoved()
    {
        Transaction start(motor());
        setTitle(start);
        start.putPart(Attachment::make("/cover.png", "image/png", "old", PartRole::Thumbnail));
        const Entries entries = sign(start.snapshot(), everything);
        QVERIFY(verify(entries).isWithinPolicy());
        const Entries replaced = edited(entries, [](Transaction& change) {
            replaceAttachment(change, "/cover.png", {"new.png", "image/png", "new"});
            change.removePart("/docProps/core.xml");
        });
        QVERIFY(verify(replaced).isWithinPolicy());
        QCOMPARE(replaced["cover.png"], "new");
        QVERIFY(!replaced.contains("docProps/core.xml"));
        const Entries without = edited(
            entries, [](Transaction& change) { change.removePart("/aasx/files/manual.txt"); });
        QCOMPARE(verify(without).verdict, Verdict::Unsigned);
    }

    void aThumbnailThatTheShellUsesStaysSigned()
    {
        Transaction start(motor());
        attach(start, {pathTo(start.environment(), "Motor")}, {"motor.png", "image/png", "old"},
               {});
        Entries entries = sign(start.snapshot(), everything);
        QVERIFY(verify(edited(entries, addThumbnail)).isWithinPolicy());
        entries["aasx/files/motor.png"] = "new";
        QCOMPARE(verify(entries).verdict, Verdict::Broken);
    }

    void noAdditionStandsInForANamedFile_data()
    {
        QTest::addColumn<QString>("value");
        QTest::addColumn<QString>("added");
        const QList<std::pair<const char*, const char*>> rows{
            {"/aasx/files/lost.txt", "aasx/files/lost.txt"},
            {"files/manual.txt", "files/manual.txt"},
            {"lost.txt", "aasx/LOST.TXT"},
            {"file:lost.txt", "lost.txt"},
            {" file:///aasx/lost.txt ", "aasx/lost.txt"},
            {"\\aasx\\lost.txt", "aasx/lost.txt"},
            {"/aasx/lost.txt#page=2", "aasx/lost.txt"},
            {"/aasx/lost.txt?v=2", "aasx/lost.txt"},
            {"/aasx/lost.txt./x/..", "aasx/lost.txt"},
            {"/aasx/a b.txt", "aasx/a%20b.txt"},
            {"/aasx/a%20b.txt", "aasx/a%2520b.txt"},
            {"/aasx/a+b.txt", "aasx/a%20b.txt"},
            {"/aasx/Mu%CC%88ller.txt", "aasx/M%C3%BCller.txt"},
            {"https://example.com/aasx/lost.txt", "aasx/lost.txt"}};
        for (const auto& [value, added] : rows)
            QTest::newRow(value) << value << added;
    }

    void noAdditionStandsInForANamedFile()
    {
        QFETCH(QString, value);
        QFETCH(QString, added);
        Transaction start(motor());
        start.set(pathTo(start.environment(), "Data/Manual"), Attr::Value, value);
        const Entries entries = sign(start.snapshot(), everything);
        QVERIFY(verify(withAttachment(entries, "aasx/files/note.txt")).isWithinPolicy());
        QCOMPARE(verify(withAttachment(entries, added)).verdict, Verdict::Broken);
        QCOMPARE(verify(withPart(entries, added)).verdict, Verdict::Broken);
    }

    void nacreMakesNoAdditionThatWouldBeTampering()
    {
        Transaction start(motor());
        start.set(pathTo(start.environment(), "Data/Manual"), Attr::Value, QString("note.txt"));
        QCOMPARE(verify(edited(sign(start.snapshot(), everything), addNote)).verdict,
                 Verdict::Unsigned);
    }

    void theStructureStaysSealed()
    {
        const Entries entries = sign(motor(), everything);
        const Entries more = withPart(entries, "aasx/more.xml", "text/xml");
        const QString root = "_rels/.rels";
        const QString spec = aasxRelationship("aas-spec");
        Entries retyped = entries;
        retyped["[Content_Types].xml"].replace("text/plain", "text/html");
        Entries nested = entries;
        nested[m_payloadLinks].replace("/>", "><Relationship Id='x' Target='/a' Type='b'/>"
                                             "</Relationship>");
        const QList<Entries> tampered{
            withLink(more, "aasx/_rels/aasx-origin.rels", spec, "/aasx/more.xml"),
            withLink(more, m_payloadLinks, spec + "-split", "/aasx/more.xml"),
            withLink(more, "aasx/files/_rels/manual.txt.rels", spec, "/aasx/more.xml"),
            withLink(more, root, aasxRelationship("aasx-origin"), "/aasx/more.xml"),
            withLink(more, root, "urn:nacre:relationships:access-rules", "/aasx/more.xml"),
            withLink(entries, root, linksSpace + "/metadata/core-properties",
                     "/aasx/files/manual.txt"),
            withLink(entries, root, linksSpace + "/metadata/thumbnail",
                     "https://example.com/a.png"),
            withAttachment(entries, "aasx/more.aas.xml"),
            withAttachment(entries, "aasx/files"),
            withAttachment(entries, "aasx/files/manual.txt/a.txt"),
            withAttachment(entries, "aasx/lost.txt/%5B0%5D.last.piece"),
            withAttachment(entries, "a.xml",
                           "application/vnd.openxmlformats-package.core-properties+xml"),
            retyped,
            nested};
        for (qsizetype index = 0; index < tampered.size(); ++index)
            QVERIFY2(verify(tampered[index]).verdict == Verdict::Broken, QByteArray::number(index));
        const Verification loose = verify(more);
        QVERIFY(loose.verdict == Verdict::Partial && !loose.isWithinPolicy()
                && !loose.isTrustedUnderPolicy);
    }

    void thePolicyIsSigned()
    {
        Entries widened = sign(motor(), {.thumbnail = true});
        widened[widened.keys().filter(".psdsxs").first()].replace("Change=\"thumbnail\"",
                                                                  "Change=\"attachments\"");
        QCOMPARE(verify(widened).verdict, Verdict::Broken);

        Entries claimed = sign(motor(), {});
        claimed[claimed.keys().filter(".psdsxs").first()].replace(
            "</Signature>", "<Object Id='idSigningPolicy'><SigningPolicy "
                            "xmlns='urn:nacre:signing-policy:1'><Allow Change='attachments'/>"
                            "</SigningPolicy></Object></Signature>");
        const Verification result = verify(claimed);
        QVERIFY(result.verdict == Verdict::Intact && !result.signatures.first().policy);
    }

    void aFurtherSignatureNarrowsThePolicyAndNeverWidensIt()
    {
        const Entries first = edited(sign(motor(), {.attachments = true}), addNote);
        const Entries both =
            sign(loadBytes(packed(first))->snapshot, {.thumbnail = true}, "Dealer");
        const Verification result = verify(both);
        QCOMPARE(result.signatures.size(), 2);
        QVERIFY(result.verdict == Verdict::Intact && !result.isTrusted
                && result.isTrustedUnderPolicy);
        QCOMPARE(verify(edited(both, addNote)).verdict, Verdict::Unsigned);
        QCOMPARE(verify(edited(both, addThumbnail)).verdict, Verdict::Unsigned);
    }
};

NACRE_TEST(PolicyTest)

} // namespace nacre::test

#include "policy_test.moc"
