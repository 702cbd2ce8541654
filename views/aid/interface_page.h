#pragma once

#include "views/extension/open_document.h"

#include <QWidget>

class QLabel;
class QVBoxLayout;

namespace nacre {

/// An interface as its endpoint, its security and a table of its datapoints.
class InterfacePage : public QWidget
{
public:
    InterfacePage(OpenDocument& open, Path assetInterface);

private:
    void refresh();
    void exportList();

    OpenDocument& m_open;
    Path m_interface;
    QVBoxLayout* m_fields;
    QList<Path> m_fieldPaths;
    QWidgetList m_fieldRows;
    QLabel* m_security;
};

} // namespace nacre
