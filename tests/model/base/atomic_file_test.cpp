#include "model/base/atomic_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QFileInfo>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace nacre::test {

class AtomicFileTest : public QObject
{
    Q_OBJECT

private slots:
    void aSharedFileKeepsItsGroupAndMode()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("shared.aasx");
        writeFile(path, "old");
        QFile::setPermissions(path, QFile::Permissions(0x6660));
#ifdef Q_OS_UNIX
        // Root may take any group, and others one of their own.
        std::vector<gid_t> groups(static_cast<std::size_t>(getgroups(0, nullptr)));
        QVERIFY(getgroups(static_cast<int>(groups.size()), groups.data()) >= 0);
        const gid_t group = geteuid() == 0 ? 4711 : groups.empty() ? getegid() : groups.back();
        QCOMPARE(chown(qPrintable(path), static_cast<uid_t>(-1), group), 0);
#endif
        const uint groupBefore = QFileInfo(path).groupId();
        const QFile::Permissions before = QFile::permissions(path);
        VERIFY_OK(writeAtomically(path, QByteArray("new")));
        QCOMPARE(readFile(path), "new");
        QCOMPARE(QFileInfo(path).groupId(), groupBefore);
        QCOMPARE(QFile::permissions(path), before);
    }
};

NACRE_TEST(AtomicFileTest)

} // namespace nacre::test

#include "atomic_file_test.moc"
