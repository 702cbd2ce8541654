#include "model/base/tr.h"
#include "model/editing/actions/finding.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "views/search/hit_table.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QFutureWatcher>
#include <QHeaderView>
#include <QLineEdit>
#include <QPointer>
#include <QProgressBar>
#include <QPushButton>
#include <QTreeView>

namespace nacre {
namespace {

/// The id of the concept that the selection is, or has.
QString meaningOfSelection(const OpenDocument& open)
{
    const Node& node = open.at(open.current().path);
    return node.is(Class::ConceptDescription) ? node.text(Attr::Id)
                                              : firstKeyValue(node.child(Attr::SemanticId));
}

/// Where a hit is now: a file that has been read anew has other lineages, but the same names.
std::optional<Path> placeOfHit(const Node& environment, const Hit& hit)
{
    if (std::optional<Path> moved = findByLineage(environment, hit.lineage, hit.path))
        return moved;
    return environment.at(hit.path) && idShortPathOf(environment, hit.path) == hit.idShortPath
               ? std::optional(hit.path)
               : std::nullopt;
}

class MeaningPanel final : public QWidget
{
public:
    explicit MeaningPanel(MainWindow& window) : m_window(window)
    {
        layOut();
        for (QLineEdit* line : {m_semanticId, m_condition, m_text})
            connect(line, &QLineEdit::returnPressed, this, &MeaningPanel::start);
        connect(m_start, &QPushButton::clicked, this,
                [this] { m_job.isRunning() ? m_job.cancel() : start(); });
        connect(m_scope, &QComboBox::activated, this, &MeaningPanel::chooseScope);
        connect(m_view, &QTreeView::clicked, this, &MeaningPanel::showHit);
        connect(m_view, &QTreeView::activated, this, &MeaningPanel::showHit);
        connect(&m_job, &QFutureWatcherBase::resultsReadyAt, this, &MeaningPanel::takeResults);
        connect(&m_job, &QFutureWatcherBase::finished, this, &MeaningPanel::takeResults);
    }

    ~MeaningPanel() override
    {
        m_job.cancel();
        m_job.waitForFinished();
    }

    void searchFor(const QString& semanticId)
    {
        m_semanticId->setText(semanticId);
        m_condition->clear();
        m_text->clear();
        start();
    }

private:
    void layOut()
    {
        for (const auto& [line, name] : {std::pair(m_semanticId, Tr::tr("Semantic id")),
                                         {m_condition, Tr::tr("Value, such as >1800")},
                                         {m_text, Tr::tr("Text")}}) {
            line->setPlaceholderText(name);
            line->setAccessibleName(name);
        }
        m_anyVersion->setToolTip(Tr::tr("Ignore the version at the end of an IRDI."));
        m_scope->setAccessibleName(Tr::tr("Where to search"));
        m_scope->addItems({Tr::tr("Open documents"), Tr::tr("A folder…")});
        QHBoxLayout* question =
            rowOf({m_semanticId, m_anyVersion, m_condition, m_text, m_scope, m_start});
        question->setStretch(0, 2);
        question->setStretch(2, 1);
        question->setStretch(3, 1);
        question->setContentsMargins(4, 4, 4, 0);
        m_summary->setIndent(6);
        m_summary->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        m_progress->setMaximumWidth(fontMetrics().averageCharWidth() * 40);
        m_progress->hide();
        QVBoxLayout* column = columnOf({m_view}, this);
        column->insertLayout(0, question);
        column->insertLayout(1, rowOf({m_summary, m_progress}));
        QHeaderView* header = m_view->header();
        header->setStretchLastSection(false);
        header->setDefaultSectionSize(fontMetrics().averageCharWidth() * 28);
        header->setSectionResizeMode(2, QHeaderView::Stretch);
        header->resizeSection(4, fontMetrics().averageCharWidth() * 12);
        setFocusProxy(m_semanticId);
    }

    void chooseScope(int index)
    {
        if (index < m_scope->count() - 1)
            return;
        const QString folder = askForFolder(this, Tr::tr("Search a Folder"));
        if (!folder.isEmpty())
            m_scope->insertItem(1, oneLine(QDir(folder).dirName(), 30), folder);
        m_scope->setCurrentIndex(folder.isEmpty() ? 0 : 1);
    }

    Result<Query> query() const
    {
        Query query{m_semanticId->text().trimmed(), m_anyVersion->isChecked(), {}, m_text->text()};
        if (const OpenDocument* open = m_window.current())
            query.display = open->display();
        for (const QString& text : m_condition->text().trimmed().split(';', Qt::SkipEmptyParts)) {
            const Result<Condition> condition = Condition::parse(text);
            if (!condition)
                return condition.failure();
            query.conditions.append(*condition);
        }
        return query.isEmpty() ? Failure{Tr::tr("Enter a semantic id, a value or a text.")}
                               : Result(query);
    }

    QList<SearchSource> sources()
    {
        m_documents.clear();
        if (const QString folder = m_scope->currentData().toString(); !folder.isEmpty())
            return runJob(this, Tr::tr("Listing the files"),
                          [&](const Progress&) { return sourcesAt(folder); });
        QList<SearchSource> open;
        for (OpenDocument* each : m_window.documents()) {
            m_documents.append(each);
            open.append({each->document().title(), each->environment()});
        }
        return open;
    }

    void start()
    {
        const Result<Query> asked = query();
        if (!asked) {
            m_summary->setText(asked.failure().message());
            return;
        }
        m_job.cancel();
        const QList<SearchSource> all = sources();
        m_hits->clear();
        m_searched = 0;
        m_progress->setRange(0, static_cast<int>(all.size()));
        m_job.setFuture(search(all, *asked));
        takeResults();
    }

    /// In the order of the sources, whichever is done first.
    void takeResults()
    {
        for (; m_job.future().isResultReadyAt(m_searched); ++m_searched)
            m_hits->append(m_searched, m_job.resultAt(m_searched));
        const bool isRunning = !m_job.isFinished();
        m_progress->setValue(m_searched);
        m_progress->setVisible(isRunning);
        m_start->setText(isRunning ? Tr::tr("Stop") : Tr::tr("Search"));
        m_summary->setText(Tr::tr("Hits: %L1. Files searched: %L2 of %L3.")
                               .arg(m_hits->rowCount() - m_hits->failures())
                               .arg(m_searched - m_hits->failures())
                               .arg(m_progress->maximum()));
    }

    void showHit(const QModelIndex& index)
    {
        const HitTable::Row row = m_hits->rowAt(index.row());
        OpenDocument* open =
            m_documents.isEmpty() ? m_window.openFile(row.file) : m_documents[row.source].data();
        const std::optional<Path> path =
            open && row.failure.isEmpty() ? placeOfHit(open->environment(), row.hit) : std::nullopt;
        if (path) {
            m_window.showDocument(*open);
            open->reveal(*path);
        } else if (row.failure.isEmpty()) {
            m_summary->setText(Tr::tr("That is no longer there. Search again."));
        }
    }

    MainWindow& m_window;
    QLineEdit* m_semanticId = new QLineEdit;
    QCheckBox* m_anyVersion = new QCheckBox(Tr::tr("Any version"));
    QLineEdit* m_condition = new QLineEdit;
    QLineEdit* m_text = new QLineEdit;
    QComboBox* m_scope = new QComboBox;
    QPushButton* m_start = new QPushButton(Tr::tr("Search"));
    QLabel* m_summary = quietLabel(Tr::tr(
        "Finds elements by what they mean, in the open documents or in a folder of packages."));
    QProgressBar* m_progress = new QProgressBar;
    HitTable* m_hits = new HitTable(this);
    QTreeView* m_view = flatView(Tr::tr("Hits"), m_hits);
    QList<QPointer<OpenDocument>> m_documents; ///< By source; empty for a folder.
    QFutureWatcher<SourceHits> m_job;
    int m_searched = 0;
};

} // namespace

void installMeaningSearch(MainWindow& window)
{
    auto* panel = new MeaningPanel(window);
    window.panels().add({.id = "meaning",
                         .title = Tr::tr("Search by Meaning"),
                         .needsDocument = false,
                         .shortcut = Qt::CTRL | Qt::SHIFT | Qt::Key_F},
                        panel);
    window.commands().add(
        {"view.sameMeaning", Tr::tr("Find the Same &Meaning"), Menu::View, 10, {}, {}, true},
        [&window, panel](const OpenDocument& open) {
            window.panels().show("meaning");
            panel->searchFor(meaningOfSelection(open));
        },
        [](const OpenDocument& open) { return !meaningOfSelection(open).isEmpty(); });
}

} // namespace nacre
