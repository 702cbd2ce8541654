#pragma once

#include "views/extension/open_document.h"

#include <QWidget>

class QLabel;

namespace nacre {

/// Where the thing is, what it is called, and what it or its concept says it is.
class PageHeader : public QWidget
{
public:
    PageHeader(OpenDocument& open, Path path);

private:
    void refresh();

    OpenDocument& m_open;
    Path m_path;
    QLabel* m_place;
    QLabel* m_title;
    QLabel* m_description;
};

} // namespace nacre
