#pragma once

#include <QStringList>

namespace nacre {

/// The texts that a reader could find in some bytes.
struct SearchableText {
    QStringList spellings; ///< As written, and with the escapes and tags of JSON or XML taken out.
    bool isBinary = false;

    static SearchableText of(const QString& text);
    static SearchableText of(const QByteArray& bytes);
};

} // namespace nacre
