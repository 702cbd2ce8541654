#include "model/package/core_properties.h"
#include "model/package/part_names.h"
#include "model/storage/saving.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QTemporaryDir>

namespace nacre::test {

class AasxTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("größe.aasx");

    static void add(Snapshot& snapshot, const Attachment& attachment)
    {
        snapshot.package.parts.insert(partKey(attachment.part.name), attachment);
    }

private slots:
    void everythingSurvivesWithEitherPayload()
    {
        for (const Syntax syntax : {Syntax::Xml, Syntax::Json}) {
            Snapshot saved = motor();
            saved.dialect.syntax = syntax;
            add(saved, Attachment::make("/Maß 1.png", "image/png", "picture", PartRole::Thumbnail));
            add(saved, *withCoreProperties(saved.package, {{CoreProperty::Title, "A <b> motor"}}));
            VERIFY_OK(saveFile(saved, m_path, aasxFormat));
            QVERIFY(unzip(readFile(m_path)).contains("Ma%C3%9F%201.png"));

            const Result<LoadedFile> file = loadFile(m_path);
            VERIFY_OK(file);
            const Package& package = file->snapshot.package;
            QCOMPARE(file->origin.notices, QList<Notice>());
            QCOMPARE(file->snapshot.environment, saved.environment);
            QCOMPARE(file->snapshot.dialect, saved.dialect);
            QCOMPARE(*package.findByRole(PartRole::Thumbnail)->part.content.read(), "picture");
            QCOMPARE(*package.find("/aasx/files/manual.txt")->part.content.read(), "Keep it dry.");
            QCOMPARE(readCoreProperties(package)->value(CoreProperty::Title), "A <b> motor");
            QCOMPARE(package.attachments().size(), 2);
        }
    }

    void savingOverTheSourceGivesTheSameBytes()
    {
        VERIFY_OK(saveFile(motor(), m_path, aasxFormat));
        const QByteArray first = readFile(m_path);
        const Snapshot opened = loadFile(m_path)->snapshot;
        for (int time = 0; time < 2; ++time) {
            VERIFY_OK(saveFile(opened, m_path, aasxFormat));
            QCOMPARE(unzip(readFile(m_path)), unzip(first));
        }
    }

    void aCancelledSaveLeavesTheOldFile()
    {
        for (const double stopAt : {0.0, 0.5}) {
            writeFile(m_path, "old");
            const auto saved = saveFile(motor(), m_path, aasxFormat,
                                        Progress([=](double done) { return done < stopAt; }));
            QVERIFY(!saved && saved.failure().cancelled);
            QCOMPARE(readFile(m_path), "old");
            QCOMPARE(QDir(m_folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
        }
    }

    void fileValuesFindTheirPartInEverySpelling()
    {
        const Package package = motor().package;
        for (const char* value :
             {"/aasx/files/manual.txt", "aasx/files/manual.txt", "./files/manual.txt",
              "file:/aasx/files/manual.txt", "file:///aasx/files/manual.txt",
              " /AASX/Files/manual.txt ", R"(\aasx\files\man%75al.txt)"})
            QVERIFY2(package.findByValue(value), value);
        QVERIFY(!package.findByValue("https://aasx/files/manual.txt"));
    }

    void partNamesStayInsideThePackage()
    {
        QCOMPARE(toPartName("../../%2e%2e/etc/x"), "/etc/x");
        QCOMPARE(toPartName("../100% pure.txt", "/aasx/a/data.xml"), "/aasx/100% pure.txt");
        QCOMPARE(motor().package.nameForNewFile("manual.txt"), "/aasx/files/manual_2.txt");
    }
};

NACRE_TEST(AasxTest)

} // namespace nacre::test

#include "aasx_test.moc"
