#pragma once

#include "model/metamodel/names.h"

/// The text patterns of the metamodel's schemas.
namespace nacre::patterns {

bool isIdShort30(QStringView text);
/// 3.1 allows inner hyphens, and wants at least two characters.
bool isIdShort31(QStringView text);
/// A sentence that names the rule which the idShort breaks. Empty if it is legal in that version.
QString idShortFault(const QString& idShort, Version version);
bool isVersionNumber(QStringView text);
bool isContentType(QStringView text);
/// By RFC 2396, which allows ASCII only.
bool isUriReference(QStringView text);
/// Well-formed by BCP 47.
bool isLanguageTag(QStringView text);
/// In the letter case that BCP 47 recommends: "en", "de-DE", "zh-Hans". Any other text is
/// unchanged.
QString canonicalLanguageTag(const QString& text);
bool isBase64(QStringView text);
bool isUtcDateTime(QStringView text);
bool isDuration(QStringView text);

} // namespace nacre::patterns
