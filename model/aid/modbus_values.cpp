#include "model/aid/modbus.h"
#include "model/aid/payloads.h"
#include "model/aid/terms.h"
#include "model/base/tr.h"
#include "model/validation/problem.h"

#include <array>
#include <bit>
#include <charconv>

namespace nacre::aid::modbus {
namespace {

using enum PayloadType::Kind;

template <typename Number>
QString shortestText(Number number)
{
    if (!std::isfinite(number))
        return std::isnan(number) ? "NaN" : QString(number < 0 ? "-INF" : "INF");
    std::array<char, 32> text{};
    return QString::fromLatin1(text.data(),
                               std::to_chars(text.data(), text.data() + text.size(), number).ptr
                                   - text.data());
}

/// `bytes` come with the most significant first.
QString numberFrom(const QByteArray& bytes, PayloadType::Kind kind)
{
    quint64 bits = 0;
    for (const char byte : bytes)
        bits = bits << 8U | static_cast<quint8>(byte);
    const auto spareBits = 64 - 8 * bytes.size();
    if (kind == Boolean)
        return bits != 0 ? "true" : "false";
    if (kind == Unsigned)
        return QString::number(bits);
    if (kind == Real && bytes.size() == 4)
        return shortestText(std::bit_cast<float>(static_cast<quint32>(bits)));
    if (kind == Real && bytes.size() == 8)
        return shortestText(std::bit_cast<double>(bits));
    return QString::number(static_cast<qint64>(bits << spareBits) >> spareBits);
}

QByteArray bytesOf(QList<quint16> registers, bool highByteFirst, bool highWordFirst)
{
    if (!highWordFirst)
        std::ranges::reverse(registers);
    QByteArray bytes;
    for (const quint16 word : std::as_const(registers)) {
        const auto high = static_cast<char>(word >> 8U);
        const auto low = static_cast<char>(word & 0xffU);
        bytes.append(highByteFirst ? high : low).append(highByteFirst ? low : high);
    }
    return bytes;
}

QString oneOrArray(const QStringList& values)
{
    return values.size() == 1 ? values.first() : '[' + values.join(", ") + ']';
}

bool isSequence(const std::optional<PayloadType>& type)
{
    return type && (type->kind == Text || type->kind == Hex);
}

/// What a form or an endpoint says about the order of bytes.
struct StatedOrder {
    std::optional<bool> highByteFirst;
    std::optional<bool> highWordFirst;
    QString doubt = {};
};

StatedOrder orderIn(const Node& holder, bool isNumber)
{
    static const QStringList sequences{"BIG_ENDIAN", "LITTLE_ENDIAN", "BIG_ENDIAN_BYTE_SWAP",
                                       "LITTLE_ENDIAN_BYTE_SWAP"};
    StatedOrder order{termFlag(holder, u"modv_mostSignificantByte"),
                      isNumber ? termFlag(holder, u"modv_mostSignificantWord") : std::nullopt};
    const QString sequence = parameterOf(termText(holder, u"contentType"), "byteSeq").toUpper();
    if (sequence.isEmpty())
        return order;
    // Endianness is about numbers; a text only knows the swap.
    const bool highWord = !isNumber || sequence.startsWith(u"BIG");
    const bool highByte = highWord != sequence.endsWith(u"SWAP");
    if (!sequences.contains(sequence))
        order.doubt = Tr::tr("Nacre does not know the byte order “%1”.").arg(excerpt(sequence));
    else if (order.highByteFirst == !highByte || order.highWordFirst == !highWord)
        order.doubt = Tr::tr("The content type says %1, which contradicts “High byte first” or "
                             "“High word first”.")
                          .arg(sequence);
    return {highByte, highWord, order.doubt};
}

void settleOrder(Request& request, const Node& form, const Node& endpoint)
{
    const bool isNumber = !isSequence(request.typeToRead());
    const StatedOrder own = orderIn(form, isNumber);
    const StatedOrder shared = request.type && request.type->isLittleEndian
                                   ? StatedOrder{false, false}
                                   : orderIn(endpoint, isNumber);
    request.highByteFirst = own.highByteFirst.value_or(shared.highByteFirst.value_or(true));
    // The binding calls a low byte first, with nothing said about words, little-endian.
    request.highWordFirst =
        !isNumber
        || own.highWordFirst.value_or(shared.highWordFirst.value_or(request.highByteFirst));
    const bool needsShared = !own.highByteFirst.has_value() || !own.highWordFirst.has_value();
    request.doubt = own.doubt.isEmpty() && needsShared ? shared.doubt : own.doubt;
}

/// For a register type that is absent or, as xs:integer and xs:decimal, names no encoding.
std::optional<PayloadType> typeImpliedBy(const Node& datapoint, const Request& request,
                                         const QString& sign)
{
    if (request.type && (request.type->bytes > 0 || isSequence(request.type)))
        return std::nullopt;
    const QString dataType = termText(datapoint, u"type");
    if (dataType == u"integer" || (request.type && request.type->kind == Signed)) {
        bool hasMinimum = false;
        const double minimum = term(datapoint, u"min_max").text(Attr::Min).toDouble(&hasMinimum);
        const bool isSigned = sign.isEmpty() ? !hasMinimum || minimum < 0 : sign == u"true";
        return PayloadType{isSigned ? Signed : Unsigned, 0};
    }
    if (request.type || dataType == u"number")
        return PayloadType{Real, 0};
    if (dataType.isEmpty() && (request.quantity == 1 || !sign.isEmpty()))
        return PayloadType{sign == u"true" ? Signed : Unsigned, 0};
    return PayloadType::named(dataType);
}

QString doubtAboutType(const Request& request, const QString& name, const QString& sign)
{
    if (!request.type && !name.isEmpty())
        return Tr::tr("Nacre does not know the register type “%1”.").arg(excerpt(name));
    const PayloadType type = request.typeToRead().value_or(PayloadType{Hex, 0});
    const bool isWhole = type.kind == Signed || type.kind == Unsigned;
    if (isWhole && !sign.isEmpty() && sign != (type.kind == Signed ? u"true" : u"false"))
        return Tr::tr("The content type says “signed=%1”, which does not fit an %2.")
            .arg(excerpt(sign), type.name());
    return {};
}

Result<QString> numbersFrom(const QList<quint16>& registers, const PayloadType& type,
                            const Request& request)
{
    const qsizetype width = type.bytes > 0 ? type.registers() : registers.size();
    if (type.kind == Real && type.bytes == 0 && width != 2 && width != 4)
        return Failure{Tr::tr("Nacre cannot tell which number the bytes %1 make. Choose a "
                              "register type such as xs:short.")
                           .arg(spelledBytes(bytesOf(registers, true, true)))};
    if (width == 0 || width > 4 || registers.size() < width)
        return Failure{Tr::tr("A quantity of %1 does not make an %2.")
                           .arg(QString::number(registers.size()), type.name())};
    QStringList values;
    for (qsizetype start = 0; start + width <= registers.size(); start += width) {
        const QByteArray bytes =
            bytesOf(registers.sliced(start, width), request.highByteFirst, request.highWordFirst);
        values.append(
            numberFrom(type.bytes == 1 && type.kind != Boolean ? bytes.last(1) : bytes, type.kind));
    }
    return oneOrArray(values);
}

} // namespace

Request withEncoding(Request request, const Node& datapoint, const Node& assetInterface)
{
    if (request.isBits())
        return request;
    const Node& form = term(datapoint, u"forms");
    const QString contentType = contentTypeOf(datapoint, assetInterface);
    const QString sign = parameterOf(contentType, "signed").toLower();
    request.charset = parameterOf(contentType, "charset");
    request.impliedType = typeImpliedBy(datapoint, request, sign);
    settleOrder(request, form, term(assetInterface, u"EndpointMetadata"));
    if (request.doubt.isEmpty())
        request.doubt = doubtAboutType(request, termText(form, u"modv_type"), sign);
    return request;
}

Result<QString> decode(const QList<quint16>& registers, const Request& request)
{
    if (!request.doubt.isEmpty())
        return Failure{request.doubt};
    const std::optional<PayloadType> type =
        request.isBits() ? PayloadType{Boolean, 2} : request.typeToRead();
    if (!type)
        return spelledBytes(bytesOf(registers, true, true));
    if (!isSequence(type))
        return numbersFrom(registers, *type, request);
    // Word order is about numbers; a text runs from its first register to its last.
    const QByteArray bytes = bytesOf(registers, request.highByteFirst, true);
    if (type->kind == Hex)
        return QString(bytes.toHex().toUpper());
    if (request.charset.contains(u"16")) {
        const QList<quint16> used = registers.mid(0, registers.indexOf(0));
        return decodeText(bytesOf(used, request.highByteFirst, true), request.charset);
    }
    return decodeText(bytes.split('\0').first(), request.charset);
}

} // namespace nacre::aid::modbus
