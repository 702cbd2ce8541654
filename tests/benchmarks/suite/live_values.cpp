#include "model/live/live_values.h"

#include "model/aid/thing_description.h"
#include "model/built_in_templates.h"
#include "model/editing/actions/creating.h"
#include "model/live/mapping_edits.h"
#include "model/metamodel/builders.h"
#include "model/opcua/nodeset.h"
#include "model/opcua/server.h"
#include "model/storage/saving.h"
#include "tests/benchmarks/suite/suites.h"
#include "tests/benchmarks/suite/watched_window.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace nacre::bench {
namespace {

constexpr int liveCount = 1000;

/// Nacre's own server stands in for the device, and is fed from this thread too.
QString startDevice(OpcUaServer& device)
{
    NodeList properties;
    for (int number = 0; number < liveCount; ++number)
        properties.append(build::property(QString("V%1").arg(number), "xs:double", "0"));
    const Node submodel(Class::Submodel,
                        {{Attr::Id, "device"}, {Attr::SubmodelElements, properties}});
    QList<Notice> notices;
    QString address;
    QEventLoop loop;
    QObject::connect(&device, &OpcUaServer::listening, &loop, [&](const QString& url) {
        address = url;
        loop.quit();
    });
    QObject::connect(&device, &OpcUaServer::failed,
                     [](const Failure& failure) { qFatal("%s", qPrintable(failure.message())); });
    device.start(*nodeSetOf({Node(Class::Environment, {{Attr::Submodels, NodeList{submodel}}})}, {},
                            notices),
                 {.port = 0});
    loop.exec();
    return address;
}

void writeMappedDocument(const QString& address)
{
    QJsonObject properties;
    for (int number = 0; number < liveCount; ++number) {
        const QJsonObject form{
            {"href", QString("/?id=nsu=urn:nacre:opcua:instances;s=device|V%1@value").arg(number)}};
        properties.insert(QString("V%1").arg(number),
                          QJsonObject{{"type", "number"}, {"forms", QJsonArray{form}}});
    }
    Transaction change(newDocument({}));
    const QJsonDocument thing(
        QJsonObject{{"title", "Device"}, {"base", address}, {"properties", properties}});
    if (!aid::importThing(change, {}, {thing.toJson()})
        || !live::addOperationalData(change, aid::interfacesIn(change.environment()).first(),
                                     {TemplateLibrary(builtInTemplates())})
        || !saveFile(change.snapshot(), "live.aasx", aasxFormat))
        qFatal("Cannot make the document.");
}

} // namespace

void measureLiveValues()
{
    OpcUaServer device;
    const QString address = startDevice(device);
    writeMappedDocument(address);
    WatchedWindow window("live.aasx");
    auto& values = *window.current()->findChild<live::LiveValues*>();
    window.current()->reveal(values.mappings().first().property);
    int readings = 0;
    QObject::connect(&values, &live::LiveValues::read,
                     [&](std::uint64_t, const live::Reading& reading) {
                         readings += reading.isFresh() ? 1 : 0;
                     });
    if (!values.connectTo(values.interfaces().first(), {address}))
        qFatal("Cannot connect.");
    WatchedWindow::idle(8000);
    window.takeLongestStall();
    readings = 0;
    constexpr int seconds = 15;
    for (int second = 1; second <= seconds; ++second) {
        for (int number = 0; number < liveCount; ++number)
            device.update({QString("ns=2;s=device|V%1").arg(number),
                           QString::number(second + number), "xs:double",
                           QDateTime::currentDateTime()});
        WatchedWindow::idle(1000);
    }
    printHeading("1,000 mapped datapoints, each with a new value every second over OPC UA");
    printFigure("longest stall", window.takeLongestStall(), "ms", 100,
                QString("%1 of %2 values came").arg(readings).arg(seconds * liveCount));
}

} // namespace nacre::bench
