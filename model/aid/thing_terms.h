#pragma once

#include "model/templates/slot.h"

#include <array>

// What both directions of the mapping to Thing Descriptions know about terms.

namespace nacre::aid {

/// The terms that stand for the bounds of a Range.
struct RangeTerms {
    QStringView name;
    QStringView min;
    QStringView max;
};

inline constexpr std::array rangeTerms{RangeTerms{u"min_max", u"minimum", u"maximum"},
                                       RangeTerms{u"lengthRange", u"minLength", u"maxLength"},
                                       RangeTerms{u"itemsRange", u"minItems", u"maxItems"}};

/// "modv:type" for "modv_type".
QString thingTermOf(const QString& name);
/// Whether the term's value may be of any JSON type, which the element's valueType then tells.
bool isUntyped(const Slot& slot);
/// Whether the slot is a JSON object whose member names the author chooses.
bool isNameMap(const Slot& slot);

} // namespace nacre::aid
