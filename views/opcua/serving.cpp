#include "model/base/tr.h"
#include "model/live/feed.h"
#include "model/opcua/nodeset.h"
#include "model/opcua/server.h"
#include "views/widgets/banner.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/report_dialog.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"

#include <QCheckBox>
#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QSpinBox>
#include <QToolButton>

namespace nacre {
namespace {

constexpr const char* serverBannerName = "opcuaServer";

std::optional<OpcUaServer::Address> askForAddress(QWidget* parent)
{
    OpcUaServer::Address address;
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Serve over OPC UA"));
    auto* port = new QSpinBox;
    port->setRange(0, std::numeric_limits<quint16>::max());
    port->setSpecialValueText(Tr::tr("Any that is free"));
    port->setValue(address.port);
    port->setAccessibleName(Tr::tr("Port"));
    auto* isPublic = new QCheckBox(Tr::tr("Let anybody on the network read the document"));
    auto* form = new QFormLayout(&dialog);
    form->addRow(plainLabel(Tr::tr(
        "OPC UA clients on this computer can browse and read the document, but not change it.")));
    form->addRow(Tr::tr("Port"), port);
    form->addRow(isPublic);
    form->addRow(dialogButtons(&dialog, Tr::tr("Serve")));
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    address.port = static_cast<quint16>(port->value());
    if (isPublic->isChecked())
        address.host = "0.0.0.0";
    return address;
}

/// The server runs for as long as its banner is there.
class ServerBanner final : public Banner
{
public:
    ServerBanner(OpenDocument& open, OpcUaServer::Address address)
        : Banner(Tone::Neutral, {}), m_open(open), m_address(std::move(address))
    {
        setObjectName(serverBannerName);
        setAccessibleName(Tr::tr("OPC UA server"));
        m_update = addButton(Tr::tr("Serve the Changes"), [this] { start(); });
        m_notes = addButton(Tr::tr("Notes"), [this] { showNotes(); });
        m_copy = addButton(Tr::tr("Copy the Address"),
                           [this] { QGuiApplication::clipboard()->setText(m_url); });
        m_copyFailure = addButton(Tr::tr("Copy the Message"),
                                  [this] { QGuiApplication::clipboard()->setText(text()); });
        m_stop = addButton({}, [this] { stop(); });
        connect(&open.document(), &Document::changed, this, &ServerBanner::showButtons);
    }

    void start()
    {
        m_feed.reset();
        m_server.reset();
        m_url.clear();
        m_lines.clear();
        m_served = live::servable(m_open.document().snapshot(), liveValues());
        setMessage(Tone::Neutral, Tr::tr("Starting the OPC UA server…"));
        showButtons();
        QList<Notice> notices;
        const Result<QByteArray> nodeSet =
            runJob(this, Tr::tr("Preparing the export"), [&](const Progress& progress) {
                return nodeSetOf(m_served, progress, notices);
            });
        if (!nodeSet) {
            stop();
            return;
        }
        std::ranges::transform(notices, std::back_inserter(m_lines), &Notice::message);
        m_server = std::make_unique<OpcUaServer>();
        connect(m_server.get(), &OpcUaServer::warned, this,
                [this](const QString& line) { m_lines.append(line); });
        connect(m_server.get(), &OpcUaServer::listening, this, [this](const QString& url) {
            m_url = url;
            m_feed = std::make_unique<live::Feed>(*m_server, m_served.environment, liveValues());
            setMessage(Tone::Neutral, Tr::tr("Serving read-only at %1").arg(url));
            showButtons();
        });
        connect(m_server.get(), &OpcUaServer::failed, this, [this](const Failure& failure) {
            m_url.clear();
            m_feed.reset();
            setMessage(Tone::Error, failure.message());
            showButtons();
        });
        m_server->start(*nodeSet, m_address);
    }

    void stop()
    {
        m_feed.reset();
        m_server.reset();
        setObjectName(QString());
        retire(this);
    }

private:
    const live::LiveValues& liveValues() const { return *m_open.findChild<live::LiveValues*>(); }

    void showButtons()
    {
        m_update->setVisible(m_feed && !m_feed->follow(m_open.environment()));
        const bool hasFailed = tone() == Tone::Error;
        m_copyFailure->setVisible(hasFailed);
        m_stop->setText(hasFailed ? Tr::tr("Close") : Tr::tr("Stop"));
        m_notes->setVisible(!m_lines.isEmpty());
        m_copy->setVisible(!m_url.isEmpty());
    }

    void showNotes()
    {
        ReportDialog dialog(this, Tr::tr("OPC UA server"),
                            Tr::tr("What the export and the server have noted."));
        dialog.addSection({}, m_lines);
        dialog.exec();
    }

    OpenDocument& m_open;
    OpcUaServer::Address m_address;
    Snapshot m_served;
    std::unique_ptr<OpcUaServer> m_server;
    std::unique_ptr<live::Feed> m_feed;
    QString m_url;
    QStringList m_lines;
    QWidget* m_update;
    QWidget* m_notes;
    QWidget* m_copy;
    QWidget* m_copyFailure;
    QToolButton* m_stop;
};

void serve(OpenDocument& open)
{
    const std::optional<OpcUaServer::Address> address = askForAddress(open.widget());
    if (!address)
        return;
    if (auto* earlier = open.widget()->findChild<Banner*>(serverBannerName))
        static_cast<ServerBanner*>(earlier)->stop();
    auto* banner = new ServerBanner(open, *address);
    open.addBanner(banner);
    banner->start();
}

} // namespace

void installServing(MainWindow& window)
{
    window.commands().add({"tools.serve", Tr::tr("Serve over &OPC UA…"), Menu::Tools, 60}, serve);
}

} // namespace nacre
