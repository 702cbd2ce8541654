#include "views/widgets/report_dialog.h"

#include "model/base/tr.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QTextEdit>

namespace nacre {

ReportDialog::ReportDialog(QWidget* parent, const QString& title, const QString& headline,
                           const QString& acceptText)
    : QDialog(parent), m_text(new QTextEdit), m_buttons(dialogButtons(this, acceptText))
{
    setWindowTitle(title);
    if (acceptText.isEmpty())
        m_buttons->setStandardButtons(QDialogButtonBox::Close);
    m_text->setReadOnly(true);
    m_text->setAccessibleName(Tr::tr("Report"));
    m_text->document()->setDocumentMargin(10);
    layOutDialog(*this, headline, m_text, m_buttons);
    resizeInText(*this, 110, 28);
}

void ReportDialog::addSection(const QString& title, const QStringList& lines)
{
    constexpr qsizetype mostLines = 2000;
    QTextCursor cursor(m_text->document());
    cursor.movePosition(QTextCursor::End);
    const QString bullet = "•  ";
    const int hang = m_text->fontMetrics().horizontalAdvance(bullet);
    const auto addLine = [&](const QString& line, bool isTitle) {
        QTextBlockFormat block;
        block.setTopMargin(isTitle ? 12 : 3);
        block.setLeftMargin(line.startsWith(' ') ? 24 : 0);
        // A hanging indent tells a wrapped line from the next one.
        if (!isTitle) {
            block.setLeftMargin(block.leftMargin() + hang);
            block.setTextIndent(-hang);
        }
        QTextCharFormat characters;
        characters.setFontWeight(isTitle ? QFont::Bold : QFont::Normal);
        if (cursor.atStart())
            block.setTopMargin(0);
        else
            cursor.insertBlock();
        cursor.setBlockFormat(block);
        cursor.insertText((isTitle ? QString() : bullet) + oneLine(line.trimmed(), 1000),
                          characters);
    };
    cursor.beginEditBlock();
    if (!title.isEmpty())
        addLine(title, true);
    for (const QString& line : lines.mid(0, mostLines))
        addLine(line, false);
    if (lines.size() > mostLines)
        addLine(Tr::tr("and %1 more").arg(lines.size() - mostLines), false);
    cursor.endEditBlock();
    m_text->moveCursor(QTextCursor::Start);
}

} // namespace nacre
