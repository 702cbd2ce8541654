#include "views/access/role_matrix.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

#include <QHeaderView>
#include <QPainter>

namespace nacre {
namespace {

using access::Right;

constexpr std::array columnRights{Right::Read, Right::Update, Right::Execute};
constexpr int columnsPerRole = columnRights.size();

/// Writes the name of each role once, above its three columns.
class RoleHeader final : public QHeaderView
{
public:
    explicit RoleHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) {}

protected:
    void paintEvent(QPaintEvent* event) override
    {
        QHeaderView::paintEvent(event);
        QPainter painter(viewport());
        QFont bold = font();
        bold.setBold(true);
        painter.setFont(bold);
        for (int first = 1; first < count(); first += columnsPerRole) {
            const int last = first + columnsPerRole - 1;
            const QRect area(
                QPoint(sectionViewportPosition(first), 1),
                QPoint(sectionViewportPosition(last) + sectionSize(last) - 2, height() / 2));
            painter.fillRect(area, palette().button());
            painter.drawText(area.adjusted(4, 0, 0, 0), Qt::AlignVCenter,
                             model()->headerData(first, orientation(), Qt::UserRole).toString());
        }
    }
};

} // namespace

RoleMatrix::RoleMatrix(const Node& environment) : m_environment(environment)
{
    setAccessibleName(Tr::tr("Rights of the roles"));
    setHeader(new RoleHeader(this));
    header()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header()->resizeSection(0, fontMetrics().averageCharWidth() * 44);
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setSelectionBehavior(QAbstractItemView::SelectItems);
    forEachReferable(environment, [this](Path path, const Node& node) {
        for (; node.is(Class::Operation) && !path.isEmpty(); path.removeLast())
            m_invocable.insert(path);
    });
    QList<Path> tops;
    for (const Attr list : {Attr::AssetAdministrationShells, Attr::Submodels}) {
        for (Step step{list, 0}; environment.at(step); ++step.index)
            tops.append({step});
    }
    addRows(invisibleRootItem(), tops);
    connect(this, &QTreeWidget::itemExpanded, this, &RoleMatrix::fill);
    connect(this, &QTreeWidget::itemChanged, this, &RoleMatrix::toggle);
}

void RoleMatrix::setRules(const access::RuleSet& rules)
{
    m_roles = access::rolesIn(rules);
    m_permissions.clear();
    const QStringList names{Tr::tr("Read"), Tr::tr("Write"), Tr::tr("Invoke")};
    setColumnCount(1 + columnsPerRole * static_cast<int>(m_roles.size()));
    headerItem()->setText(0, '\n' + Tr::tr("Name"));
    int column = 1;
    for (const access::Role& role : std::as_const(m_roles)) {
        m_permissions.append({rules, m_environment, role.subject()});
        const QString title = oneLine(role.title(), 60);
        const int share = fontMetrics().horizontalAdvance(title) * 5 / 4 / columnsPerRole;
        for (const QString& name : names) {
            headerItem()->setText(column, '\n' + name);
            headerItem()->setData(column, Qt::UserRole, title);
            headerItem()->setData(column, Qt::AccessibleTextRole, title + ": " + name);
            setColumnWidth(column++,
                           std::max(fontMetrics().horizontalAdvance(name + "MM"), share + 4));
        }
    }
    showRights();
}

void RoleMatrix::addRows(QTreeWidgetItem* parent, const QList<Path>& paths)
{
    QList<QTreeWidgetItem*> rows;
    for (const Path& path : paths) {
        const Node& node = m_environment.at(path);
        auto* row = new QTreeWidgetItem({oneLine(titleAt(m_environment, path))});
        row->setIcon(0, iconOf(node.type()));
        if (!elementStepsOf(node).isEmpty())
            row->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        showRightsOf(*row, path);
        m_paths.insert(row, path);
        rows.append(row);
    }
    parent->addChildren(rows);
}

void RoleMatrix::fill(QTreeWidgetItem* item)
{
    if (item->childCount() > 0)
        return;
    const Path container = m_paths.value(item);
    QList<Path> paths;
    for (const Step step : elementStepsOf(m_environment.at(container)))
        paths.append(elementPath(container, step));
    addRows(item, paths);
}

void RoleMatrix::toggle(QTreeWidgetItem* item, int column)
{
    if (column < 1)
        return;
    const bool isGiven = item->checkState(column) != Qt::Unchecked;
    const access::Role role = m_roles[(column - 1) / columnsPerRole];
    showRights();
    emit toggled(role, m_paths.value(item), columnRights.at((column - 1) % columnsPerRole),
                 isGiven);
}

void RoleMatrix::showRights()
{
    const QSignalBlocker quiet(model());
    for (const auto [row, path] : m_paths.asKeyValueRange())
        showRightsOf(*row, path);
    viewport()->update();
}

void RoleMatrix::showRightsOf(QTreeWidgetItem& row, const Path& path) const
{
    constexpr std::array states{Qt::Unchecked, Qt::PartiallyChecked, Qt::Checked};
    int column = 0;
    for (const access::Permissions& permissions : m_permissions) {
        for (const Right right : columnRights) {
            ++column;
            if (right == Right::Execute && !m_invocable.contains(path))
                continue;
            row.setCheckState(
                column, states.at(static_cast<std::size_t>(permissions.extentAt(path, right))));
            if (right == Right::Read)
                row.setToolTip(column, plainToolTip(permissions.explanationAt(path)));
        }
    }
}

} // namespace nacre
