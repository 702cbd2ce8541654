#include "views/pages/page_area.h"

#include "model/base/tr.h"
#include "views/editors/field_editor.h"
#include "views/editors/tab_order.h"
#include "views/extension/hooks.h"
#include "views/pages/page.h"
#include "views/widgets/widgets.h"

#include <QApplication>
#include <QDropEvent>
#include <QScrollBar>
#include <QTimer>

namespace nacre {

PageArea::PageArea(OpenDocument& open) : m_open(open)
{
    setAccessibleName(Tr::tr("Details of the selection"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setWidget(new QWidget);
    columnOf({}, widget());
    setAcceptDrops(true);
    setFocusPolicy(Qt::ClickFocus);
    connect(qApp, &QApplication::focusChanged, this,
            [this](QWidget*, QWidget* now) { followFocus(now); });
}

void PageArea::showPageOf(const QList<SelectedItem>& selection)
{
    if (m_page && m_page->fits(selection))
        return;
    const bool hadFocus = m_page && isAncestorOf(QApplication::focusWidget());
    if (hadFocus)
        setFocus();
    if (m_page) {
        widget()->layout()->removeWidget(m_page);
        m_open.dismiss(m_page);
    }
    m_page = new Page(m_open, selection, widget());
    widget()->layout()->addWidget(m_page);
    m_page->show();
    verticalScrollBar()->setValue(0);
    mendTabOrder(m_page);
}

void PageArea::reveal(const Path& field)
{
    m_page->reveal(field);
    // The layout must first have made room for what was unfolded.
    QTimer::singleShot(30, this, [this] { followFocus(QApplication::focusWidget()); });
}

void PageArea::focusFirstField()
{
    m_page->focusFirstField();
}

bool PageArea::isEditing(const Path& node) const
{
    const QWidget* focused = QApplication::focusWidget();
    if (!m_page || !m_page->isAncestorOf(focused))
        return false;
    // A shell's page also edits values that lie in its submodels.
    for (; focused != m_page; focused = focused->parentWidget()) {
        const auto* editor = dynamic_cast<const FieldEditor*>(focused);
        if (editor && isWithin(node, editor->binding().ownerPath()))
            return true;
    }
    return m_page->shows(node);
}

void PageArea::followFocus(QWidget* focused)
{
    if (m_page && m_page->isAncestorOf(focused) && QApplication::mouseButtons() == Qt::NoButton)
        ensureWidgetVisible(focused, 0, 40);
}

void PageArea::dragEnterEvent(QDragEnterEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(
        m_open.hooks().handlerFor({*event->mimeData(), &m_open, {m_open.current().path}})
        != nullptr);
}

void PageArea::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(
        m_open.hooks().perform({*event->mimeData(), &m_open, {m_open.current().path}}));
}

} // namespace nacre
