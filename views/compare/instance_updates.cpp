#include "views/compare/instance_updates.h"

#include "model/base/tr.h"
#include "model/compare/excerpts.h"
#include "model/compare/type_update.h"
#include "model/compare/wording.h"
#include "model/search/file_search.h"
#include "views/actions/pasting.h"
#include "views/actions/selection_text.h"
#include "views/compare/preview.h"
#include "views/compare/saved_state.h"
#include "views/extension/file_jobs.h"
#include "views/extension/product_source.h"
#include "views/templates/shared_library.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QTreeWidget>

namespace nacre {
namespace {

/// The element, its value before and after, and what happens to it.
using PlanRow = QStringList;

QList<PlanRow> planRowsOf(const compare::InstanceUpdate& update, const DisplayOptions& display)
{
    const compare::Describer describer(update.comparison, display);
    QList<PlanRow> rows;
    const auto add = [&](const compare::Change& change, const QString& outcome) {
        const compare::Wording wording = describer.wordingOf(change);
        rows.append({describer.placeInWords(change), wording.before, wording.after, outcome});
    };
    for (const Notice& trouble : update.troubles)
        rows.append(PlanRow{trouble.message});
    for (const compare::Change& change : update.comparison.changes()) {
        if (update.taken.contains(change.key))
            add(change, labelOf(change.kind));
    }
    for (const compare::Change& change : update.kept)
        add(change, Tr::tr("Not taken"));
    return rows;
}

/// Nothing if the user cancels.
std::optional<compare::TypeChange> askForTypeChange(OpenDocument& open)
{
    LoadedFile now{open.document().snapshot(), open.document().origin()};
    const auto cut = [&] {
        return compare::cutOut(product::Source::of(now.snapshot), selectedShell(open));
    };
    compare::TypeChange type{cut()};
    const std::optional<Snapshot>& saved = SavedState::of(open).snapshot;
    QStringList choices{Tr::tr("An Earlier File…"), Tr::tr("Only Add What They Lack")};
    if (saved && open.document().isModified())
        choices.prepend(Tr::tr("The Saved File"));
    const int choice = ask(
        open.widget(), Tr::tr("Which state of the type were the instances made of?"),
        Tr::tr("What has changed since is forwarded. What an instance has changed itself stays."),
        choices);
    if (choice < 0 || choice == choices.size() - 1)
        return choice < 0 ? std::nullopt : std::optional(type);
    std::optional<LoadedFile> earlier =
        choice < choices.size() - 2
            ? LoadedFile{*saved}
            : MainWindow::of(open).readDocument(
                  askForFile(open.widget(), Tr::tr("The Type as It Was"), documentFilter()));
    if (earlier && choice == choices.size() - 2) {
        compare::evenOutAttachments(now, *earlier);
        type.now = cut();
    }
    if (earlier && !(type.before = compare::earlierStateOf(type.now, earlier->snapshot)))
        showInformation(open.widget(), Tr::tr("It does not hold this type."), {});
    return type.before ? std::optional(type) : std::nullopt;
}

void updateInDocument(OpenDocument& open, const compare::TypeChange& type)
{
    const QString title = Tr::tr("Update Instances");
    Transaction change(open.document().snapshot());
    const auto updates =
        runJob(open.widget(), title, [&, ids = preferences::ids()](const Progress& progress) {
            return compare::updateInstances(change, type, ids, progress);
        });
    QList<Notice> remarks;
    for (const compare::InstanceUpdate& update : updates) {
        const compare::Describer describer(update.comparison, open.display());
        for (const compare::Change& kept : update.kept) {
            const compare::Wording wording = describer.wordingOf(kept);
            remarks.append({"update-kept", Tr::tr("%1 keeps “%2” in %3, where the type has “%4”.")
                                               .arg(update.name, wording.before,
                                                    describer.placeInWords(kept), wording.after)});
        }
        remarks += update.troubles;
    }
    previewChange(open, title, Tr::tr("Instances in this document: %L1.").arg(updates.size()),
                  remarks, change);
}

struct FolderPlan {
    QStringList files = {}; ///< Those that change.
    QList<std::pair<QString, QList<PlanRow>>> sections = {};
    QList<PlanRow> skipped = {};
    QList<PlanRow> remarks = {};

    void add(const compare::FileUpdate& file, const DisplayOptions& display)
    {
        constexpr qsizetype mostDetailed = 300;
        const QString name = QFileInfo(file.origin.path).fileName();
        if (file.hasChanges())
            files.append(file.origin.path);
        for (const Notice& notice : file.notices)
            remarks.append(PlanRow{name + ": " + notice.message});
        for (compare::InstanceUpdate update : file.instances) {
            QString title = name + ": " + update.name;
            if (update.taken.isEmpty() && update.kept.isEmpty())
                continue;
            if (sections.size() >= mostDetailed) {
                title = Tr::tr("%1 (changes: %2, not taken: %3)")
                            .arg(title, QString::number(update.taken.size()),
                                 QString::number(update.kept.size()));
                update.taken.clear();
                update.kept.clear();
            }
            sections.append({title, planRowsOf(update, display)});
        }
    }
};

/// Makes the changes, and if it `writes`, saves them.
Result<compare::FileUpdate> passOverFile(const QString& path, const compare::TypeChange& type,
                                         const IdGenerator& ids, bool writes)
{
    Result<compare::FileUpdate> file = compare::updateFile(path, type, ids);
    if (!file || !file->hasChanges())
        return file;
    if (const Result<> allowed = file->mayBeSaved(); !allowed)
        return allowed.failure();
    const Result<QList<Notice>> saved = writes ? file->save() : QList<Notice>();
    if (!saved)
        return saved.failure();
    file->notices += *saved;
    return file;
}

/// Each file is read anew for writing, so that a large folder needs little memory.
Result<FolderPlan> passOver(const QStringList& files, const compare::TypeChange& type,
                            const authoring::Author& author, bool writes, const Progress& progress)
{
    FolderPlan plan;
    for (double done = 0; const QString& path : files) {
        if (!progress.proceed(done++ / static_cast<double>(files.size())))
            return writes ? Result(plan) : Failure::cancellation();
        if (const Result<compare::FileUpdate> file = passOverFile(path, type, author.ids, writes))
            plan.add(*file, author.display);
        else if (compare::isStrayFile(path))
            plan.skipped.append(
                PlanRow{path + ": " + Tr::tr("It holds no shell, and is skipped.")});
        else
            plan.skipped.append(PlanRow{file.failure().message()});
    }
    return plan;
}

void addPlanSection(QTreeWidget& table, const QString& title, const QList<PlanRow>& rows)
{
    auto* heading = new QTreeWidgetItem(&table, {oneLine(title)});
    QFont bold = table.font();
    bold.setBold(true);
    heading->setFont(0, bold);
    heading->setFirstColumnSpanned(true);
    for (const PlanRow& row : rows) {
        auto* item = new QTreeWidgetItem(heading);
        for (int column = 0; column < row.size(); ++column) {
            item->setText(column, oneLine(row[column], 400));
            item->setToolTip(column, plainToolTip(row[column].left(2000)));
        }
        item->setFirstColumnSpanned(row.size() == 1);
    }
}

bool showPlan(const OpenDocument& open, const FolderPlan& plan, const QString& headline,
              const QString& acceptText)
{
    QDialog dialog(open.widget());
    dialog.setWindowTitle(Tr::tr("Update Instances"));
    auto* table = new QTreeWidget;
    table->setAccessibleName(Tr::tr("Comparison"));
    table->setUniformRowHeights(true);
    table->setTextElideMode(Qt::ElideMiddle);
    table->setHeaderLabels(
        {Tr::tr("Element"), Tr::tr("In the instance"), Tr::tr("In the type"), Tr::tr("Change")});
    table->setHeaderHidden(plan.sections.isEmpty());
    if (!plan.skipped.isEmpty())
        addPlanSection(*table, Tr::tr("Skipped"), plan.skipped);
    if (!plan.remarks.isEmpty())
        addPlanSection(*table, Tr::tr("Remarks"), plan.remarks);
    for (const auto& [title, rows] : plan.sections)
        addPlanSection(*table, title, rows);
    table->expandAll();
    QDialogButtonBox* buttons = dialogButtons(&dialog, acceptText);
    layOutDialog(dialog, headline.arg(plan.files.size()), table, buttons);
    if (acceptText.isEmpty())
        buttons->setStandardButtons(QDialogButtonBox::Close);
    else
        buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
    resizeInText(dialog, 160, 36);
    for (int column = 0; const int percent : {44, 19, 19})
        table->setColumnWidth(column++, dialog.width() * percent / 100);
    return dialog.exec() == QDialog::Accepted;
}

void updateInFolder(OpenDocument& open, const compare::TypeChange& type)
{
    const QString folder = mayLeaveUnencrypted(open)
                               ? askForFolder(open.widget(), Tr::tr("Folder of the Instances"))
                               : QString();
    const authoring::Author author = authorFor(open);
    const auto plan = runOpening(
        open.widget(), folder, [&, own = open.document().origin().path](const Progress& progress) {
            QStringList files;
            for (const SearchSource& source : sourcesAt(folder)) {
                if (QFileInfo(source.file) != QFileInfo(own))
                    files.append(source.file);
            }
            return passOver(files, type, author, false, progress);
        });
    if (!plan
        || !showPlan(open, *plan,
                     Tr::tr("Files that would change: %L1. Undo cannot take this back."),
                     plan->files.isEmpty() ? QString() : Tr::tr("Write the Files")))
        return;
    if (const auto done = runWriting(open.widget(), folder, [&](const Progress& progress) {
            return passOver(plan->files, type, author, true, progress);
        }))
        showPlan(open, {done->files, {}, done->skipped, done->remarks},
                 Tr::tr("Files written: %L1."), {});
}

} // namespace

void askToUpdateInstances(OpenDocument& open)
{
    const QString id = open.at(selectedShell(open)).text(Attr::Id);
    const bool hasInstances = std::ranges::any_of(
        open.environment().list(Attr::AssetAdministrationShells),
        [&](const Node& shell) { return firstKeyValue(shell.child(Attr::DerivedFrom)) == id; });
    const int place = hasInstances
                          ? ask(open.widget(), Tr::tr("Which instances are to be updated?"), {},
                                {Tr::tr("In This Document"), Tr::tr("In a Folder…")})
                          : 1;
    if (const std::optional<compare::TypeChange> type =
            place < 0 ? std::nullopt : askForTypeChange(open))
        (place == 0 ? updateInDocument : updateInFolder)(open, *type);
}

} // namespace nacre
