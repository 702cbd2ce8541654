#include "model/base/limits.h"
#include "model/document/autosaver.h"
#include "model/editing/actions/attaching.h"
#include "model/package/part_names.h"
#include "model/package/zip_archive.h"
#include "model/storage/saving.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QSignalSpy>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#endif

namespace nacre::test {

class SafetyTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("motor.aasx");

    /// Noise does not compress, so the package is as large as its attachment.
    static Snapshot withNoise(qsizetype size)
    {
        QByteArray noise(size, 0);
        QRandomGenerator(1).fillRange(reinterpret_cast<quint32*>(noise.data()), size / 4);
        Snapshot snapshot = motor();
        snapshot.package.parts.insert(
            "/noise.bin", Attachment::make("/noise.bin", "application/octet-stream", noise));
        return snapshot;
    }

    /// Whether `job` returns true or is killed, in a process of its own.
    static bool inOtherProcess([[maybe_unused]] const std::function<bool()>& job)
    {
#ifdef Q_OS_UNIX
        const pid_t child = fork();
        if (child == 0)
            _exit(job() ? 0 : 1);
        int status = -1;
        waitpid(child, &status, 0);
        return status == 0 || (WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
#else
        return false;
#endif
    }

    static void edit(Document& document, const QString& speed)
    {
        document.perform("Edit", [&](Transaction& change) {
            change.set(pathTo(change.environment(), "Data/Limits/MaxSpeed"), Attr::Value, speed);
        });
    }

    static qsizetype recoveryFolders()
    {
        return QDir(RecoveryFolder::usualRoot())
            .entryList(QDir::Dirs | QDir::NoDotAndDotDot)
            .size();
    }

private slots:
    void init() { VERIFY_OK(saveFile(motor(), m_path, aasxFormat)); }

    void aFileWithoutAnEndIsRefused()
    {
        if (!QFile::exists("/dev/zero"))
            QSKIP("This system has no such file.");
        QCOMPARE(LocalFile::read("/dev/zero").failure().cause, limits::tooLarge().cause);
    }

    void aFailingSaveLeavesTheOldFileWhole()
    {
#ifdef Q_OS_UNIX
        const QByteArray old = readFile(m_path);
        const Snapshot large = withNoise(1 << 20);
        const auto isRefused = [&](const FileFormat* format) {
            return whyNot(saveFile(large, m_path, *format)).contains("motor.aasx: Cannot write");
        };
        const auto onFullDisk = [&] {
            const rlimit room{1000, 1000};
            std::signal(SIGXFSZ, SIG_IGN);
            return setrlimit(RLIMIT_FSIZE, &room) == 0
                   && std::ranges::all_of(documentFormats(), isRefused);
        };
        const auto inReadOnlyFolder = [&] {
            constexpr uid_t nobody = 65534;
            return (geteuid() != 0 || setuid(nobody) == 0) && isRefused(&aasxFormat);
        };
        const auto killedHalfway = [&] {
            std::ignore =
                saveFile(large, m_path, aasxFormat,
                         Progress([](double done) { return done < 0.9 || raise(SIGKILL); }));
            return false;
        };
        QVERIFY(inOtherProcess(onFullDisk));
        QCOMPARE(readFile(m_path), old);
        QVERIFY(inOtherProcess(killedHalfway));
        QCOMPARE(readFile(m_path), old);
        QFile::setPermissions(m_path, QFile::Permissions(0x6666));
        QFile::setPermissions(m_folder.path(), QFile::Permissions(0x5555));
        const bool refused = inOtherProcess(inReadOnlyFolder);
        QFile::setPermissions(m_folder.path(), QFile::Permissions(0x7700));
        QVERIFY(refused);
        QCOMPARE(readFile(m_path), old);
#else
        QSKIP("Needs fork().");
#endif
    }

    void workIsOfferedAfterAKill()
    {
#ifdef Q_OS_UNIX
        LoadedFile state = *loadFile(m_path);
        state.snapshot = withNoise(1000);
        state.snapshot.dialect = {Syntax::Json, Version::V31};
        QVERIFY(inOtherProcess([&] {
            RecoveryFolder folder;
            return folder.write({motor()}) && folder.write(state) && raise(SIGKILL);
        }));
        const auto orphans = RecoveryFolder::adoptOrphans();
        QCOMPARE(orphans.size(), 1U);
        QVERIFY(RecoveryFolder::adoptOrphans().empty());
        const Result<LoadedFile> recovered = orphans.front()->read();
        orphans.front()->discard();
        VERIFY_OK(recovered);
        QCOMPARE(recovered->snapshot.environment, state.snapshot.environment);
        QCOMPARE(recovered->snapshot.dialect, state.snapshot.dialect);
        QCOMPARE(*recovered->snapshot.package.find("/noise.bin")->part.content.read(),
                 *state.snapshot.package.find("/noise.bin")->part.content.read());
        QCOMPARE(recovered->origin.path, m_path);
        QVERIFY(!recovered->origin.hasChangedOnDisk());
        writeFile(m_path, "by another program");
        QVERIFY(recovered->origin.hasChangedOnDisk());
#else
        QSKIP("Needs fork().");
#endif
    }

    void theRecoveryFolderLastsWhileThereIsUnsavedWork()
    {
        auto document = std::make_unique<Document>(*loadFile(m_path));
        QSignalSpy written(new Autosaver(*document, {}), &Autosaver::written);
        edit(*document, "1");
        QVERIFY(written.wait());
        QCOMPARE(recoveryFolders(), 1);
        QVERIFY(RecoveryFolder::adoptOrphans().empty());
        document->undoStack().undo();
        QCOMPARE(recoveryFolders(), 0);
        edit(*document, "2");
        QVERIFY(written.wait());
        document.reset();
        QCOMPARE(recoveryFolders(), 0);
    }

    void aDecryptedDocumentGetsNoRecoveryFile()
    {
        QVERIFY(!RecoveryFolder().write({motor(), {.isEncrypted = true}}));
        QCOMPARE(recoveryFolders(), 0);
    }

    void unreadAttachmentsOutliveTheirSource()
    {
        const Snapshot large = withNoise(33 << 20);
        const auto noiseOf = [](const Snapshot& snapshot) {
            return snapshot.package.find("/noise.bin")->part.content;
        };
        VERIFY_OK(saveFile(large, m_path, aasxFormat));
        const Snapshot ofDeleted = loadFile(m_path)->snapshot;
        QVERIFY(QFile::remove(m_path));
        VERIFY_OK(saveFile(ofDeleted, m_path, aasxFormat));

        const Snapshot ofOverwritten = loadFile(m_path)->snapshot;
        VERIFY_OK(noiseOf(ofOverwritten).archive()->detach());
        writeFile(m_path, "by another program");
        QVERIFY(*noiseOf(ofOverwritten).read() == *noiseOf(large).read());
    }
};

NACRE_TEST(SafetyTest)

} // namespace nacre::test

#include "safety_test.moc"
