#include "views/editors/text_input.h"

#include "views/widgets/widgets.h"

#include <QAbstractTextDocumentLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>

namespace nacre {
namespace {

constexpr qsizetype longestLine = 70;
constexpr int mostLines = 10;

} // namespace

TextInput::TextInput(Mode mode, const QString& name, QWidget* parent)
    : QWidget(parent), m_mode(mode), m_line(new QLineEdit)
{
    m_line->setAccessibleName(name);
    m_line->setMaxLength(std::numeric_limits<int>::max());
    m_line->setAcceptDrops(false);
    m_line->installEventFilter(this);
    columnOf({m_line}, this);
    setFocusProxy(m_line);
    connect(m_line, &QLineEdit::textEdited, this, [this] {
        m_isPending = true;
        if (m_mode != Mode::WhenDone)
            report();
    });
}

QString TextInput::text() const
{
    if (!m_area)
        return m_line->text();
    // toPlainText() would turn no-break spaces into spaces.
    return m_area->document()->toRawText().replace(QChar::ParagraphSeparator, '\n');
}

void TextInput::setText(const QString& text)
{
    if (m_isPending || text == this->text() || (m_area && text == m_textAsSet))
        return;
    const bool isLong = text.size() > longestLine && text.contains(' ');
    if (text.contains('\n') || (m_mode == Mode::Prose && isLong))
        grow();
    if (m_area) {
        const QSignalBlocker quiet(m_area);
        m_area->setPlainText(text);
        m_textAsSet = text;
    } else {
        m_line->setText(text);
        if (!m_line->hasFocus())
            m_line->setCursorPosition(0);
    }
}

void TextInput::setPlaceholder(const QString& text)
{
    m_line->setPlaceholderText(text);
}

void TextInput::grow()
{
    if (m_area)
        return;
    m_area = new QPlainTextEdit(m_line->text());
    m_area->setAccessibleName(m_line->accessibleName());
    m_area->setTabChangesFocus(true);
    m_area->setUndoRedoEnabled(false);
    m_area->setAcceptDrops(false);
    m_area->document()->setDocumentMargin(3);
    m_area->installEventFilter(this);
    layout()->addWidget(m_area);
    setFocusProxy(nullptr);
    setTabOrder(m_line, m_area);
    setFocusProxy(m_area);
    if (m_line->hasFocus()) {
        m_area->show();
        m_area->setFocus();
    }
    m_line->hide();
    connect(m_area->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged,
            this, &TextInput::fitHeight);
    connect(m_area, &QPlainTextEdit::textChanged, this, [this] {
        m_textAsSet = text();
        m_isPending = true;
        if (m_mode != Mode::WhenDone)
            report();
    });
    fitHeight();
}

void TextInput::fitHeight()
{
    // A plain-text layout measures its height in lines.
    const int lines = std::clamp(qRound(m_area->document()->size().height()), 1, mostLines);
    m_area->setFixedHeight(lines * (fontMetrics().lineSpacing() + 1) + 10);
}

void TextInput::report()
{
    if (std::exchange(m_isPending, false))
        emit edited(text());
}

bool TextInput::handleKey(const QKeyEvent& key)
{
    if (m_area || (key.key() != Qt::Key_Return && key.key() != Qt::Key_Enter))
        return false;
    if (m_mode == Mode::Prose && key.modifiers().testFlag(Qt::ShiftModifier)) {
        const int position = m_line->cursorPosition();
        grow();
        QTextCursor cursor = m_area->textCursor();
        cursor.setPosition(position);
        m_area->setTextCursor(cursor);
        m_area->insertPlainText("\n");
    } else {
        report();
        emit left();
    }
    return true;
}

void TextInput::showMenu(const QPoint& position)
{
    QMenu* menu = m_line->createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    // Its first entries are the line's own Undo and Redo, and a separator.
    for (QAction* own : menu->actions().mid(0, m_line->isReadOnly() ? 0 : 3))
        menu->removeAction(own);
    emit menuRequested(menu);
    menu->popup(position);
}

bool TextInput::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        return !m_isPending
               && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
    }
    if (event->type() == QEvent::KeyPress) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool isHistory = key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
        return (isHistory && !m_isPending) || handleKey(*key);
    }
    if (event->type() == QEvent::ContextMenu && watched == m_line) {
        showMenu(static_cast<QContextMenuEvent*>(event)->globalPos());
        return true;
    }
    if (event->type() == QEvent::FocusOut || event->type() == finishTypingEvent()) {
        report();
        emit left();
    }
    return false;
}

} // namespace nacre
