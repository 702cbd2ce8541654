#include "views/templates/library_commands.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/product/joining.h"
#include "model/product/vocabulary.h"
#include "model/templates/download.h"
#include "views/templates/inserting.h"
#include "views/templates/shared_library.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"
#include "views/widgets/report_dialog.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QLineEdit>
#include <QMenu>
#include <QStatusBar>
#include <QVBoxLayout>

namespace nacre {
namespace {

const Option<QString> downloadAddress{"templates/address", publishedTemplatesAddress};

QString fullTitleOf(const Template& source)
{
    return source.title(preferences::effectiveContentLanguage()) + ' ' + source.summary().version;
}

/// False after a failure.
bool takeIn(MainWindow& window, const QString& title,
            const std::function<Result<Intake>(const Progress&)>& work)
{
    const Result<Intake> intake = runJob(&window, title, [&](const Progress& progress) {
        Result<Intake> result = work(progress);
        // Brings the index up to date here, off the window's thread.
        TemplateStore().templates();
        return result;
    });
    // What came in before a failure or Cancel stays.
    SharedLibrary::of(window).reload();
    if (!intake) {
        showFailure(&window, Tr::tr("The templates could not be added."), intake.failure());
        return false;
    }
    window.panels().show("templates");
    const TemplatePtr only = intake->names.size() == 1
                                 ? SharedLibrary::of(window).library().named(intake->names.first())
                                 : nullptr;
    const QString summary =
        only ? Tr::tr("The template “%1” is in your library.")
                   .arg(oneLine(only->title(preferences::effectiveContentLanguage())))
             : Tr::tr("Templates taken into your library: %L1").arg(intake->names.size());
    QStringList skipped;
    for (const Failure& failure : intake->skipped)
        skipped.append(failure.message());
    if (skipped.isEmpty() && intake->repeats.isEmpty()) {
        window.statusBar()->showMessage(summary, 8000);
        return true;
    }
    QStringList taken;
    for (const QString& name : intake->names) {
        if (const TemplatePtr each = SharedLibrary::of(window).library().named(name))
            taken.append(product::joinedFilled(
                {fullTitleOf(*each), QFileInfo(intake->files.value(name)).fileName()}));
    }
    ReportDialog report(&window, title, summary);
    for (const auto& [heading, lines] :
         {std::pair(Tr::tr("Skipped"), skipped), std::pair(Tr::tr("Taken"), taken),
          std::pair(Tr::tr("Left out, since they repeat a release"), intake->repeats)}) {
        if (!lines.isEmpty())
            report.addSection(QString("%1 (%L2)").arg(heading).arg(lines.size()), lines);
    }
    report.exec();
    return true;
}

void download(MainWindow& window)
{
    QDialog dialog(&window);
    dialog.setWindowTitle(Tr::tr("Get IDTA Templates"));
    auto* line = new QLineEdit(downloadAddress.get());
    line->setAccessibleName(Tr::tr("Address"));
    line->setPlaceholderText(publishedTemplatesAddress);
    line->setClearButtonEnabled(true);
    layOutDialog(dialog,
                 Tr::tr("Nacre downloads the published templates from this repository "
                        "into your library. A mirror or a zip works too."),
                 line, dialogButtons(&dialog, Tr::tr("Download")));
    resizeInText(dialog, 94);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString address =
        line->text().trimmed().isEmpty() ? line->placeholderText() : line->text();
    if (takeIn(window, Tr::tr("Downloading templates"),
               [&](const Progress& progress) { return downloadTemplates(address, {}, progress); }))
        downloadAddress.set(address);
}

void saveAsTemplate(MainWindow& window, OpenDocument& open)
{
    const Node submodel = open.at(open.current().path);
    takeIn(window, Tr::tr("Saving the template"),
           [snapshot = open.document().snapshot(), submodel,
            ids = preferences::ids()](const Progress&) {
               const Result<QString> name =
                   TemplateStore().put(asTemplate(snapshot, submodel, ids));
               return name ? Result<Intake>(Intake{{*name}, {}}) : name.failure();
           });
}

void addInsertAction(MainWindow& window, QMenu& menu, const TemplatePtr& source)
{
    menu.addAction(plainMenuText(oneLine(fullTitleOf(*source), 80)), &window,
                   [&window, source] { insertAtSelection(window, {source, &source->root()}); })
        ->setObjectName("insert.template." + source->name());
}

void addSetMenu(MainWindow& window, QMenu& menu, const QList<TemplatePtr>& members)
{
    menu.addAction(Tr::tr("%1: All Parts").arg(menu.title()), &window,
                   [&window, members, title = menu.title()] { insertSet(window, title, members); })
        ->setObjectName("insert.template." + members.first()->summary().set);
    menu.addSeparator();
    for (const TemplatePtr& member : members)
        addInsertAction(window, menu, member);
}

void addInsertMenu(MainWindow& window)
{
    auto* menu = new QMenu(Tr::tr("Submodel from &Template"), &window);
    window.commands().place(menu->menuAction(), Menu::Insert, 0);
    auto& fillers = window.hooks().addMenu;
    fillers.emplace(fillers.begin(),
                    [menu](OpenDocument& open, const SelectedItem& selected, QMenu& addMenu) {
                        if (open.at(selected.path).is(Class::AssetAdministrationShell))
                            addMenu.addMenu(menu);
                    });
    const SharedLibrary& shared = SharedLibrary::of(window);
    const auto fill = [&window, &shared, menu] {
        constexpr qsizetype mostInMenu = 30;
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        menu->clear();
        QList<QList<TemplatePtr>> families = shared.library().families();
        families.removeIf(
            [](const QList<TemplatePtr>& each) { return !each[0]->summary().set.isEmpty(); });
        for (const QList<TemplatePtr>& family : families.mid(0, mostInMenu))
            addInsertAction(window, *menu, family.first());
        for (const product::Term* set : product::Term::under("set/"))
            addSetMenu(window, *menu->addMenu(set->label()),
                       shared.library().setNamed(set->key.section('/', 1)));
        menu->addSeparator();
        menu->addAction(Tr::tr("All Templates…"), &window,
                        [&window] { window.panels().show("templates"); });
    };
    QObject::connect(&shared, &SharedLibrary::changed, menu, fill);
    fill();
}

} // namespace

void addToLibrary(MainWindow& window, const QStringList& paths)
{
    if (paths.isEmpty())
        return;
    takeIn(window, Tr::tr("Adding templates"),
           [&](const Progress& progress) { return TemplateStore().add(paths, progress); });
}

void removeFromLibrary(MainWindow& window, const Template& stored)
{
    if (!confirm(&window,
                 Tr::tr("Remove “%1” from your library?")
                     .arg(oneLine(stored.title(preferences::effectiveContentLanguage()))),
                 Tr::tr("Submodels made from it stay as they are, but lose its guidance."),
                 Tr::tr("&Remove")))
        return;
    if (const Result<> removed = TemplateStore().remove(stored); !removed)
        showFailure(&window, Tr::tr("The template could not be removed."), removed.failure());
    SharedLibrary::of(window).reload();
}

void openForEditing(MainWindow& window, const Template& source)
{
    if (!source.summary().file.isEmpty())
        window.openFile(source.summary().file);
    else
        window.addDocument({{source.concepts().environment().withAppended(
            Attr::Submodels, source.root().prototype)}});
}

void addLibraryCommands(MainWindow& window)
{
    constexpr int group = 10;
    Commands& commands = window.commands();
    addInsertMenu(window);
    commands.add(
        {"templates.download", Tr::tr("&Get IDTA Templates…"), Menu::Tools, group, {}, "import"},
        [&window] { download(window); });
    commands.add({"templates.addFiles", Tr::tr("Add &Templates from Files…"), Menu::Tools, group},
                 [&window] {
                     addToLibrary(
                         window,
                         askForFiles(&window, Tr::tr("Add Templates"),
                                     Tr::tr("Templates and zips (*.aasx *.json *.xml *.zip)")));
                 });
    commands.add(
        {"templates.addFolder", Tr::tr("Add Templates from a F&older…"), Menu::Tools, group},
        [&window] {
            const QString folder = askForFolder(&window, Tr::tr("Add Templates"));
            addToLibrary(window, folder.isEmpty() ? QStringList() : QStringList{folder});
        });
    commands.add(
        {"templates.save", Tr::tr("Sa&ve as a Template"), Menu::Tools, group, {}, {}, true},
        [&window](OpenDocument& open) { saveAsTemplate(window, open); },
        [](const OpenDocument& open) { return open.at(open.current().path).is(Class::Submodel); });

    QObject::connect(&window, &MainWindow::documentOpened, &window, [&window](OpenDocument& open) {
        QObject::connect(&open.document(), &Document::fileStateChanged, &window, [&window, &open] {
            const QFileInfo file(open.document().origin().path);
            if (!open.document().isModified() && file.dir() == QDir(TemplateStore().folder()))
                SharedLibrary::of(window).reload();
        });
    });
}

} // namespace nacre
