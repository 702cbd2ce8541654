#pragma once

#include "model/editing/transaction.h"

#include <QLocale>

// An element's value as one line of text, for trees, tables and search.

namespace nacre {

/// In which language and number format the user sees and types values.
struct DisplayOptions {
    QString language = "en"; ///< Picks the text of a multi-language value.
    QLocale locale = {};     ///< Spells numbers and dates.
};

/// Without its unit. Empty for an element that has no value, or only children.
QString valueText(const Node& element, const DisplayOptions& display);
/// Whether setValueText() can set it.
bool hasTypableValue(const Node& element);
/// An empty text removes the value, or the one translation.
void setValueText(Transaction& change, const Path& element, const QString& text,
                  const DisplayOptions& display);

/// A copy of the element to fill in anew: without the values and asset ids at and below it.
Node withoutValues(const Node& element);

/// The list with `text` in the language, in place of the text that has that very language.
NodeList withTranslation(NodeList texts, Class type, const QString& language, const QString& text);
/// Where the text in this language, or a regional variant of it, is; -1 if there is none.
qsizetype translationIndex(const NodeList& texts, const QString& language);
/// The languages that the document's multi-language values use, most frequent first.
QStringList languagesIn(const Node& environment);

} // namespace nacre
