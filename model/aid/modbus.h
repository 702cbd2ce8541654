#pragma once

#include "model/base/result.h"
#include "model/metamodel/node.h"

namespace nacre::aid::modbus {

enum class Table : std::uint8_t { Coils, DiscreteInputs, InputRegisters, HoldingRegisters };

/// For a function or an entity.
std::optional<Table> tableNamed(const QString& functionOrEntity);

/// An href in its parts, each as it is spelled: prefix, address, "?quantity=", and other
/// parameters.
struct Href {
    QString prefix;
    QString address;
    QString quantity;
    QStringList otherParameters;

    static Href parse(const QString& text);
    QString toString() const;
};

struct PayloadType {
    enum class Kind : std::uint8_t { Signed, Unsigned, Real, Boolean, Text, Hex };

    Kind kind;
    int bytes; ///< 0 if it takes as many as there are.
    bool isLittleEndian = false;

    /// "xs:float" and "xsd:float", but also what register lists say: "uint16", "REAL", "floatbe".
    static std::optional<PayloadType> named(const QString& name);
    /// As AID spells it.
    QString name() const;
    /// For the datapoint's `type`.
    QString dataType() const;
    int registers() const { return (bytes + 1) / 2; }
};

/// As AID spells it, for "3", "FC03", "0x04", "holding" and the like. Else the text itself.
QString functionNamed(const QString& text);

/// All that it takes to read one datapoint.
struct Request {
    std::optional<int> unit; ///< If the href names one.
    Table table = Table::HoldingRegisters;
    int address = 0; ///< On the wire, where the first is 0.
    int quantity = 1;
    std::optional<PayloadType> type;
    bool highByteFirst = true;
    bool highWordFirst = true;
    bool writes = false;                         ///< The form describes writing to these registers.
    std::optional<PayloadType> impliedType = {}; ///< By the data type and the content type.
    QString charset = {};
    QString doubt = {}; ///< Why the description does not tell what the registers mean.

    std::optional<PayloadType> typeToRead() const { return impliedType ? impliedType : type; }
    bool isBits() const { return table == Table::Coils || table == Table::DiscreteInputs; }
};

/// How the number in an href becomes the address on the wire.
enum class Numbers : std::uint8_t { AsDescribed, Unchanged };

Result<Request> requestOf(const Node& datapoint, const Node& assetInterface,
                          Numbers numbers = Numbers::AsDescribed);
/// Adds what the description says about byte order, sign and charset, and about a missing type.
Request withEncoding(Request request, const Node& datapoint, const Node& assetInterface);
/// More registers than the type needs give an array: "[1, 2]". Without a type,
/// they are bytes: "0x43 0x66 0x80 0x00".
Result<QString> decode(const QList<quint16>& registers, const Request& request);

} // namespace nacre::aid::modbus
