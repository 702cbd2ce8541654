#pragma once

#include "model/catalogues/bmecat.h"
#include "model/catalogues/gaps.h"
#include "model/dictionaries/library.h"

namespace nacre::catalogues {

/// The same for the same text, on any computer.
QString stableUuid(const QString& text);

/// Turns the features of one product into elements, and gathers their concepts.
struct FeatureConverter {
    const Article& article;
    const dictionaries::Library& library;
    const Resolver& target; ///< The document that the product will join. Its concepts prevail.
    Gaps& gaps;
    QMap<QString, Node> concepts = {};

    NodeList elementsFor(const std::vector<Feature>& features, const QString& system);
};

} // namespace nacre::catalogues
