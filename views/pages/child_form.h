#pragma once

#include "views/extension/open_document.h"

#include <QTimer>
#include <QWidget>

class QToolButton;
class QVBoxLayout;

namespace nacre {

/// The values in a container, and in the collections within it, as one form to fill in.
/// The first lines are made at once and the others between events, so selecting stays quick.
class ChildForm : public QWidget
{
public:
    ChildForm(OpenDocument& open, Path container);

    bool shows(const Path& element) const;
    void focusFirstField();

private:
    /// An attribute to edit, or without one a link to an element that has a page of its own.
    struct Line {
        Path element;
        std::uint64_t lineage;
        std::optional<Attr> attr;
        int depth;
        bool hasTable = false; ///< A list whose entries stand below the link.

        bool operator==(const Line&) const = default;
    };

    void collect(const Path& container, int depth, QList<Line>& lines) const;
    void refresh();
    void buildSome(qsizetype count);
    QWidget* widgetFor(const Line& line) const;

    OpenDocument& m_open;
    Path m_container;
    qsizetype m_limit;
    int m_labelWidth = 0;
    QList<Line> m_lines;
    QWidgetList m_widgets; ///< For the first of the lines.
    QVBoxLayout* m_layout;
    QToolButton* m_showMore;
    QTimer m_builder;
};

} // namespace nacre
