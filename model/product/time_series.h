#pragma once

#include "model/product/element.h"

namespace nacre::product {

/// One stretch of a time series.
struct Segment {
    Element element;
    QString name;
    bool isLinked = false; ///< Its records lie in a database.
};

struct SeriesVariable {
    QString name;
    QString unit;
    QList<double> values; ///< One for each time; NaN where a record has none.
};

struct Series {
    enum class Clock : std::uint8_t {
        Number, ///< Times are plain numbers, or those of the records.
        Utc,    ///< Times are milliseconds since 1970.
        Wall,   ///< The same, but the file names no time zone.
    };

    Clock clock = Clock::Number;
    QString timeTitle = {};   ///< With its unit or zone.
    QList<double> times = {}; ///< Ascending, and never empty.
    QList<SeriesVariable> variables = {};
    QStringList remarks = {}; ///< What was left out.
};

/// Those with records in the document come first.
QList<Segment> segmentsOf(const Source& source, const Element& submodel);
/// From records or an attached CSV file; a database is never asked. This may take seconds.
Result<Series> readSeries(const Source& source, const Element& submodel, const Segment& segment);

/// What a line through many points looks like within one column of pixels.
struct SeriesColumn {
    double time; ///< Of the first point.
    double first;
    double lowest;
    double highest;
    double last;
    bool followsGap;
};

/// At most one entry for each of `width` equal stretches from `from` to `to`, and one for the
/// nearest point on either side. No peak is lost.
QList<SeriesColumn> reduced(const QList<double>& times, const QList<double>& values, double from,
                            double to, int width);

} // namespace nacre::product
