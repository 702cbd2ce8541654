#include "model/aid/modbus_form.h"

#include "model/aid/modbus.h"
#include "model/aid/payloads.h"
#include "model/aid/terms.h"
#include "model/base/tr.h"
#include "model/validation/problem.h"

#include <array>

namespace nacre::aid::modbus {
namespace {

QString entityOf(Table table)
{
    constexpr std::array names{"Coil", "DiscreteInput", "InputRegister", "HoldingRegister"};
    return names[static_cast<std::size_t>(table)];
}

QStringList respellTerms(QJsonObject& form)
{
    QStringList dropped;
    const auto respell = [&](const QString& name, const auto& spelling) {
        if (!form.contains(name))
            return;
        const QString text = spelling(form.take(name).toString());
        if (text.isEmpty())
            dropped.append(QString(name).replace(':', '_'));
        else
            form[name] = text;
    };
    respell("modv:type", [](const QString& text) {
        const std::optional<PayloadType> type = PayloadType::named(text);
        return type ? type->name().replace("xs:", "xsd:") : QString();
    });
    respell("modv:entity", [](const QString& text) {
        const std::optional<Table> table = tableNamed(text);
        return table ? entityOf(*table) : QString();
    });
    respell("modv:function", functionNamed);
    return dropped;
}

void stateTable(QJsonObject& form, Table table)
{
    // node-wot spells this function without the last letter, and refuses the binding's spelling.
    if (form.value("modv:function") == "readInputRegisters")
        form.remove("modv:function");
    if (!form.contains("modv:function"))
        form["modv:entity"] = entityOf(table);
}

QString contentTypeFor(const Request& request, const QString& stated)
{
    const QString octets = "application/octet-stream";
    if (!stated.isEmpty() && !stated.startsWith(octets, Qt::CaseInsensitive))
        return stated;
    QStringList parts{octets};
    for (const QString& parameter : stated.split(';', Qt::SkipEmptyParts).mid(1)) {
        const QString name = parameter.section('=', 0, 0).trimmed().toLower();
        if (name != u"byteseq" && name != u"signed")
            parts.append(parameter.trimmed());
    }
    if (!request.isBits()) {
        if (!request.highByteFirst || !request.highWordFirst)
            parts.append(QString("byteSeq=") + (request.highWordFirst ? "BIG" : "LITTLE")
                         + "_ENDIAN"
                         + (request.highByteFirst == request.highWordFirst ? "" : "_BYTE_SWAP"));
        const std::optional<PayloadType> type = request.typeToRead();
        if (type && type->kind == PayloadType::Kind::Unsigned)
            parts.append("signed=false");
    }
    return parts.join(';');
}

/// node-wot goes by the data type alone, and takes all registers for one value.
bool followsFromDataType(const Request& request, const QString& dataType)
{
    if (request.isBits())
        return request.quantity == 1;
    const std::optional<PayloadType> type = request.typeToRead();
    if (!type || type->kind == PayloadType::Kind::Hex
        || (!dataType.isEmpty() && dataType != type->dataType()))
        return false;
    return type->bytes == 0 || type->kind == PayloadType::Kind::Boolean
           || type->bytes == 2 * request.quantity;
}

} // namespace

QStringList fitForm(QJsonObject& form, QJsonObject& affordance, const Node& datapoint,
                    const Node& assetInterface)
{
    const QStringList dropped = respellTerms(form);
    const Result<Request> request = requestOf(datapoint, assetInterface, Numbers::Unchanged);
    if (!request)
        return dropped;
    stateTable(form, request->table);
    if (!request->doubt.isEmpty())
        return dropped;
    form["contentType"] = contentTypeFor(*request, contentTypeOf(datapoint, assetInterface));
    // The binding's default is one register, whatever the type.
    if (Href href = Href::parse(form["href"].toString());
        href.quantity.isEmpty() && request->quantity > 1) {
        href.quantity = QString::number(request->quantity);
        form["href"] = href.toString();
    }
    const std::optional<PayloadType> type = request->typeToRead();
    if (!affordance.contains("type") && followsFromDataType(*request, {}))
        affordance["type"] = type && !request->isBits() ? type->dataType() : "boolean";
    return dropped;
}

QList<Notice> noticesForConsumers(const Node& assetInterface)
{
    QStringList shifted;
    QStringList misread;
    for (const Node& datapoint : datapointsOf(assetInterface)) {
        const Result<Request> request = requestOf(datapoint, assetInterface);
        if (request && !termFlag(datapoint, u"forms/modv_zeroBasedAddressing").value_or(false))
            shifted.append(exactNameOf(datapoint));
        if (request && !followsFromDataType(*request, termText(datapoint, u"type")))
            misread.append(exactNameOf(datapoint));
    }
    QList<Notice> notices;
    if (!shifted.isEmpty())
        notices.append({"aid-counts-from-one",
                        Tr::tr("node-wot sends register numbers unchanged, so it reads one "
                               "register too far for datapoints that count from 1: %1")
                            .arg(excerpt(shifted.join(", ")))});
    if (!misread.isEmpty())
        notices.append({"aid-data-type",
                        Tr::tr("node-wot decodes registers by the data type alone, which does not "
                               "describe those of: %1")
                            .arg(excerpt(misread.join(", ")))});
    return notices;
}

} // namespace nacre::aid::modbus
