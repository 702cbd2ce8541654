#include "model/document/recovery.h"
#include "model/package/security/verification.h"
#include "model/package/zip_archive.h"
#include "model/storage/protection.h"
#include "model/storage/saving.h"
#include "tests/support/fixtures.h"
#include "tests/support/identities.h"
#include "tests/support/raw_zip.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

namespace nacre::test {

/// How the zip around a package is made, and what that means for verifying and saving.
class PackingTest : public QObject
{
    Q_OBJECT

    using Change = std::function<void(RawEntry&)>;
    using Descriptor = RawEntry::Descriptor;

    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("packed.aasx");
    const QByteArray m_manual = "aasx/files/manual.txt";
    QMap<QString, QByteArray> m_signed;
    QMap<QString, QByteArray> m_unsigned;

    /// The manual comes last.
    QList<RawEntry> entriesOf(const QMap<QString, QByteArray>& parts) const
    {
        QList<RawEntry> entries;
        for (const auto [name, content] : parts.asKeyValueRange())
            entries.insert(name == m_manual ? entries.size() : 0,
                           RawEntry::deflated(name.toUtf8(), content));
        return entries;
    }

    QByteArray withManual(const QMap<QString, QByteArray>& parts, const Change& change) const
    {
        QList<RawEntry> entries = entriesOf(parts);
        change(entries.last());
        return rawZipOf(entries);
    }

    static Verification verify(const QByteArray& zip)
    {
        return *verifyPackage(*ZipArchive::open(zip), {});
    }

    static QByteArray unicodePath(const QByteArray& header, const QByteArray& name)
    {
        return "up" + littleEndian(name.size() + 5, 2) + '\1'
               + littleEndian(RawEntry::stored({}, header).crc, 4) + name;
    }

    static void packWithBzip2(RawEntry& manual)
    {
        manual.method = 12;
        manual.packed = QByteArray::fromBase64(
            "QlpoOTFBWSZTWQ+OuZwAAAGVgEABAAgGIFQgIAAxADAgNGIiwNN0U/F3JFOFCQD465nA");
    }

    static void store(RawEntry& manual) { manual = RawEntry::stored(manual.name, "Keep it dry."); }

    static bool isAllPlain(const QByteArray& zip)
    {
        return std::ranges::all_of((*ZipArchive::open(zip))->entries(),
                                   &ZipArchive::Entry::isPlain);
    }

private slots:
    void initTestCase()
    {
        VERIFY_OK(saveProtected(motor(), m_path, {Signing{identityNamed("Maker")}}));
        m_signed = unzip(readFile(m_path));
        VERIFY_OK(saveFile(motor(), m_path, aasxFormat));
        m_unsigned = unzip(readFile(m_path));
    }

    void everyWayOfStreamingIsSound()
    {
        for (const Descriptor descriptor :
             {Descriptor::None, Descriptor::Marked, Descriptor::Unmarked}) {
            for (const bool isZip64 : {false, true}) {
                QList<RawEntry> entries = entriesOf(m_signed);
                store(entries.last());
                entries.append(RawEntry::deflated("aasx/", {}));
                for (RawEntry& each : entries) {
                    each.descriptor = descriptor;
                    each.isZip64 = isZip64;
                }
                QCOMPARE(verify(rawZipOf(entries)).faults, QStringList());
                QCOMPARE(verify(rawZipOf(entries)).verdict, Verdict::Intact);
            }
        }
    }

    void whatChangesNoContentIsSound()
    {
        for (const QByteArray& zip :
             {withManual(m_signed, [](RawEntry& it) { it.localTime = 99; }),
              withManual(m_signed,
                         [](RawEntry& it) { it.localExtra = "\x20\xa2\4" + QByteArray(5, 0); }),
              withManual(m_signed,
                         [](RawEntry& it) { it.centralExtra = unicodePath(it.name, it.name); }),
              withManual(m_signed, packWithBzip2), rawZipOf(entriesOf(m_signed), {}, "A comment"),
              rawZipOf(entriesOf(m_signed)) + QByteArray(500, 0)})
            QCOMPARE(verify(zip).verdict, Verdict::Intact);
    }

    void anAttachedZipIsSound()
    {
        RawEntry inner = RawEntry::stored("inner.txt", "text");
        inner.descriptor = Descriptor::Marked;
        QList<RawEntry> entries = entriesOf(m_signed);
        entries << RawEntry::stored("a.zip", rawZipOf({inner}));
        entries.last().descriptor = Descriptor::Marked;
        QCOMPARE(verify(rawZipOf(entries)).verdict, Verdict::Partial);
    }

    void whatProgramsReadDifferentlyIsBroken_data()
    {
        QTest::addColumn<QByteArray>("zip");
        const auto row = [this](const char* name, const Change& change) {
            QTest::newRow(name) << withManual(m_signed, change);
        };
        const QByteArray other = "aasx/files/manuel.txt";
        RawEntry hidden = RawEntry::stored(m_manual, "Keep it wet.");
        hidden.isListed = false;
        row("local name", [&](RawEntry& it) { it.localName = other; });
        row("local unicode path",
            [&](RawEntry& it) { it.localExtra = unicodePath(it.name, other); });
        row("central unicode path", [&](RawEntry& it) {
            it.centralExtra = unicodePath(other, std::exchange(it.name, other));
        });
        row("symbolic link", [](RawEntry& it) { it.unixMode = 0120777; });
        row("entry behind the deflated data",
            [&](RawEntry& it) { it.packed += hidden.localBytes(); });
        row("early end of a stream", [](RawEntry& it) {
            it.descriptor = Descriptor::Marked;
            it.packed += "slack";
        });
        const QList<RawEntry> sound = entriesOf(m_signed);
        QTest::newRow("unlisted first") << rawZipOf(QList{hidden} + sound);
        QTest::newRow("unlisted last") << rawZipOf(sound + QList{hidden});
        QTest::newRow("prefix") << rawZipOf(sound, "PK-stub");
        QTest::newRow("trailing data") << QByteArray(rawZipOf(sound) + "more");
        QTest::newRow("second table") << rawZipOf(sound, {}, rawZipOf(sound).right(22));
        QTest::newRow("folder") << rawZipOf(sound + QList{RawEntry::stored(m_manual + '/', {})});

        QList<RawEntry> folders = sound + QList<RawEntry>(2, RawEntry::stored("aasx/", {}));
        QByteArray overlapping = rawZipOf(folders);
        const qsizetype last = overlapping.lastIndexOf("PK\1\2");
        overlapping.replace(last + 42, 4, overlapping.mid(last - 9, 4));
        QTest::newRow("overlapping") << overlapping;
        folders.last().packed = "unsigned";
        QTest::newRow("data in a folder") << rawZipOf(folders);
    }

    void whatProgramsReadDifferentlyIsBroken()
    {
        QFETCH(QByteArray, zip);
        const Verification result = verify(zip);
        QCOMPARE(result.verdict, Verdict::Broken);
        QVERIFY(!result.faults.isEmpty());
    }

    void anotherCompressionIsDeflated()
    {
        for (const auto& parts : {m_unsigned, m_signed}) {
            const Snapshot opened = loadBytes(withManual(parts, packWithBzip2))->snapshot;
            QCOMPARE(*saveFile(opened, m_path, aasxFormat), QList<Notice>());
            QVERIFY(isAllPlain(readFile(m_path)));
            QCOMPARE(unzip(readFile(m_path)), parts);
        }
    }

    void aDamagedEntryIsKeptAndStaysDamaged()
    {
        const auto flipStored = [](RawEntry& it) {
            store(it);
            it.packed[0] = 'k';
        };
        for (const QByteArray& zip :
             {withManual(m_unsigned, [](RawEntry& it) { it.packed.fill('\xff'); }),
              withManual(m_unsigned, flipStored)}) {
            VERIFY_OK(saveFile(loadBytes(zip)->snapshot, m_path, aasxFormat));
            QVERIFY(isAllPlain(readFile(m_path)));
            QCOMPARE(loadFile(m_path)->origin.notices.value(0).code, "unreadable-part");
        }
        QByteArray kept;
        QVERIFY(!loadFile(m_path)
                     ->snapshot.package.find('/' + m_manual)
                     ->part.content.stream(
                         [&](QByteArrayView chunk) { return !kept.append(chunk).isEmpty(); }));
        QCOMPARE(kept, "keep it dry.");
    }

    void whatCannotBeUnpackedIsLeftOutAndNamed()
    {
        const auto spoilBzip2 = [](RawEntry& it) {
            packWithBzip2(it);
            ++it.crc;
        };
        for (const Change& change :
             QList<Change>{[](RawEntry& it) { it.flags = 1; }, [](RawEntry& it) { it.method = 97; },
                           spoilBzip2}) {
            const Result<LoadedFile> file = loadBytes(withManual(m_unsigned, change));
            QVERIFY(file->origin.isProtected());
            const Result<QList<Notice>> notices = saveFile(file->snapshot, m_path, aasxFormat);
            VERIFY_OK(notices);
            QVERIFY(notices->value(0).message.contains("manual.txt” is left out"));
            QVERIFY(!unzip(readFile(m_path)).contains(m_manual));

            RecoveryFolder folder(m_folder.filePath("recovery"));
            VERIFY_OK(folder.write(*file));
            QCOMPARE(folder.read()->snapshot.environment, file->snapshot.environment);
            QVERIFY(folder.read()->origin.notices.contains(notices->first()));
        }
    }
};

NACRE_TEST(PackingTest)

} // namespace nacre::test

#include "packing_test.moc"
