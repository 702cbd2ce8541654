#pragma once

#include <QStringList>

namespace nacre {

/// Cells as spreadsheets put them on the clipboard or into CSV: a separator between them,
/// quotes around odd ones.
QList<QStringList> parseCells(const QString& text, QChar separator = u'\t');
QString formatCells(const QList<QStringList>& cells, QChar separator = u'\t');

/// Puts an apostrophe before what a spreadsheet would calculate, and takes it away again.
QString guardCell(const QString& text);
QString unguardCell(const QString& text);

} // namespace nacre
