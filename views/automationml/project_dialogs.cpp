#include "views/automationml/project_dialogs.h"

#include "model/automationml/generating.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/local_values.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace nacre {

namespace {

bool runTreeDialog(QDialog& dialog, const QString& explanation, QTreeWidget* tree,
                   QDialogButtonBox* buttons)
{
    tree->setAccessibleName(dialog.windowTitle());
    tree->setUniformRowHeights(true);
    layOutDialog(dialog, explanation, tree, buttons);
    resizeInText(dialog, 144, 31);
    return dialog.exec() == QDialog::Accepted;
}

using AssetRows = QList<std::pair<QTreeWidgetItem*, const aml::Object*>>;

void addElementRows(QTreeWidgetItem* parent, const aml::Object& holder,
                    const QSet<const aml::Object*>& marked, AssetRows& rows)
{
    for (const aml::Object* each : holder.children) {
        if (each->kind != aml::Object::Kind::Element && each->kind != aml::Object::Kind::Hierarchy)
            continue;
        auto* item = new QTreeWidgetItem(
            parent, {oneLine(each->name), oneLine(each->roles.value(0).section('/', -1))});
        if (each->kind == aml::Object::Kind::Element) {
            item->setCheckState(0, marked.contains(each) ? Qt::Checked : Qt::Unchecked);
            rows.append({item, each});
        }
        addElementRows(item, *each, marked, rows);
        item->setExpanded(each->kind == aml::Object::Kind::Hierarchy
                          || holder.kind == aml::Object::Kind::Hierarchy);
        for (QTreeWidgetItem* above = item->parent(); above && marked.contains(each);
             above = above->parent())
            above->setData(0, Qt::UserRole, true);
        if (item->data(0, Qt::UserRole).toBool())
            item->setExpanded(true);
    }
}

} // namespace

bool confirmDifferences(QWidget* parent, const Node& environment,
                        const QList<aml::Difference>& differences, bool replacesFile)
{
    using Kind = aml::Difference::Kind;
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Synchronise with AutomationML"));
    auto* list = new QTreeWidget;
    list->setRootIsDecorated(false);
    list->setHeaderLabels({Tr::tr("Attribute"), Tr::tr("In the shell"), Tr::tr("In the file"),
                           Tr::tr("What happens")});
    list->header()->setStretchLastSection(false);
    list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list->header()->setSectionResizeMode(3, QHeaderView::ResizeToContents);
    for (const int column : {1, 2})
        list->header()->resizeSection(column, list->fontMetrics().averageCharWidth() * 27);
    list->setTextElideMode(Qt::ElideMiddle);
    for (const aml::Difference& each : differences) {
        const QString effect = each.kind == Kind::ToShell  ? Tr::tr("The shell is updated")
                               : each.kind == Kind::ToFile ? Tr::tr("The file is updated")
                               : each.kind == Kind::Dead   ? Tr::tr("Gone from the file; stays")
                                                           : Tr::tr("The units differ; both stay");
        const Path place = each.link.target.value_or(each.link.relation);
        const Node& element = environment.at(place);
        const auto local = [&](const QString& value, const QString& unit) {
            return oneLine(
                (toLocalText(value, element.text(Attr::ValueType), QLocale()) + ' ' + unit)
                    .trimmed());
        };
        auto* item = new QTreeWidgetItem(
            list, {oneLine(each.object ? each.object->path() : titleAt(environment, place)),
                   local(each.object ? each.inShell : element.text(Attr::Value), each.unitInShell),
                   local(each.inFile, each.unitInFile), effect});
        item->setIcon(3, iconNamed(each.kind == Kind::ToShell  ? "back"
                                   : each.kind == Kind::ToFile ? "go"
                                                               : "warning"));
        item->setToolTip(0, plainToolTip(aml::describe(environment, each)));
    }
    return runTreeDialog(dialog, Tr::tr("Each value is taken from the side that owns it."), list,
                         dialogButtons(&dialog, replacesFile ? Tr::tr("Replace and Synchronise")
                                                             : Tr::tr("Synchronise")));
}

std::optional<QList<const aml::Object*>> chooseAssets(QWidget* parent, const aml::Project& project)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Generate Shells"));
    auto* tree = new QTreeWidget;
    tree->setHeaderLabels({Tr::tr("Element"), Tr::tr("Role")});
    tree->header()->resizeSection(0, 480);
    const QList<const aml::Object*> marked = aml::markedAssetsIn(project);
    AssetRows rows;
    addElementRows(tree->invisibleRootItem(), project.root(), {marked.begin(), marked.end()}, rows);

    QDialogButtonBox* buttons = dialogButtons(&dialog, Tr::tr("Generate"));
    QList<const aml::Object*> assets;
    const bool hasLoneSubmodels = aml::hasLoneSubmodels(project);
    const auto collect = [&] {
        assets.clear();
        for (const auto& [item, element] : std::as_const(rows)) {
            if (item->checkState(0) == Qt::Checked)
                assets.append(element);
        }
        buttons->button(QDialogButtonBox::Ok)->setEnabled(!assets.isEmpty() || hasLoneSubmodels);
    };
    collect();
    QObject::connect(tree, &QTreeWidget::itemChanged, &dialog, collect);
    const bool isAccepted = runTreeDialog(dialog,
                                          Tr::tr("Tick the elements that are assets. Each becomes "
                                                 "a shell whose values stay linked to the file."),
                                          tree, buttons);
    return isAccepted ? std::optional(assets) : std::nullopt;
}

} // namespace nacre
