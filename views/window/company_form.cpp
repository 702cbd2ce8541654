#include "views/window/company_form.h"

#include "model/base/tr.h"
#include "views/actions/file_transfer.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/icons.h"
#include "views/widgets/preferences.h"

#include <QAction>
#include <QFormLayout>
#include <QLineEdit>
#include <QRegularExpressionValidator>

namespace nacre {
namespace {

const Option<QVariantMap> companyProfile{"content/company"};

} // namespace

CompanyForm::CompanyForm(QFormLayout& form, QLineEdit* name) : m_fields{{"name", name}}
{
    for (const auto& [key, label] :
         {std::pair("street", Tr::tr("Street")), std::pair("postcode", Tr::tr("Postcode")),
          std::pair("city", Tr::tr("City")), std::pair("country", Tr::tr("Country")),
          std::pair("logo", Tr::tr("Logo"))}) {
        auto* field = new QLineEdit;
        field->setAccessibleName(label);
        form.addRow(label, field);
        m_fields.insert(key, field);
    }
    const QVariantMap profile = companyProfile.get();
    for (const auto [key, field] : m_fields.asKeyValueRange())
        field->setText(profile.value(key).toString());

    QLineEdit* country = m_fields["country"];
    country->setPlaceholderText(Tr::tr("Two letters, such as DE"));
    country->setValidator(
        new QRegularExpressionValidator(QRegularExpression("[A-Za-z]{0,2}"), country));
    QLineEdit* logo = m_fields["logo"];
    QAction* choose = logo->addAction(iconNamed("open"), QLineEdit::TrailingPosition);
    choose->setText(Tr::tr("Choose a picture…"));
    choose->setShortcut(Qt::ALT | Qt::Key_Down);
    choose->setShortcutContext(Qt::WidgetShortcut);
    QObject::connect(choose, &QAction::triggered, logo, [logo] {
        if (const QString path = askForFile(logo, Tr::tr("Logo"), pictureFilter()); !path.isEmpty())
            logo->setText(path);
    });
}

authoring::Company CompanyForm::remembered()
{
    const QVariantMap profile = companyProfile.get();
    const auto text = [&](const char* key) { return profile.value(key).toString(); };
    return {text("name"), text("street"), text("postcode"), text("city"),
            text("country").toUpper()};
}

std::optional<authoring::Company> CompanyForm::accept() const
{
    const QString logoPath = m_fields["logo"]->text().trimmed();
    const QList<LocalFile> logos =
        readLocalFiles(m_fields["logo"]->window()->parentWidget(), {logoPath});
    if (logos.isEmpty() && !logoPath.isEmpty())
        return std::nullopt;
    QVariantMap profile;
    for (const auto [key, field] : m_fields.asKeyValueRange())
        profile.insert(key, field->text().trimmed());
    companyProfile.set(profile);
    authoring::Company company = remembered();
    if (!logos.isEmpty())
        company.logo = logos.first();
    return company;
}

} // namespace nacre
