#pragma once

#include <QLocale>

namespace nacre::authoring {

/// A value as people type it, taken apart.
struct Quantity {
    QString value; ///< In its stored form. For a range, the lower end.
    QString valueType = "xs:string";
    QString unit = {};
    QString max = {}; ///< Only a range has one.

    /// "24 V" is a number with a unit, and "-10 … 120 °C" a range. What is not clearly one of
    /// these, such as "IP65" or "007", stays text.
    static Quantity parse(const QString& typed, const QLocale& locale);
    /// With a unit from a column of its own, which may be anything.
    static Quantity parse(const QString& typed, const QString& unit, const QLocale& locale);
};

} // namespace nacre::authoring
