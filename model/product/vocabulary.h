#pragma once

#include "model/product/element.h"

// What Nacre knows of the versions of the common submodels stands in resources/product/*.terms.
// submodels.terms describes the format.

namespace nacre::product {

/// A semanticId without its version and spelling, so that all forms of one meaning are equal.
QString plainId(const QString& id);
/// An idShort in lower case, without punctuation and without the number at its end.
QString plainName(const QString& idShort);

/// How surely an element has a meaning, from the weakest sign to the strongest.
enum class Match : std::uint8_t {
    None,
    NameDespiteId,
    Name,
    SupplementalId,
    SemanticId,
    IdAndName
};

/// One meaning, such as "serial-number", with the ids and names that it has in any version.
struct Term {
    QString key;
    QSet<QString> ids = {};
    QSet<QString> names = {};
    QStringList namePrefixes = {};
    QHash<QString, QString> labels = {}; ///< By language.

    /// A key that no file defines gives a term that matches nothing.
    static const Term& named(const QString& key);
    /// Those whose key begins with `prefix`, in the order of their file.
    static QList<const Term*> under(const QString& prefix);

    Match matchOf(const Node& node) const;
    bool matches(const Node& node) const { return matchOf(node) != Match::None; }
    /// In the language that the program speaks. Empty if the term has none.
    QString label() const;
};

/// The one of the terms that fits best; null if none fits.
const Term* bestTermFor(const Node& node, const QList<const Term*>& terms);

/// What a property says, if it says it by an ECLASS code that Nacre knows. Else null.
const Term* codedValueOf(const Node& element);

/// The child that has the meaning. One with a value goes before one without.
Element find(const Element& container, const QString& term);
/// All children that have the meaning, in order. A list stands for its items.
QList<Element> findAll(const Element& container, const QString& term);
/// The same at any depth. It does not look into what it has found.
QList<Element> findBelow(const Element& container, const QString& term);

enum class Kind : std::uint8_t {
    Nameplate,
    Identification, ///< Goes with the oldest nameplates, and holds what later ones took in.
    TechnicalData,
    Documents,
    Parts,
    CarbonFootprint,
    TimeSeries,
    Contacts,
    Other,
};

/// Other for anything but a submodel, and for a template, which describes no product.
Kind kindOf(const Node& submodel);
/// The list or section in which a submodel keeps its documents, parts or values.
Element mainContainerOf(const Element& submodel);

} // namespace nacre::product
