#include "model/dictionaries/dictionary.h"

#include "model/base/ascii.h"
#include "model/base/input_file.h"
#include "model/base/tr.h"
#include "model/product/vocabulary.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QSet>
#include <QtEndian>

#include <array>

namespace nacre::dictionaries {
namespace {

constexpr std::string_view indexMark = "NACREDIC";
constexpr quint32 indexVersion = 1;
constexpr int rankCount = 5;

void appendNumber(QByteArray& bytes, qsizetype number)
{
    const quint32 stored = qToLittleEndian(static_cast<quint32>(number));
    bytes.append(reinterpret_cast<const char*>(&stored), sizeof stored);
}

void appendTable(QByteArray& bytes, const QByteArrayList& items)
{
    appendNumber(bytes, items.size());
    qsizetype offset = 0;
    appendNumber(bytes, offset);
    for (const QByteArray& item : items)
        appendNumber(bytes, offset += item.size());
    for (const QByteArray& item : items)
        bytes += item;
}

QJsonObject objectIn(std::string_view json)
{
    return QJsonDocument::fromJson(QByteArray(json.data(), qsizetype(json.size()))).object();
}

/// Words in lower case, without accents and punctuation.
QByteArray folded(const QString& text)
{
    const bool isAscii = std::ranges::all_of(text, [](QChar c) { return c.unicode() < 128; });
    QString words = (isAscii ? text : transliterated(text)).toLower();
    std::ranges::replace_if(words, [](QChar c) { return !c.isLetterOrNumber(); }, u' ');
    return words.simplified().toUtf8();
}

/// Such as "| rated voltage | bemessungsspannung |; keywords and id\n".
QByteArray searchLineOf(const Entry& entry)
{
    // Blocks and aspects have no code, and are no classes that a product could belong to.
    if (entry.isClass && entry.code.isEmpty())
        return "\n";
    QByteArray line = "|";
    for (const QString& name : entry.names)
        line += ' ' + folded(name) + " |";
    return line + "; " + folded(entry.keywords.join(' ') + ' ' + entry.code + ' ' + entry.id)
           + '\n';
}

struct Query {
    std::vector<std::string> words; ///< The longest comes first.
    std::string wordStart;
    std::string nameStart;
    std::string wholeName;

    explicit Query(const QString& text)
    {
        // Class codes are printed as 27-13-08-05.
        static const QRegularExpression pairs(R"(\A\s*\d\d([-. ]\d\d){1,3}\s*\z)");
        const QByteArray phrase =
            text.contains(pairs) ? folded(text).replace(' ', QByteArrayView()) : folded(text);
        for (const QByteArray& word : phrase.split(' '))
            words.push_back(word.toStdString());
        std::ranges::sort(words, std::greater(),
                          [](const std::string& word) { return word.size(); });
        wordStart = ' ' + phrase.toStdString();
        nameStart = '|' + wordStart;
        wholeName = nameStart + " |";
    }

    /// rankCount for a line that lacks a word.
    int rankOf(std::string_view line) const
    {
        const std::string_view names = line.substr(0, line.find(';'));
        int rank = 3;
        for (const std::string& word : words) {
            const std::size_t found = line.find(word);
            if (found == std::string_view::npos)
                return rankCount;
            if (found >= names.size())
                rank = 4;
        }
        for (const std::string* closer : {&wordStart, &nameStart, &wholeName}) {
            if (names.find(*closer) == std::string_view::npos)
                break;
            --rank;
        }
        return rank;
    }
};

/// The first position below `count` for which `isBefore` is false.
template <typename IsBefore>
quint32 firstNot(quint32 count, const IsBefore& isBefore)
{
    quint32 low = 0;
    while (low < count) {
        const quint32 middle = low + (count - low) / 2;
        if (isBefore(middle))
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

} // namespace

QString Dictionary::Summary::description() const
{
    return Tr::tr("%1 (properties: %2, classes: %3, languages: %4)")
        .arg(name, QString::number(properties), QString::number(classes), languages.join(", "));
}

bool Dictionary::Table::takeFrom(std::string_view& rest)
{
    if (rest.size() < 8)
        return false;
    count = qFromLittleEndian<quint32>(rest.data());
    if (count > (rest.size() - 8) / 4)
        return false;
    offsets = rest.data() + 4;
    rest.remove_prefix(8 + std::size_t{count} * 4);
    bytes = rest.substr(0, offset(count));
    rest.remove_prefix(bytes.size());
    return bytes.size() == offset(count);
}

quint32 Dictionary::Table::offset(quint32 position) const
{
    return qFromLittleEndian<quint32>(offsets + std::size_t{std::min(position, count)} * 4);
}

std::string_view Dictionary::Table::at(quint32 position) const
{
    if (position >= count || offset(position) > bytes.size())
        return {};
    return bytes.substr(offset(position), offset(position + 1) - offset(position));
}

quint32 Dictionary::Table::positionOfByte(std::size_t byte) const
{
    return firstNot(count, [&](quint32 each) { return offset(each + 1) <= byte; });
}

QByteArray Dictionary::indexOf(Summary summary, QList<Entry> entries)
{
    // Within a rank, hits come in this order.
    std::vector<std::tuple<bool, bool, qsizetype, qsizetype>> order;
    for (const Entry& entry : std::as_const(entries))
        order.emplace_back(entry.isClass, entry.isDeprecated, bestText(entry.names, "en").size(),
                           order.size());
    std::ranges::sort(order);
    QByteArrayList lines;
    QByteArrayList keys;
    QByteArrayList records;
    QSet<QString> languages;
    for (const auto& place : order) {
        const Entry entry = std::move(entries[std::get<3>(place)]);
        keys.append(product::plainId(entry.id).toUtf8() + '\n' + QByteArray::number(lines.size()));
        if (!entry.code.isEmpty())
            keys.append(product::plainId(entry.code).toUtf8() + '\n'
                        + QByteArray::number(lines.size()));
        lines.append(searchLineOf(entry));
        records.append(QJsonDocument(entry.toJson()).toJson(QJsonDocument::Compact));
        ++(entry.isClass ? summary.classes : summary.properties);
        std::for_each(entry.names.keyBegin(), entry.names.keyEnd(),
                      [&](const QString& language) { languages.insert(language); });
    }
    std::ranges::sort(keys);
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    summary.languages = languages.values();
    summary.languages.sort();
    const QJsonObject head{{"name", summary.name},
                           {"system", summary.system},
                           {"release", summary.release},
                           {"languages", QJsonArray::fromStringList(summary.languages)},
                           {"properties", summary.properties},
                           {"classes", summary.classes}};
    QByteArray index(indexMark.data(), indexMark.size());
    appendNumber(index, indexVersion);
    for (const QByteArrayList& table :
         {QByteArrayList{QJsonDocument(head).toJson(QJsonDocument::Compact)}, lines, keys, records})
        appendTable(index, table);
    return index;
}

Result<Dictionary> Dictionary::fromIndex(const QByteArray& index)
{
    const Failure damaged{Tr::tr("The index of this dictionary is damaged. Add its files again.")};
    Dictionary result;
    result.m_index = index;
    std::string_view rest(result.m_index.constData(), std::size_t(index.size()));
    if (!rest.starts_with(indexMark) || rest.size() < indexMark.size() + 4)
        return damaged;
    if (qFromLittleEndian<quint32>(rest.data() + indexMark.size()) != indexVersion)
        return Failure{Tr::tr("A newer Nacre has indexed this dictionary. Add its files again.")};
    rest.remove_prefix(indexMark.size() + 4);
    Table heads;
    for (Table* table : {&heads, &result.m_lines, &result.m_keys, &result.m_records}) {
        if (!table->takeFrom(rest))
            return damaged;
    }
    const QJsonObject head = objectIn(heads.at(0));
    result.m_summary = {head["name"].toString(),    head["system"].toString(),
                        head["release"].toString(), head["languages"].toVariant().toStringList(),
                        head["properties"].toInt(), head["classes"].toInt()};
    if (result.m_summary.name.isEmpty())
        return damaged;
    return result;
}

Result<Dictionary> Dictionary::open(const QString& path)
{
    Result<std::unique_ptr<QFile>> file = openForReading(path);
    if (!file)
        return file.failure().inFile(path);
    const qint64 size = (*file)->size();
    const auto* mapped = reinterpret_cast<const char*>((*file)->map(0, size));
    Result<Dictionary> result =
        fromIndex(mapped ? QByteArray::fromRawData(mapped, size) : (*file)->readAll());
    if (!result)
        return result.failure().inFile(path);
    result->m_mappedFile = std::move(*file);
    return result;
}

Entry Dictionary::at(quint32 position) const
{
    Entry entry = Entry::fromJson(objectIn(m_records.at(position)));
    entry.dictionary = m_summary.name;
    entry.system = m_summary.system;
    entry.release = m_summary.release;
    return entry;
}

QList<Entry> Dictionary::versionsOf(const QString& id) const
{
    const std::string key = product::plainId(id).toStdString() + '\n';
    QList<Entry> found;
    for (quint32 each = firstNot(m_keys.count, [&](quint32 at) { return m_keys.at(at) < key; });
         m_keys.at(each).starts_with(key); ++each)
        found.append(at(QByteArrayView(m_keys.at(each).substr(key.size())).toUInt()));
    return found;
}

QList<Dictionary::Hit> Dictionary::search(const QString& words, bool forClasses,
                                          qsizetype limit) const
{
    const Query query(words);
    const quint32 firstClass = m_lines.offset(static_cast<quint32>(m_summary.properties));
    const std::string_view text = forClasses ? m_lines.bytes : m_lines.bytes.substr(0, firstClass);
    std::array<QList<Hit>, rankCount> byRank;
    std::size_t from = forClasses ? firstClass : 0;
    while (!query.words.front().empty()
           && (from = text.find(query.words.front(), from)) != std::string_view::npos) {
        const quint32 position = m_lines.positionOfByte(from);
        const int rank = query.rankOf(m_lines.at(position));
        if (rank < rankCount && byRank[rank].size() < limit)
            byRank[rank].append({rank, position});
        from = std::max<std::size_t>(from + 1, m_lines.offset(position + 1));
    }
    QList<Hit> hits;
    for (const QList<Hit>& each : byRank)
        hits += each;
    return hits.mid(0, limit);
}

} // namespace nacre::dictionaries
