#include "views/server/server_panel.h"

#include "views/server/connection_dialog.h"
#include "views/server/secrets.h"
#include "views/server/server_link.h"
#include "views/server/shell_list.h"
#include "views/widgets/banner.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"

#include <QHeaderView>
#include <QScrollBar>

namespace nacre {

ServerPanel::ServerPanel(MainWindow& window)
    : m_window(window),
      m_edit(iconButton("rename", Tr::tr("Change the Server"),
                        [this] { edit(chosen().value_or(server::Connection())); })),
      m_remove(
          iconButton("delete", Tr::tr("Remove the Server from the List"), [this] { remove(); })),
      m_problem(new Banner(Tone::Error, {})),
      m_state(quietLabel()),
      m_shells(new ShellList(this)),
      m_view(flatView(Tr::tr("Shells on the server"), m_shells))
{
    m_servers->setAccessibleName(Tr::tr("Server"));
    m_servers->setPlaceholderText(Tr::tr("Choose a server"));
    m_servers->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_search->setAccessibleName(Tr::tr("Find on the server"));
    m_search->setPlaceholderText(Tr::tr("Name, id or asset id, and Enter"));
    m_search->setClearButtonEnabled(true);
    m_view->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_view->setTextElideMode(Qt::ElideMiddle);
    m_view->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_problem->hide();
    QHBoxLayout* top =
        rowOf({m_servers, iconButton("add", Tr::tr("Add a Server"), [this] { edit({}); }), m_edit,
               m_remove, iconButton("sync", Tr::tr("List Again"), [this] { list(); })});
    top->setStretch(0, 1);
    QHBoxLayout* bottom = rowOf({m_state, m_open});
    bottom->setStretch(0, 1);
    QVBoxLayout* column = columnOf({m_search, m_problem, m_view}, this);
    column->insertLayout(0, top);
    column->addLayout(bottom);
    column->setContentsMargins(4, 4, 4, 4);
    setFocusProxy(m_search);
    connect(m_servers, &QComboBox::activated, this, &ServerPanel::list);
    connect(m_search, &QLineEdit::returnPressed, this, &ServerPanel::list);
    connect(m_search, &QLineEdit::textEdited, this, [this](const QString& text) {
        if (text.isEmpty())
            list();
    });
    const QScrollBar* bar = m_view->verticalScrollBar();
    connect(bar, &QScrollBar::valueChanged, this, [this, bar](int value) {
        if (value >= bar->maximum() - bar->pageStep())
            m_shells->extend();
    });
    connect(m_view, &QTreeView::activated, this, &ServerPanel::openSelected);
    connect(m_open, &QPushButton::clicked, this, &ServerPanel::openSelected);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ServerPanel::showState);
    connect(m_shells, &ShellList::stateChanged, this, &ServerPanel::showState);
    connect(m_shells, &ShellList::rowsInserted, this, &ServerPanel::rememberBasePath);
    connect(m_shells, &ShellList::failed, this, [this](const Failure& failure) {
        if (askForConsent(this, *m_session) == true)
            list();
        else
            showProblem(failure);
    });
}

void ServerPanel::showEvent(QShowEvent*)
{
    // Nothing is asked of a server until the user chooses it.
    loadServers(m_servers->currentText());
}

void ServerPanel::begin()
{
    if (m_connections.isEmpty()) {
        edit({});
    } else if (!m_session) {
        m_servers->setCurrentIndex(0);
        list();
    }
}

std::optional<server::Connection> ServerPanel::chosen() const
{
    return m_servers->currentIndex() < 0
               ? std::nullopt
               : std::optional(m_connections.at(m_servers->currentIndex()));
}

void ServerPanel::loadServers(const QString& name)
{
    const Result<QList<server::Connection>> saved = server::loadConnections();
    if (!saved)
        showProblem(saved.failure());
    m_connections = saved ? *saved : QList<server::Connection>();
    m_servers->clear();
    for (const server::Connection& each : std::as_const(m_connections))
        m_servers->addItem(each.name);
    m_servers->setCurrentIndex(m_servers->findText(name));
    showState();
}

void ServerPanel::edit(const server::Connection& connection)
{
    if (const std::optional<server::Connection> saved = editConnection(this, connection)) {
        endSession(saved->name);
        loadServers(saved->name);
        list();
    }
}

void ServerPanel::remove()
{
    const server::Connection connection = chosen().value_or(server::Connection());
    if (!confirm(this, Tr::tr("Remove %1 from the list?").arg(connection.name),
                 Tr::tr("Nothing on the server changes."), Tr::tr("Remove")))
        return;
    const Result<> stored = server::storeConnection(connection.name, std::nullopt);
    forgetSecret(connection);
    endSession(connection.name);
    loadServers({});
    list();
    if (!stored)
        showProblem(stored.failure());
}

void ServerPanel::list()
{
    m_problem->hide();
    loadServers(QString(m_servers->currentText()));
    const std::optional<server::Connection> connection = chosen();
    m_session = connection ? sessionFor(this, *connection) : nullptr;
    m_shells->start(m_session, m_search->text());
}

void ServerPanel::showState()
{
    const int count = m_shells->rowCount();
    m_state->setText(!m_session               ? QString()
                     : m_shells->isBusy()     ? Tr::tr("Asking the server…")
                     : m_shells->isComplete() ? Tr::tr("Shells: %L1").arg(count)
                                              : Tr::tr("Shells so far: %L1").arg(count));
    m_open->setEnabled(m_view->selectionModel()->hasSelection());
    for (QWidget* each : std::initializer_list<QWidget*>{m_edit, m_remove, m_search})
        each->setEnabled(chosen().has_value());
}

void ServerPanel::showProblem(const Failure& failure)
{
    m_problem->setMessage(Tone::Error, failure.message());
    m_problem->show();
}

/// So that the next start needs one request for its first rows.
void ServerPanel::rememberBasePath()
{
    const server::Connection former = m_session->connection();
    // It is only a shortcut, so a list that cannot be written does no harm.
    if (m_session->adoptBasePath())
        std::ignore = server::storeConnection(former.name, m_session->connection());
}

void ServerPanel::openSelected()
{
    server::Selection selection;
    for (const QModelIndex& row : m_view->selectionModel()->selectedRows())
        selection.shells.append(m_shells->idAt(row.row()));
    if (!selection.isEverything())
        openFromServer(m_window, m_session->connection(),
                       [&](server::Client& client) { return server::pull(client, selection); });
}

} // namespace nacre
