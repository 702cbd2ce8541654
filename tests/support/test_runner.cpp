#include "tests/support/test_runner.h"

#include "model/base/data_folder.h"

#include <QTemporaryDir>

namespace nacre::test {
namespace {

QMap<QString, QObject* (*)()>& registry()
{
    static QMap<QString, QObject* (*)()> tests;
    return tests;
}

} // namespace

bool registerTest(const char* file, QObject* (*create)()) noexcept
{
    const QString path = QDir::fromNativeSeparators(file);
    registry().insert(path.section("tests/", -1).remove("_test.cpp"), create);
    return true;
}

int runTests(QStringList arguments)
{
    const auto create = registry().value(arguments.value(1));
    if (!create) {
        qCritical("Name one of these tests:\n  %s", qPrintable(registry().keys().join("\n  ")));
        return 2;
    }
    const QTemporaryDir home;
    // The other two keep Qt's own file dialog and font cache out of the user's home.
    for (const char* variable : {dataFolderVariable, "XDG_CONFIG_HOME", "XDG_CACHE_HOME"})
        qputenv(variable, home.filePath(variable).toUtf8());
    QCoreApplication::setOrganizationName("Nacre");
    QCoreApplication::setApplicationName("Nacre");
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));

    arguments.removeAt(1);
    const std::unique_ptr<QObject> test(create());
    return QTest::qExec(test.get(), arguments);
}

} // namespace nacre::test
