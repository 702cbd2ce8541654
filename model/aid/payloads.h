#pragma once

#include "model/base/result.h"
#include "model/metamodel/node.h"

// What a content type says about the bytes that a device sends.

namespace nacre::aid {

/// That of the datapoint's form, or else that of the endpoint.
QString contentTypeOf(const Node& datapoint, const Node& assetInterface);
/// "utf-8" for the name "charset" in "text/plain; charset=utf-8". Empty if it is absent.
QString parameterOf(const QString& contentType, const QString& name);

/// "0x43 0x66", which nobody takes for a number.
QString spelledBytes(const QByteArray& bytes);
/// Without a charset, the bytes must be UTF-8. Fails for binary data.
Result<QString> decodeText(const QByteArray& bytes, const QString& charset);
/// A JSON text without its quotes, and any other text as it is.
Result<QString> textOfPayload(const QByteArray& payload, const QString& charset);

} // namespace nacre::aid
