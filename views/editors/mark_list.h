#pragma once

#include "views/extension/advisor.h"

#include <QWidget>

namespace nacre {

/// Marks as a stack of banners, each with its fix. Takes no room while there are none.
class MarkList : public QWidget
{
public:
    MarkList();

    void setMarks(const QList<Mark>& marks);

private:
    QList<Mark> m_marks;
    QWidgetList m_banners;
};

} // namespace nacre
