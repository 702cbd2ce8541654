#include "model/formats/payload.h"

#include "model/base/tr.h"
#include "model/formats/descriptors.h"
#include "model/formats/encoding.h"
#include "model/formats/json_reader.h"
#include "model/formats/json_writer.h"
#include "model/formats/legacy/generation.h"
#include "model/formats/legacy/upgrade.h"
#include "model/formats/pieces.h"
#include "model/formats/xml_document.h"
#include "model/formats/xml_reader.h"
#include "model/formats/xml_writer.h"

#include <QBuffer>

namespace nacre {
namespace {

constexpr double parsingShare = 0.5;

/// None if the payload has to be read whole, which also explains any fault.
template <typename Parsed, typename Read>
std::optional<Payload> readInPieces(const QByteArray& utf8, Syntax syntax, Read read,
                                    const Progress& progress)
{
    const std::unique_ptr<Pieces> pieces = Pieces::cut(utf8, syntax, progress);
    if (!pieces)
        return std::nullopt;
    const Result<Parsed> skeleton = Parsed::parse(pieces->skeleton());
    if (!skeleton || !legacy::isSurelyCurrent(skeleton->root()))
        return std::nullopt;
    const Result<Payload> payload = read(skeleton->root(), Progress(), pieces.get());
    return payload && pieces->areAllRead() ? std::optional(*payload) : std::nullopt;
}

Result<Payload> readJsonPayload(const QByteArray& utf8, const Progress& progress)
{
    if (const auto payload = readInPieces<JsonDocument>(utf8, Syntax::Json, readJson, progress))
        return *payload;
    const Result<JsonDocument> json = JsonDocument::parse(utf8, progress.stage(0, parsingShare));
    if (!json)
        return json.failure();
    if (const Result<> refusal = refuseDescriptors(json->root()); !refusal)
        return refusal.failure();
    if (const QString generation = legacy::generationOf(json->root()); !generation.isEmpty())
        return legacy::upgrade(readForeign(json->root()), Syntax::Json, generation, progress);
    return readJson(json->root(), progress.stage(parsingShare, 1));
}

Result<Payload> readXmlPayload(const QByteArray& utf8, const Progress& progress)
{
    if (const auto payload = readInPieces<XmlDocument>(utf8, Syntax::Xml, readXml, progress))
        return *payload;
    if (!progress.proceed(0))
        return Failure::cancellation();
    const Result<XmlDocument> xml = XmlDocument::parse(utf8);
    if (!xml)
        return xml.failure();
    if (const Result<> refusal = refuseDescriptors(xml->root()); !refusal)
        return refusal.failure();
    if (const QString generation = legacy::generationOf(xml->root()); !generation.isEmpty())
        return legacy::upgrade(readForeign(xml->root(), namespaceOf(xml->root())), Syntax::Xml,
                               generation, progress);
    return readXml(xml->root(), progress.stage(parsingShare, 1));
}

} // namespace

Result<Payload> readPayload(QByteArray bytes, const Progress& progress)
{
    QList<Notice> notices;
    Result<QByteArray> utf8 = decodeToUtf8(std::move(bytes), &notices);
    if (!utf8)
        return utf8.failure();
    const QByteArrayView content = QByteArrayView(*utf8).trimmed();
    if (content.isEmpty())
        return Failure{Tr::tr("The file is empty.")};
    const char first = content.front();
    const bool isCommentedJson = startsWithComment(content) && content.contains('{');
    if (first != '<' && first != '{' && first != '[' && !isCommentedJson)
        return Failure{
            Tr::tr("This is not an AAS file: its content is neither AASX, JSON nor XML.")};
    Result<Payload> payload =
        first == '<' ? readXmlPayload(*utf8, progress) : readJsonPayload(*utf8, progress);
    if (payload)
        payload->notices += notices;
    return payload;
}

Result<> writePayload(const Node& root, const Dialect& dialect, QIODevice& device,
                      const Progress& progress)
{
    TextOutput output(device, root, progress);
    if (dialect.syntax == Syntax::Json)
        writeJson(root, output);
    else
        writeXml(root, dialect, output);
    return output.finish();
}

QByteArray toBytes(const Node& root, const Dialect& dialect)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    // Memory takes every write, and nobody cancels.
    std::ignore = writePayload(root, dialect, buffer);
    return buffer.data();
}

} // namespace nacre
