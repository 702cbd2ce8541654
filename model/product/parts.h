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

/// The entities of a submodel, as they are nested or as relations between siblings join them.
QList<ProductPart> partsOf(const Source& source, const Element& container);
/// Whether the submodel nests what its asset is built into, and not what it is made of.
bool listsWholes(const Element& submodel);

/// The shells of a document, by their global asset id without spaces around it.
QHash<QString, Path> shellsByAsset(const Node& environment);

/// Sets the display name, so that references to the entity stay as they are.
void setPartName(Transaction& change, const Path& entity, const QString& name,
                 const QString& language);
/// Adds the count if the part has none.
Result<> setPartCount(Transaction& change, const Path& entity, const QString& text,
                      const DisplayOptions& display);
/// The entity's type follows, since only a self-managed one may have an asset id.
void setPartAssetId(Transaction& change, const Path& entity, const QString& id);

} // namespace nacre::product
