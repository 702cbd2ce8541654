#pragma once

#include "app/cli/command.h"
#include "model/tables/cell_reader.h"

// What the commands that read a table share.

namespace nacre::cli {

void addTableOptions(QCommandLineParser& parser);
/// `conventions`, with what the options say in their place.
Result<tables::Conventions> conventionsOf(const QCommandLineParser& arguments,
                                          tables::Conventions conventions = {});
/// Adds to each notice the option that answers it.
void printTableNotices(const QString& file, QList<Notice> notices);
void printCellFaults(const QString& file, const QList<Failure>& faults, bool asksForDecimalSign,
                     bool asksForDateOrder);

} // namespace nacre::cli
