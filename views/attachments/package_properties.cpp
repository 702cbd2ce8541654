#include "views/attachments/package_properties.h"

#include "model/base/tr.h"
#include "model/editing/actions/attaching.h"
#include "model/metamodel/local_values.h"
#include "model/package/core_properties.h"
#include "model/package/part_names.h"
#include "views/extension/open_document.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace nacre {

namespace {

QList<std::pair<CoreProperty, QString>> editableProperties()
{
    return {{CoreProperty::Title, Tr::tr("Title")},
            {CoreProperty::Subject, Tr::tr("Subject", "what a package is about")},
            {CoreProperty::Description, Tr::tr("Description")},
            {CoreProperty::Creator, Tr::tr("Author")},
            {CoreProperty::LastModifiedBy, Tr::tr("Last changed by")},
            {CoreProperty::Keywords, Tr::tr("Keywords")},
            {CoreProperty::Category, Tr::tr("Category")},
            {CoreProperty::Identifier, Tr::tr("Identifier")},
            {CoreProperty::Language, Tr::tr("Language")},
            {CoreProperty::Version, Tr::tr("Version")},
            {CoreProperty::Revision, Tr::tr("Revision")},
            {CoreProperty::ContentStatus, Tr::tr("Status")},
            {CoreProperty::Created, Tr::tr("Created")},
            {CoreProperty::Modified, Tr::tr("Changed")}};
}

QComboBox* thumbnailChoice(const Package& package)
{
    auto* box = new QComboBox;
    box->addItem(Tr::tr("None"), QString());
    for (const Attachment& each : package.attachments()) {
        if (each.part.contentType.startsWith("image/") || each.hasRole(PartRole::Thumbnail))
            box->addItem(oneLine(fileNameOf(each.part.name), 60), each.part.name);
    }
    if (const Attachment* present = package.findByRole(PartRole::Thumbnail))
        box->setCurrentIndex(box->findData(present->part.name));
    return box;
}

} // namespace

void editPackageProperties(OpenDocument& open)
{
    const Package package = open.document().package();
    const Result<CoreProperties> present = readCoreProperties(package);
    if (!present) {
        showFailure(open.widget(), Tr::tr("The package's properties could not be read."),
                    present.failure());
        return;
    }
    QDialog dialog(open.widget());
    dialog.setWindowTitle(Tr::tr("Package Properties"));
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 70);
    auto* form = new QFormLayout(&dialog);
    const QLocale& locale = open.display().locale;
    CoreProperties changes;
    for (const auto& [property, label] : editableProperties()) {
        const bool isTime = property == CoreProperty::Created || property == CoreProperty::Modified;
        const QString type = isTime ? "xs:dateTime" : "xs:string";
        auto* line = new QLineEdit(toLocalText(present->value(property), type, locale));
        if (isTime)
            line->setPlaceholderText(
                Tr::tr("such as %1").arg(toLocalText(exampleOf(type), type, locale)));
        form->addRow(label, line);
        QObject::connect(line, &QLineEdit::textChanged, &dialog,
                         [&, type, key = property](const QString& text) {
                             changes[key] = fromLocalText(text, type, locale);
                         });
    }
    QComboBox* thumbnail = thumbnailChoice(package);
    const int formerThumbnail = thumbnail->currentIndex();
    form->addRow(Tr::tr("Thumbnail"), thumbnail);
    form->addRow(dialogButtons(&dialog, Tr::tr("Apply")));
    if (dialog.exec() != QDialog::Accepted)
        return;

    const Result<Attachment> part = withCoreProperties(package, changes);
    if (!part) {
        showFailure(open.widget(), Tr::tr("The package's properties could not be read."),
                    part.failure());
        return;
    }
    open.document().perform(Tr::tr("Change the package's properties"), [&](Transaction& change) {
        if (!changes.isEmpty())
            change.putPart(*part);
        if (thumbnail->currentIndex() != formerThumbnail)
            setThumbnail(change, thumbnail->currentData().toString());
    });
}

} // namespace nacre
