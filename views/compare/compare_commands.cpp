#include "model/base/tr.h"
#include "model/compare/excerpts.h"
#include "model/editing/actions/finding.h"
#include "model/metamodel/labels.h"
#include "views/actions/pasting.h"
#include "views/actions/selection_text.h"
#include "views/compare/compare_window.h"
#include "views/compare/instance_updates.h"
#include "views/compare/preview.h"
#include "views/compare/saved_state.h"
#include "views/extension/notices.h"
#include "views/extension/product_source.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/plain_text.h"
#include "views/window/main_window.h"

#include <QFileInfo>

namespace nacre {
namespace {

LoadedFile asLoaded(const OpenDocument& open)
{
    return {open.document().snapshot(), open.document().origin()};
}

void compareWith(OpenDocument& open, const QString& title, LoadedFile other)
{
    LoadedFile ours = asLoaded(open);
    QList<Notice> remarks;
    if (!other.origin.format->holdsAttachments)
        remarks = compare::evenOutAttachments(ours, other);
    showComparison(open, open.document().title(),
                   {title, other.snapshot, {}, other.origin.isEncrypted, remarks});
}

void compareWithFile(OpenDocument& open)
{
    QList<OpenDocument*> others = MainWindow::of(open).documents();
    others.removeAll(&open);
    others = others.mid(0, 3);
    QStringList choices;
    for (const OpenDocument* each : std::as_const(others))
        choices.append(plainMenuText(oneLine(each->document().title(), 30)));
    const int choice = others.isEmpty() ? 0
                                        : ask(open.widget(), Tr::tr("Compare with which document?"),
                                              {}, choices << Tr::tr("Another File…"));
    if (choice < 0)
        return;
    if (choice < others.size())
        compareWith(open, others[choice]->document().title(), asLoaded(*others[choice]));
    else if (const std::optional<LoadedFile> file = MainWindow::of(open).readDocument(
                 askForFile(open.widget(), Tr::tr("Compare With"), documentFilter())))
        compareWith(open, QFileInfo(file->origin.path).fileName(), *file);
}

bool hasTwoAlike(const OpenDocument& open)
{
    const QList<SelectedItem>& selection = open.selection();
    const Node& first = open.at(open.current().path);
    return selection.size() == 2 && selection[0].path != selection[1].path
           && first.type() == open.at(selection[1].path).type()
           && (first.is(Class::Submodel) || first.is(Class::AssetAdministrationShell));
}

void compareSelected(OpenDocument& open)
{
    const QList<SelectedItem> pair = outermost(open.selection());
    const auto ourPart = [place = pair[0].path,
                          lineage = open.at(pair[0].path).lineage()](const OpenDocument& now) {
        const std::optional<Path> path = findByLineage(now.environment(), lineage, place);
        return path ? std::optional(compare::cutOut(sourceOf(now), *path, true)) : std::nullopt;
    };
    showComparison(open, titleOf(open.at(pair[0].path)),
                   {titleOf(open.at(pair[1].path)),
                    compare::cutOut(sourceOf(open), pair[1].path, true), ourPart});
}

void mergeWithFile(OpenDocument& open)
{
    const auto choose = [&](const QString& title) {
        return MainWindow::of(open).readDocument(
            askForFile(open.widget(), title, documentFilter()));
    };
    std::optional<LoadedFile> theirs = choose(Tr::tr("The File with Their Changes"));
    if (!theirs || (theirs->origin.isEncrypted && !mayTakeEncryptedContent(open)))
        return;
    const int choice =
        ask(open.widget(), Tr::tr("Do you have the file that you both began with?"),
            Tr::tr("With it, Nacre can tell their changes from yours. Without it, you choose among "
                   "all differences."),
            {Tr::tr("Choose That File…"), Tr::tr("Merge Without It")});
    std::optional<LoadedFile> base =
        choice == 0 ? choose(Tr::tr("The File That You Both Began With")) : std::nullopt;
    if (!base && choice != 1)
        return;
    if (LoadedFile model = base.value_or(asLoaded(open)); model.origin.format->holdsAttachments)
        compare::evenOutAttachments(model, *theirs);
    const QString name = QFileInfo(theirs->origin.path).fileName();
    const QString title = Tr::tr("Merge with %1").arg(name);
    const compare::Comparison comparison =
        runJob(open.widget(), title, [&, ours = open.document().snapshot()](const Progress&) {
            return base ? compare::Comparison(base->snapshot, ours, theirs->snapshot)
                        : compare::Comparison(ours, theirs->snapshot);
        });
    if (const std::optional<compare::Merged> merged =
            askWhatToMerge(open, comparison,
                           {title, base ? QString() : explanationWithoutBase(), name,
                            Tr::tr("Merge"), base.has_value()})) {
        open.document().perform(
            title, [&](Transaction& change) { compare::adopt(change, merged->snapshot); });
        announceNotices(open, Tr::tr("It is done, with remarks."), merged->troubles);
    }
}

} // namespace

void installComparing(MainWindow& window)
{
    constexpr int group = 2;
    Commands& commands = window.commands();
    QObject::connect(&window, &MainWindow::documentOpened, &window,
                     [](OpenDocument& open) { SavedState::of(open); });
    commands.add({"tools.compare", Tr::tr("Compare with Another Document…"), Menu::Tools, group},
                 compareWithFile);
    commands.add(
        {"tools.compareSaved", Tr::tr("Compare with the Saved File"), Menu::Tools, group},
        [](OpenDocument& open) {
            showComparison(open, Tr::tr("Now"),
                           {Tr::tr("As saved"), *SavedState::of(open).snapshot});
        },
        [](OpenDocument& open) { return SavedState::of(open).snapshot.has_value(); });
    commands.add({"tools.compareSelected",
                  Tr::tr("Compare the Two Selected"),
                  Menu::Tools,
                  group,
                  {},
                  {},
                  true},
                 compareSelected, hasTwoAlike);
    commands.add({"tools.merge", Tr::tr("Merge with Another File…"), Menu::Tools, group},
                 mergeWithFile);
    commands.add(
        {"tools.updateInstances", Tr::tr("Update Instances of This Type…"), Menu::Tools, group},
        askToUpdateInstances,
        [](const OpenDocument& open) { return !selectedShell(open).isEmpty(); });
}

} // namespace nacre
