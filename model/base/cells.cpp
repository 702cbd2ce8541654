#include "model/base/cells.h"

#include <QRegularExpression>

namespace nacre {
namespace {

bool startsFormula(const QString& text)
{
    static const QRegularExpression negativeNumber(R"(\A-[\d.,]+([eE][+-]?\d+)?\z)");
    const QString visible = text.trimmed();
    return !visible.isEmpty() && QStringView(u"=+-@＝＋－＠").contains(visible.front())
           && !text.contains(negativeNumber);
}

} // namespace

QList<QStringList> parseCells(const QString& text, QChar separator)
{
    // A quoted or a plain cell, then what ends it.
    const QRegularExpression cell(
        QString(R"re((?:"((?:[^"]++|"")*+)"|([^%1\r\n]*))(%1|\r\n?|\n|\z))re")
            .arg(QRegularExpression::escape(separator)));
    QList<QStringList> rows;
    QStringList row;
    for (const QRegularExpressionMatch& match : cell.globalMatch(text)) {
        if (match.capturedLength() == 0 && row.isEmpty())
            break;
        row.append(match.captured(1).replace("\"\"", "\"") + match.captured(2));
        if (match.captured(3) != separator)
            rows.append(std::exchange(row, {}));
    }
    return rows;
}

QString formatCells(const QList<QStringList>& cells, QChar separator)
{
    QString text;
    for (QStringList row : cells) {
        for (QString& cell : row) {
            if (cell.contains(separator) || cell.contains('"') || cell.contains('\n')
                || cell.contains('\r'))
                cell = '"' + cell.replace('"', "\"\"") + '"';
        }
        text += row.join(separator) + '\n';
    }
    return text;
}

QString guardCell(const QString& text)
{
    return startsFormula(text) ? '\'' + text : text;
}

QString unguardCell(const QString& text)
{
    return text.startsWith('\'') && startsFormula(text.sliced(1)) ? text.sliced(1) : text;
}

} // namespace nacre
