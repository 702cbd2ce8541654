#pragma once

#include "model/metamodel/names.h"

#include <QStringList>

namespace nacre {

/// What a text attribute may hold.
enum class TextType : std::uint8_t {
    Any,        ///< May be empty; only Nacre's own classes use it.
    TypedValue, ///< Of the xs: type that the node's `valueType` names.
    NonEmpty,
    Identifier,
    IdShort,
    Name,
    Label,
    Topic,
    VersionNumber,
    ContentType,
    Path,
    Language,
    ShortText,
    PreferredName,
    LongText,
    Boolean,
    Base64,
    DateTime,
    UtcDateTime,
    Duration,
    // Enumerations
    AssetKind,
    Direction,
    ElementKind,
    EntityType,
    EventState,
    IecDataType,
    KeyType,
    ModellingKind,
    QualifierKind,
    ReferenceType,
    XsType,
};

struct TextRule {
    bool mayBeEmpty = false;
    qsizetype maxLength = 0;                ///< In characters; 0 for no limit.
    bool (*matches)(QStringView) = nullptr; ///< The pattern, if there is one.
    QStringList literals = {};              ///< The values of an enumeration.

    bool isTooLong(QStringView text) const;
    bool allows(QStringView text) const;
};

const TextRule& ruleOf(TextType type, Version version);

/// The schemas count code points, where QString counts UTF-16 units.
qsizetype characterCount(QStringView text);

} // namespace nacre
