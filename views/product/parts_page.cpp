#include "views/product/parts_page.h"

#include "model/base/tr.h"
#include "views/product/parts_graph.h"
#include "views/product/parts_model.h"
#include "views/product/product_page.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"

#include <QHeaderView>
#include <QStyledItemDelegate>
#include <QTabWidget>

namespace nacre {
namespace {

class PartsTabs : public QTabWidget
{
public:
    QSize sizeHint() const override { return {minimumSizeHint().width(), roomOnPage(*this)}; }
};

class RoomyPartRows : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return {QStyledItemDelegate::sizeHint(option, index).width(),
                option.fontMetrics.height() * 3 / 2};
    }
};

class PartsPage : public QWidget
{
public:
    PartsPage(OpenDocument& open, const Path& submodel)
        : m_open(open),
          m_model(new PartsModel(open, this)),
          m_graph(new PartsGraph(*m_model)),
          m_toShell(textButton("go", Tr::tr("Go to Its Shell"), [this] { goToShell(); })),
          m_toElement(
              iconButton("kinds/Entity", Tr::tr("Show in the Tree"), [this] { goToElement(); }))
    {
        setUpTable();
        m_tabs->addTab(m_table, Tr::tr("Table"));
        m_tabs->addTab(m_graph, Tr::tr("Graph"));
        m_tabs->setDocumentMode(true);
        m_tabs->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        const auto zoomButton = [this](const QString& sign, const QString& name, double factor) {
            QToolButton* button = iconButton({}, name, [this, factor] { m_graph->zoom(factor); });
            button->setText(sign);
            return button;
        };
        rowOf({zoomButton("+", Tr::tr("Zoom In"), 1.25), zoomButton("−", Tr::tr("Zoom Out"), 0.8),
               textButton({}, Tr::tr("Show All"), [this] { m_graph->showAll(); })},
              m_zoom);
        auto* tools = new QWidget;
        rowOf({m_zoom, m_toShell, m_toElement}, tools);
        m_tabs->setCornerWidget(tools);
        columnOf({m_tabs, m_hint}, this);
        setFocusProxy(m_table);

        connect(m_tabs, &QTabWidget::currentChanged, this, [this] { showCurrent(); });
        connect(m_graph, &PartsGraph::picked, this,
                [this](int number) { m_table->setCurrentIndex(m_model->indexOf(number)); });
        connect(m_graph, &PartsGraph::activated, this,
                [this] { m_model->hasShell(current()) ? goToShell() : goToElement(); });
        if (const MainWindow* window = mainWindow())
            connect(window, &MainWindow::currentChanged, this,
                    [this] { showRows(m_model->rows()); });
        showCurrent();
        followProduct(
            this, open, submodel,
            [submodel](const product::Source& source) { return partRowsOf(source, submodel); },
            [this](const QList<PartRow>& rows) { showRows(rows); });
    }

private:
    void setUpTable()
    {
        m_table->setAccessibleName(Tr::tr("Parts"));
        m_table->setModel(m_model);
        m_table->setItemDelegate(new RoomyPartRows(m_table));
        m_table->setUniformRowHeights(true);
        m_table->setAlternatingRowColors(true);
        m_table->setExpandsOnDoubleClick(false);
        m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
        m_table->setTextElideMode(Qt::ElideMiddle);
        m_table->setEditTriggers(QAbstractItemView::DoubleClicked
                                 | QAbstractItemView::EditKeyPressed);
        m_table->setColumnWidth(PartsModel::Name, fontMetrics().averageCharWidth() * 48);
        m_table->setColumnWidth(PartsModel::Count, fontMetrics().averageCharWidth() * 10);
        connect(m_table->selectionModel(), &QItemSelectionModel::currentChanged, this,
                [this] { showCurrent(); });
    }

    MainWindow* mainWindow() const { return qobject_cast<MainWindow*>(m_open.widget()->window()); }
    int current() const { return PartsModel::numberOf(m_table->currentIndex()); }

    /// This one first.
    QList<OpenDocument*> openDocuments() const
    {
        QList<OpenDocument*> all =
            mainWindow() ? mainWindow()->documents() : QList<OpenDocument*>();
        all.removeAll(&m_open);
        all.prepend(&m_open);
        return all;
    }

    void showRows(const QList<PartRow>& rows)
    {
        constexpr qsizetype mostUnfolded = 2000;
        QSet<QString> assets;
        for (const OpenDocument* open : openDocuments()) {
            for (const QString& id : product::shellsByAsset(open->environment()).keys())
                assets.insert(id);
        }
        if (m_model->setRows(rows, assets)) {
            m_table->setRootIsDecorated(rows.first().parts.size() < rows.size() - 1);
            if (rows.size() <= mostUnfolded)
                m_table->expandAll();
            else if (rows.first().parts.size() == 1)
                m_table->expand(m_model->indexOf(1));
        }
        m_graph->layOut();
        showCurrent();
    }

    void showCurrent()
    {
        const bool showsGraph = m_tabs->currentWidget() == m_graph;
        const product::Element& submodel = m_model->rows().first().entity;
        m_zoom->setVisible(showsGraph);
        m_graph->setCurrent(current());
        m_toElement->setEnabled(current() > 0);
        m_toShell->setEnabled(m_model->hasShell(current()));
        QStringList hints;
        if (!submodel)
            hints << Tr::tr("Reading the parts…");
        else if (m_model->rows().size() == 1)
            hints << Tr::tr("There are no parts yet. Drop a shell or a package here.");
        else if (showsGraph)
            hints << Tr::tr("Drag to move the graph. Hold Ctrl and turn the wheel to zoom.");
        else
            hints << Tr::tr("Double-click a cell to change it. Drop a package here to add a part.");
        if (!m_model->rows()[current()].assetId.isEmpty() && !m_toShell->isEnabled())
            hints << Tr::tr("No open file has the shell of this part.");
        if (m_model->rows().first().parts.size() == 1 && product::listsWholes(submodel))
            hints.prepend(Tr::tr("This lists what the asset is built into, and not its parts."));
        m_hint->setText(hints.join(' '));
    }

    void goToElement()
    {
        if (const Path path = m_model->rows()[current()].entity.path; m_open.at(path))
            m_open.reveal(path);
    }

    void goToShell()
    {
        const QString asset = m_model->rows()[current()].assetId.trimmed();
        for (OpenDocument* open : openDocuments()) {
            const Path shell = product::shellsByAsset(open->environment()).value(asset);
            if (shell.isEmpty())
                continue;
            if (open != &m_open)
                mainWindow()->showDocument(*open);
            open->reveal(shell);
            return;
        }
    }

    OpenDocument& m_open;
    PartsModel* m_model;
    PartsGraph* m_graph;
    QToolButton* m_toShell;
    QToolButton* m_toElement;
    QTreeView* m_table = new QTreeView;
    QTabWidget* m_tabs = new PartsTabs;
    QWidget* m_zoom = new QWidget;
    QLabel* m_hint = quietLabel();
};

} // namespace

QWidget* makePartsPage(OpenDocument& open, const Path& submodel)
{
    return new PartsPage(open, submodel);
}

} // namespace nacre
