#include "model/metamodel/builders.h"
#include "model/storage/saving.h"
#include "tests/benchmarks/suite/suites.h"
#include "tests/benchmarks/suite/watched_window.h"
#include "views/pages/page_area.h"
#include "views/window/document_view.h"

#include <QDateTime>
#include <QKeyEvent>
#include <QScrollBar>
#include <QTabWidget>

namespace nacre::bench {
namespace {

Node attachedFile(const QString& idShort, const QString& path, const QString& contentType)
{
    return Node(Class::File)
        .with(Attr::IdShort, idShort)
        .with(Attr::ContentType, contentType)
        .with(Attr::Value, path);
}

NodeList manyParts(Transaction& /*change*/)
{
    const auto entity = [](const QString& name, const NodeList& statements) {
        return Node(Class::Entity)
            .with(Attr::IdShort, name)
            .with(Attr::EntityType, QString("SelfManagedEntity"))
            .with(Attr::GlobalAssetId, QString("https://example.com/assets/" + name))
            .with(Attr::Statements, statements);
    };
    NodeList assemblies;
    for (int assembly = 0; assembly < 100; ++assembly) {
        NodeList parts;
        for (int part = 0; part < 99; ++part)
            parts.append(entity(QString("Part%1_%2").arg(assembly).arg(part),
                                {build::property("BulkCount", "xs:unsignedLong", "4")}));
        assemblies.append(entity(QString("Assembly%1").arg(assembly), parts));
    }
    return {entity("Machine", assemblies)};
}

NodeList manyPoints(Transaction& change)
{
    const QDateTime start = QDateTime::fromString("2024-01-01T00:00:00Z", Qt::ISODate);
    QByteArray csv = "time,speed\n";
    for (int point = 0; point < 1'000'000; ++point)
        csv += start.addSecs(point).toString(Qt::ISODate).toLatin1() + ','
               + QByteArray::number(100 * std::sin(point / 5e4) + 20 * std::sin(point)) + '\n';
    const QString path = "/aasx/files/points.csv";
    change.putPart(Attachment::make(path, "text/csv", csv));
    return {build::collection(
        "Segments",
        {build::collection("ExternalSegment", {attachedFile("File", path, "text/csv")})})};
}

NodeList manyDocuments(Transaction& change)
{
    NodeList documents;
    for (int number = 0; number < 1000; ++number) {
        const QString path = QString("/aasx/files/manual%1.txt").arg(number);
        change.putPart(Attachment::make(path, "text/plain", path.toUtf8()));
        documents.append(build::collection(
            QString("Document%1").arg(number),
            {build::collection("DocumentClassification",
                               {build::property("ClassId", "xs:string", "03-02")}),
             build::collection(
                 "DocumentVersion",
                 {build::property("Title", "xs:string", QString("Manual %1").arg(number)),
                  build::property("Language", "xs:string", "en"),
                  attachedFile("DigitalFile", path, "text/plain")})}));
    }
    return documents;
}

/// The submodel is the second one, so that opening the file does not show it yet.
void writeProduct(const QString& path, const QString& kind, NodeList (*elementsFor)(Transaction&))
{
    Transaction change({});
    const auto submodel = [](const QString& name) {
        return Node(Class::Submodel)
            .with(Attr::Id, QString("urn:example:" + name))
            .with(Attr::IdShort, name);
    };
    change.append({}, Attr::Submodels, submodel("Empty"));
    change.append({}, Attr::Submodels,
                  submodel(kind).with(Attr::SubmodelElements, elementsFor(change)));
    if (!saveFile(change.snapshot(), path, aasxFormat))
        qFatal("Cannot write %s", qPrintable(path));
}

/// The chart is there only once its records are read.
QWidget& awaitWidget(const QWidget& page, const QString& accessibleName)
{
    for (int round = 0; round < 1200; ++round) {
        for (QWidget* widget : page.findChildren<QWidget*>()) {
            if (widget->isVisible() && widget->accessibleName() == accessibleName)
                return *widget;
        }
        WatchedWindow::idle(100);
    }
    qFatal("The page has no %s", qPrintable(accessibleName));
}

void scrollThrough(QWidget& page, QWidget& content)
{
    for (int round = 0; round < 20; ++round) {
        for (QScrollBar* bar : page.findChildren<QScrollBar*>())
            bar->setValue(bar->maximum() * round / 19);
        QKeyEvent press(QEvent::KeyPress, round == 0 ? Qt::Key_Plus : Qt::Key_Right,
                        Qt::NoModifier);
        QCoreApplication::sendEvent(&content, &press);
        WatchedWindow::idle(50);
    }
}

void measurePage(const QString& title, const QString& kind, NodeList (*elementsFor)(Transaction&),
                 const QString& contentName)
{
    const QString path = kind + ".aasx";
    writeProduct(path, kind, elementsFor);
    WatchedWindow window(path);
    WatchedWindow::idle(3000);
    window.takeLongestStall();
    window.current()->reveal({{Attr::Submodels, 1}});
    QWidget& page = window.currentView()->pages();
    QWidget& content = awaitWidget(page, contentName);
    WatchedWindow::idle(2000);
    printFigure("open " + title, window.takeLongestStall(), "ms", 100);
    scrollThrough(page, content);
    if (auto* tabs = page.findChild<QTabWidget*>()) {
        tabs->setCurrentIndex(1);
        scrollThrough(page, *tabs->currentWidget());
    }
    printFigure("scroll " + title, window.takeLongestStall(), "ms", 100);
}

} // namespace

void measureProductPages()
{
    printHeading("The longest stall on the pages of a product");
    measurePage("10,000 parts", "BillOfMaterial", manyParts, "Parts");
    measurePage("a million points", "TimeSeries", manyPoints, "Chart");
    measurePage("1,000 documents", "HandoverDocumentation", manyDocuments, "Documents");
}

} // namespace nacre::bench
