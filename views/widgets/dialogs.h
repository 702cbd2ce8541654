#pragma once

#include "model/base/result.h"

#include <QStringList>

class QDialog;
class QDialogButtonBox;
class QWidget;

// Modal questions. All texts are shown as plain text.

namespace nacre {

/// Shows nothing for a cancellation.
void showFailure(QWidget* parent, const QString& headline, const Failure& failure);
void showInformation(QWidget* parent, const QString& headline, const QString& details,
                     const QString& icon = "info");
/// Offers the choices and Cancel; the first is the default. Gives the chosen index, or -1.
int ask(QWidget* parent, const QString& headline, const QString& details,
        const QStringList& choices);
/// For a step that Undo cannot take back, so Cancel is the default.
bool confirm(QWidget* parent, const QString& headline, const QString& details, const QString& step);
/// At most `limit` of the lines as bullets, and how many more there are.
QString bulletList(const QStringList& lines, qsizetype limit = 10);

/// The filter for the files that Nacre opens.
QString documentFilter();
QString tableFilter();

// File dialogs begin in the folder that was used last, and give nothing when cancelled.
QStringList askForFiles(QWidget* parent, const QString& title, const QString& filter = {});
QString askForFile(QWidget* parent, const QString& title, const QString& filter = {});
QString askForFolder(QWidget* parent, const QString& title);
/// `filters` look like "JSON (*.json)". A name without a suffix gets that of the chosen filter.
QString askForTarget(QWidget* parent, const QString& title, const QString& suggestion,
                     const QStringList& filters = {});

/// A button that accepts the dialog, and Cancel.
QDialogButtonBox* dialogButtons(QDialog* dialog, const QString& acceptText);
/// The usual dialog: an explanation, the content, and the buttons.
void layOutDialog(QDialog& dialog, const QString& explanation, QWidget* content,
                  QDialogButtonBox* buttons);

} // namespace nacre
