#include "model/document/recovery.h"
#include "model/package/security/trust.h"
#include "model/partner/extraction_profile.h"
#include "model/templates/store.h"
#include "tests/views/test_window.h"
#include "views/widgets/preferences.h"

#include <QDirIterator>
#include <QDockWidget>

namespace nacre::test {

/// What version 1 of each format looks like on the disk. These files never change.
class StoredFormatsTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_copy;

private slots:
    void initTestCase()
    {
        const QDir stored(QDir::current().filePath("tests/data/stored-1"));
        for (QDirIterator files(stored.path(), QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QFileInfo copy(m_copy.filePath(stored.relativeFilePath(files.next())));
            QVERIFY(QDir().mkpath(copy.path()) && QFile::copy(files.filePath(), copy.filePath()));
        }
    }

    void settings()
    {
        TestWindow window(motor());
        const QSettings stored(m_copy.filePath("Nacre.conf"), QSettings::IniFormat);
        for (const QString& key : stored.allKeys())
            userSettings().setValue(key, stored.value(key));
        QCOMPARE(preferences::theme.get(), "dark");
        QCOMPARE(preferences::effectiveContentLanguage(), "fr");
        QVERIFY(preferences::ids().next(Class::Submodel, {}).startsWith("https://example.com/sm/"));
        window.panels().dock("history").hide();
        window.panels().restoreLayout();
        window.panels().setHasDocument(true);
        QVERIFY(!window.panels().dock("history").isHidden());
    }

    void recoveryFiles()
    {
        const auto orphans = RecoveryFolder::adoptOrphans(m_copy.filePath("recovery"));
        QCOMPARE(orphans.size(), 1U);
        const Result<LoadedFile> state = orphans.front()->read();
        VERIFY_OK(state);
        QVERIFY(state->snapshot.environment.at(pathTo(state->snapshot.environment, "Shell")));
        QCOMPARE(*state->snapshot.package.attachments().value(0).part.content.read(),
                 "Keep it dry.\n");
    }

    void templateLibrary()
    {
        const QList<TemplatePtr> templates =
            TemplateStore(m_copy.filePath("templates")).templates();
        QCOMPARE(templates.size(), 1);
        QCOMPARE(templates.first()->name(), "Valve-dce340");
        QVERIFY(templates.first()->root().child(u"Bore"));
    }

    void trustList()
    {
        const Result<TrustList> list = TrustList::load(m_copy.filePath("trust.json"));
        VERIFY_OK(list);
        QCOMPARE(list->certificates.size(), 1);
        QCOMPARE(list->certificates.first().name(), "Example");
    }

    void partnerProfile()
    {
        const auto profile = ExtractionProfile::load(m_copy.filePath("partner.profile.json"));
        VERIFY_OK(profile);
        QCOMPARE(profile->exclude, (QList<NamePath>{{"Data", "Manual"}}));
        QCOMPARE(profile->languages, QStringList{"en"});
    }
};

NACRE_TEST(StoredFormatsTest)

} // namespace nacre::test

#include "stored_formats_test.moc"
