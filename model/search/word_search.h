#pragma once

#include "model/editing/actions/finding.h"

#include <QHash>

namespace nacre {

/// Finds what a person means by a few words, however the file spells them: "serial number" finds
/// SerialNumber, serial_number, and an element whose concept has that name in any language. It also
/// finds all that matchesText() does. Safe to use on several threads.
class WordSearch
{
public:
    /// How a node matches, from best to worst.
    enum class Match : std::uint8_t {
        WholeName,
        PartOfName,
        WordsInName, ///< All of them, but not side by side.
        FileName,
        Value,
        Other, ///< An id, or a number in another notation.
        None,
    };

    WordSearch(Node environment, const QString& text, const QLocale& typedIn = QLocale::c());

    Match matchOf(const Node& node) const;
    /// Low for a good hit; nothing for none. Among equal matches, what is filled in goes first.
    /// Concepts come after all else.
    std::optional<int> rankOf(const Node& node) const;
    /// Shells, submodels, elements and concepts, the best first.
    QList<Path> find(qsizetype most = std::numeric_limits<qsizetype>::max()) const;

private:
    Match matchOfName(const QString& name) const;
    Match matchOfNames(const NodeList& names) const;
    Match matchOfOwnNames(const Node& node) const;
    bool isInValue(const Node& node) const;
    bool isInId(const Node& node) const;

    Node m_environment;
    Needle m_needle;
    QString m_phrase; ///< In lower case, without separators. Empty for a text without letters.
    bool m_hasGaps = false;           ///< The text had separators.
    QStringList m_words;              ///< The same for each word, if there are several.
    QHash<QString, Match> m_concepts; ///< Those that match by name, by their id.
};

} // namespace nacre
