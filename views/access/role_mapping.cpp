#include "views/access/role_mapping.h"

#include "model/access/roles.h"
#include "model/base/tr.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QScrollArea>

namespace nacre {

std::optional<access::RuleSet> askForOwnNames(QWidget* parent, const access::RuleSet& rules)
{
    const QList<access::Role> roles = access::rolesIn(rules).mid(1);
    if (roles.isEmpty())
        return rules;
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Map the Roles"));
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setWidget(new QWidget);
    auto* form = new QFormLayout(area->widget());
    const auto addLine = [&](const QString& label, const QString& text) {
        auto* line = new QLineEdit(text);
        line->setAccessibleName(label);
        QLabel* name = plainLabel(oneLine(label, 50));
        name->setWordWrap(false);
        form->addRow(name, line);
        return line;
    };
    QList<QLineEdit*> values;
    for (const access::Role& role : roles)
        values.append(addLine(role.title(), role.value));
    QHash<QString, QLineEdit*> claims;
    for (const access::Role& role : roles) {
        if (!claims.contains(role.claim))
            claims.insert(role.claim,
                          addLine(Tr::tr("The claim “%1”").arg(role.claim), role.claim));
    }
    layOutDialog(dialog,
                 Tr::tr("Enter what each role is called in your company. Roles that get the same "
                        "name become one. The claim is the entry of your access tokens that holds "
                        "the role."),
                 area, dialogButtons(&dialog, Tr::tr("Use These Names")));
    resizeInText(dialog, 80, 22);
    while (dialog.exec() == QDialog::Accepted) {
        access::RoleMapping mapping;
        for (qsizetype index = 0; index < roles.size(); ++index)
            mapping.values.append({roles[index], values[index]->text().trimmed()});
        for (const auto [claim, line] : claims.asKeyValueRange())
            mapping.claims.insert(claim, line->text().trimmed());
        const Result<access::RuleSet> own = access::mapped(rules, mapping);
        if (own)
            return *own;
        showFailure(parent, Tr::tr("The rules were not changed."), own.failure());
    }
    return std::nullopt;
}

} // namespace nacre
