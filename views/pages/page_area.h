#pragma once

#include "views/extension/open_document.h"

#include <QScrollArea>

namespace nacre {

class Page;

/// Shows the page of the selection, and takes what is dropped on it.
class PageArea : public QScrollArea
{
public:
    explicit PageArea(OpenDocument& open);

    /// Keeps the present page if it still fits.
    void showPageOf(const QList<SelectedItem>& selection);
    /// Puts the cursor into the field that the path leads to or into.
    void reveal(const Path& field);
    void focusFirstField();
    /// Whether the cursor is on this page, and the page shows the node.
    bool isEditing(const Path& node) const;

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void followFocus(QWidget* focused);

    OpenDocument& m_open;
    Page* m_page = nullptr;
};

} // namespace nacre
