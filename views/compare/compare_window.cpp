#include "views/compare/compare_window.h"

#include "model/base/tr.h"
#include "model/compare/excerpts.h"
#include "model/editing/actions/finding.h"
#include "views/actions/pasting.h"
#include "views/compare/comparison_view.h"
#include "views/widgets/background.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>

namespace nacre {
namespace {

class CompareWindow : public QDialog
{
public:
    CompareWindow(OpenDocument& open, const QString& ourTitle, Counterpart other)
        : QDialog(open.widget()),
          m_open(open),
          m_other(std::move(other)),
          m_view(new ComparisonView(ourTitle, m_other.title, open.display())),
          m_take(textButton("import", Tr::tr("Take"), [this] { take(); }))
    {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(
            Tr::tr("Compare %1 with %2").arg(oneLine(ourTitle, 60), oneLine(m_other.title, 60)));
        m_take->setShortcut(Qt::ALT | Qt::Key_Left);
        m_take->setEnabled(false);
        m_view->addTool(m_take);
        m_view->addTool(
            iconButton("undo", Tr::tr("Undo"), [&open] { open.document().undoStack().undo(); }));
        addAction(Tr::tr("Undo"), QKeySequence::Undo, &open.document().undoStack(),
                  &QUndoStack::undo);
        m_view->setRemarks(m_other.remarks);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        layOutDialog(*this,
                     Tr::tr("Take puts the selected changes into your document. A double-click "
                            "shows the place there."),
                     m_view, buttons);
        resizeInText(*this, 160, 36);
        m_view->setFocus();
        connect(m_view, &ComparisonView::selectionChanged, this,
                [this] { m_take->setEnabled(m_comparison && !m_view->selected().isEmpty()); });
        connect(m_view, &ComparisonView::activated, this, &CompareWindow::reveal);
        connect(&open.document(), &Document::changed, this, &CompareWindow::refresh);
        refresh();
    }

private:
    void refresh()
    {
        const std::optional<Snapshot> ours =
            m_other.ourPart ? m_other.ourPart(m_open) : m_open.document().snapshot();
        m_comparison.reset();
        m_take->setEnabled(false);
        if (!ours) {
            close();
            return;
        }
        computeFor(
            this, [ours, theirs = m_other.snapshot] { return compare::Comparison(*ours, theirs); },
            [this](const compare::Comparison& comparison) {
                m_view->setComparison(*(m_comparison = comparison));
            });
    }

    void reveal(const Path& path)
    {
        const Node node = m_comparison ? m_comparison->ours().environment.at(path) : Node();
        if (const std::optional<Path> place =
                node ? findByLineage(m_open.environment(), node.lineage(), path) : std::nullopt)
            m_open.reveal(*place);
    }

    void take()
    {
        if (m_other.isEncrypted && !mayTakeEncryptedContent(m_open))
            return;
        m_other.isEncrypted = false;
        const compare::Comparison comparison = *m_comparison;
        QSet<QString> keys = m_view->selected();
        // Within one document, no two things may get one id.
        for (const compare::Change& each :
             m_other.ourPart ? comparison.changes() : QList<compare::Change>()) {
            if (compare::isIdentity(each, comparison) && keys.remove(each.key))
                m_view->setRemarks(
                    {{"compare-id",
                      Tr::tr("Ids, and the shell's name and asset, stay as they are.")}});
        }
        const compare::Merged merged =
            runJob(this, windowTitle(), [&](const Progress&) { return comparison.taking(keys); });
        m_open.document().perform(
            Tr::tr("Take changes from %1").arg(m_other.title), [&](Transaction& change) {
                if (!m_other.ourPart) {
                    compare::adopt(change, merged.snapshot);
                    return;
                }
                compare::Grafting grafting(change);
                grafting.putBack(
                    comparison.ours(),
                    compare::withOwnIds(merged.snapshot, comparison.ours(), preferences::ids()));
                grafting.finish();
            });
        if (!merged.troubles.isEmpty())
            m_view->setRemarks(merged.troubles);
    }

    OpenDocument& m_open;
    Counterpart m_other;
    std::optional<compare::Comparison> m_comparison; ///< Nothing while it is being made anew.
    ComparisonView* m_view;
    QToolButton* m_take;
};

} // namespace

void showComparison(OpenDocument& open, const QString& ourTitle, const Counterpart& other)
{
    (new CompareWindow(open, ourTitle, other))->show();
}

} // namespace nacre
