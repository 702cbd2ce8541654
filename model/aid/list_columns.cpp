#include "model/aid/list_columns.h"

#include "model/aid/list_terms.h"
#include "model/aid/list_words.h"
#include "model/base/tr.h"

#include <QRegularExpression>

namespace nacre::aid {
namespace {

constexpr qsizetype mostGuessedColumns = 200;
constexpr double wholeHeading = 6;

/// What lists call a meaning, in lower case and without spaces.
struct HeadingWords {
    QStringList anywhere; ///< Also as one word of a longer heading.
    QStringList whole;
    QStringList doubtful; ///< Only if no other column fits better.
};

HeadingWords headingWordsOf(const QString& meaning)
{
    const auto words = [](const char* anywhere, const char* whole = "", const char* doubtful = "") {
        const auto split = [](const char* text) {
            return QString(text).split(' ', Qt::SkipEmptyParts);
        };
        return HeadingWords{split(anywhere), split(whole), split(doubtful)};
    };
    static const QHash<QString, HeadingWords> all{
        {"name", words("name datapoint datenpunkt variable tag signal parameter designation nom "
                       "nombre nome имя название наименование параметр 名称 名前 이름 명칭",
                       "key variablename registername signalname parametername tagname",
                       "field item symbol measurement quantity")},
        {"register", words("register address adresse addr adr reg registeradresse startadresse "
                           "indirizzo dirección адрес регистр 地址 アドレス 주소",
                           "registeraddress modbusaddress startaddress registernumber "
                           "modbusregister startregister 寄存器",
                           "offset start dec hex")},
        {"href",
         words("address adresse addr path pfad url topic node nodeid knoten object objekt")},
        {"quantity",
         words("quantity length words länge 数量 长度 个数",
               "count size len registers regs numberofregisters numberofreg noofregisters "
               "registercount anzahl anzahlregister größe bytes количество длина")},
        {"function", words("function funktion funktionscode fc функция 功能码", "functioncode",
                           "registertype regtype registertyp table area entity")},
        {"type", words("type datatype datentyp typ tipo тип 类型 データ型 타입", "", "format")},
        {"unit",
         words("unit units einheit unité unidad uom единица единицы 单位 単位 단위", "едизм")},
        {"title",
         words(
             "title titel description beschreibung bezeichnung label описание 描述 说明 説明 설명",
             "", "note notes comment comments kommentar remark remarks meaning")},
        {"minimum", words("minimum min")},
        {"maximum", words("maximum max")},
        {"scale", words("scale scaling scalefactor gain multiplier divisor divider skalierung "
                        "множитель 增益 系数 倍率",
                        "factor faktor sf resolution auflösung")},
        {"offset", words("", "offset valueoffset")},
        {"order", words("endian endianness", "byteorder bytereihenfolge")},
        {"word order", words("", "wordendian wordendianness registerorder wortreihenfolge")},
        {"access",
         words("access zugriff writable writeable доступ 读写", "rw readwrite writeread")}};
    return all.value(meaning);
}

QStringList wordsIn(const QString& heading)
{
    static const QRegularExpression remark(R"(\(.*\)|\[.*\]|[\W_])",
                                           QRegularExpression::UseUnicodePropertiesOption);
    constexpr qsizetype longestHeading = 100;
    return heading.left(longestHeading).toLower().split(remark, Qt::SkipEmptyParts);
}

/// From 0 to `wholeHeading`.
double headingScore(const QStringList& words, const Column& meaning)
{
    static const QStringList otherSubjects{"slave", "station", "step", "default", "id", "bit"};
    const HeadingWords known = headingWordsOf(meaning.id);
    const QString joined = words.join(QString());
    if (known.anywhere.contains(joined) || known.whole.contains(joined)
        || joined == QString(meaning.id).remove(' ')
        || joined == meaning.title.toLower().remove(' '))
        return wholeHeading;
    if (known.doubtful.contains(joined))
        return 1.5;
    const auto isKnown = [&](const QString& word) {
        // East Asian headings have no spaces between their words.
        return std::ranges::any_of(known.anywhere, [&](const QString& each) {
            return each.front().unicode() >= 0x3000 ? word.contains(each) : word == each;
        });
    };
    const auto isOtherSubject = [](const QString& word) { return otherSubjects.contains(word); };
    if (words.size() > 4 || std::ranges::none_of(words, isKnown)
        || (meaning.id != u"href" && std::ranges::any_of(words, isOtherSubject)))
        return 0;
    return isKnown(words.last()) ? 3 : 2;
}

bool isNumberCell(const QString& cell)
{
    static const QRegularExpression number(R"(\A\s*(?:[+-]?[\d.,]+|0x[\da-fA-F]+)\s*\z)");
    return cell.contains(number);
}

/// The first filled cells of one column.
struct ColumnSample {
    QStringList cells;
    double filled = 0; ///< Their share of the rows.
    bool isHex = false;

    double share(const std::function<bool(const QString&)>& test) const
    {
        return cells.isEmpty() ? 0
                               : static_cast<double>(std::ranges::count_if(cells, test))
                                     / static_cast<double>(cells.size());
    }
    double variety() const
    {
        QSet<QString> seen;
        return share(
            [&](const QString& cell) { return !seen.contains(cell) && (seen.insert(cell), true); });
    }
    bool countsRows() const
    {
        int row = 0;
        return share([&](const QString& cell) { return cell.toInt() == ++row; }) == 1;
    }
};

ColumnSample sampleOf(const QString& heading, const QList<QStringList>& records, qsizetype column)
{
    ColumnSample sample{.cells = {}, .isHex = isHexColumn(heading, records, column)};
    for (const QStringList& row : records) {
        if (const QString cell = row.value(column).trimmed(); !cell.isEmpty())
            sample.cells.append(cell);
    }
    sample.filled = static_cast<double>(sample.cells.size())
                    / std::max(static_cast<double>(records.size()), 1.0);
    return sample;
}

bool isFunctionWord(const QString& cell)
{
    return !isNumberCell(cell) && listedFunction(cell);
}

/// How well the cells suit the meaning, from 0 to 1; nothing if any cell would do.
std::optional<double> contentScore(const ColumnSample& sample, const Column& meaning)
{
    switch (meaning.part) {
    case Column::Part::Name:
        // A column with a name in every row beats a better heading with gaps.
        return sample.filled * sample.filled * (1 + sample.variety()) / 2
               * sample.share([](const QString& cell) {
                     return !isNumberCell(cell) && !ListedType::named(cell)
                            && !listedFunction(cell);
                 });
    case Column::Part::Register:
        return sample.filled * (1 + sample.variety()) / 2 * sample.share([&](const QString& cell) {
            return cell.startsWith('{') || ListedAddress::parse(cell, sample.isHex);
        });
    case Column::Part::Quantity:
        return sample.share(
            [](const QString& cell) { return isNumberCell(cell) || cell.startsWith('{'); });
    case Column::Part::Function:
        return sample.share([](const QString& cell) { return listedFunction(cell).has_value(); });
    case Column::Part::RegisterType:
        return sample.share(
            [](const QString& cell) { return ListedType::named(cell).has_value(); });
    default:
        return std::nullopt;
    }
}

/// For a column whose heading says nothing. It is below any heading that the cells bear out.
double scoreByContentAlone(const ColumnSample& sample, const Column& meaning)
{
    double score = 0;
    if (meaning.part == Column::Part::Function)
        score = sample.share(isFunctionWord);
    else if (meaning.id == u"access")
        score = sample.share(
            [](const QString& cell) { return cell.size() > 1 && !listedAccess(cell).isEmpty(); });
    else if (meaning.part == Column::Part::Register || meaning.part == Column::Part::RegisterType)
        score = contentScore(sample, meaning).value_or(0);
    if (score < 0.6)
        return 0;
    // Names such as "A1" look hexadecimal too.
    return score * (sample.countsRows() ? 0.5 : 1) * (sample.isHex ? 0.9 : 1);
}

double scoreOf(const QStringList& words, const ColumnSample& sample, const Column& meaning)
{
    const double heading = headingScore(words, meaning);
    if (heading == 0)
        return scoreByContentAlone(sample, meaning);
    const std::optional<double> content = contentScore(sample, meaning);
    // Of two address columns the decimal one is safer, and "Offset" is an address if none else is.
    const double penalty = sample.isHex ? 0.9 : 1;
    if (!content)
        return sample.cells.isEmpty() || meaning.id == u"offset" ? 0.2 : heading;
    if (*content >= 0.3)
        return std::max(heading * *content * penalty, 1.1);
    // Makers have their own type words, so the heading still counts where nothing fits better.
    const bool isType = meaning.part == Column::Part::RegisterType;
    const bool isEmptyName = meaning.part == Column::Part::Name && sample.cells.isEmpty();
    return (isType || heading == wholeHeading) && !isEmptyName ? heading / 20 : 0;
}

/// A list that only describes its rows has their names in that column, or else in its best text.
void findNames(QList<Column>& found, const QList<ColumnSample>& samples, const Column& name)
{
    if (std::ranges::count(found, name.id, &Column::id) > 0)
        return;
    qsizetype best = -1;
    double bestScore = 0.3;
    for (qsizetype index = 0; index < samples.size(); ++index) {
        const bool isTitle = found[index].id == u"title";
        const double score = contentScore(samples[index], name).value_or(0) * (isTitle ? 2 : 1);
        if ((isTitle || found[index].id.isEmpty()) && score > bestScore) {
            best = index;
            bestScore = score;
        }
    }
    if (best >= 0)
        found[best] = name;
}

} // namespace

QList<Column> meaningsOf(Protocol protocol)
{
    QList<Column> meanings = columnsOf(protocol);
    meanings += QList<Column>{{"scale", Tr::tr("Scale"), {}}, {"offset", Tr::tr("Offset"), {}}};
    if (protocol != Protocol::IoLink)
        meanings += Column{"access", Tr::tr("Access"), {}};
    if (protocol == Protocol::Modbus)
        meanings += QList<Column>{{"order", Tr::tr("Byte order"), {}},
                                  {"word order", Tr::tr("Word order"), {}}};
    return meanings;
}

qsizetype headerIn(const QList<QStringList>& rows, Protocol protocol)
{
    constexpr qsizetype latestHeader = 20;
    const QList<Column> meanings = meaningsOf(protocol);
    qsizetype header = -1;
    qsizetype mostKnown = 1;
    for (qsizetype row = 0; row < std::min(rows.size(), latestHeader); ++row) {
        const QStringList cells = rows[row].mid(0, mostGuessedColumns);
        QSet<QString> named;
        for (const QString& cell : cells) {
            const QStringList words = wordsIn(cell);
            const auto score = [&](const Column& each) { return headingScore(words, each); };
            if (const auto best = std::ranges::max_element(meanings, {}, score); score(*best) > 0)
                named.insert(best->id);
        }
        if (const qsizetype known = named.size() - std::ranges::count_if(cells, isNumberCell);
            known > mostKnown) {
            mostKnown = known;
            header = row;
        }
    }
    return header;
}

QList<Column> guessColumns(const QStringList& headings, const QList<QStringList>& records,
                           Protocol protocol)
{
    constexpr qsizetype sampledRows = 200;
    struct Candidate {
        double score;
        qsizetype column;
        const Column* meaning;
    };
    const QList<Column> meanings = meaningsOf(protocol);
    const QList<QStringList> first = records.mid(0, sampledRows);
    QList<Column> found(headings.size());
    QList<ColumnSample> samples;
    QList<Candidate> candidates;
    for (qsizetype index = 0; index < std::min(headings.size(), mostGuessedColumns); ++index) {
        samples.append(sampleOf(headings[index], first, index));
        const auto exact = std::ranges::find(termColumns(), headings[index].trimmed(), &Column::id);
        if (exact != termColumns().end())
            found[index] = *exact;
        for (const Column& meaning : meanings)
            candidates.append(
                {scoreOf(wordsIn(headings[index]), samples.last(), meaning), index, &meaning});
    }
    std::ranges::stable_sort(candidates, std::greater(), &Candidate::score);
    for (const Candidate& each : std::as_const(candidates)) {
        if (each.score > 0 && found[each.column].id.isEmpty()
            && std::ranges::count(found, each.meaning->id, &Column::id) == 0)
            found[each.column] = *each.meaning;
    }
    findNames(found, samples, meanings.first());
    return found;
}

bool isHexColumn(const QString& heading, const QList<QStringList>& records, qsizetype column)
{
    static const QRegularExpression hexDigits(R"(\A[\dA-Fa-f]{1,4}\z)");
    static const QRegularExpression letter("[A-Fa-f]");
    static const QRegularExpression digit(R"(\d)");
    const bool saysDecimal = heading.contains(u"dec", Qt::CaseInsensitive)
                             || heading.contains(u"dez", Qt::CaseInsensitive);
    if (heading.contains(u"hex", Qt::CaseInsensitive))
        return !saysDecimal || heading.contains(u"hexade", Qt::CaseInsensitive);
    QStringList alike;
    for (const QStringList& row : records) {
        if (const QString cell = row.value(column).trimmed(); cell.contains(hexDigits))
            alike.append(cell);
    }
    if (saysDecimal || 2 * alike.size() <= records.size())
        return false;
    const auto number = [&](qsizetype index) { return alike[index].toInt(nullptr, 16); };
    for (qsizetype index = 0; index < alike.size(); ++index) {
        // Letters alone may be a word, unless they go on counting, as in 9, A, 10.
        const bool goesOn = index > 0 && alike[index - 1].contains(digit)
                            && number(index - 1) < number(index)
                            && (index + 1 == alike.size() || number(index) < number(index + 1));
        if (alike[index].contains(letter) && (alike[index].contains(digit) || goesOn))
            return true;
    }
    return false;
}

} // namespace nacre::aid
