#pragma once

#include "model/compare/comparison.h"
#include "model/editing/actions/values.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QTreeView>

class QPlainTextEdit;

namespace nacre {

class LineModel;

/// Two documents side by side, with a way from one change to the next.
class ComparisonView : public QWidget
{
    Q_OBJECT

public:
    ComparisonView(const QString& ourTitle, const QString& theirTitle, DisplayOptions display);

    /// It stays at the change in the same position, which after taking one is the next.
    void setComparison(const compare::Comparison& comparison);
    /// Call it first. For a preview, in which new semanticIds would bury the values.
    void listMeaningsLast() { m_hasMeaningsLast = true; }
    /// Gives each change a check box.
    void setTicked(const QSet<QString>& keys);
    QSet<QString> ticked() const;
    /// Those in the selected lines, and below a selected heading. What tells two products apart
    /// counts only if its own line is selected.
    QSet<QString> selected() const;
    void setRemarks(const QList<Notice>& remarks);
    void addTool(QWidget* button);

signals:
    void selectionChanged();
    /// A line was double-clicked. The path is on our side.
    void activated(const nacre::Path& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fitColumns();
    void showLines();
    void step(int direction);

    DisplayOptions m_display;
    std::optional<compare::Comparison> m_comparison;
    LineModel* m_model;
    QTreeView* m_table;
    QCheckBox* m_all;
    QLabel* m_summary;
    QPlainTextEdit* m_remarks;
    QHBoxLayout* m_tools;
    bool m_hasMeaningsLast = false;
    bool m_hasUsersWidths = false;
};

} // namespace nacre
