#include "views/compare/comparison_view.h"

#include "model/base/tr.h"
#include "model/compare/excerpts.h"
#include "model/compare/value_wording.h"
#include "model/compare/wording.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/theme.h"
#include "views/widgets/widgets.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QShortcut>
#include <QSplitter>

namespace nacre {
namespace {

enum LineColumn { WhatColumn, OursColumn, TheirsColumn, KindColumn, LineColumns };

Tone toneOf(const compare::Change& change)
{
    using Kind = compare::Change::Kind;
    return change.isConflict || change.kind == Kind::Removed ? Tone::Error
           : change.kind == Kind::Added                      ? Tone::Good
                                                             : Tone::Warning;
}

} // namespace

class LineModel : public QAbstractTableModel
{
public:
    LineModel(QStringList headings, QObject* parent)
        : QAbstractTableModel(parent), m_headings(std::move(headings))
    {}

    QList<compare::Line> lines;
    QList<compare::Change> changes;
    std::optional<QSet<QString>> ticked;

    void reset(const QList<compare::Line>& newLines, const QList<compare::Change>& newChanges)
    {
        beginResetModel();
        lines = newLines;
        changes = newChanges;
        endResetModel();
    }

    const compare::Change* changeAt(int row) const
    {
        return row >= 0 && row < lines.size() && lines[row].change >= 0
                   ? &changes[lines[row].change]
                   : nullptr;
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(lines.size());
    }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : LineColumns;
    }

    QVariant headerData(int section, Qt::Orientation, int role) const override
    {
        return role == Qt::DisplayRole ? m_headings.value(section) : QVariant();
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable, hasBox(index));
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid())
            return {};
        const compare::Change* change = changeAt(index.row());
        if (role == Qt::DisplayRole)
            return shownTextAt(index);
        if (role == Qt::ToolTipRole)
            return plainToolTip(change && change->isConflict && index.column() == KindColumn
                                    ? reasonOf(*change)
                                    : textAt(index).left(2000));
        if (role == Qt::FontRole && lines[index.row()].isHeading && index.column() == WhatColumn) {
            QFont bold;
            bold.setBold(true);
            return bold;
        }
        if (role == Qt::CheckStateRole && hasBox(index))
            return ticked->contains(change->key) ? Qt::Checked : Qt::Unchecked;
        if (role == Qt::ForegroundRole && change && index.column() == KindColumn)
            return colorOf(toneOf(*change));
        if (role != Qt::BackgroundRole || !change || index.column() == WhatColumn)
            return {};
        QColor tint = colorOf(toneOf(*change));
        tint.setAlpha(28);
        return tint;
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override
    {
        if (role != Qt::CheckStateRole || !hasBox(index))
            return false;
        if (const QString& key = changeAt(index.row())->key; value.toInt() == Qt::Checked)
            ticked->insert(key);
        else
            ticked->remove(key);
        emit dataChanged(index, index);
        return true;
    }

private:
    bool hasBox(const QModelIndex& index) const
    {
        return ticked && index.column() == TheirsColumn && changeAt(index.row());
    }

    QString shownTextAt(const QModelIndex& index) const
    {
        constexpr qsizetype longestValue = 60;
        const compare::Line& line = lines[index.row()];
        if (index.column() == WhatColumn)
            return QString(std::min(line.depth, 8), u'\u2003') + oneLine(line.label);
        if (index.column() == KindColumn || line.change < 0 || line.ours.isEmpty()
            || line.theirs.isEmpty())
            return oneLine(textAt(index));
        const auto [ours, theirs] =
            compare::cutToDifference({line.ours, line.theirs}, longestValue);
        return oneLine(index.column() == OursColumn ? ours : theirs);
    }

    QString textAt(const QModelIndex& index) const
    {
        const compare::Line& line = lines[index.row()];
        const compare::Change* change = changeAt(index.row());
        const QString kind = !change              ? QString()
                             : change->isInDoubt  ? Tr::tr("Conflict: replaced?")
                             : change->isConflict ? Tr::tr("Conflict")
                                                  : labelOf(change->kind);
        return QStringList{line.label, line.ours, line.theirs, kind}[index.column()];
    }

    QStringList m_headings;
};

ComparisonView::ComparisonView(const QString& ourTitle, const QString& theirTitle,
                               DisplayOptions display)
    : m_display(std::move(display)),
      m_model(new LineModel(
          {Tr::tr("Element"), oneLine(ourTitle, 60), oneLine(theirTitle, 60), Tr::tr("Change")},
          this)),
      m_table(flatView(Tr::tr("Comparison"), m_model)),
      m_all(new QCheckBox(Tr::tr("Show what is the same too"))),
      m_summary(plainLabel()),
      m_remarks(new QPlainTextEdit)
{
    QToolButton* previous = textButton("chevron-left", Tr::tr("Previous"), [this] { step(-1); });
    QToolButton* next = textButton("chevron-right", Tr::tr("Next"), [this] { step(1); });
    previous->setShortcut(Qt::SHIFT | Qt::Key_F8);
    next->setShortcut(Qt::Key_F8);
    m_summary->setWordWrap(false);
    m_tools = rowOf({m_summary, nullptr, m_all, previous, next});
    m_table->setFrameShape(QFrame::StyledPanel);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_table->setTextElideMode(Qt::ElideMiddle);
    m_table->header()->setResizeContentsPrecision(200);
    m_table->viewport()->installEventFilter(this);
    connect(m_table->header(), &QHeaderView::sectionResized, this, [this] {
        m_hasUsersWidths |= m_table->header()->underMouse() && QGuiApplication::mouseButtons();
    });
    m_remarks->setReadOnly(true);
    m_remarks->setTabChangesFocus(true);
    m_remarks->setAccessibleName(Tr::tr("Remarks"));
    m_remarks->hide();
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_table);
    splitter->addWidget(m_remarks);
    splitter->setSizes({3000, 1000});
    QVBoxLayout* column = columnOf({splitter}, this);
    column->setStretch(0, 1);
    column->insertLayout(0, m_tools);
    setFocusProxy(m_table);
    auto* tick = new QShortcut(Qt::Key_Space, m_table, nullptr, nullptr, Qt::WidgetShortcut);
    connect(tick, &QShortcut::activated, this, [this] {
        const QModelIndex box = m_table->currentIndex().siblingAtColumn(TheirsColumn);
        m_model->setData(
            box, box.data(Qt::CheckStateRole).toInt() == Qt::Checked ? Qt::Unchecked : Qt::Checked,
            Qt::CheckStateRole);
    });
    connect(m_all, &QCheckBox::toggled, this, &ComparisonView::showLines);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ComparisonView::selectionChanged);
    connect(m_table, &QTreeView::doubleClicked, this,
            [this](const QModelIndex& index) { emit activated(m_model->lines[index.row()].path); });
}

bool ComparisonView::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        fitColumns();
    return QWidget::eventFilter(watched, event);
}

/// The labels get what the values leave free.
void ComparisonView::fitColumns()
{
    if (m_hasUsersWidths)
        return;
    const auto wanted = [this](int column) {
        return std::max(static_cast<QAbstractItemView*>(m_table)->sizeHintForColumn(column),
                        m_table->header()->sectionSizeHint(column))
               + fontMetrics().averageCharWidth();
    };
    const int kinds = wanted(KindColumn);
    const int room = m_table->viewport()->width() - kinds;
    const int spare = room - 2 * std::max(wanted(OursColumn), wanted(TheirsColumn));
    const int labels = std::min(wanted(WhatColumn), std::max(room * 9 / 20, spare));
    m_table->setColumnWidth(WhatColumn, labels);
    m_table->setColumnWidth(OursColumn, (room - labels) / 2);
    m_table->setColumnWidth(TheirsColumn, (room - labels) / 2);
    m_table->setColumnWidth(KindColumn, kinds);
}

void ComparisonView::setComparison(const compare::Comparison& comparison)
{
    m_comparison = comparison;
    const auto conflicts =
        std::ranges::count(comparison.changes(), true, &compare::Change::isConflict);
    m_summary->setText(comparison.changes().isEmpty() ? Tr::tr("There is no difference.")
                       : conflicts > 0 ? Tr::tr("Changes: %L1. Conflicts among them: %L2.")
                                             .arg(comparison.changes().size())
                                             .arg(conflicts)
                                       : Tr::tr("Changes: %L1.").arg(comparison.changes().size()));
    showLines();
}

void ComparisonView::showLines()
{
    if (!m_comparison)
        return;
    const auto isChange = [](const compare::Line& line) { return line.change >= 0; };
    const qsizetype position = std::ranges::count_if(
        m_model->lines.mid(0, std::max(m_table->currentIndex().row(), 0)), isChange);
    m_model->reset(
        compare::Describer(*m_comparison, m_display).lines(m_all->isChecked(), m_hasMeaningsLast),
        m_comparison->changes());
    fitColumns();
    int current = -1;
    for (qsizetype row = 0, seen = 0; row < m_model->lines.size() && seen <= position; ++row) {
        if (isChange(m_model->lines[row])) {
            current = static_cast<int>(row);
            ++seen;
        }
    }
    m_table->setCurrentIndex(m_model->index(current, 0));
    emit selectionChanged();
}

void ComparisonView::step(int direction)
{
    // While there are conflicts, they are what the user has come for.
    const bool hasConflicts = std::ranges::any_of(m_model->changes, &compare::Change::isConflict);
    const int count = m_model->rowCount({});
    for (int distance = 1; distance <= count; ++distance) {
        const int row = (m_table->currentIndex().row() + direction * distance + 2 * count) % count;
        if (const compare::Change* change = m_model->changeAt(row);
            change && (change->isConflict || !hasConflicts)) {
            m_table->setCurrentIndex(m_model->index(row, 0));
            return;
        }
    }
}

void ComparisonView::setTicked(const QSet<QString>& keys)
{
    m_model->ticked = keys;
    m_table->viewport()->update();
}

QSet<QString> ComparisonView::ticked() const
{
    return m_model->ticked.value_or(QSet<QString>());
}

QSet<QString> ComparisonView::selected() const
{
    QSet<QString> keys;
    const QList<compare::Line>& lines = m_model->lines;
    for (const QItemSelectionRange& range : m_table->selectionModel()->selection()) {
        int depth = std::numeric_limits<int>::max();
        for (int row = range.top();
             row < lines.size() && (row <= range.bottom() || lines[row].depth > depth); ++row) {
            depth = std::min(depth, lines[row].depth);
            if (const compare::Change* change = m_model->changeAt(row);
                change && (row <= range.bottom() || !tellsProductsApart(*change, *m_comparison)))
                keys.insert(change->key);
        }
    }
    return keys;
}

void ComparisonView::setRemarks(const QList<Notice>& remarks)
{
    QStringList lines;
    for (const Notice& remark : remarks)
        lines.append("• " + remark.message.simplified());
    m_remarks->setPlainText(lines.join('\n'));
    m_remarks->setHidden(lines.isEmpty());
}

void ComparisonView::addTool(QWidget* button)
{
    m_tools->addWidget(button);
}

} // namespace nacre
