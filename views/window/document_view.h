#pragma once

#include "views/extension/open_document.h"

#include <QWidget>

namespace nacre {

class Commands;
class PageArea;
class TreePanel;

/// The tab of one document: banners above its tree and the page of what is selected.
class DocumentView : public QWidget
{
public:
    DocumentView(LoadedFile loaded, const Hooks& hooks, const Commands& commands);
    ~DocumentView() override;

    OpenDocument& open() const { return *m_open; }
    TreePanel& tree() const { return *m_tree; }
    PageArea& pages() const { return *m_pages; }

    /// Opens these rows, or without any the first, and selects that.
    void showFirst(const QStringList& expandedRows);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void settle();
    void showChange(const Path& path);
    void reveal(const Path& node, std::optional<Attr> attr);
    void showContextMenu(const QPoint& position);

    const Commands& m_commands;
    OpenDocument* m_open;
    TreePanel* m_tree;
    PageArea* m_pages;
    quint64 m_shownRevision = 0;
};

} // namespace nacre
