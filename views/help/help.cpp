#include "model/base/tr.h"
#include "views/help/manual.h"
#include "views/widgets/dialogs.h"
#include "views/window/main_window.h"

namespace nacre {

void installHelp(MainWindow& window)
{
    window.commands().add(
        {"help.manual", Tr::tr("&Manual"), Menu::Help, 0, QKeySequence::HelpContents}, [&window] {
            auto* manual = window.findChild<Manual*>();
            if (!manual)
                manual = new Manual(&window);
            manual->show();
            manual->raise();
            manual->activateWindow();
        });
    const auto about = [&window] {
        showInformation(&window, "Nacre " NACRE_VERSION,
                        Tr::tr("An editor for the Asset Administration Shell, under the MIT "
                               "licence.\nIt runs on Qt %1.")
                            .arg(qVersion()),
                        "nacre");
    };
    window.commands()
        .add({"help.about", Tr::tr("&About Nacre"), Menu::Help, 90}, about)
        ->setMenuRole(QAction::AboutRole);
}

} // namespace nacre
