#include "model/package/core_properties.h"
#include "model/storage/sample.h"
#include "tests/views/test_window.h"
#include "views/actions/file_transfer.h"
#include "views/previews/rendering.h"

#include <QComboBox>
#include <QDesktopServices>
#include <QMimeData>
#include <QScopeGuard>
#include <QTreeWidget>

namespace nacre::test {

class AttachmentsTest : public QObject
{
    Q_OBJECT

    QUrl m_opened;

public slots:
    void takeUrl(const QUrl& url) { m_opened = url; }

private slots:
    void aDroppedFileIsAttached()
    {
        TestWindow window(motor());
        writeFile(window.file("Größe 1.pdf"), "%PDF-1.4");
        const auto drop = window.filesToDrop({window.file("Größe 1.pdf")});
        QVERIFY(window.dropOnTree(*drop, window.rowOf("Data/Manual")));
        QCOMPARE(window.at("Data/Manual").text(Attr::ContentType), "application/pdf");
        QCOMPARE(window.document().package().attachments().size(), 1);
        QVERIFY(window.dropOnTree(*drop, window.rowOf("Data/Limits")));
        QCOMPARE(window.namesIn("Data/Limits").last(), "Groesse_1");
        window.select("Motor");
        window.onFileDialog(window.file("Größe 1.pdf"));
        window.onDialog([](QWidget& dialog) {
            TestWindow::find(dialog, "Published by").setText("Acme");
            TestWindow::find<QComboBox>(dialog, "Class: Größe 1.pdf").setCurrentIndex(0);
            TestWindow::click(dialog, "Add");
        });
        window.trigger("insert.file");
        QCOMPARE(window.namesIn("HandoverDocumentation/Documents").size(), 1);
        window.document().undoStack().setIndex(0);
        QVERIFY(window.document().snapshot() == motor());
    }

    void thePanelRenamesSavesAndRemoves()
    {
        TestWindow window(motor());
        window.panels().show("attachments");
        auto& list = window.find<QTreeWidget>(window, "Attachments");
        QTRY_COMPARE(list.topLevelItemCount(), 1);
        QCOMPARE(list.topLevelItem(0)->text(2), "Data/Manual");
        list.setCurrentItem(list.topLevelItem(0));
        window.onDialog([](QWidget& dialog) {
            QVERIFY(QTest::qWaitForWindowActive(&dialog));
            TestWindow::type("guide");
            TestWindow::click(dialog, "Rename");
        });
        window.click(window, "Rename…");
        QCOMPARE(window.at("Data/Manual").text(Attr::Value), "/aasx/files/guide.txt");
        QTRY_COMPARE(list.topLevelItem(0)->text(0), "guide.txt");

        window.onFileDialog(window.file("copy.txt"));
        window.click(window, "Save a Copy…");
        QCOMPARE(readFile(window.file("copy.txt")), "Keep it dry.");
        window.onFileDialog(window.file("all.zip"));
        window.trigger("export.attachments");
        QCOMPARE(unzip(readFile(window.file("all.zip"))).value("guide.txt"), "Keep it dry.");

        window.onMessage("Remove");
        window.click(window, "Remove");
        QVERIFY(window.document().package().parts.isEmpty());
    }

    void theCursorFollowsARenamedAttachment()
    {
        TestWindow window(sampleDocument());
        window.panels().show("attachments");
        auto& list = window.find<QTreeWidget>(window, "Attachments");
        QTRY_VERIFY(list.topLevelItemCount() > 1);
        list.setCurrentItem(list.topLevelItem(0));
        window.onDialog([](QWidget& dialog) {
            dialog.findChild<QLineEdit*>()->setText("zzz.pdf");
            TestWindow::click(dialog, "Rename");
        });
        window.click(window, "Rename…");
        QTRY_COMPARE(list.currentItem()->text(0), "zzz.pdf");
        QVERIFY(list.currentIndex().row() > 0);
    }

    void packagePropertiesAreEdited()
    {
        TestWindow window(sampleDocument());
        window.onDialog([](QWidget& dialog) {
            dialog.findChild<QLineEdit*>()->setText("A <pump>");
            dialog.findChild<QComboBox*>()->setCurrentIndex(0);
            TestWindow::click(dialog, "Apply");
        });
        window.trigger("file.properties");
        QCOMPARE(readCoreProperties(window.document().package())->value(CoreProperty::Title),
                 "A <pump>");
        QVERIFY(!window.document().package().findByRole(PartRole::Thumbnail));
    }

    void aPackagesDatesAreTypedInTheUsersLocale()
    {
        const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
        QLocale::setDefault(QLocale(QLocale::German));
        TestWindow window(motor());
        window.onDialog([](QWidget& dialog) {
            dialog.findChildren<QLineEdit*>().last()->setText("17.03.2026 09:30:00Z");
            TestWindow::click(dialog, "Apply");
        });
        window.trigger("file.properties");
        QCOMPARE(readCoreProperties(window.document().package())->value(CoreProperty::Modified),
                 "2026-03-17T09:30:00Z");
    }

    void picturesDrawingsPdfAndTextHaveAPreview()
    {
        for (const Attachment& each : sampleDocument().package.attachments())
            QVERIFY2(!renderPart(each.part, 0, {200, 200}).image.isNull(),
                     qPrintable(each.part.name));
        QCOMPARE(renderPart(motor().package.attachments().first().part, 0, {9, 9}).text,
                 "Keep it dry.");
    }

    void aDrawingCannotShowLocalFiles()
    {
        const QTemporaryDir folder;
        QImage red(4, 4, QImage::Format_RGB32);
        red.fill(Qt::red);
        QVERIFY(red.save(folder.filePath("red.png")));
        const auto drawing = [](const QByteArray& address) {
            return "<svg xmlns='http://www.w3.org/2000/svg' "
                   "xmlns:xlink='http://www.w3.org/1999/xlink' "
                   "width='4' height='4'><image width='4' height='4' xlink:href='"
                   + address + "'/></svg>";
        };
        const auto colourWith = [&](const QByteArray& address) {
            return renderPart({"/a.svg", "image/svg+xml", PartContent(drawing(address))}, 0, {4, 4})
                .image.pixelColor(2, 2);
        };
        const QByteArray path = folder.filePath("red.png").toUtf8();
        QCOMPARE(colourWith(path), Qt::white);
        QCOMPARE(colourWith("data:image/png;base64,iVBORbase64," + drawing(path).toBase64()),
                 Qt::white);
        QCOMPARE(colourWith("data:image/png;base64," + readFile(path).toBase64()), Qt::red);
    }

    void anotherProgramGetsAReadOnlyCopy()
    {
        TestWindow window(motor());
        QDesktopServices::setUrlHandler("file", this, "takeUrl");
        openPart(window.open(), {"/manual.txt", "text/plain", PartContent("Keep it dry.")});
        QDesktopServices::unsetUrlHandler("file");
        QCOMPARE(readFile(m_opened.toLocalFile()), "Keep it dry.");
        QVERIFY(!QFile::permissions(m_opened.toLocalFile()).testFlag(QFile::WriteOwner));
    }

    void programsAreNeverOpened()
    {
        TestWindow window(motor());
        window.onMessage("Cancel");
        openPart(window.open(), {"/manual.pdf.exe", "application/pdf", PartContent("MZ")});
        QVERIFY(window.lastMessage().contains("does not open"));
        QVERIFY(isWebLink("https://example.com/a"));
        for (const char* link :
             {"file:///bin/sh", "javascript:alert(1)", "smb://example.com/a", "/a.pdf"})
            QVERIFY2(!isWebLink(link), link);
    }
};

NACRE_TEST(AttachmentsTest)

} // namespace nacre::test

#include "attachments_test.moc"
