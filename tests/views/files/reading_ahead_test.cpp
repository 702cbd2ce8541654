#include "model/formats/payload.h"
#include "tests/views/test_window.h"
#include "views/files/reading_ahead.h"

namespace nacre::test {

class ReadingAheadTest : public QObject
{
    Q_OBJECT

private slots:
    void theWindowTakesWhatWasRead()
    {
        TestWindow window;
        const QString path = window.file("motor.json");
        writeFile(path, toBytes(motor().environment, {Syntax::Json}));
        QVERIFY(window.openFile(path, readAhead(path)));
        QCOMPARE(window.open().environment(), motor().environment);
        QCOMPARE(window.document().origin().path, path);
    }

    void aFailureIsToldAsUsual()
    {
        TestWindow window;
        const QString path = window.file("cut.json");
        writeFile(path, "{\"submodels\": [");
        window.onMessage("OK");
        QVERIFY(!window.openFile(path, readAhead(path)));
        QVERIFY(window.lastMessage().startsWith("cut.json could not be opened."));
    }
};

NACRE_TEST(ReadingAheadTest)

} // namespace nacre::test

#include "reading_ahead_test.moc"
