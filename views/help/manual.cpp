#include "views/help/manual.h"

#include "model/base/tr.h"
#include "views/actions/file_transfer.h"
#include "views/widgets/widgets.h"

#include <QAbstractTextDocumentLayout>
#include <QApplication>
#include <QListWidget>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace nacre {

namespace {

QList<std::pair<QString, QString>> manualPages()
{
    return {{"inspecting.md", Tr::tr("Inspect a package")},
            {"products.md", Tr::tr("Product pages")},
            {"authoring.md", Tr::tr("Author a submodel")},
            {"tables.md", Tr::tr("Spreadsheets")},
            {"series.md", Tr::tr("Series of products")},
            {"compare.md", Tr::tr("Compare and merge")},
            {"servers.md", Tr::tr("Servers")},
            {"validation.md", Tr::tr("Validation")},
            {"handover.md", Tr::tr("Handing a file over")},
            {"templates.md", Tr::tr("Templates")},

            {"dictionaries.md", Tr::tr("Dictionaries")},
            {"catalogues.md", Tr::tr("BMEcat catalogues")},
            {"signing.md", Tr::tr("Signing and encryption")},
            {"partners.md", Tr::tr("Exporting for a partner")},
            {"aid.md", Tr::tr("Asset interfaces")},
            {"live.md", Tr::tr("Live values")},
            {"register-lists.md", Tr::tr("Register lists")},
            {"automationml.md", Tr::tr("AutomationML")},
            {"exports.md", Tr::tr("Exports and search")},
            {"command-line.md", Tr::tr("Command line")},
            {"formats.md", Tr::tr("Formats and limits")}};
}

void underlineRows(QTextTable& table, const QColor& color)
{
    for (int index = 0; index < table.rows() * table.columns(); ++index) {
        QTextTableCell cell = table.cellAt(index / table.columns(), index % table.columns());
        QTextTableCellFormat format = cell.format().toTableCellFormat();
        format.setBottomBorder(1);
        format.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setBottomBorderBrush(color);
        cell.setFormat(format);
    }
}

/// Qt's Markdown comes without room around headings and cells, and with pictures at full size.
void polish(QTextDocument& document, const QColor& lineColor, qreal width)
{
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            underlineRows(*table, lineColor);
            QTextTableFormat format = table->format();
            format.setCellPadding(4);
            format.setBorderCollapse(true);
            format.setBorder(0);
            format.setTopMargin(8);
            format.setBottomMargin(8);
            table->setFormat(format);
        }
    }
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(18);
            format.setBottomMargin(6);
        }
        format.setNonBreakableLines(false);
        cursor.setBlockFormat(format);
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        if (QTextImageFormat image = cursor.charFormat().toImageFormat();
            image.isValid() && block.length() == 2) {
            // The view itself would scale it coarsely.
            const qreal ratio = qApp->devicePixelRatio();
            QImage picture = QImage(":/docs/" + image.name())
                                 .scaledToWidth(qRound(width * ratio), Qt::SmoothTransformation);
            picture.setDevicePixelRatio(ratio);
            document.addResource(QTextDocument::ImageResource,
                                 document.baseUrl().resolved(image.name()), picture);
            image.setWidth(width);
            cursor.setCharFormat(image);
        }
    }
}

} // namespace

Manual::Manual(QWidget* parent)
    : QWidget(parent, Qt::Window), m_contents(new QListWidget), m_text(new QTextBrowser)
{
    setWindowTitle(Tr::tr("Manual"));
    resizeInText(*this, 174, 44);
    m_contents->setAccessibleName(Tr::tr("Contents"));
    m_contents->setSpacing(3);
    for (const auto& [file, title] : manualPages())
        m_contents->addItem(title);
    m_contents->setFixedWidth(m_contents->sizeHintForColumn(0) + 30);
    m_text->setAccessibleName(Tr::tr("Manual"));
    m_text->setOpenLinks(false);
    m_text->document()->setDocumentMargin(16);
    rowOf({m_contents, m_text}, this)->setSpacing(0);
    connect(m_contents, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            showPage(manualPages()[row].first);
    });
    connect(m_text, &QTextBrowser::anchorClicked, this, &Manual::follow);
    m_contents->setCurrentRow(0);
}

void Manual::showPage(const QString& name)
{
    m_text->setSource(QUrl("qrc:/docs/" + name), QTextDocument::MarkdownResource);
    polish(*m_text->document(), palette().mid().color(), width() - m_contents->width() - 70);
}

/// Qt's Markdown gives headings no anchors, so they are found by their text.
void Manual::goToHeading(const QString& anchor)
{
    const QTextDocument& page = *m_text->document();
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0
            && block.text().toLower().replace(' ', '-') == anchor)
            m_text->verticalScrollBar()->setValue(
                qRound(page.documentLayout()->blockBoundingRect(block).top()));
    }
}

void Manual::follow(const QUrl& link)
{
    if (isWebLink(link.toString())) {
        openLink(link.toString());
        return;
    }
    const QList<std::pair<QString, QString>> pages = manualPages();
    const auto listed =
        std::ranges::find(pages, link.fileName(), &std::pair<QString, QString>::first);
    if (listed != pages.end()) {
        m_contents->setCurrentRow(static_cast<int>(listed - pages.begin()));
    } else if (QFile::exists(":/docs/" + link.fileName()) && link.fileName().endsWith(".md")) {
        m_contents->setCurrentRow(-1);
        showPage(link.fileName());
    }
    goToHeading(link.fragment());
}

} // namespace nacre
