#include "app/cli/table_options.h"

#include "model/base/tr.h"

namespace nacre::cli {

void addTableOptions(QCommandLineParser& parser)
{
    parser.addOptions({
        {"sheet", Tr::tr("Read this sheet of a workbook."), "NAME"},
        {"encoding", Tr::tr("The encoding of a CSV file, such as CP1250 or GBK."), "NAME"},
        {"decimal", Tr::tr("The decimal sign of numbers that are typed as text."), "point|comma"},
        {"dates", Tr::tr("The order in dates such as 01/02/2026."), "day-first|month-first"},
        {"language", Tr::tr("The language of labels, and of texts that name none."), "TAG"},
    });
}

Result<tables::Conventions> conventionsOf(const QCommandLineParser& arguments,
                                          tables::Conventions conventions)
{
    const auto chosen = [&](const QString& option, const QString& present) {
        return arguments.isSet(option) ? arguments.value(option) : present;
    };
    if (const auto named = tables::conventionsNamed(chosen("decimal", nameOf(conventions.decimal)),
                                                    chosen("dates", nameOf(conventions.dates))))
        return *named;
    return Failure{
        Tr::tr("--decimal takes point or comma, and --dates takes day-first or month-first.")};
}

void printTableNotices(const QString& file, QList<Notice> notices)
{
    static const QHash<QString, QString> options{{"guessed-encoding", "--encoding"},
                                                 {"table-sheet", "--sheet"},
                                                 {"series-column", "--column"}};
    for (Notice& notice : notices) {
        if (options.contains(notice.code))
            notice.message += ' ' + Tr::tr("Choose with %1.").arg(options[notice.code]);
    }
    printNotices(file, notices);
}

void printCellFaults(const QString& file, const QList<Failure>& faults, bool asksForDecimalSign,
                     bool asksForDateOrder)
{
    for (const Failure& fault : faults)
        printMessage(fault.inFile(file).message());
    if (asksForDecimalSign)
        printMessage(Tr::tr("Choose with %1.").arg("--decimal point|comma"));
    if (asksForDateOrder)
        printMessage(Tr::tr("Choose with %1.").arg("--dates day-first|month-first"));
}

} // namespace nacre::cli
