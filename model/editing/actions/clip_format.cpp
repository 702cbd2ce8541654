#include "model/editing/actions/clip_format.h"

#include "model/formats/json_reader.h"
#include "model/package/part_names.h"

#include <QDataStream>
#include <QIODevice>

namespace nacre {
namespace {

constexpr quint32 clipFormatVersion = 1;

QByteArray toJsonArray(const NodeList& nodes)
{
    QByteArrayList objects;
    for (const Node& node : nodes)
        objects.append(node ? toBytes(node, {Syntax::Json}).trimmed() : "null");
    return "[\n" + objects.join(",\n") + "\n]\n";
}

/// What is not of the class gives a null node.
NodeList fromJson(const QByteArray& text, Class type)
{
    const Result<JsonDocument> json = JsonDocument::parse(text);
    if (!json)
        return {};
    if (json->root().kind() != JsonValue::Kind::Array)
        return {readJsonObject(json->root(), type)};
    NodeList nodes;
    for (const JsonValue item : json->root())
        nodes.append(readJsonObject(item, type));
    return nodes;
}

bool isWhole(const NodeList& nodes)
{
    return !nodes.isEmpty() && !nodes.contains(Node());
}

} // namespace

QByteArray toStandardJson(const Clip& clip)
{
    return clip.nodes.size() == 1 ? toBytes(clip.nodes.first(), {Syntax::Json})
                                  : toJsonArray(clip.nodes);
}

std::optional<Clip> fromStandardJson(const QByteArray& text)
{
    if (const NodeList nodes = fromJson(text, Class::Referable); isWhole(nodes))
        return Clip{.nodes = nodes, .keepsIds = true};
    const Result<Payload> payload = readPayload(text);
    if (!payload)
        return std::nullopt;
    const Clip clip = clipOfEverything({payload->environment});
    return clip.nodes.isEmpty() ? std::nullopt : std::optional(clip);
}

Result<QByteArray> packClip(const Clip& clip)
{
    QByteArray packed;
    QDataStream stream(&packed, QIODevice::WriteOnly);
    stream.setVersion(QDataStream::Qt_6_4);
    stream << clipFormatVersion << clip.keepsIds << toJsonArray(clip.nodes)
           << toJsonArray(clip.origins) << toJsonArray(clip.companions);
    for (const Attachment& file : clip.attachments) {
        const Result<QByteArray> bytes = file.part.content.read();
        if (!bytes)
            return bytes.failure();
        stream << file.part.name << file.part.contentType << *bytes;
    }
    return packed;
}

std::optional<Clip> unpackClip(const QByteArray& packed)
{
    QDataStream stream(packed);
    stream.setVersion(QDataStream::Qt_6_4);
    quint32 version = 0;
    stream >> version;
    if (version != clipFormatVersion)
        return std::nullopt;
    Clip clip;
    QByteArray nodes;
    QByteArray origins;
    QByteArray companions;
    stream >> clip.keepsIds >> nodes >> origins >> companions;
    clip.nodes = fromJson(nodes, Class::Referable);
    clip.origins = fromJson(origins, Class::Reference);
    clip.companions = fromJson(companions, Class::Identifiable);
    clip.companions.removeAll(Node());
    while (!stream.atEnd() && stream.status() == QDataStream::Ok) {
        QString name;
        QString contentType;
        QByteArray bytes;
        stream >> name >> contentType >> bytes;
        clip.attachments.append(Attachment::make(toPartName(name), contentType, bytes));
    }
    const bool whole = stream.status() == QDataStream::Ok && isWhole(clip.nodes);
    return whole ? std::optional(clip) : std::nullopt;
}

} // namespace nacre
