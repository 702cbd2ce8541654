#include "model/aid/list_words.h"

#include <QMap>
#include <QRegularExpression>

namespace nacre::aid {
namespace {

QString lettersAndDigitsOf(const QString& cell)
{
    QString plain = cell.toLower();
    plain.removeIf([](QChar c) { return !c.isLetterOrNumber(); });
    return plain;
}

/// For each word of each list, the name in front of that list.
QHash<QString, QString> bySynonym(std::initializer_list<std::pair<const char*, const char*>> rows)
{
    QHash<QString, QString> names;
    for (const auto& [name, synonyms] : rows) {
        for (const QString& word : QString(synonyms).split(' '))
            names.insert(word, name);
    }
    return names;
}

/// As "uint16" or "float32", or empty.
QString sizedTypeOf(const QString& word, int quantity)
{
    static const auto fixed = bySynonym({{"int8", "sint"},
                                         {"uint8", "usint byte uchar"},
                                         {"int16", "short signedshort sword sunssf"},
                                         {"uint16", "word ushort unsignedshort"},
                                         {"int32", "dint"},
                                         {"uint32", "udint dword"},
                                         {"int64", "lint longlong"},
                                         {"uint64", "ulint lword qword"},
                                         {"float32", "real single ieee754"},
                                         {"float64", "lreal double"},
                                         {"boolean", "bool boolean ebool bit"},
                                         {"string", "string str ascii utf8 text char"},
                                         {"hexBinary", "hex hexbinary"}});
    static const auto families = bySynonym(
        {{"int", "i s int sint integer signed signedint signedinteger long slong signedlong"},
         {"uint", "u uint intu unsigned unsignedint unsignedinteger ulong unsignedlong acc enum "
                  "bitfield bitmap bitmask flags word"},
         {"float", "f fp float real floatingpoint ieeefloat"}});
    static const QRegularExpression sized(R"(\A([a-z]*)(8|16|32|64)(?:bits\z|bit)?([a-z]*)\z)");
    if (fixed.contains(word))
        return fixed[word];
    if (const QRegularExpressionMatch match = sized.match(word); match.hasMatch()) {
        const QString rest = match.captured(1) + match.captured(3);
        const bool isBits = word.contains(u"bit") && (rest.isEmpty() || rest == u"bit");
        return (isBits ? "uint" : families.value(rest, "?")) + match.captured(2);
    }
    const QString family = word.size() > 2 ? families.value(word) : QString();
    const int usual = family == u"float" || word.endsWith(u"long") ? 2 : 1;
    const bool isWidth = family != u"float" && (quantity == 1 || quantity == 2 || quantity == 4);
    return family.isEmpty() ? family : family + QString::number(16 * (isWidth ? quantity : usual));
}

std::optional<ListedType> typeWithoutOrder(const QString& word, int quantity)
{
    static const QRegularExpression text(R"(\A(?:string|str|ascii|char)(\d{1,3})\z)");
    const int length = text.match(word).captured(1).toInt();
    const auto payload =
        modbus::PayloadType::named(length > 0 ? "string" : sizedTypeOf(word, quantity));
    return payload ? std::optional(ListedType{*payload, length}) : std::nullopt;
}

const QMap<int, QString>& functionsByCode()
{
    static const QMap<int, QString> functions{{1, "readCoil"},
                                              {2, "readDiscreteInput"},
                                              {3, "readHoldingRegisters"},
                                              {4, "readInputRegisters"},
                                              {5, "writeSingleCoil"},
                                              {6, "writeSingleHoldingRegister"},
                                              {15, "writeMultipleCoils"},
                                              {16, "writeMultipleHoldingRegisters"}};
    return functions;
}

/// The lowest code in "FC03", "0x10" or "3/6/16"; 0 if the cell holds anything else.
int lowestCodeIn(const QString& cell)
{
    static const QRegularExpression separator(R"((?:[\s,;/|&+]|fc|\b[rw]:)+)");
    int lowest = 0;
    for (QString word : cell.toLower().split(separator, Qt::SkipEmptyParts)) {
        const bool isHex = word.startsWith(u"0x") || word.endsWith('h');
        const int code = word.remove('h').toInt(nullptr, isHex ? 16 : 10);
        if (code <= 0)
            return 0;
        lowest = lowest == 0 ? code : std::min(lowest, code);
    }
    return lowest;
}

std::optional<ListedAddress> singleAddress(QString text, bool isHexColumn)
{
    static const QRegularExpression hex(
        R"(\A(?|(?:0?x|16#|\$|#)([\da-f]{1,5})|([\da-f]{1,5}) ?h)\z)");
    static const QRegularExpression prefixed(R"(\A([134]x|%mw|%iw|%m|%i) ?(\d{1,6})\z)");
    static const QRegularExpression plain(R"(\A(?:[\da-f]{1,6}|\d{1,3}[.,' ]\d{3})\z)");
    if (const QRegularExpressionMatch match = hex.match(text); match.hasMatch())
        return ListedAddress{.number = match.captured(1).toInt(nullptr, 16), .isHex = true};
    if (const QRegularExpressionMatch match = prefixed.match(text); match.hasMatch()) {
        const QString number = match.captured(2);
        const bool repeatsTable = number.size() >= 5 && number.front() == text.front();
        return ListedAddress{.number = number.toInt(),
                             .digits = repeatsTable ? static_cast<int>(number.size()) : 0,
                             .function = listedFunction(match.captured(1)).value_or(QString())};
    }
    if (!text.contains(plain))
        return std::nullopt;
    text = lettersAndDigitsOf(text);
    bool isNumber = false;
    const int number = text.toInt(&isNumber, isHexColumn ? 16 : 10);
    if (!isNumber)
        return std::nullopt;
    return ListedAddress{
        .number = number, .digits = static_cast<int>(text.size()), .isHex = isHexColumn};
}

} // namespace

std::optional<ListedType> ListedType::named(const QString& word, int quantity)
{
    if (word.startsWith(u"xs:") || word.startsWith(u"xsd:")) {
        const auto payload = modbus::PayloadType::named(word);
        return payload && !payload->isLittleEndian ? std::optional(ListedType{*payload})
                                                   : std::nullopt;
    }
    static const QRegularExpression ordered(
        R"(\A(.+?)(be|le|(?:big|little)(?:endian)?|abcd|badc|cdab|dcba)\z)");
    // "FLOAT[4]" is an array, and not a width.
    static const QRegularExpression array(R"(\A(?!\s*(?:str|ascii|char)).*\[\s*\d+\s*\])",
                                          QRegularExpression::CaseInsensitiveOption);
    if (word.contains(array))
        return std::nullopt;
    const QString plain = lettersAndDigitsOf(word);
    if (const auto type = typeWithoutOrder(plain, quantity))
        return type;
    const QRegularExpressionMatch match = ordered.match(plain);
    std::optional<ListedType> type = typeWithoutOrder(match.captured(1), quantity);
    if (!type)
        return type;
    const QString order = match.captured(2);
    const bool isLittle = order.startsWith('l') || order == u"dcba";
    type->highByteFirst = !isLittle && order != u"badc";
    if (type->payload.registers() > 1)
        type->highWordFirst = !isLittle && order != u"cdab";
    return type;
}

std::optional<ListedOrder> ListedOrder::named(const QString& word,
                                              std::optional<bool> ListedOrder::* subject)
{
    static const QRegularExpression end(
        R"(\A(?:(be|big|high|hi|ms[bw])|le|little|low|lo|ls[bw])(?:endian|(?:byte|word)?first)?\z)");
    const QString plain = lettersAndDigitsOf(word);
    if (QStringList{"abcd", "badc", "cdab", "dcba"}.contains(plain))
        return ListedOrder{plain == u"abcd" || plain == u"cdab",
                           plain == u"abcd" || plain == u"badc"};
    const QRegularExpressionMatch match = end.match(plain);
    if (!match.hasMatch())
        return plain.isEmpty() || plain == u"na" ? std::optional(ListedOrder()) : std::nullopt;
    if (plain.contains(u"word") || plain.contains(u"sw"))
        subject = &ListedOrder::highWordFirst;
    ListedOrder order;
    order.*subject = match.hasCaptured(1);
    return order;
}

std::optional<ListedAddress> ListedAddress::parse(const QString& cell, bool isHexColumn)
{
    static const QRegularExpression range(R"(\A(.+?)\s*(?:[-–~～/]|\.\.+|…|to|bis)\s*(.+)\z)");
    static const QRegularExpression part(
        R"(\A(.+?)\s*(?:[.:]\s*(?:b|bit|x)?|bit)\s*\d\d?(?:\s*[-~]\s*\d\d?)?\z)");
    constexpr qsizetype longestCell = 40;
    const QString text = cell.trimmed().toLower();
    if (text.size() > longestCell)
        return std::nullopt;
    if (const auto address = singleAddress(text, isHexColumn))
        return address;
    if (auto address = singleAddress(part.match(text).captured(1), isHexColumn)) {
        address->isPart = true;
        return address;
    }
    const QRegularExpressionMatch match = range.match(text);
    auto first = singleAddress(match.captured(1), isHexColumn);
    const auto last = singleAddress(match.captured(2), first && first->isHex);
    if (!first || !last || last->number < first->number)
        return std::nullopt;
    first->quantity = last->number - first->number + 1;
    return first;
}

std::optional<QString> listedFunction(const QString& cell)
{
    static const auto codes = bySynonym(
        {{"1", "coil coils coilstatus outputcoil discreteoutput discreteoutputs spule 线圈 コイル"},
         {"2", "discrete discreteinput discreteinputs inputstatus inputdiscrete digitalinput di "
               "离散输入"},
         {"3", "holding holdingregister holdingregisters holdingreg hold hr halteregister "
               "保持寄存器 保持レジスタ"},
         {"4", "input inputregister inputregisters inputreg ir eingangsregister 输入寄存器 "
               "入力レジスタ"}});
    static const QHash<QString, int> prefixes{
        {"0x", 1},    {"1x", 2},    {"3x", 4}, {"4x", 3}, {"0xxxx", 1}, {"1xxxx", 2},
        {"3xxxx", 4}, {"4xxxx", 3}, {"%m", 1}, {"%i", 2}, {"%mw", 3},   {"%iw", 4}};
    static const QRegularExpression decoration(R"(\A(?:fc|0x)?\d*(?:read)?|(?:fc|0x)?\d+x?\z)");
    const QString plain = lettersAndDigitsOf(cell);
    for (const QString& function : functionsByCode()) {
        if (plain.compare(function, Qt::CaseInsensitive) == 0)
            return function;
    }
    int code = prefixes.value(cell.trimmed().toLower(), lowestCodeIn(cell));
    if (code == 0)
        code = codes.value(QString(plain).remove(decoration)).toInt();
    return functionsByCode().contains(code) ? std::optional(functionsByCode()[code]) : std::nullopt;
}

int functionCodeOf(const QString& function)
{
    return functionsByCode().key(function);
}

QString listedAccess(const QString& cell)
{
    static const auto rights =
        bySynonym({{"R", "r ro rd read readonly lesen 只读 чтение"},
                   {"W", "w wo write writeonly schreiben 只写 запись"},
                   {"RW", "rw readwrite writeread wr lesenschreiben 读写 чтениезапись"}});
    return rights.value(lettersAndDigitsOf(cell));
}

} // namespace nacre::aid
