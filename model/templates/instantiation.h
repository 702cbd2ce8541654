#pragma once

#include "model/editing/actions/placement.h"
#include "model/editing/naming.h"
#include "model/templates/guidance.h"

namespace nacre {

struct InstantiationOptions {
    IdGenerator ids = {};
    /// Which optional elements to add. It is asked only about those whose container is there.
    std::function<bool(const Slot&)> wants = {};

    /// Every optional element that the template names; no free slots.
    static bool everything(const Slot& slot) { return !slot.isFree; }
};

/// The slot's element or submodel as an instance has it, before any repair and with no reference
/// filled in.
Node instanceOf(const Slot& slot, const InstantiationOptions& options = {});

/// Adds a valid instance of a template's root or of a part of it, with the concepts that the
/// document lacks. A submodel is linked to the shell at the destination.
Path instantiate(Transaction& change, Destination destination, const TemplatePart& part,
                 const InstantiationOptions& options = {});

/// Adds a whole template at or near the destination: to the shell that is meant, or to a new one if
/// there is none. If the template is all repeatable parts, such as interfaces, and the place has
/// such a submodel already, that gets one more part instead.
Path insertTemplate(Transaction& change, const Destination& destination, const TemplatePtr& source,
                    const InstantiationOptions& options = {});

/// The instance of the template that the place has already, or else a new one.
Path findOrInsertSubmodel(Transaction& change, const Destination& destination,
                          const TemplatePtr& source, const InstantiationOptions& options = {});

/// A submodel as a template environment for the store: its values become examples, and its
/// elements required. A submodel of kind Template is taken as it is.
Node asTemplate(const Snapshot& snapshot, const Node& submodel, const IdGenerator& ids);

} // namespace nacre
