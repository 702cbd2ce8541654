#pragma once

#include "model/authoring/author.h"
#include "model/editing/actions/attaching.h"
#include "model/editing/actions/placement.h"

namespace nacre::authoring {

struct Company {
    QString name = {};
    QString street = {};
    QString postcode = {};
    QString city = {};
    QString country = {};
    std::optional<LocalFile> logo = {};
};

/// What tells a product from others. An empty text leaves a fact as it is.
struct ProductIdentity {
    QString designation = {};
    QString orderCode = {};
    QString articleNumber = {}; ///< Without one, the order code stands in.
    QString uri = {};           ///< Also the asset id. Without one, an id is generated.
    QString serialNumber = {};
    bool isInstance = false;
};

/// As insertTemplate(), and fills in what the shell and its other submodels state already.
Path addSubmodel(Transaction& change, const Destination& destination, const TemplatePtr& source,
                 const Author& author, const std::function<bool(const Slot&)>& wants = {});

/// A shell with a submodel for each template, in which the facts are filled in.
Snapshot newProduct(const Company& company, const ProductIdentity& identity,
                    const QList<TemplatePtr>& templates, const Author& author);

/// The shell with its submodels, and the concepts and attachments that they use.
Snapshot productAlone(const Snapshot& snapshot, const Path& shell);
/// A variant or an instance of the shell's product, as a document of its own with fresh ids.
Snapshot derivedProduct(const Snapshot& snapshot, const Path& shell,
                        const ProductIdentity& identity, const Author& author);

} // namespace nacre::authoring
