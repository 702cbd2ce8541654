#pragma once

#include "model/editing/transaction.h"

namespace nacre::exchange {

/// One text that a table's cell can hold: a value, one translation of it, one end of a range, or a
/// part's asset id.
struct Entry {
    Attr attr = Attr::Value;
    QString language = {};

    /// "min" or "max" for a range, and a language for a text in several. Else the element's value,
    /// in the usual language. Nothing if the element has no such entry.
    static std::optional<Entry> named(const QString& word, const Node& element,
                                      const QString& usualLanguage);
    /// All that the element has. A text without translations gets one in the usual language.
    static QList<Entry> allOf(const Node& element, const QString& usualLanguage);

    /// The reverse of named().
    QString word() const;
    /// In its stored form.
    QString textIn(const Node& element) const;
    /// An empty text removes it.
    void set(Transaction& change, const Path& element, const QString& text) const;

    bool operator==(const Entry&) const = default;
};

/// In lower case, without accents, spaces and punctuation, so that names match as people mean them.
QString comparableName(const QString& name);
/// How an exported cell is recognised later, whichever spreadsheet has saved it since.
QString fingerprintOf(const QString& text);

} // namespace nacre::exchange
