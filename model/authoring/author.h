#pragma once

#include "model/product/product.h"
#include "model/templates/instantiation.h"

namespace nacre::authoring {

/// What every step of authoring needs besides the document.
struct Author {
    TemplateLibrary library;
    DisplayOptions display = {};
    IdGenerator ids = {};

    /// The transaction's present state.
    product::Source sourceOf(const Transaction& change) const;
    /// The container's child with this meaning. If there is none, it is added as the submodel's
    /// template has it. Nothing if that has no such element.
    std::optional<Path> require(Transaction& change, const Path& container,
                                const QString& term) const;
};

/// A text of the user's as a display name. Absent if receivers would refuse its length.
Value displayNameOf(const QString& text, const QString& language);

} // namespace nacre::authoring
