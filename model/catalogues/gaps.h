#pragma once

#include "model/base/result.h"

#include <QMap>

namespace nacre::catalogues {

/// What a catalogue does not state, or an AAS cannot hold. Nacre makes up none of it.
enum class Gap : std::uint8_t {
    Manufacturer,
    OrderCode,
    Address,
    Unit,
    EtimUnit,
    UnitCode,
    OtherUnit,
    Misfit,
    Variants,
    LongText,
    DocumentFacts,
    Link,
};

/// Counts them over all products, and keeps the first place of each.
class Gaps
{
public:
    void add(Gap gap, const QString& place);
    QList<Notice> notices() const;

private:
    QMap<Gap, std::pair<qsizetype, QString>> m_found;
};

} // namespace nacre::catalogues
