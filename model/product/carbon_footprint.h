#pragma once

#include "model/product/element.h"

namespace nacre::product {

/// The emissions of some phases of a product's life.
struct PhaseFigure {
    Element amount;
    std::optional<double> value; ///< Nothing unless the amount is a number.
    QString phases;              ///< For people.
    quint32 modules = 0;         ///< A bit for each module of EN 15804; 0 if Nacre cannot tell.
};

/// The figures that share method, reference and unit. Only those can be compared.
struct Footprint {
    QString method;
    QString reference; ///< Such as "1 piece".
    QString unit;      ///< Such as "kg CO₂e".
    bool isTransport = false;
    QList<PhaseFigure> figures = {}; ///< In the order of the life cycle.
    std::optional<double> total = {};
    QString coverage = {};    ///< The phases of the total, for people.
    QStringList remarks = {}; ///< Why there is no total, and what else a reader must know.
    QString validity = {};    ///< A sentence on the dates, where all figures agree on them.

    /// "per 1 piece · ISO 14067".
    QString basis() const;
    /// With its unit. Empty if there is none.
    QString totalText(const QLocale& locale) const;
};

/// Those of the product come before those of its transport.
QList<Footprint> footprintsOf(const Source& source, const Element& submodel);

} // namespace nacre::product
