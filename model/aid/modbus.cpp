#include "model/aid/modbus.h"

#include "model/aid/terms.h"
#include "model/base/tr.h"
#include "model/validation/problem.h"

#include <QRegularExpression>

#include <array>

namespace nacre::aid::modbus {
namespace {

using Kind = PayloadType::Kind;

struct TypeRow {
    const char* name;
    Kind kind;
    int bytes;
    const char* otherNames;
};

constexpr std::array typeRows{
    TypeRow{"float", Kind::Real, 4, "float32 f32 real real32 single ieee754"},
    TypeRow{"double", Kind::Real, 8, "float64 f64 lreal real64"},
    TypeRow{"decimal", Kind::Real, 0, ""},
    TypeRow{"byte", Kind::Signed, 1, "int8 i8 s8 sint"},
    TypeRow{"short", Kind::Signed, 2, "int16 i16 s16 sint16"},
    TypeRow{"int", Kind::Signed, 4, "int32 i32 s32 sint32 dint"},
    TypeRow{"long", Kind::Signed, 8, "int64 i64 s64 sint64 lint"},
    TypeRow{"integer", Kind::Signed, 0, ""},
    TypeRow{"unsignedByte", Kind::Unsigned, 1, "uint8 u8 usint"},
    TypeRow{"unsignedShort", Kind::Unsigned, 2, "uint16 u16 word ushort"},
    TypeRow{"unsignedInt", Kind::Unsigned, 4, "uint32 u32 udint dword"},
    TypeRow{"unsignedLong", Kind::Unsigned, 8, "uint64 u64 ulint lword"},
    TypeRow{"boolean", Kind::Boolean, 1, "bool bit"},
    TypeRow{"string", Kind::Text, 0, "ascii text char"},
    TypeRow{"hexBinary", Kind::Hex, 0, "hex"},
};

} // namespace

std::optional<Table> tableNamed(const QString& functionOrEntity)
{
    const QString name = functionOrEntity.toLower();
    if (name.contains(u"holding"))
        return Table::HoldingRegisters;
    if (name.contains(u"coil"))
        return Table::Coils;
    if (name.contains(u"discrete"))
        return Table::DiscreteInputs;
    return name.contains(u"inputregister") ? std::optional(Table::InputRegisters) : std::nullopt;
}

Href Href::parse(const QString& text)
{
    const QString path = text.section('?', 0, 0);
    const qsizetype start = path.lastIndexOf('/') + 1;
    Href href{path.first(start), path.sliced(start), {}, {}};
    for (const QString& parameter : text.section('?', 1).split('&', Qt::SkipEmptyParts)) {
        if (parameter.startsWith(u"quantity="))
            href.quantity = parameter.section('=', 1);
        else
            href.otherParameters.append(parameter);
    }
    return href;
}

QString Href::toString() const
{
    QStringList parameters = otherParameters;
    if (!quantity.isEmpty())
        parameters.prepend("quantity=" + quantity);
    return prefix + address + (parameters.isEmpty() ? QString() : '?' + parameters.join('&'));
}

std::optional<PayloadType> PayloadType::named(const QString& name)
{
    static const QRegularExpression decoration(R"(\Axsd?:|[\s_-])");
    static const auto byName = [] {
        QHash<QString, PayloadType> types;
        for (const TypeRow& row : typeRows) {
            for (const QString& each : (QString(row.name).toLower() + ' ' + row.otherNames)
                                           .split(' ', Qt::SkipEmptyParts)) {
                types.insert(each, {row.kind, row.bytes});
                types.insert(each + "be", {row.kind, row.bytes});
                types.insert(each + "le", {row.kind, row.bytes, true});
            }
        }
        return types;
    }();
    const auto found = byName.constFind(name.toLower().remove(decoration));
    return found == byName.cend() ? std::nullopt : std::optional(*found);
}

QString PayloadType::name() const
{
    const auto row = std::ranges::find_if(
        typeRows, [this](const TypeRow& each) { return each.kind == kind && each.bytes == bytes; });
    return QString("xs:") + (row == typeRows.end() ? "integer" : row->name);
}

QString PayloadType::dataType() const
{
    constexpr std::array names{"integer", "integer", "number", "boolean", "string", "string"};
    return names[static_cast<std::size_t>(kind)];
}

QString functionNamed(const QString& text)
{
    static const QRegularExpression code(R"(\A(?:fc|0x)?\s*0*(\d\d?)h?\z)");
    static const QStringList reading{"readCoil", "readDiscreteInput", "readHoldingRegisters",
                                     "readInputRegisters"};
    static const QHash<QString, QString> writing{{"5", "writeSingleCoil"},
                                                 {"6", "writeSingleHoldingRegister"},
                                                 {"15", "writeMultipleCoils"},
                                                 {"16", "writeMultipleHoldingRegisters"}};
    const QString plain = text.toLower();
    if (const QString number = code.match(plain).captured(1); !number.isEmpty())
        return reading.value(number.toInt() - 1, writing.value(number, text));
    constexpr std::array words{"coil", "discrete", "holding", "input"};
    const auto word =
        std::ranges::find_if(words, [&](const char* each) { return plain.contains(each); });
    return word == words.end() || plain.contains(u"write") ? text : reading[word - words.begin()];
}

Result<Request> requestOf(const Node& datapoint, const Node& assetInterface, Numbers numbers)
{
    constexpr int addressCount = 0x10000;
    const Node& form = term(datapoint, u"forms");
    const Href href = Href::parse(termText(form, u"href"));
    const QString function = termText(form, u"modv_function");
    const QString entity = termText(form, u"modv_entity");
    // The binding has the function ignored where there is an entity.
    std::optional<Table> table = tableNamed(entity);
    if (!table)
        table = (function + entity).isEmpty() ? Table::HoldingRegisters : tableNamed(function);
    if (!table)
        return Failure{Tr::tr("The function “%1” reads no registers.")
                           .arg(excerpt(function.isEmpty() ? entity : function))};

    Request request{.table = *table,
                    .type = PayloadType::named(termText(form, u"modv_type")),
                    .writes = function.startsWith(u"write")};

    bool isNumber = false;
    if (const int unit = href.prefix.section('/', -2, -2).toInt(&isNumber); isNumber)
        request.unit = unit;
    const bool countsFromZero = numbers == Numbers::Unchanged
                                || termFlag(form, u"modv_zeroBasedAddressing").value_or(false);
    const int first = countsFromZero ? 0 : 1;
    const int number = href.address.toInt(&isNumber);
    if (!isNumber || number < first || number - first >= addressCount)
        return Failure{Tr::tr("“%1” is not a register number from %2 to %3.")
                           .arg(excerpt(href.address), QString::number(first),
                                QString::number(addressCount - 1 + first))};
    request.address = number - first;

    // The most that one Modbus request can carry.
    const int most = std::min(request.isBits() ? 2000 : 125, addressCount - request.address);
    const int needed =
        request.type && !request.isBits() ? std::max(request.type->registers(), 1) : 1;
    request.quantity = href.quantity.isEmpty() ? needed : href.quantity.toInt();
    if (request.quantity < 1 || request.quantity > most)
        return Failure{Tr::tr("The quantity must be from 1 to %1, not “%2”.")
                           .arg(QString::number(most), excerpt(href.quantity))};
    return withEncoding(request, datapoint, assetInterface);
}

} // namespace nacre::aid::modbus
