#pragma once

#include "model/metamodel/node.h"

namespace nacre::compare {

/// All that an attribute says, in one line.
QString valueInWords(const Value& value);

using TextPair = std::pair<QString, QString>;
/// Two texts that differ only in their spaces and line breaks get signs for those.
TextPair withVisibleSpaces(TextPair texts);
/// Cuts both to about this length, around the place where they first differ.
TextPair cutToDifference(TextPair texts, qsizetype longest);

} // namespace nacre::compare
