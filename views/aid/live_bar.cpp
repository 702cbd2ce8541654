#include "views/aid/live_bar.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/validation/interpretations.h"
#include "views/aid/datapoint_view.h"
#include "views/aid/device_access.h"
#include "views/aid/mapping_commands.h"
#include "views/editors/reference_picker.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace nacre {
LiveBar::LiveBar(OpenDocument& open, Path assetInterface, DatapointView& table)
    : m_open(open),
      m_interface(std::move(assetInterface)),
      m_table(table),
      m_connect(new QPushButton),
      m_take(new QPushButton(Tr::tr("Take Value"))),
      m_map(new QPushButton(Tr::tr("Map To…"))),
      m_state(quietLabel())
{
    auto* menu = new QMenu(this);
    menu->addAction(Tr::tr("As the Datapoint's Default"), this, [this] { takeValue(true); });
    menu->addAction(Tr::tr("Into a Property…"), this, [this] { takeValue(false); });
    m_take->setMenu(menu);
    // Fusion leaves no gap between the text and the menu's arrow.
    m_take->setMinimumWidth(m_take->sizeHint().width() + 2 * fontMetrics().averageCharWidth());
    auto* mapAll = new QPushButton(Tr::tr("Map All"));
    mapAll->setToolTip(Tr::tr("Makes a submodel with a property for each datapoint."));
    connect(mapAll, &QPushButton::clicked, this,
            [this] { mapWholeInterface(m_open, Path(m_interface)); });
    connect(m_map, &QPushButton::clicked, this, [this] {
        askWhereToMap(m_open, m_table.datapoints().pathOf(m_table.currentIndex().row()));
    });
    rowOf({m_connect, m_take, m_map, mapAll, m_state}, this)->setStretchFactor(m_state, 1);
    connect(m_connect, &QPushButton::clicked, this, &LiveBar::toggle);
    connect(table.selectionModel(), &QItemSelectionModel::currentChanged, this, &LiveBar::refresh);
    connect(&open, &OpenDocument::refreshed, this, [this] {
        if (m_connection && m_open.at(m_interface).identity() != m_connected.identity())
            connectToDevice();
        refresh();
    });
    refresh();
}

void LiveBar::toggle()
{
    finishTyping();
    if (m_connection) {
        m_connection.reset();
        m_access.secret.clear();
    } else if (confirmAccess(this, m_open.at(m_interface), m_access)) {
        connectToDevice();
        if (m_connection)
            m_table.datapoints().showLiveColumns();
    }
    refresh();
}

void LiveBar::connectToDevice()
{
    const bool isFirst = !std::exchange(m_connection, nullptr);
    m_connected = m_open.at(m_interface);
    Result<std::unique_ptr<aid::Connection>> opened = aid::Connection::open(m_connected, m_access);
    if (!opened) {
        if (isFirst)
            showFailure(this, Tr::tr("Nacre cannot connect."), opened.failure());
        return;
    }
    m_connection = std::move(*opened);
    connect(
        m_connection.get(), &aid::Connection::certificateOffered, this,
        [this](const QString& fingerprint, const QString& subject) {
            if (confirmCertificate(this, m_access, fingerprint, subject) && m_connection)
                connectToDevice();
        },
        Qt::QueuedConnection);
    connect(m_connection.get(), &aid::Connection::sampled, this,
            [this](qsizetype row, const aid::Sample& sample) {
                m_table.datapoints().setSample(aid::datapointsOf(m_connected)[row].lineage(),
                                               sample);
                if (row == std::max(m_table.currentIndex().row(), 0))
                    refresh();
            });
}

void LiveBar::refresh()
{
    const aid::Protocol protocol = aid::protocolOf(m_open.at(m_interface));
    const bool mayRead = aid::isReadable(protocol) || protocol == aid::Protocol::Other;
    const int row = m_table.currentIndex().row();
    const aid::Sample sample = m_table.datapoints().sampleOf(std::max(row, 0));
    m_connect->setVisible(mayRead);
    m_connect->setText(m_connection ? Tr::tr("Disconnect") : Tr::tr("Connect…"));
    m_map->setEnabled(row >= 0);
    m_take->setVisible(mayRead);
    m_take->setEnabled(row >= 0 && sample.time.isValid() && sample.error.isEmpty());
    if (!mayRead)
        m_state->setText(
            Tr::tr("%1 interfaces are described, but not read.").arg(aid::factsOf(protocol).name));
    else if (!sample.error.isEmpty())
        m_state->setText(oneLine(sample.error));
    else
        m_state->setText(m_connection ? Tr::tr("Reading from %1").arg(oneLine(m_access.address))
                                      : Tr::tr("Not connected."));
}

void LiveBar::takeValue(bool asDefault)
{
    const int row = m_table.currentIndex().row();
    const QString value = withoutIllegalCharacters(m_table.datapoints().sampleOf(row).value);
    const Path datapoint = m_table.datapoints().pathOf(row);
    if (asDefault) {
        m_open.document().perform(Tr::tr("Take a value"), [&](Transaction& change) {
            change.replace(datapoint, aid::withDefaultValue(change.at(datapoint), value));
            change.focusOn(m_interface);
        });
        m_open.say(
            Tr::tr("The default of %1 is now %2.").arg(titleOf(m_open.at(datapoint)), value));
        return;
    }
    const Node reference = pickReference(m_open, Attr::Value, {});
    const std::optional<Path> target = m_open.document().resolver().resolve(reference);
    if (target && m_open.at(*target).is(Class::Property)) {
        m_open.document().perform(Tr::tr("Take a value"), [&](Transaction& change) {
            change.set(*target, Attr::Value, value);
            change.focusOn(m_interface);
        });
        m_open.say(
            Tr::tr("%1 is now %2.").arg(idShortPathOf(m_open.environment(), *target), value));
    } else if (reference) {
        showInformation(this, Tr::tr("That is not a property."),
                        Tr::tr("Only a property can take the value."));
    }
}

} // namespace nacre
