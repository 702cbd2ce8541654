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
    bool isHeading = false;
};

/// Puts a comparison into words.
class Describer
{
public:
    Describer(const Comparison& comparison, const DisplayOptions& display);

    Wording wordingOf(const Change& change) const;
    /// Such as "Changed    Nameplate/SerialNumber: 7 → 8".
    QString lineOf(const Change& change) const;
    /// The labels that lead to it, such as "Nameplate › Serial number".
    QString placeInWords(const Change& change) const;
    /// In the order of our document, and then the attachments and what tells two products apart.
    /// Without `showsAll`, only changes, what leads to them, and the beginning of what they hold.
    /// With `meaningsLast`, semanticIds, concepts and kept originals come after all that.
    QList<Line> lines(bool showsAll, bool meaningsLast = false) const;

private:
    struct Walk;
    void addLines(Walk& walk, const Path& path, int depth) const;
    void addChildren(Walk& walk, const Path& path, int depth, bool addsAll) const;
    void addContents(Walk& walk, const Change& change, int depth) const;
    Wording plainWordingOf(const Change& change) const;
    QString editsIn(const product::Source& side, const Path& path) const;
    Line lineOf(qsizetype index, int depth, const QString& label) const;

    Comparison m_comparison;
    product::Source m_ours;
    product::Source m_theirs;
    QHash<std::uint64_t, Node> m_base; ///< By lineage. Empty without conflicts.
};

/// Stable and never translated, such as "renamed".
QString nameOf(Change::Kind kind);
QString labelOf(Change::Kind kind);
/// Why it is a conflict, such as "removed by you, changed by them". Empty if it is none.
QString reasonOf(const Change& change);
/// As files spell it: "description[de].text".
QString memberPathOf(const Change& change);

} // namespace nacre::compare
