#include "views/editors/foreign_view.h"

#include "model/base/tr.h"
#include "model/metamodel/foreign.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QFontDatabase>
#include <QPlainTextEdit>

namespace nacre {

ForeignView::ForeignView(OpenDocument& open, Path node)
    : m_open(open), m_node(std::move(node)), m_text(new QPlainTextEdit)
{
    m_text->setReadOnly(true);
    m_text->setAccessibleName(Tr::tr("Unknown content"));
    m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_text->setFixedHeight(fontMetrics().lineSpacing() * 8);
    QToolButton* remove = textButton("delete", Tr::tr("Remove"), [this] {
        m_open.document().perform(Tr::tr("Remove unknown content"), [this](Transaction& change) {
            if (change.at(m_node).type() == Class::Foreign)
                change.remove(m_node);
            else
                change.set(m_node, Attr::Foreign, {});
        });
    });
    QHBoxLayout* heading =
        rowOf({quietLabel(Tr::tr("The metamodel has no place for this. Saving keeps it as it is.")),
               remove});
    heading->setStretch(0, 1);
    columnOf({m_text}, this)->insertLayout(0, heading);
    connect(&open, &OpenDocument::refreshed, this, &ForeignView::refresh);
    refresh();
}

void ForeignView::refresh()
{
    const Node& node = m_open.at(m_node);
    const bool isItem = node && node.type() == Class::Foreign;
    const Node shown =
        isItem ? node : makeForeign(ForeignKind::Object, {}, {}, node.list(Attr::Foreign));
    if (const QString text = toBytes(shown, {Syntax::Json}); text != m_text->toPlainText())
        m_text->setPlainText(text);
    if (parentWidget())
        setVisible(isItem || node.has(Attr::Foreign));
}

} // namespace nacre
