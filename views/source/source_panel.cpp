#include "model/base/tr.h"
#include "views/widgets/background.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"
#include "views/window/document_panel.h"

#include <QBuffer>
#include <QComboBox>
#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QScrollBar>

namespace nacre {

namespace {

/// More would make the text widget slow, and nobody reads it there.
constexpr qsizetype mostSourceBytes = 200'000;

QString sourceOf(const Node& node, const Dialect& dialect)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    const Progress untilFull([&buffer](double) { return buffer.size() < mostSourceBytes; });
    const bool isWhole =
        writePayload(node, dialect, buffer, untilFull) && buffer.size() < mostSourceBytes;
    const QString text = QString::fromUtf8(buffer.data().left(mostSourceBytes));
    return isWhole
               ? text
               : text + "\n\n"
                     + Tr::tr("The rest is too long to show. Select a smaller part, or export it.");
}

class SourcePanel final : public DocumentPanel
{
public:
    explicit SourcePanel(MainWindow& window) : DocumentPanel(window)
    {
        m_syntax->addItems({"JSON", "XML"});
        m_syntax->setAccessibleName(Tr::tr("Format"));
        m_text->setAccessibleName(Tr::tr("Source"));
        m_text->setReadOnly(true);
        m_text->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
        m_text->setFrameShape(QFrame::NoFrame);
        m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
        m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        rowOf({m_text, m_syntax}, this)->setAlignment(m_syntax, Qt::AlignTop);
        setFocusProxy(m_text);
        connect(m_syntax, &QComboBox::currentIndexChanged, this, &SourcePanel::refreshSoon);
    }

private:
    void refresh(OpenDocument& current) override
    {
        Dialect dialect = current.document().snapshot().dialect;
        dialect.syntax = m_syntax->currentIndex() == 0 ? Syntax::Json : Syntax::Xml;
        const Node node = current.at(current.current().path);
        const bool isSame = std::exchange(m_lineage, node.lineage()) == node.lineage();
        computeFor(
            this, [=] { return sourceOf(node, dialect); },
            [this, isSame](const QString& source) {
                const int position = isSame ? m_text->verticalScrollBar()->value() : 0;
                m_text->setPlainText(source);
                m_text->verticalScrollBar()->setValue(position);
            });
    }

    QComboBox* m_syntax = new QComboBox;
    QPlainTextEdit* m_text = new QPlainTextEdit;
    std::uint64_t m_lineage = 0;
};

} // namespace

void installSourcePanel(MainWindow& window)
{
    window.panels().add(
        {.id = "source", .title = Tr::tr("Source"), .shortcut = Qt::CTRL | Qt::Key_U},
        new SourcePanel(window));
}

} // namespace nacre
