#pragma once

#include "views/extension/open_document.h"

#include <QWidget>

class QPlainTextEdit;

namespace nacre {

/// Shows what a node holds beyond the metamodel, and offers to remove it.
class ForeignView : public QWidget
{
public:
    ForeignView(OpenDocument& open, Path node);

private:
    void refresh();

    OpenDocument& m_open;
    Path m_node;
    QPlainTextEdit* m_text;
};

} // namespace nacre
