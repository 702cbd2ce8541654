#include "model/base/limits.h"
#include "model/storage/saving.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>
#include <QtEndian>

namespace nacre::test {

class OdditiesTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    /// Form feeds lie between the entries, and the first line of each is its name.
    static QByteArray soundPackage() { return readFile("tests/data/package.txt"); }

    static QByteArray zipOfText(const QByteArray& text)
    {
        ZipEntries entries;
        for (const QByteArray& entry : text.split('\f'))
            entries.emplace_back(entry.left(entry.indexOf('\n')),
                                 entry.mid(entry.indexOf('\n') + 1));
        return zipOf(entries);
    }

    static QString codesOf(const LoadedFile& file)
    {
        QStringList codes;
        for (const Notice& each : file.origin.notices)
            codes.append(each.code);
        codes.removeDuplicates();
        return codes.join(' ');
    }

private slots:
    void eachOpensAndIsCorrectedBySaving_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("codes");
        const auto row = [](const char* name, const char* sound, const char* odd,
                            const QString& codes) {
            QTest::newRow(name) << soundPackage().replace(sound, odd) << codes;
        };
        const char* toNote = R"(Target="/aasx/note.txt")";
        row("www", "//admin-shell", "//www.admin-shell", "old-relationship-types");
        row("external", " Target=", R"( TargetMode="External" Target=)", "marked-external");
        row("relative", toNote, R"(Target="note.txt")", "");
        row("letter case", toNote, R"(Target="/AASX/Note.txt")", "part-letter-case");
        row("space", "note.txt", "nö te.txt", "part-name");
        row("backslash", "\faasx/note.txt", "\faasx\\note.txt", "part-name");
        row("absent target", toNote, R"(Target="/aasx/gone.txt")", "absent-part unrelated-part");
        row("absent source", "data.json.rels", "gone.json.rels", "absent-part unrelated-part");
        row("id", R"(Id="R)", R"(Id="1)", "relationship-id");
        row("empty type", "text/plain", "", "part-content-type");
        row("wrong type", "application/json", "text/xml", "part-content-type");
        row("split", "aas-spec", "aas-spec-split", "");
        row("no link to the payload", "aas-spec", "other", "no-payload");
        row("duplicate", "Keep it dry.\n", "Keep it dry.\n\faasx/NOTE.txt\nKeep it dry.\n",
            "duplicate-part");
    }

    void eachOpensAndIsCorrectedBySaving()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, codes);
        const Result<LoadedFile> odd = loadBytes(zipOfText(text));
        VERIFY_OK(odd);
        QCOMPARE(codesOf(*odd), codes);
        const QString path = m_folder.filePath("saved.aasx");
        VERIFY_OK(saveFile(odd->snapshot, path, aasxFormat));
        const Result<LoadedFile> saved = loadFile(path);
        QCOMPARE(codesOf(*saved), "");
        QCOMPARE(saved->snapshot.environment.list(Attr::Submodels).size(), 1);
        QCOMPARE(saved->snapshot.package.parts.size(), 1);
        QCOMPARE(*saved->snapshot.package.parts.first().part.content.read(), "Keep it dry.\n");
    }

    void ofSeveralPayloadsEqualThingsCountOnce()
    {
        const QByteArray second =
            "\faasx/more.json\n"
            R"({"submodels": [{"modelType": "Submodel", "id": "urn:sm"},)"
            R"({"modelType": "Submodel", "id": "urn:sm", "idShort": "Other"}]})";
        const QByteArray link =
            R"(<Relationship Id="R4" Target="more.json" )"
            R"(Type="http://admin-shell.io/aasx/relationships/aas-spec"/><Relationship Id="R2")";
        const auto file =
            loadBytes(zipOfText(soundPackage().replace(R"(<Relationship Id="R2")", link) + second));
        QCOMPARE(codesOf(*file), "several-payloads");
        QCOMPARE(file->snapshot.environment.list(Attr::Submodels).size(), 2);
    }

    void withoutAPayloadTheAttachmentsOpen()
    {
        const auto file =
            loadBytes(zipOfText(soundPackage().replace("\faasx/data.json", "\faasx/other.txt")));
        QVERIFY(file->snapshot.environment.members().empty());
        QCOMPARE(file->snapshot.package.parts.size(), 2);
    }

    void anEntryThatDoesNotInflateProtectsTheOriginal()
    {
        QByteArray zip = zipOfText(soundPackage());
        zip.replace(zip.indexOf("aasx/note.txt") + 13, 4, "\xff\xff\xff\xff");
        const Result<LoadedFile> file = loadBytes(zip);
        QVERIFY(file->origin.notices.first().message.contains("aasx/note.txt"));
        QVERIFY(file->origin.isProtected());
    }

    void whatIsPastALimitIsRefused()
    {
        const auto declaring = [](const char* name, qint64 size) {
            constexpr qsizetype fromSizeToName = 22;
            QByteArray zip = zipOfText(soundPackage());
            qToLittleEndian<quint32>(size, zip.data() + zip.lastIndexOf(name) - fromSizeToName);
            return whyNot(loadBytes(zip));
        };
        QVERIFY(declaring("aasx/data.json", limits::payloadBytes + 1).contains("limit of 512 MiB"));
        QVERIFY(declaring("_rels/.rels", limits::structureBytes + 1).contains("limit of 64 MiB"));
        QVERIFY(declaring("aasx/data.json", 5).contains("larger than it declares"));
        QVERIFY(whyNot(loadBytes(zipOfText(soundPackage()).chopped(30))).contains("cut off"));
        QVERIFY(whyNot(loadBytes(zipOf({{"readme.txt", "x"}}))).contains("not an AASX package"));

        ZipEntries many;
        while (many.size() <= limits::packageEntries)
            many.emplace_back(QString::number(many.size()), "");
        QVERIFY(whyNot(loadBytes(zipOf(many))).contains("limit of 100000 entries"));
    }
};

NACRE_TEST(OdditiesTest)

} // namespace nacre::test

#include "oddities_test.moc"
