#include "views/window/document_view.h"

#include "model/base/tr.h"
#include "model/metamodel/traversal.h"
#include "views/extension/hooks.h"
#include "views/pages/page_area.h"
#include "views/tree/tree_panel.h"
#include "views/widgets/icons.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"
#include "views/window/commands.h"

#include <QKeyEvent>
#include <QMenu>
#include <QScreen>
#include <QSplitter>

namespace nacre {

DocumentView::DocumentView(LoadedFile loaded, const Hooks& hooks, const Commands& commands)
    : m_commands(commands),
      m_open(new OpenDocument(std::move(loaded), hooks, this)),
      m_tree(new TreePanel(*m_open)),
      m_pages(new PageArea(*m_open))
{
    auto* splitter = new QSplitter;
    splitter->addWidget(m_tree);
    splitter->addWidget(m_pages);
    splitter->setStretchFactor(1, 1);
    if (!splitter->restoreState(preferences::splitter.get()))
        splitter->setSizes({std::min(350, screen()->availableSize().width() / 4), 1});
    splitter->setChildrenCollapsible(false);
    connect(splitter, &QSplitter::splitterMoved, this,
            [splitter] { preferences::splitter.set(splitter->saveState()); });

    QVBoxLayout* banners = columnOf({});
    banners->setSpacing(1);
    QVBoxLayout* column = columnOf({}, this);
    column->setSpacing(0);
    column->addLayout(banners);
    column->addWidget(splitter, 1);
    setFocusProxy(m_tree);
    m_tree->view().addActions(commands.treeActions());

    connect(m_open, &OpenDocument::bannerAdded, this,
            [banners](QWidget* banner) { banners->addWidget(banner); });
    connect(m_open, &OpenDocument::revealRequested, this, &DocumentView::reveal);
    connect(&m_open->document(), &Document::focusRequested, this, &DocumentView::showChange);
    connect(m_tree, &TreePanel::selectionSettled, this, &DocumentView::settle);
    connect(m_tree, &TreePanel::entered, this, [this] { m_pages->focusFirstField(); });
    connect(&m_tree->view(), &QWidget::customContextMenuRequested, this,
            &DocumentView::showContextMenu);
}

DocumentView::~DocumentView()
{
    // A field that lost the focus while being destroyed would report that to its dead editor.
    if (QWidget* focused = focusWidget())
        focused->clearFocus();
    // As the first child, the document would go before the widgets that use it.
    delete m_pages;
    delete m_tree;
}

void DocumentView::showFirst(const QStringList& expandedRows)
{
    m_tree->expandRows(expandedRows.isEmpty() ? QStringList{"0"} : expandedRows);
    m_tree->view().setCurrentIndex(m_tree->model().index(0, 0));
    settle();
}

void DocumentView::settle()
{
    const QList<SelectedItem> selection = m_tree->selection();
    m_pages->showPageOf(m_tree->isOnConcepts() ? QList<SelectedItem>{{Advisor::conceptGroup()}}
                                               : selection);
    m_open->setSelection(selection);
    const quint64 revision = m_open->document().revision();
    if (std::exchange(m_shownRevision, revision) != revision)
        emit m_open->refreshed();
}

void DocumentView::showChange(const Path& path)
{
    // Undoing while filling in a form must not take the form away.
    if (!m_pages->isEditing(path))
        m_tree->select(path);
}

void DocumentView::reveal(const Path& node, std::optional<Attr> attr)
{
    const Path referable = enclosingReferable(m_open->environment(), node);
    if (referable.isEmpty())
        m_tree->view().clearSelection();
    else
        m_tree->select(referable);
    if (attr || node != referable)
        m_pages->reveal(attr ? node / *attr : node);
    else
        m_tree->setFocus();
}

void DocumentView::showContextMenu(const QPoint& position)
{
    QMenu* menu = passingMenu(this);
    m_open->hooks().fillAddMenu(*m_open, m_open->current(),
                                *menu->addMenu(iconNamed("add"), Tr::tr("&Add")));
    for (QAction* action : m_commands.treeActions()) {
        if (action->isEnabled())
            menu->addAction(action);
    }
    menu->popup(m_tree->view().viewport()->mapToGlobal(position));
}

void DocumentView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        m_tree->setFocus();
    else
        QWidget::keyPressEvent(event);
}

} // namespace nacre
