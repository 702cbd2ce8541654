#include "views/tree/tree_model.h"

#include "model/base/tr.h"
#include "model/editing/actions/restructuring.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "views/extension/clip_mime_data.h"
#include "views/tree/element_labels.h"
#include "views/tree/row_texts.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

namespace nacre {

TreeModel::TreeModel(OpenDocument& open, QObject* parent)
    : QAbstractItemModel(parent), m_open(open), m_shown(open.environment())
{
    connect(&open.document(), &Document::changed, this, &TreeModel::synchronise);
}

TreeModel::~TreeModel() = default;

TreeModel::Item& TreeModel::itemAt(const QModelIndex& index) const
{
    return index.isValid() ? *static_cast<Item*>(index.internalPointer()) : *m_root;
}

TreeModel::Item& TreeModel::loaded(Item& item) const
{
    if (std::exchange(item.isLoaded, true))
        return item;
    for (TreeRow& row : childRowsOf(item.row, m_open.document().resolver(), m_filter))
        item.children.push_back(std::make_unique<Item>(Item{std::move(row), &item}));
    renumber(item, 0);
    return item;
}

QModelIndex TreeModel::indexOf(const Item& item) const
{
    return item.parent ? createIndex(item.position, 0, &item) : QModelIndex();
}

const Node& TreeModel::nodeAt(const QModelIndex& index) const
{
    return itemAt(index).row.node;
}

SelectedItem TreeModel::entryAt(const QModelIndex& index) const
{
    const TreeRow& row = itemAt(index).row;
    if (row.kind == TreeRow::Kind::Root || row.kind == TreeRow::Kind::Concepts)
        return {};
    const SelectedItem outer = entryAt(index.parent());
    if (row.kind != TreeRow::Kind::Identifiable)
        return {elementPath(outer.path, row.step), outer.link};
    return {{row.step}, row.link < 0 ? Path() : outer.path / Step{Attr::Submodels, row.link}};
}

TreeModel::Item* TreeModel::findIdentifiable(Step step, const QModelIndex& near) const
{
    const auto findIn = [&](Item& parent) -> Item* {
        for (const auto& child : loaded(parent).children) {
            if (child->row.kind == TreeRow::Kind::Identifiable && child->row.step == step)
                return child.get();
        }
        return nullptr;
    };
    Item* nearest = &itemAt(near);
    while (nearest->parent && nearest->parent->parent)
        nearest = nearest->parent;
    for (Item* parent : {nearest, m_root.get()}) {
        if (Item* found = findIn(*parent))
            return found;
    }
    for (const auto& top : m_root->children) {
        if (Item* found = top->row.looksBeyondItsNode() ? findIn(*top) : nullptr)
            return found;
    }
    return nullptr;
}

QModelIndex TreeModel::indexOf(const Path& path, const QModelIndex& near) const
{
    Item* item = path.isEmpty() ? nullptr : findIdentifiable(path.first(), near);
    if (!item)
        return {};
    for (const Step step : path.sliced(1)) {
        if (step == Step{Attr::Value} && holdsVariables(item->row.step.attr))
            continue;
        const auto& children = loaded(*item).children;
        const auto child = std::ranges::find_if(children, [step](const auto& each) {
            const TreeRow& row = each->row;
            return step == (row.link < 0 ? row.step : Step{Attr::Submodels, row.link});
        });
        if (child == children.end())
            break;
        item = child->get();
    }
    return indexOf(*item);
}

QList<Path> TreeModel::setFilter(const QString& text)
{
    beginResetModel();
    m_filter = TreeFilter::of(m_open.document().resolver(), text);
    m_root = std::make_unique<Item>();
    endResetModel();
    return m_filter.matches;
}

QModelIndex TreeModel::index(int row, int column, const QModelIndex& parent) const
{
    const auto& children = loaded(itemAt(parent)).children;
    return column == 0 && row >= 0 && row < std::ssize(children) ? indexOf(*children[row])
                                                                 : QModelIndex();
}

QModelIndex TreeModel::parent(const QModelIndex& child) const
{
    return child.isValid() ? indexOf(*itemAt(child).parent) : QModelIndex();
}

int TreeModel::rowCount(const QModelIndex& parent) const
{
    return static_cast<int>(loaded(itemAt(parent)).children.size());
}

int TreeModel::columnCount(const QModelIndex&) const
{
    return 1;
}

bool TreeModel::hasChildren(const QModelIndex& parent) const
{
    const Item& item = itemAt(parent);
    return item.isLoaded || !item.parent ? rowCount(parent) > 0 : mayHaveChildRows(item.row);
}

Qt::ItemFlags TreeModel::flags(const QModelIndex& index) const
{
    if (!index.isValid())
        return Qt::ItemIsDropEnabled;
    const Item& item = itemAt(index);
    const Node& node = item.row.node;
    const bool isUnnamed = item.parent->row.node.type() == Class::SubmodelElementList
                           && m_open.document().version() == Version::V30
                           && !node.has(Attr::IdShort);
    Qt::ItemFlags flags = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    flags.setFlag(Qt::ItemIsDragEnabled, node.is(Class::Referable));
    flags.setFlag(Qt::ItemIsEditable, node.is(Class::Referable) && !isUnnamed);
    // Other features take drops on data elements too, to link them.
    flags.setFlag(Qt::ItemIsDropEnabled, item.row.kind != TreeRow::Kind::BrokenLink);
    return flags;
}

QString TreeModel::nameAt(const QModelIndex& index) const
{
    const Item& item = itemAt(index);
    if (m_showsLabels && item.row.node.is(Class::Referable))
        return oneLine(readableLabelOf(m_open, entryAt(index).path));
    return rowName(item.row, item.parent->row, m_open);
}

QString TreeModel::valueAt(const QModelIndex& index) const
{
    const Item& item = itemAt(index);
    // A concept's label is the preferred name that would stand here.
    if (m_showsLabels && item.row.node.is(Class::ConceptDescription))
        return {};
    return rowValue(item.row, item.parent->row, m_open);
}

QVariant TreeModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Item& item = itemAt(index);
    const TreeRow& row = item.row;
    switch (role) {
    case Qt::DisplayRole:
        return nameAt(index);
    case Qt::EditRole:
        return row.node.text(Attr::IdShort);
    case valueRole:
        return valueAt(index);
    case Qt::AccessibleTextRole:
        return QString(nameAt(index) + ' ' + valueAt(index));
    case Qt::ToolTipRole:
        return rowToolTip(row, item.parent->row, m_open);
    case Qt::DecorationRole:
        return iconOf(row.kind == TreeRow::Kind::Concepts ? Class::ConceptDescription
                                                          : row.node.type());
    default:
        return {};
    }
}

bool TreeModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    const QString name = value.toString();
    const Path path = entryAt(index).path;
    // An editor also commits when its row is being taken away.
    if (m_open.at(path).lineage() != nodeAt(index).lineage())
        return false;
    m_open.document().perform(Tr::tr("Rename %1 to %2").arg(titleOf(nodeAt(index)), name),
                              [&](Transaction& change) {
                                  m_open.setTyped(change, path, Attr::IdShort, unlessEmpty(name));
                              });
    return true;
}

Qt::DropActions TreeModel::supportedDropActions() const
{
    return Qt::CopyAction | Qt::MoveAction;
}

QMimeData* TreeModel::mimeData(const QModelIndexList& indexes) const
{
    QList<SelectedItem> selectedItems;
    for (const QModelIndex& index : indexes)
        selectedItems.append(entryAt(index));
    return new ClipMimeData(m_open, selectedItems);
}

Destination TreeModel::destinationAt(int row, const QModelIndex& parent) const
{
    Destination destination{entryAt(parent).path};
    if (const QModelIndex next = index(row, 0, parent); !entryAt(next).path.isEmpty()) {
        destination.before = destinationAfter(entryAt(next)).before;
        --destination.before->index;
    }
    return destination;
}

bool TreeModel::canDropMimeData(const QMimeData* data, Qt::DropAction action, int row, int,
                                const QModelIndex& parent) const
{
    return m_open.hooks().handlerFor({*data, &m_open, destinationAt(row, parent), action})
           != nullptr;
}

bool TreeModel::dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int,
                             const QModelIndex& parent)
{
    return m_open.hooks().perform({*data, &m_open, destinationAt(row, parent), action});
}

} // namespace nacre
