// Writes the pictures of the README and the manual into the folder that the argument names.

#include "model/base/data_folder.h"
#include "model/metamodel/references.h"
#include "model/storage/sample.h"
#include "views/features.h"
#include "views/widgets/preferences.h"
#include "views/widgets/theme.h"
#include "views/window/main_window.h"

#include <QApplication>
#include <QDir>
#include <QEventLoop>
#include <QTemporaryDir>
#include <QTimer>

namespace {

using namespace nacre;

void select(OpenDocument& open, const QStringList& keys)
{
    const NodeList& submodels = open.environment().list(Attr::Submodels);
    const auto submodel = std::ranges::find(
        submodels, keys.first(), [](const Node& each) { return each.text(Attr::IdShort); });
    Path path{{Attr::Submodels, submodel - submodels.begin()}};
    for (const QString& key : keys.mid(1))
        path.append(findElement(open.at(path), key).value());
    open.reveal(path);
}

bool shoot(QWidget& window, const QString& name)
{
    QEventLoop settling;
    QTimer::singleShot(1200, &settling, &QEventLoop::quit);
    settling.exec();
    return window.grab().save(QDir(QApplication::arguments().value(1)).filePath(name));
}

} // namespace

int main(int argc, char* argv[])
{
    const QTemporaryDir home;
    for (const char* variable : {nacre::dataFolderVariable, "XDG_CONFIG_HOME"})
        qputenv(variable, home.path().toUtf8());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Nacre");
    QApplication::setApplicationName("Nacre");
    QLocale::setDefault(QLocale(QLocale::English));
    preferences::theme.set("light");
    applyTheme();
    MainWindow window;
    installFeatures(window);
    window.restoreLayout();
    window.resize(1280, 800);
    window.show();

    OpenDocument& open = window.addDocument({sampleDocument()});
    select(open, {"TechnicalData", "TechnicalPropertyAreas", "0", "Weight"});
    const Path weight = open.current().path;
    open.reveal({{Attr::AssetAdministrationShells, 0}});
    window.panels().show("attachments");
    const bool isFirstSaved = shoot(window, "shell.png");

    open.document().perform("Change Value of Weight",
                            [&](Transaction& change) { change.set(weight, Attr::Value, "68,5"); });
    open.reveal(parentOf(weight));
    window.panels().show("problems");
    return isFirstSaved && shoot(window, "form.png") ? 0 : 1;
}
