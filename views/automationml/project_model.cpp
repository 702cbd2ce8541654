#include "views/automationml/project_model.h"

#include "model/automationml/data_sources.h"
#include "model/automationml/publishing.h"
#include "model/base/tr.h"
#include "model/metamodel/local_values.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

namespace nacre {

namespace {

using ObjectKind = aml::Object::Kind;

QIcon iconOfObject(const aml::Object& object)
{
    switch (object.kind) {
    case ObjectKind::Element:
        return iconOf(Class::Entity);
    case ObjectKind::Attribute:
        return iconOf(Class::Property);
    case ObjectKind::Interface:
        return iconOf(Class::ReferenceElement);
    case ObjectKind::Link:
        return iconOf(Class::RelationshipElement);
    default:
        return iconOf(Class::SubmodelElementCollection);
    }
}

} // namespace

void ProjectModel::setProject(const aml::ProjectPtr& project)
{
    beginResetModel();
    m_project = project;
    m_links.clear();
    endResetModel();
}

const aml::Object* ProjectModel::objectAt(const QModelIndex& index)
{
    return static_cast<const aml::Object*>(index.constInternalPointer());
}

QModelIndex ProjectModel::indexOf(const aml::Object* object) const
{
    return object && object->parent ? createIndex(object->row, 0, object) : QModelIndex();
}

QModelIndex ProjectModel::index(int row, int column, const QModelIndex& parent) const
{
    if (!hasIndex(row, column, parent))
        return {};
    return createIndex(row, column,
                       (parent.isValid() ? *objectAt(parent) : m_project->root()).children[row]);
}

QModelIndex ProjectModel::parent(const QModelIndex& child) const
{
    return child.isValid() ? indexOf(objectAt(child)->parent) : QModelIndex();
}

int ProjectModel::rowCount(const QModelIndex& parent) const
{
    if (!m_project || parent.column() > 0)
        return 0;
    return static_cast<int>(
        (parent.isValid() ? *objectAt(parent) : m_project->root()).children.size());
}

int ProjectModel::columnCount(const QModelIndex&) const
{
    return Owner + 1;
}

Qt::ItemFlags ProjectModel::flags(const QModelIndex& index) const
{
    const bool isPublishable = index.isValid() && aml::canPublish(*objectAt(index));
    return QAbstractItemModel::flags(index)
        .setFlag(Qt::ItemIsDragEnabled, isPublishable)
        .setFlag(Qt::ItemIsUserCheckable, isPublishable && index.column() == Name);
}

QString ProjectModel::detailsOf(const aml::Object& object) const
{
    QStringList details;
    if (const std::optional<aml::DataSource> source = aml::dataSourceOf(*m_project, object))
        details.append(
            Tr::tr("OPC UA data source %1").arg(source->nodeId + ' ' + source->endpoint).trimmed());
    for (const QString& role : object.roles)
        details.append(Tr::tr("role %1").arg(role.section('/', -1)));
    if (const aml::Object* master = m_project->withId(object.classPath))
        details.append(Tr::tr("mirrors %1").arg(master->path()));
    else if (!object.classPath.isEmpty())
        details.append(Tr::tr("class %1").arg(object.classPath.section('/', -1)));
    if (!object.requirement.isEmpty())
        details.append(Tr::tr("its role requires %1").arg(object.requirement));
    details += QStringList{object.dataType, object.isInherited ? Tr::tr("inherited") : QString()}
               + object.semantics;
    details.removeAll(QString());
    return details.join(", ");
}

QString ProjectModel::textOf(const aml::Object& object, int column) const
{
    const auto partner = [this](const QString& side) {
        const aml::Object* found = m_project->partnerOf(side);
        return found ? found->path().section('/', -1) : side;
    };
    switch (column) {
    case Name:
        return object.name;
    case Content:
        return object.kind == ObjectKind::Link
                   ? partner(object.value) + " ↔ " + partner(object.partner)
                   : toLocalText(object.value, object.dataType, QLocale()) + ' ' + object.unit;
    case Details:
        return detailsOf(object);
    default:
        if (!m_links.contains(&object))
            return {};
        return m_links.constFind(&object)->isOwnedByFile ? Tr::tr("File") : Tr::tr("Shell");
    }
}

QVariant ProjectModel::data(const QModelIndex& index, int role) const
{
    const aml::Object* object = objectAt(index);
    if (!object)
        return {};
    if (role == Qt::DisplayRole)
        return oneLine(textOf(*object, index.column()));
    if (role == Qt::ToolTipRole)
        return plainToolTip(
            (textOf(*object, index.column()) + '\n' + object->description).trimmed());
    if (role == Qt::DecorationRole && index.column() == Name)
        return iconOfObject(*object);
    if (role == Qt::CheckStateRole && flags(index).testFlag(Qt::ItemIsUserCheckable))
        return m_links.contains(object) ? Qt::Checked : Qt::Unchecked;
    return {};
}

bool ProjectModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role == Qt::CheckStateRole)
        emit ticked(objectAt(index), value.toInt() == Qt::Checked);
    return role == Qt::CheckStateRole;
}

QVariant ProjectModel::headerData(int section, Qt::Orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Name"), Tr::tr("Value"), Tr::tr("Details"), Tr::tr("Owner")}.value(
        section);
}

QMimeData* ProjectModel::mimeData(const QModelIndexList& indexes) const
{
    auto* data = new ProjectMimeData;
    data->project = m_project;
    for (const QModelIndex& index : indexes) {
        if (index.column() == Name)
            data->objects.append(objectAt(index));
    }
    data->setData("application/x-nacre-automationml", {});
    return data;
}

} // namespace nacre
