#pragma once

#include "model/authoring/author.h"

namespace nacre::authoring {

/// Makes the top of a new bill of material stand for the shell's asset. The blank part below it
/// loses the id that it was given, since that names nothing.
void beginBillOfMaterial(Transaction& change, const Path& submodel, const Node& shell);

/// Whether the place is a bill of material, or a part in one.
bool takesParts(const Node& environment, const Path& place);
/// Adds the shell's asset below the part at `place`, or below the top of that bill of material,
/// with the relationship between the two. A type that is there already is counted once more. A
/// blank part makes way.
Result<> addPart(Transaction& change, const Path& place, const Node& shell, const Author& author);

} // namespace nacre::authoring
