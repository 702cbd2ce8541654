#include "views/widgets/dialogs.h"

#include "model/base/tr.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace nacre {
namespace {

void prepare(QMessageBox& box, const QString& icon, const QString& headline, const QString& details)
{
    box.setIconPixmap(iconNamed(icon).pixmap(QSize(40, 40), box.devicePixelRatio()));
    box.setWindowTitle(QCoreApplication::applicationName());
    // The informative text would guess its format whatever is set here, so both go into one.
    box.setTextFormat(Qt::PlainText);
    box.setText(details.isEmpty() ? headline : headline + "\n\n" + details);
}

QStringList runFileDialog(QFileDialog& dialog)
{
    if (dialog.exec() != QDialog::Accepted)
        return {};
    preferences::lastFolder.set(QFileInfo(dialog.selectedFiles().value(0)).absolutePath());
    return dialog.selectedFiles();
}

QStringList askToOpen(QWidget* parent, const QString& title, const QString& filter,
                      QFileDialog::FileMode mode)
{
    QFileDialog dialog(parent, title, preferences::lastFolder.get(), filter);
    dialog.setFileMode(mode);
    return runFileDialog(dialog);
}

QString suffixOfFilter(const QString& filter)
{
    return filter.section("*.", 1, 1).section(')', 0, 0).trimmed();
}

} // namespace

void showFailure(QWidget* parent, const QString& headline, const Failure& failure)
{
    if (failure.cancelled)
        return;
    QMessageBox box(parent);
    prepare(box, "warning", headline, failure.message());
    box.exec();
}

void showInformation(QWidget* parent, const QString& headline, const QString& details,
                     const QString& icon)
{
    QMessageBox box(parent);
    prepare(box, icon, headline, details);
    box.exec();
}

int ask(QWidget* parent, const QString& headline, const QString& details,
        const QStringList& choices)
{
    QMessageBox box(parent);
    prepare(box, "question", headline, details);
    QList<QAbstractButton*> buttons;
    for (const QString& choice : choices)
        buttons.append(box.addButton(choice, QMessageBox::AcceptRole));
    box.addButton(QMessageBox::Cancel);
    box.setDefaultButton(qobject_cast<QPushButton*>(buttons.value(0)));
    box.exec();
    return static_cast<int>(buttons.indexOf(box.clickedButton()));
}

bool confirm(QWidget* parent, const QString& headline, const QString& details, const QString& step)
{
    QMessageBox box(parent);
    prepare(box, "warning", headline, details);
    const QAbstractButton* proceed = box.addButton(step, QMessageBox::AcceptRole);
    box.setDefaultButton(box.addButton(QMessageBox::Cancel));
    box.exec();
    return box.clickedButton() == proceed;
}

QString bulletList(const QStringList& lines, qsizetype limit)
{
    QStringList shown;
    for (const QString& line : lines.mid(0, limit))
        shown.append("• " + oneLine(line));
    if (lines.size() > limit)
        shown.append(Tr::tr("and %1 more").arg(lines.size() - limit));
    return shown.join('\n');
}

QString tableFilter()
{
    return Tr::tr("Tables") + " (*.xlsx *.xlsm *.csv *.tsv *.txt)";
}

QString documentFilter()
{
    return Tr::tr("AAS files") + " (*.aasx *.json *.xml *.p7m *.aasx2);;" + Tr::tr("All files")
           + " (*)";
}

QStringList askForFiles(QWidget* parent, const QString& title, const QString& filter)
{
    return askToOpen(parent, title, filter, QFileDialog::ExistingFiles);
}

QString askForFile(QWidget* parent, const QString& title, const QString& filter)
{
    return askToOpen(parent, title, filter, QFileDialog::ExistingFile).value(0);
}

QString askForFolder(QWidget* parent, const QString& title)
{
    QFileDialog dialog(parent, title, preferences::lastFolder.get());
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return runFileDialog(dialog).value(0);
}

QString askForTarget(QWidget* parent, const QString& title, const QString& suggestion,
                     const QStringList& filters)
{
    const QFileInfo suggested(QDir(preferences::lastFolder.get()).filePath(suggestion));
    QFileDialog dialog(parent, title, suggested.absolutePath());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffixOfFilter(filters.value(0)));
    dialog.selectFile(suggested.fileName());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(suffixOfFilter(filter));
    });
    return runFileDialog(dialog).value(0);
}

QDialogButtonBox* dialogButtons(QDialog* dialog, const QString& acceptText)
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(acceptText);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
}

void layOutDialog(QDialog& dialog, const QString& explanation, QWidget* content,
                  QDialogButtonBox* buttons)
{
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(explanation));
    layout->addWidget(content, 1);
    layout->addWidget(buttons);
}

} // namespace nacre
