#include "model/tables/xlsx_writer.h"

#include "model/base/atomic_file.h"
#include "model/base/input_file.h"
#include "model/base/tr.h"
#include "model/tables/xlsx_reader.h"

#include <QDate>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <map>

namespace nacre::tables {
namespace {

using Look = FormCell::Look;

constexpr lxw_row_t headingRow = 1;

class FormWriter
{
public:
    FormWriter(lxw_workbook* book, const Form& form)
        : m_book(book), m_sheet(workbook_add_worksheet(book, form.title.toUtf8().constData()))
    {
        for (lxw_col_t column = 0; const FormColumn& each : form.columns) {
            lxw_row_col_options options{};
            options.hidden = each.width == 0 ? LXW_TRUE : LXW_FALSE;
            worksheet_set_column_opt(m_sheet, column, column, each.width == 0 ? 20 : each.width,
                                     formatOf(each.look, 0, false), &options);
            write(headingRow, column++, {{each.heading}, Look::Heading});
        }
        const auto lastColumn = static_cast<lxw_col_t>(
            (form.printedColumns > 0 ? form.printedColumns : form.columns.size()) - 1);
        worksheet_print_area(m_sheet, 0, 0, LXW_ROW_MAX - 1, lastColumn);
        makeRoom(headingRow, 2);
        worksheet_merge_range(m_sheet, 0, 0, 0, lastColumn, form.instructions.toUtf8().constData(),
                              formatOf(Look::Quiet));
        worksheet_set_row(m_sheet, 0, 36, nullptr);
        worksheet_freeze_panes(m_sheet, headingRow + 1, 0);
        worksheet_set_landscape(m_sheet);
        worksheet_fit_to_pages(m_sheet, 1, 0);
        worksheet_repeat_rows(m_sheet, headingRow, headingRow);
        worksheet_ignore_errors(m_sheet, LXW_IGNORE_NUMBER_STORED_AS_TEXT, "A1:XFD1048576");
    }

    void write(lxw_row_t row, lxw_col_t column, const FormCell& content)
    {
        const QString& text = content.cell.text;
        lxw_format* format = formatOf(content.look, content.indent);
        if (content.cell.kind == Cell::Kind::Number)
            note(worksheet_write_number(m_sheet, row, column, text.toDouble(), format));
        else if (content.cell.kind == Cell::Kind::Moment)
            note(worksheet_write_number(
                m_sheet, row, column,
                static_cast<double>(
                    QDate(1899, 12, 30).daysTo(QDate::fromString(text, Qt::ISODate))),
                format));
        else
            note(worksheet_write_string(m_sheet, row, column, escaped(text).constData(), format));
        if (!content.choices.isEmpty())
            addDropDown(row, column, content);
    }

    /// A row of one line gets no height, so that it grows with what is typed.
    void makeRoom(lxw_row_t row, qsizetype lines)
    {
        constexpr qsizetype mostLines = 12;
        if (lines > 1)
            note(worksheet_set_row(
                m_sheet, row, LXW_DEF_ROW_HEIGHT * static_cast<double>(std::min(lines, mostLines)),
                nullptr));
    }

    lxw_error error() const { return m_error; }

private:
    /// The library escapes control characters, but not a text that looks like such an escape.
    static QByteArray escaped(QString text)
    {
        static const QRegularExpression lookalike("_(?=x[0-9A-Fa-f]{4}_)");
        return text.replace(lookalike, "_x005F_").left(longestCellText).toUtf8();
    }

    void note(lxw_error error) { m_error = m_error == LXW_NO_ERROR ? error : m_error; }

    lxw_format* formatOf(Look look, int indent = 0, bool isFilledIn = true)
    {
        lxw_format*& format = m_formats[{look, indent, isFilledIn}];
        if (format)
            return format;
        format = workbook_add_format(m_book);
        format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
        format_set_align(format, LXW_ALIGN_LEFT);
        format_set_indent(format, static_cast<std::uint8_t>(std::min(indent, 8)));
        format_set_text_wrap(format);
        if (look == Look::Quiet)
            format_set_font_color(format, 0x595959);
        if (look == Look::Heading) {
            format_set_bold(format);
            format_set_bg_color(format, 0xDDE3EA);
        }
        // In a text cell, what is typed stays as it is: no lost zeros, and no formula.
        if (look == Look::TextInput || look == Look::DateInput)
            format_set_num_format(format, look == Look::TextInput ? "@" : "yyyy\\-mm\\-dd");
        if (look >= Look::TextInput && isFilledIn) {
            format_set_bg_color(format, 0xFFFBE6);
            format_set_border(format, LXW_BORDER_THIN);
            format_set_border_color(format, 0xD0D0D0);
        }
        return format;
    }

    /// The choices stand on a hidden sheet, since a list within the rule is short and has no
    /// commas.
    void addDropDown(lxw_row_t row, lxw_col_t column, const FormCell& content)
    {
        constexpr int mostThatExcelOpens = 65'000;
        if (++m_dropDowns > mostThatExcelOpens)
            return;
        if (!m_choices) {
            m_choices = workbook_add_worksheet(m_book, "Choices");
            worksheet_hide(m_choices);
        }
        QByteArray& range = m_ranges[content.choices];
        if (range.isEmpty()) {
            range = QString("=Choices!$A$%1:$A$%2")
                        .arg(m_choiceRows + 1)
                        .arg(m_choiceRows + content.choices.size())
                        .toUtf8();
            for (const QString& choice : content.choices)
                note(worksheet_write_string(m_choices, m_choiceRows++, 0,
                                            escaped(choice).constData(), nullptr));
        }
        lxw_data_validation rule{};
        rule.validate = LXW_VALIDATION_TYPE_LIST_FORMULA;
        rule.value_formula = range.data();
        rule.show_error = content.takesOthers ? LXW_VALIDATION_OFF : LXW_VALIDATION_ON;
        note(worksheet_data_validation_cell(m_sheet, row, column, &rule));
    }

    lxw_workbook* m_book;
    lxw_worksheet* m_sheet;
    lxw_worksheet* m_choices = nullptr;
    lxw_row_t m_choiceRows = 0;
    int m_dropDowns = 0;
    QMap<QStringList, QByteArray> m_ranges;
    std::map<std::tuple<Look, int, bool>, lxw_format*> m_formats;
    lxw_error m_error = LXW_NO_ERROR;
};

/// An estimate, since LibreOffice does not fit the rows to their wrapped texts.
qsizetype linesOf(const QList<FormCell>& row, const QList<FormColumn>& columns)
{
    qsizetype most = 1;
    for (qsizetype place = 0; place < row.size(); ++place) {
        if (columns[place].width == 0)
            continue;
        const qsizetype width = std::max(qRound(columns[place].width) - row[place].indent, 1);
        qsizetype lines = 0;
        for (const QString& line : row[place].cell.text.split('\n'))
            lines += 1 + line.size() / width;
        most = std::max(most, lines);
    }
    return most;
}

} // namespace

Result<> saveForm(const Form& form, const QString& path, const Progress& progress)
{
    if (form.rows.size() * form.columns.size() > mostCells)
        return tooManyCells().inFile(path);
    // The library writes only to a file of its own, and reads its name in the system's encoding.
    const QTemporaryDir folder;
    const QString draft = folder.filePath("form.xlsx");
    lxw_workbook* book =
        folder.isValid() ? workbook_new(QFile::encodeName(draft).constData()) : nullptr;
    if (!book)
        return Failure{Tr::tr("Cannot write the file: %1.").arg(folder.errorString())}.inFile(path);
    FormWriter writer(book, form);
    bool goesOn = true;
    for (lxw_row_t row = 0; goesOn && row < form.rows.size(); ++row) {
        for (lxw_col_t column = 0; const FormCell& cell : form.rows[row])
            writer.write(headingRow + 1 + row, column++, cell);
        writer.makeRoom(headingRow + 1 + row, linesOf(form.rows[row], form.columns));
        goesOn = progress.proceed(0.5 * row / static_cast<double>(form.rows.size()));
    }
    const lxw_error error = std::max(workbook_close(book), writer.error());
    if (!goesOn)
        return Failure::cancellation();
    if (error != LXW_NO_ERROR)
        return Failure{Tr::tr("Cannot write the file: %1.").arg(lxw_strerror(error))}.inFile(path);
    const Result<QByteArray> bytes = readWholeFile(draft);
    return bytes ? writeAtomically(path, *bytes) : bytes.failure().inFile(path);
}

} // namespace nacre::tables
