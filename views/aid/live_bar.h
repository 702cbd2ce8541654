#pragma once

#include "model/aid/live/connection.h"
#include "views/extension/open_document.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace nacre {

class DatapointView;

/// Connects to the device when asked, and feeds its values into the table. The connection and
/// the credentials end with the page.
class LiveBar : public QWidget
{
public:
    LiveBar(OpenDocument& open, Path assetInterface, DatapointView& table);

private:
    void toggle();
    void connectToDevice();
    void refresh();
    void takeValue(bool asDefault);

    OpenDocument& m_open;
    Path m_interface;
    DatapointView& m_table;
    QPushButton* m_connect;
    QPushButton* m_take;
    QPushButton* m_map;
    QLabel* m_state;
    aid::Access m_access;
    Node m_connected; ///< The state of the interface that the connection reads.
    std::unique_ptr<aid::Connection> m_connection;
};

} // namespace nacre
