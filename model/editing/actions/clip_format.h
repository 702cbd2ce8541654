#pragma once

#include "model/editing/actions/clip.h"

namespace nacre {

/// The nodes alone as standard AAS JSON: one object, or an array of several.
QByteArray toStandardJson(const Clip& clip);
/// One object, an array of them or a whole environment, from any tool. None if it is not AAS JSON.
std::optional<Clip> fromStandardJson(const QByteArray& text);

/// The whole clip for another running Nacre, attachments included.
Result<QByteArray> packClip(const Clip& clip);
std::optional<Clip> unpackClip(const QByteArray& packed);

} // namespace nacre
