#pragma once

#include "views/server/sessions.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>
#include <QTreeView>

namespace nacre {

class Banner;
class MainWindow;
class ShellList;

/// The saved servers, and the shells of one of them.
class ServerPanel : public QWidget
{
public:
    explicit ServerPanel(MainWindow& window);

    /// Lets the user add the first server if there is none.
    void begin();

protected:
    void showEvent(QShowEvent* event) override;

private:
    std::optional<server::Connection> chosen() const;
    void loadServers(const QString& name);
    void edit(const server::Connection& connection);
    void remove();
    void list();
    void showState();
    void showProblem(const Failure& failure);
    void rememberBasePath();
    void openSelected();

    MainWindow& m_window;
    QList<server::Connection> m_connections;
    SessionPtr m_session;
    QComboBox* m_servers = new QComboBox;
    QLineEdit* m_search = new QLineEdit;
    QPushButton* m_open = new QPushButton(Tr::tr("Open"));
    QToolButton* m_edit;
    QToolButton* m_remove;
    Banner* m_problem;
    QLabel* m_state;
    ShellList* m_shells;
    QTreeView* m_view;
};

} // namespace nacre
