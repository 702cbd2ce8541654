#include "model/base/tr.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"
#include "views/widgets/theme.h"
#include "views/window/company_form.h"
#include "views/window/main_window.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace nacre {

namespace {

QComboBox* choiceOf(const QList<std::pair<QString, QString>>& choices, const QString& chosen)
{
    auto* box = new QComboBox;
    for (const auto& [value, label] : choices)
        box->addItem(label, value);
    box->setCurrentIndex(std::max(box->findData(chosen), 0));
    return box;
}

void editPreferences(MainWindow& window)
{
    QDialog dialog(&window);
    dialog.setWindowTitle(Tr::tr("Preferences"));
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 84);
    QComboBox* theme = choiceOf(
        {{"system", Tr::tr("As the system")}, {"light", Tr::tr("Light")}, {"dark", Tr::tr("Dark")}},
        preferences::theme.get());
    QComboBox* programLanguage =
        choiceOf({{"", Tr::tr("As the system")}, {"en", "English"}, {"de", "Deutsch"}},
                 preferences::language.get());
    auto* language = new QLineEdit(preferences::contentLanguage.get());
    language->setPlaceholderText(Tr::tr("As the program, or a tag such as en or de"));
    auto* pattern = new QLineEdit(preferences::idPattern.get());
    pattern->setPlaceholderText("https://example.com/ids/{kind}/{uuid}");
    QLabel* example = quietLabel();
    QLabel* restartHint = quietLabel(Tr::tr("Takes effect at the next start."));
    // A form reserves room for lines that a wrapping label never needs.
    restartHint->setWordWrap(false);
    example->setWordWrap(false);
    const auto showExample = [=] {
        example->setText(Tr::tr("{kind}, {name} and {uuid} are filled in, as in:\n%1")
                             .arg(IdGenerator(pattern->text()).next(Class::Submodel, "Nameplate")));
    };
    showExample();
    QObject::connect(pattern, &QLineEdit::textChanged, &dialog, showExample);

    auto* form = new QFormLayout(&dialog);
    form->addRow(Tr::tr("&Appearance"), theme);
    form->addRow(Tr::tr("&Language"), programLanguage);
    form->addRow(QString(), restartHint);
    form->addRow(Tr::tr("&Content language"), language);
    QLabel* heading = plainLabel(Tr::tr("Your company, for new products"));
    makeHeading(heading);
    form->addRow(heading);
    auto* name = new QLineEdit;
    name->setAccessibleName(Tr::tr("Name"));
    form->addRow(name->accessibleName(), name);
    const CompanyForm company(*form, name);
    form->addRow(Tr::tr("&Pattern for new ids"), pattern);
    form->addRow(QString(), example);
    form->addRow(dialogButtons(&dialog, Tr::tr("Apply")));
    do {
        if (dialog.exec() != QDialog::Accepted)
            return;
    } while (!company.accept());
    preferences::theme.set(theme->currentData().toString());
    preferences::language.set(programLanguage->currentData().toString());
    preferences::contentLanguage.set(language->text().trimmed());
    preferences::idPattern.set(pattern->text().trimmed());
    applyTheme();
    for (OpenDocument* open : window.documents())
        open->setLanguage(preferences::effectiveContentLanguage());
}

} // namespace

void installPreferences(MainWindow& window)
{
    window.commands()
        .add(
            {"edit.preferences", Tr::tr("Pre&ferences…"), Menu::Edit, 90, Qt::CTRL | Qt::Key_Comma},
            [&window] { editPreferences(window); })
        ->setMenuRole(QAction::PreferencesRole);
}

} // namespace nacre
