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
#include "views/widgets/preferences.h"
#include "views/widgets/report_dialog.h"
#include "views/window/main_window.h"

namespace nacre {
namespace {

QStringList linesOf(const compare::InstanceUpdate& update, const DisplayOptions& display)
{
    const compare::Describer describer(update.comparison, display);
    QStringList lines;
    for (const compare::Change& change : update.comparison.changes()) {
        if (update.taken.contains(change.key))
            lines.append(describer.lineOf(change).simplified());
    }
    for (const compare::Change& change : update.kept)
        lines.append(Tr::tr("Not taken: %1").arg(describer.lineOf(change).simplified()));
    return lines;
}

/// Nothing if the user cancels.
std::optional<compare::TypeChange> askForTypeChange(OpenDocument& open)
{
    compare::TypeChange type{compare::cutOut(sourceOf(open), selectedShell(open))};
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
    const std::optional<LoadedFile> earlier =
        choice < choices.size() - 2
            ? LoadedFile{*saved}
            : MainWindow::of(open).readDocument(
                  askForFile(open.widget(), Tr::tr("The Type as It Was"), documentFilter()));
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
    for (compare::InstanceUpdate update : updates) {
        update.taken.clear();
        for (const QString& line : linesOf(update, open.display()))
            remarks.append({"update-kept", update.name + ": " + line});
        remarks += update.troubles;
    }
    previewChange(open, title, Tr::tr("Instances in this document: %L1.").arg(updates.size()),
                  remarks, change);
}

struct FolderPlan {
    QStringList files = {}; ///< Those that change.
    QList<std::pair<QString, QStringList>> sections = {};
    QStringList failures = {};
};

/// Each file is read anew for writing, so that a large folder needs little memory.
Result<FolderPlan> passOver(const QStringList& files, const compare::TypeChange& type,
                            const authoring::Author& author, bool writes, const Progress& progress)
{
    constexpr qsizetype mostSections = 300;
    FolderPlan plan;
    for (double done = 0; const QString& path : files) {
        if (!progress.proceed(done++ / static_cast<double>(files.size())))
            return writes ? Result(plan) : Failure::cancellation();
        const Result<compare::FileUpdate> file = compare::updateFile(path, type, author.ids);
        if (const Result<> saved = !file                          ? file.failure()
                                   : writes && file->hasChanges() ? file->save()
                                                                  : Done{};
            !saved) {
            plan.failures.append(saved.failure().message());
            continue;
        }
        if (file->hasChanges())
            plan.files.append(path);
        for (const compare::InstanceUpdate& update : file->instances) {
            if (const QStringList lines = linesOf(update, author.display);
                !lines.isEmpty() && plan.sections.size() < mostSections)
                plan.sections.append({QFileInfo(path).fileName() + ": " + update.name, lines});
        }
    }
    return plan;
}

bool showPlan(const OpenDocument& open, const FolderPlan& plan, const QString& headline,
              const QString& acceptText)
{
    ReportDialog report(open.widget(), Tr::tr("Update Instances"), headline.arg(plan.files.size()),
                        acceptText);
    if (!plan.failures.isEmpty())
        report.addSection(Tr::tr("Skipped"), plan.failures);
    for (const auto& [title, lines] : plan.sections)
        report.addSection(title, lines);
    return report.exec() == QDialog::Accepted;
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
        showPlan(open, {done->files, {}, done->failures}, Tr::tr("Files written: %L1."), {});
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
