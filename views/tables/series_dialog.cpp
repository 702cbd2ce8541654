#include "views/tables/series_dialog.h"

#include "model/base/tr.h"
#include "model/exchange/addresses.h"
#include "model/product/joining.h"
#include "model/series/output.h"
#include "views/editors/choice_editor.h"
#include "views/extension/file_jobs.h"
#include "views/widgets/background.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"

#include <QCompleter>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace nacre {
namespace {

constexpr qsizetype rowsTried = 200;

struct Trial {
    Result<series::MatchedTable> table;
    Result<series::Series> products;
    series::Outcome outcome = {};
};

void addTarget(QStandardItemModel& targets, const QString& title, const QString& target)
{
    auto* item = new QStandardItem(oneLine(title, 120));
    item->setData(target, Qt::UserRole);
    item->setToolTip(plainToolTip(target));
    targets.appendRow(item);
}

/// Every value of the master, by the labels that lead to it.
void listTargets(QStandardItemModel& targets, const Snapshot& master,
                 const authoring::Author& author)
{
    addTarget(targets, Tr::tr("Leave out"), {});
    addTarget(targets, Tr::tr("Name of the file"), series::fileTarget.toString());
    addTarget(targets, Tr::tr("Picture of the product"), series::pictureTarget.toString());
    const QStringList languages = languagesIn(master.environment) + QStringList{"en", "de"};
    QStringList labels;
    for (const exchange::Field& field :
         exchange::fieldsOf(product::Source::of(master, author.display), author.library,
                            exchange::allSubmodelsOf(master.environment))) {
        labels = labels.mid(0, field.depth) << field.label;
        const QString title =
            (labels.size() > 3 ? QStringList{labels.first(), "…"} + labels.last(2) : labels)
                .join(" › ");
        QStringList words = field.node.is(Class::Range) ? QStringList{"min", "max"}
                            : field.node.is(Class::MultiLanguageProperty) ? languages
                                                                          : QStringList();
        words.removeDuplicates();
        if (hasTypableValue(field.node) && !field.node.is(Class::Range))
            addTarget(targets, title, field.address);
        for (const QString& word : std::as_const(words))
            addTarget(targets, QString("%1 (%2)").arg(title, word), field.address + '@' + word);
    }
}

} // namespace

SeriesDialog::SeriesDialog(QWidget* parent, Snapshot master, tables::Workbook book,
                           const QString& tablePath, authoring::Author author)
    : QDialog(parent),
      m_master(std::move(master)),
      m_book(std::move(book)),
      m_tablePath(tablePath),
      m_author(std::move(author)),
      m_mapping{.idPattern = IdGenerator(preferences::idPattern.get()).pattern(),
                .language = m_author.display.language},
      m_targets(new QStandardItemModel(this)),
      m_choices(new TableChoices(m_book.sheetNames())),
      m_columns(previewList(Tr::tr("Columns"),
                            {Tr::tr("Column"), Tr::tr("First rows"), Tr::tr("Fills")})),
      m_summary(plainLabel()),
      m_remarks(new RemarksView),
      m_ids(new QLineEdit(m_mapping.idPattern)),
      m_output(new QComboBox),
      m_sign(new QCheckBox(Tr::tr("Sign each"))),
      m_label(new QCheckBox(Tr::tr("QR label for each"))),
      m_buttons(dialogButtons(this, Tr::tr("Make Products")))
{
    setWindowTitle(Tr::tr("Series from %1").arg(QFileInfo(tablePath).fileName()));
    listTargets(*m_targets, m_master, m_author);
    auto* content = new QWidget;
    columnOf({m_choices, m_columns, m_summary, m_remarks, makeOutputChoices()}, content)
        ->setStretchFactor(m_columns, 1);
    layOutDialog(*this,
                 Tr::tr("Each row becomes a copy of this product. An empty cell keeps its value, "
                        "and a cell for a file names one in the table's folder."),
                 content, m_buttons);
    connect(m_buttons->addButton(Tr::tr("Load Mapping…"), QDialogButtonBox::ResetRole),
            &QPushButton::clicked, this, &SeriesDialog::loadMapping);
    connect(m_buttons->addButton(Tr::tr("Save Mapping…"), QDialogButtonBox::ResetRole),
            &QPushButton::clicked, this, &SeriesDialog::saveMapping);
    connect(m_choices, &TableChoices::changed, this, &SeriesDialog::refresh);
    connect(m_ids, &QLineEdit::textChanged, this, &SeriesDialog::refresh);
    connect(m_label, &QCheckBox::toggled, this, &SeriesDialog::refresh);
    connect(m_output, &QComboBox::currentIndexChanged, this, &SeriesDialog::refresh);
    resizeInText(*this, 140, 38);
    for (const int column : {0, 1})
        m_columns->setColumnWidth(column, fontMetrics().averageCharWidth() * 34);
    refresh();
}

QWidget* SeriesDialog::makeOutputChoices()
{
    m_ids->setAccessibleName(Tr::tr("Pattern for ids"));
    m_ids->setToolTip(plainToolTip(Tr::tr("{kind}, {name}, {uuid} and any heading in braces are "
                                          "filled in. The same row gets the same ids each time.")));
    m_output->setAccessibleName(Tr::tr("Result"));
    m_output->addItems(
        {Tr::tr("A package for each row, in a folder"), Tr::tr("All in this document")});
    connect(m_output, &QComboBox::currentIndexChanged, this, [this] {
        for (QCheckBox* box : {m_sign, m_label})
            box->setHidden(addsToDocument());
    });
    auto* choices = new QWidget;
    auto* form = new QFormLayout(choices);
    form->setContentsMargins({});
    form->addRow(m_ids->accessibleName(), m_ids);
    form->addRow(m_output->accessibleName(), rowOf({m_output, m_sign, m_label, nullptr}));
    return choices;
}

bool SeriesDialog::addsToDocument() const
{
    return m_output->currentIndex() == 1;
}

bool SeriesDialog::signs() const
{
    return m_sign->isChecked();
}

bool SeriesDialog::labels() const
{
    return m_label->isChecked();
}

void SeriesDialog::loadMapping()
{
    const QString path = askForFile(this, Tr::tr("Load a Mapping"), "JSON (*.json)");
    const auto loaded =
        runOpening(this, path, [&](const Progress&) { return series::Mapping::load(path); });
    if (!loaded)
        return;
    m_mapping = *loaded;
    m_choices->setChoices(loaded->sheet, loaded->conventions);
    m_ids->setText(loaded->idPattern);
    refresh();
}

void SeriesDialog::saveMapping()
{
    const QFileInfo table(m_tablePath);
    const QString path = askForTarget(
        this, Tr::tr("Save the Mapping"),
        table.dir().filePath(table.completeBaseName() + ".mapping.json"), {"JSON (*.json)"});
    runWriting(this, path,
               [path, mapping = m_table ? m_table->completed(m_mapping) : m_mapping](
                   const Progress&) { return mapping.save(path); });
}

void SeriesDialog::refresh()
{
    m_mapping.sheet = m_choices->sheet();
    m_mapping.conventions = m_choices->conventions();
    m_mapping.idPattern = m_ids->text();
    if (!m_mapping.language.isEmpty())
        m_author.display.language = m_mapping.language;
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(false);
    const auto work = [master = m_master, book = m_book, mapping = m_mapping, author = m_author,
                       folder = QFileInfo(m_tablePath).absolutePath(),
                       needsLinks = labels() && !addsToDocument()] {
        const Result<series::MatchedTable> table =
            series::matchColumns(master, book, mapping, author);
        Trial trial{table, table ? series::Series::prepare(master, *table, mapping, author, folder)
                                 : table.failure()};
        if (const Result<> linked =
                trial.products && needsLinks ? trial.products->checkLinks() : Done{};
            !linked)
            trial.products = linked.failure();
        if (trial.products)
            trial.outcome = series::checkSeries(*trial.products, rowsTried);
        return trial;
    };
    computeFor(this, work, [this](const Trial& trial) {
        QList<Notice> notices = trial.table ? trial.table->notices : QList<Notice>();
        if (trial.table)
            showColumns(*trial.table);
        if (!trial.products) {
            m_summary->setText(trial.products.failure().message());
            m_remarks->showRemarks({}, notices);
            return;
        }
        m_products = *trial.products;
        notices += m_products->notices();
        for (const QString& line : trial.outcome.warningLines())
            notices.append({"series-warning", line});
        m_remarks->showRemarks(trial.outcome.faults, notices);
        m_choices->ask(m_products->reader().asksForDecimalSign(),
                       m_products->reader().asksForDateOrder());
        m_summary->setText((m_products->size() > rowsTried
                                ? Tr::tr("Rows: %L1. Bad ones among the first %L3: %L2.")
                                : Tr::tr("Rows: %L1. Bad ones: %L2."))
                               .replace("%L3", QString::number(rowsTried))
                               .arg(m_products->size())
                               .arg(trial.outcome.faults.size()));
        m_buttons->button(QDialogButtonBox::Ok)
            ->setEnabled(trial.outcome.made > 0 || m_products->size() > rowsTried);
    });
}

void SeriesDialog::showColumns(const series::MatchedTable& table)
{
    // The boxes stay while the user works with them.
    if (!m_table || m_table->sheet.name != table.sheet.name
        || !std::ranges::equal(m_table->columns, table.columns, {}, &series::MatchedColumn::heading,
                               &series::MatchedColumn::heading)) {
        m_columns->clear();
        for (const series::MatchedColumn& column : table.columns) {
            QStringList samples;
            for (const tables::Row& row : table.sheet.rows.mid(0, 3))
                samples.append(row.wordsAt(column.place));
            auto* item = new QTreeWidgetItem(
                m_columns, {oneLine(column.heading), oneLine(product::joinedFilled(samples))});
            item->setToolTip(0, plainToolTip(column.heading));
            m_columns->setItemWidget(item, 2, targetChoice(column));
        }
    }
    m_table = table;
    for (int row = 0; const series::MatchedColumn& column : table.columns) {
        auto* box =
            static_cast<QComboBox*>(m_columns->itemWidget(m_columns->topLevelItem(row++), 2));
        const QSignalBlocker blocker(box);
        if (!column.target.isEmpty() && box->findData(column.target) < 0)
            addTarget(*m_targets, column.target, column.target);
        box->setCurrentIndex(std::max(box->findData(column.target), 0));
    }
}

QComboBox* SeriesDialog::targetChoice(const series::MatchedColumn& column)
{
    auto* box = new CalmComboBox(column.heading);
    box->setModel(m_targets);
    box->setMaxVisibleItems(24);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->completer()->setCompletionMode(QCompleter::PopupCompletion);
    box->completer()->setFilterMode(Qt::MatchContains);
    connect(box, &QComboBox::currentIndexChanged, this, [this, box, heading = column.heading] {
        const QString target = box->currentData().toString();
        // The column that had this target gives it up.
        for (const series::MatchedColumn& other : std::as_const(m_table->columns)) {
            if (!target.isEmpty() && other.target == target)
                m_mapping.targets.insert(other.heading, {});
        }
        m_mapping.targets.insert(heading, target);
        refresh();
    });
    return box;
}

} // namespace nacre
