#include "tests/views/test_window.h"

#include <QDir>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>

namespace nacre::test {

class ManualTest : public QObject
{
    Q_OBJECT

private slots:
    void everyPageIsBuiltIn()
    {
        TestWindow window;
        window.commands().find("help.manual")->trigger();
        auto& contents = window.find<QListWidget>(window, "Contents");
        for (int row = 0; row < contents.count(); ++row) {
            contents.setCurrentRow(row);
            QVERIFY2(window.find<QTextBrowser>(window, "Manual").toPlainText().size() > 500,
                     qPrintable(contents.item(row)->text()));
        }
    }

    void aLinkLeadsToItsHeading()
    {
        TestWindow window;
        window.trigger("help.manual");
        window.trigger("help.manual");
        QCOMPARE(window.findChildren<QTextBrowser*>().size(), 1);
        auto& text = window.find<QTextBrowser>(window, "Manual");
        emit text.anchorClicked(QUrl("formats.md#older-generations"));
        QCOMPARE(text.cursorForPosition({20, 5}).block().text(), "Older generations");
    }

    void everyLinkLeadsToAFile()
    {
        const QRegularExpression link(R"(\]\((?!https?:|#)([^)#]+))");
        for (const QFileInfo& page :
             QDir("docs").entryInfoList({"*.md"}) + QFileInfoList{QFileInfo("README.md")}) {
            for (const QRegularExpressionMatch& match :
                 link.globalMatch(QString::fromUtf8(readFile(page.filePath()))))
                QVERIFY2(page.dir().exists(match.captured(1)),
                         qPrintable(page.fileName() + ": " + match.captured(1)));
        }
    }
};

NACRE_TEST(ManualTest)

} // namespace nacre::test

#include "manual_test.moc"
