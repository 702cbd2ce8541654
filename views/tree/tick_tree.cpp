#include "views/tree/tick_tree.h"

#include "model/base/tr.h"
#include "model/editing/actions/values.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/partner/share.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

#include <QHeaderView>

namespace nacre {
namespace {

QStringList rowTextsAt(const Node& environment, const Path& path)
{
    const Node& node = environment.at(path);
    if (!node.is(Class::SpecificAssetId))
        return {oneLine(titleAt(environment, path)),
                oneLine(node.is(Class::Identifiable) ? node.text(Attr::Id) : valueText(node, {}))};
    const QString subject = referenceText(node.child(Attr::ExternalSubjectId));
    return {oneLine(Tr::tr("Asset id “%1”").arg(node.text(Attr::Name))),
            oneLine(subject.isEmpty()
                        ? node.text(Attr::Value)
                        : Tr::tr("%1, meant for %2").arg(node.text(Attr::Value), subject))};
}

} // namespace

TickTree::TickTree(const Node& environment) : m_environment(environment)
{
    setAccessibleName(Tr::tr("What may leave"));
    setHeaderLabels({Tr::tr("Name"), Tr::tr("Value")});
    setUniformRowHeights(true);
    header()->resizeSection(0, fontMetrics().averageCharWidth() * 48);
    for (const Attr list : {Attr::AssetAdministrationShells, Attr::Submodels}) {
        QList<Path> paths;
        for (qsizetype index = 0; index < environment.list(list).size(); ++index)
            paths.append({{list, index}});
        addRows(invisibleRootItem(), paths);
    }
    connect(this, &QTreeWidget::itemExpanded, this, &TickTree::fill);
    // A shell holds only its asset ids, which should not leave unseen.
    for (int row = 0; row < environment.list(Attr::AssetAdministrationShells).size(); ++row) {
        if (topLevelItem(row)->childIndicatorPolicy() == QTreeWidgetItem::ShowIndicator) {
            addRows(topLevelItem(row),
                    selectablesAt(environment, m_paths.value(topLevelItem(row))));
            topLevelItem(row)->setExpanded(true);
        }
    }
    connect(this, &QTreeWidget::itemChanged, this, &TickTree::toggle);
}

void TickTree::setTickedPaths(const QSet<Path>& paths)
{
    m_ticked = paths;
    showTicks();
    emit tickedChanged();
}

void TickTree::addRows(QTreeWidgetItem* parent, const QList<Path>& paths)
{
    QList<QTreeWidgetItem*> rows;
    for (const Path& path : paths) {
        const Node& node = m_environment.at(path);
        auto* row = new QTreeWidgetItem(rowTextsAt(m_environment, path));
        row->setIcon(0, iconOf(node.type()));
        row->setCheckState(0, Qt::Checked);
        if (!selectablesAt(m_environment, path).isEmpty())
            row->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        m_paths.insert(row, path);
        rows.append(row);
    }
    parent->addChildren(rows);
}

void TickTree::fill(QTreeWidgetItem* item)
{
    if (item->childCount() > 0)
        return;
    addRows(item, selectablesAt(m_environment, m_paths.value(item)));
    showTicks();
}

void TickTree::toggle(QTreeWidgetItem* item)
{
    setTicked(m_environment, m_ticked, m_paths.value(item), item->checkState(0) != Qt::Unchecked);
    setTickedPaths(m_ticked);
}

void TickTree::showTicks()
{
    // The model would announce each row, and look for its position to do so.
    const QSignalBlocker quiet(model());
    const QSet<Path> partial = tickedInPart(m_environment, m_ticked);
    for (const auto [row, path] : m_paths.asKeyValueRange()) {
        const Qt::CheckState whole = m_ticked.contains(path) ? Qt::Checked : Qt::Unchecked;
        row->setCheckState(0, partial.contains(path) ? Qt::PartiallyChecked : whole);
    }
    viewport()->update();
}

} // namespace nacre
