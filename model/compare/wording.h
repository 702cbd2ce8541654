#pragma once

#include "model/compare/comparison.h"
#include "model/product/element.h"

namespace nacre::compare {

/// A change for people.
struct Wording {
    QString place;  ///< The idShort path, or the attachment's name.
    QString aspect; ///< Such as "Description (de)". Empty for an element's value.
    QString before; ///< With its unit.
    QString after;
};

/// One line of the two documents side by side.
struct Line {
    int depth;
    QString label;
    QString ours = {};
    QString theirs = {};
    qsizetype change =
        -1;         ///< Its place among the comparison's changes; -1 if nothing differs here.
    Path path = {}; ///< On our side.
};

/// Puts a comparison into words.
class Describer
{
public:
    Describer(const Comparison& comparison, const DisplayOptions& display);

    Wording wordingOf(const Change& change) const;
    /// Such as "Changed    Nameplate/SerialNumber: 7 → 8".
    QString lineOf(const Change& change) const;
    /// In the order of our document. Without `showsAll`, only changes and what leads to them.
    QList<Line> lines(bool showsAll) const;

private:
    struct Walk;
    void addLines(Walk& walk, const Path& path, int depth) const;
    Line lineOf(qsizetype index, int depth, const QString& label) const;

    Comparison m_comparison;
    product::Source m_ours;
    product::Source m_theirs;
};

/// Stable and never translated, such as "renamed".
QString nameOf(Change::Kind kind);
QString labelOf(Change::Kind kind);
/// As files spell it: "description[de].text".
QString memberPathOf(const Change& change);

} // namespace nacre::compare
