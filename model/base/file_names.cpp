#include "model/base/file_names.h"

#include <QRegularExpression>

namespace nacre {

QString safeFileName(const QString& text)
{
    // Windows drops dots and spaces at the end, and keeps some names for devices.
    static const QRegularExpression forbidden(R"([\x00-\x1f\\/:*?"<>|]|\A\.|[. ]\z)");
    static const QRegularExpression device(R"(\A(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|\z))",
                                           QRegularExpression::CaseInsensitiveOption);
    // Most file systems allow 255 bytes, and an ending may follow.
    constexpr qsizetype mostBytes = 230;
    QString name = text.left(mostBytes);
    while (name.toUtf8().size() > mostBytes)
        name.chop(name.back().isLowSurrogate() ? 2 : 1);
    name.replace(forbidden, "_");
    return name.isEmpty() || name.contains(device) ? '_' + name : name;
}

} // namespace nacre
