#include "tests/views/test_window.h"
#include "views/widgets/banner.h"

#include <QDialog>

namespace nacre::test {

class MigratingTest : public QObject
{
    Q_OBJECT

    const Snapshot m_old = parse(readFile("tests/data/migration/old-valve.json"));

    static void acceptPreview(QWidget& dialog) { qobject_cast<QDialog*>(&dialog)->accept(); }
    static bool showsBanner(const TestWindow& window)
    {
        return std::ranges::any_of(window.page().findChildren<Banner*>("migrationBanner"),
                                   &QWidget::isVisible);
    }

private slots:
    void theBannerMigratesItsSubmodelAlone()
    {
        TestWindow window(m_old);
        window.select("Ratings");
        QTRY_VERIFY(showsBanner(window));
        window.onDialog(acceptPreview);
        TestWindow::click(window.page(), "Migrate…");
        QTRY_COMPARE(window.namesIn("Ratings"), QStringList{"TechnicalPropertyAreas"});
        QVERIFY(window.namesIn("Plate").contains("PhysicalAddress"));
        QTRY_VERIFY(!showsBanner(window));
        window.trigger("edit.undo");
        QTRY_VERIFY(showsBanner(window));
    }

    void theCommandMigratesAllInOneStep()
    {
        TestWindow window(m_old);
        window.onDialog(acceptPreview);
        window.trigger("tools.migrate");
        QVERIFY(window.namesIn("Plate").contains("AddressInformation"));
        QCOMPARE(window.namesIn("Papers"), QStringList{"Documents"});
        window.trigger("edit.undo");
        QVERIFY(window.open().environment() == m_old.environment);
    }
};

NACRE_TEST(MigratingTest)

} // namespace nacre::test

#include "migrating_test.moc"
