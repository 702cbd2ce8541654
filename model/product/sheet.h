#pragma once

#include "model/product/element.h"

namespace nacre::product {

/// A line of a data sheet: a value, or the heading of a section.
struct SheetRow {
    Element element;
    QString name;
    QString value = {};
    QString unit = {};
    int depth = 0;
    bool isHeading = false;

    QString valueWithUnit() const { return unit.isEmpty() ? value : value + ' ' + unit; }
};

using Sheet = QList<SheetRow>;

/// The elements and all that is in them. In each section, values come before subsections.
Sheet sheetOf(const Source& source, const QList<Element>& elements);
/// Without empty values, and without the headings that then have nothing below them.
Sheet filledRowsOf(const Sheet& sheet);
/// The rows whose name, value or section holds all the words, with their headings.
Sheet rowsMatching(const Sheet& sheet, const QString& words);

struct TechnicalData {
    Sheet properties;
    Sheet about; ///< General information, classifications and remarks.
};

TechnicalData technicalDataOf(const Source& source, const Element& submodel);
/// A few of the properties, for an overview: rated values first, then others with a unit.
Sheet keyRatingsOf(const Sheet& properties);

} // namespace nacre::product
