#include "views/validation/problem_model.h"

#include "model/base/tr.h"
#include "views/validation/fixing.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

#include <QApplication>
#include <QPalette>

namespace nacre {

// The internal id of an index is 0 at the top, and below that its group's row plus one.

bool ProblemModel::show(std::shared_ptr<const Findings> findings, const Filter& filter)
{
    if (findings == m_findings && filter == m_filter)
        return false;
    beginResetModel();
    m_findings = std::move(findings);
    m_filter = filter;
    const QList<Problem>& problems = m_findings->problems;
    const auto holdsText = [&](const QString& text) {
        return text.contains(filter.text, Qt::CaseInsensitive);
    };
    const auto isWanted = [&](qsizetype index) {
        const Problem& problem = problems[index];
        return (problem.isError() ? filter.errors : filter.warnings)
               && (holdsText(problem.message) || holdsText(problem.code)
                   || holdsText(m_findings->places[index]));
    };
    const auto isFixable = [&](qsizetype index) {
        return problems[index].isFixable(Fix::Use::OnRequest);
    };
    m_groups.clear();
    for (const ProblemGroup& group : groupsOf(problems, isWanted))
        m_groups.append({group, std::ranges::any_of(group.members, isFixable)});
    endResetModel();
    return true;
}

const ProblemModel::Group& ProblemModel::groupAt(const QModelIndex& index) const
{
    return m_groups[index.parent().isValid() ? index.parent().row() : index.row()];
}

qsizetype ProblemModel::firstAt(const QModelIndex& index) const
{
    return groupAt(index).members[index.parent().isValid() ? index.row() : 0];
}

QList<Problem> ProblemModel::problemsAt(const QModelIndex& index) const
{
    if (index.parent().isValid())
        return {m_findings->problems[firstAt(index)]};
    QList<Problem> problems;
    for (const qsizetype member : groupAt(index).members)
        problems.append(m_findings->problems[member]);
    return problems;
}

QModelIndex ProblemModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent)
               ? createIndex(row, column, static_cast<quintptr>(parent.row() + 1))
               : QModelIndex();
}

QModelIndex ProblemModel::parent(const QModelIndex& child) const
{
    return child.internalId() == 0 ? QModelIndex()
                                   : index(static_cast<int>(child.internalId()) - 1, 0);
}

int ProblemModel::rowCount(const QModelIndex& parent) const
{
    if (!parent.isValid())
        return static_cast<int>(m_groups.size());
    const bool isTop = parent.internalId() == 0 && parent.column() == 0;
    const qsizetype count = isTop ? m_groups[parent.row()].members.size() : 0;
    return count > 1 ? static_cast<int>(count) : 0;
}

QString ProblemModel::textAt(const QModelIndex& index) const
{
    const Problem& problem = m_findings->problems[firstAt(index)];
    const int members = rowCount(index.siblingAtColumn(0));
    switch (index.column()) {
    case MessageColumn:
        return members > 0
                   ? QString("%1 (%2)").arg(groupTitleAt(index), QLocale().toString(members))
                   : problem.message;
    case PlaceColumn:
        return members > 0 ? QString() : m_findings->places[firstAt(index)];
    default:
        if (members == 0)
            return fixLabelOf(problem);
        return groupAt(index).isFixable ? Tr::tr("Fix these…") : QString();
    }
}

QVariant ProblemModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    if (role == Qt::DisplayRole)
        return oneLine(textAt(index));
    const Problem& problem = m_findings->problems[firstAt(index)];
    const bool isGroup = rowCount(index.siblingAtColumn(0)) > 0;
    if (role == Qt::ToolTipRole && !textAt(index).isEmpty())
        return plainToolTip(textAt(index)
                            + (index.column() == MessageColumn && !isGroup
                                   ? " [" + problem.code + ']'
                                   : QString()));
    if (role == Qt::DecorationRole && index.column() == MessageColumn)
        return iconNamed(
            iconNameOf((isGroup ? groupAt(index).severity : problem.severity) == Severity::Error
                           ? Tone::Error
                           : Tone::Warning));
    if (role == Qt::ForegroundRole && index.column() == FixColumn)
        return QApplication::palette().link();
    return {};
}

QVariant ProblemModel::headerData(int section, Qt::Orientation, int role) const
{
    const QStringList titles{Tr::tr("Problem"), Tr::tr("Place"), Tr::tr("Fix")};
    return role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

} // namespace nacre
