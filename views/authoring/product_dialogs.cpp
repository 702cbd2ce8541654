#include "views/authoring/product_dialogs.h"

#include "model/base/tr.h"
#include "views/actions/selection_text.h"
#include "views/extension/product_source.h"
#include "views/templates/shared_library.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"
#include "views/window/company_form.h"
#include "views/window/main_window.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace nacre {
namespace {

/// A form of text fields, which can be accepted once the required ones are filled in.
class ProductForm : public QDialog
{
public:
    ProductForm(QWidget* parent, const QString& title, const QString& explanation)
        : QDialog(parent), m_buttons(dialogButtons(this, Tr::tr("Create")))
    {
        setWindowTitle(title);
        auto* content = new QWidget;
        m_form = new QFormLayout(content);
        m_form->setContentsMargins({});
        layOutDialog(*this, explanation, content, m_buttons);
        setMinimumWidth(fontMetrics().averageCharWidth() * 84);
    }

    QFormLayout& form() const { return *m_form; }

    QLineEdit* addField(const QString& name, const QString& text, const QString& hint = {})
    {
        auto* field = new QLineEdit(text);
        field->setAccessibleName(name);
        field->setPlaceholderText(hint);
        m_form->addRow(name, field);
        return field;
    }

    QLineEdit* addRequiredField(const QString& name, const QString& text = {})
    {
        QLineEdit* field = addField(name + " *", text);
        m_required.append(field);
        connect(field, &QLineEdit::textChanged, this, [this] { checkRequired(); });
        checkRequired();
        return field;
    }

    /// Begins at the first field that has to be filled in.
    bool run()
    {
        const auto first = std::ranges::find_if(m_required, isBlank);
        (first == m_required.end() ? m_required.first() : *first)->setFocus();
        resizeInText(*this, 84);
        return exec() == QDialog::Accepted;
    }

private:
    static bool isBlank(const QLineEdit* field) { return field->text().trimmed().isEmpty(); }

    void checkRequired()
    {
        m_buttons->button(QDialogButtonBox::Ok)
            ->setEnabled(std::ranges::none_of(m_required, isBlank));
    }

    QDialogButtonBox* m_buttons;
    QFormLayout* m_form;
    QList<QLineEdit*> m_required;
};

QLineEdit* addUriField(ProductForm& dialog)
{
    return dialog.addField(Tr::tr("Product URI"), {},
                           Tr::tr("The link of its QR code; without one, an id is generated"));
}

QLineEdit* addArticleField(ProductForm& dialog)
{
    return dialog.addField(Tr::tr("Article number"), {}, Tr::tr("The same as the order code"));
}

void showNew(MainWindow& window, const Snapshot& snapshot)
{
    OpenDocument& open = window.addDocument({snapshot});
    // What the user has typed must not be closed without a question.
    open.document().undoStack().resetClean();
    open.reveal({{Attr::AssetAdministrationShells, 0}});
}

/// Gives a function that tells the chosen templates.
std::function<QList<TemplatePtr>()> addSubmodelChoice(ProductForm& dialog,
                                                      const authoring::Author& author)
{
    auto* sets = new QComboBox;
    sets->setAccessibleName(Tr::tr("Submodels"));
    sets->addItem(Tr::tr("As ticked below"));
    for (const product::Term* set : product::Term::under("set/")) {
        const QString name = set->key.section('/', 1);
        sets->addItem(
            Tr::tr("%1 (%2 submodels)").arg(set->label()).arg(author.library.setNamed(name).size()),
            name);
    }
    QList<std::pair<QCheckBox*, TemplatePtr>> choices;
    auto* boxes = new QWidget;
    auto* grid = new QGridLayout(boxes);
    grid->setContentsMargins({});
    for (const char* name : {"nameplate", "technical-data", "handover-documentation",
                             "contact-information", "carbon-footprint", "bill-of-material"}) {
        const TemplatePtr source = author.library.named(name);
        auto* box = new QCheckBox(source->title(author.display.language));
        const auto position = static_cast<int>(choices.size());
        box->setChecked(position < 2);
        // The nameplate is where the address and the logo go.
        box->setEnabled(position > 0);
        grid->addWidget(box, position / 2, position % 2);
        choices.append({box, source});
    }
    dialog.form().addRow(sets->accessibleName(), sets);
    dialog.form().addRow(QString(), boxes);
    QObject::connect(sets, &QComboBox::currentIndexChanged, boxes,
                     [boxes](int index) { boxes->setVisible(index == 0); });
    return [sets, choices, library = author.library] {
        QList<TemplatePtr> templates = library.setNamed(sets->currentData().toString());
        for (const auto& [box, source] : choices) {
            if (sets->currentIndex() == 0 && box->isChecked())
                templates.append(source);
        }
        return templates;
    };
}

/// The serial number, which is enabled for one item and not for a type.
QLineEdit* addKindChoice(ProductForm& dialog)
{
    auto* kind = new QComboBox;
    kind->setAccessibleName(Tr::tr("Describes"));
    kind->addItems({Tr::tr("A product type"), Tr::tr("One item of it")});
    dialog.form().addRow(kind->accessibleName(), kind);
    QLineEdit* serial = dialog.addField(Tr::tr("Serial number"), {});
    serial->setEnabled(false);
    QObject::connect(kind, &QComboBox::currentIndexChanged, serial,
                     [serial](int index) { serial->setEnabled(index > 0); });
    return serial;
}

void askForNewProduct(MainWindow& window)
{
    const authoring::Author author = authorFor(window, {preferences::effectiveContentLanguage()});
    ProductForm dialog(&window, Tr::tr("New Product"),
                       Tr::tr("Nacre remembers your company for the next product."));
    const CompanyForm companyForm(dialog.form(), dialog.addRequiredField(Tr::tr("Manufacturer")));
    const QLineEdit* designation = dialog.addRequiredField(Tr::tr("Designation"));
    const QLineEdit* orderCode = dialog.addRequiredField(Tr::tr("Order code"));
    const QLineEdit* article = addArticleField(dialog);
    const QLineEdit* uri = addUriField(dialog);
    const QLineEdit* serial = addKindChoice(dialog);
    const auto chosenTemplates = addSubmodelChoice(dialog, author);
    std::optional<authoring::Company> company;
    while (!company) {
        if (!dialog.run())
            return;
        company = companyForm.accept();
    }
    const authoring::ProductIdentity identity{designation->text(), orderCode->text(),
                                              article->text(),     uri->text(),
                                              serial->text(),      serial->isEnabled()};
    showNew(window, authoring::newProduct(*company, identity, chosenTemplates(), author));
}

/// An encrypted document's content would go into one that is not.
bool mayDerive(OpenDocument& open)
{
    return !selectedShell(open).isEmpty() && !open.document().origin().isEncrypted;
}

void askForVariant(MainWindow& window, OpenDocument& open)
{
    const Path shell = selectedShell(open);
    const product::Source source = sourceOf(open);
    ProductForm dialog(
        &window, Tr::tr("New Variant"),
        Tr::tr("The variant is a new document with ids of its own. It begins with "
               "the values, descriptions, documents and picture of this product, so check them."));
    const QLineEdit* designation = dialog.addRequiredField(
        Tr::tr("Designation"), product::Product::of(source, shell).title(source));
    const QLineEdit* orderCode = dialog.addRequiredField(Tr::tr("Order code"));
    const QLineEdit* article = addArticleField(dialog);
    const QLineEdit* uri = addUriField(dialog);
    if (dialog.run())
        showNew(window, authoring::derivedProduct(
                            source.snapshot, shell,
                            {designation->text(), orderCode->text(), article->text(), uri->text()},
                            authorFor(open)));
}

void askForInstance(MainWindow& window, OpenDocument& open)
{
    ProductForm dialog(&window, Tr::tr("New Instance"),
                       Tr::tr("The instance is a new document about one item of this type."));
    const QLineEdit* serial = dialog.addRequiredField(Tr::tr("Serial number"));
    const QLineEdit* uri = addUriField(dialog);
    if (dialog.run())
        showNew(window,
                authoring::derivedProduct(
                    open.document().snapshot(), selectedShell(open),
                    {.uri = uri->text(), .serialNumber = serial->text(), .isInstance = true},
                    authorFor(open)));
}

} // namespace

void installProductDialogs(MainWindow& window)
{
    Commands& commands = window.commands();
    commands.add({"file.newProduct", Tr::tr("New Product…"), Menu::File, 0,
                  Qt::CTRL | Qt::SHIFT | Qt::Key_N},
                 [&window] { askForNewProduct(window); });
    commands.add(
        {"file.newVariant", Tr::tr("New Variant…"), Menu::File, 5},
        [&window](OpenDocument& open) { askForVariant(window, open); }, mayDerive);
    commands.add(
        {"file.newInstance", Tr::tr("New Instance of This Type…"), Menu::File, 5},
        [&window](OpenDocument& open) { askForInstance(window, open); },
        [](OpenDocument& open) {
            const Node& asset = open.at(selectedShell(open)).child(Attr::AssetInformation);
            return mayDerive(open) && asset.text(Attr::AssetKind) == u"Type";
        });
}

} // namespace nacre
