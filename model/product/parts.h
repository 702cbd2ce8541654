#pragma once

#include "model/product/element.h"

namespace nacre::product {

/// One line of a bill of material.
struct ProductPart {
    Element entity;
    QString name;
    QString assetId;
    Element count; ///< Null if the file states none.
    QList<ProductPart> parts = {};
};

/// The entities of a submodel, as they are nested.
QList<ProductPart> partsOf(const Source& source, const Element& container);

} // namespace nacre::product
