#include "model/access_rules/rules_part.h"
#include "model/base/tr.h"
#include "views/access/role_view.h"
#include "views/access/rules_dialog.h"
#include "views/window/main_window.h"

namespace nacre {

void installAccessRules(MainWindow& window)
{
    window.commands().add({"tools.accessRules", Tr::tr("Access Rules…"), Menu::Tools, 50},
                          editAccessRules);
    window.commands().add({"tools.viewAs", Tr::tr("View as a Role"), Menu::Tools, 50},
                          RoleView::start, [](const OpenDocument& open) {
                              return access::rulesPartOf(open.document().package()) != nullptr;
                          });
}

} // namespace nacre
