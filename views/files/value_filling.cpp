#include "model/base/tr.h"
#include "model/editing/actions/filling.h"
#include "views/extension/file_jobs.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/report_dialog.h"
#include "views/window/main_window.h"

namespace nacre {
namespace {

void fillFromFile(OpenDocument& open)
{
    const QString path =
        askForFile(open.widget(), Tr::tr("Fill in Values"), Tr::tr("ValueOnly JSON") + " (*.json)");

    const QString name = QFileInfo(path).fileName();
    const Path selected = open.current().path.mid(0, 1);
    const Path submodel = open.at(selected).is(Class::Submodel) ? selected : Path();
    Transaction change(open.document().snapshot());
    const std::optional<FillReport> report = runOpening(open.widget(), path, [&](const Progress&) {
        return fillValuesFromFile(change, submodel, path);
    });
    if (!report)
        return;
    open.document().commit(Tr::tr("Fill in the values of %1").arg(name), change);
    const QString outcome = Tr::tr("Values changed: %1.").arg(report->changed);
    open.say(outcome);
    if (report->mismatches.isEmpty())
        return;
    ReportDialog dialog(open.widget(), Tr::tr("Fill in Values"), outcome);
    dialog.addSection(Tr::tr("What did not match"), report->mismatches);
    if (submodel.isEmpty() && report->changed == 0)
        dialog.addSection({}, {Tr::tr("If the file is for one submodel, select that first.")});
    dialog.exec();
}

} // namespace

void installValueFilling(MainWindow& window)
{
    window.commands().add(
        {"file.fill", Tr::tr("&Fill in Values from ValueOnly JSON…"), Menu::File, 20}, fillFromFile,
        [](const OpenDocument& open) {
            return !open.environment().list(Attr::Submodels).isEmpty();
        });
}

} // namespace nacre
