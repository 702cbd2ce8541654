#pragma once

#include "model/migration/remarks.h"
#include "model/product/element.h"

namespace nacre::migration {

/// The submodel with elements for what the old templates state in another way: in the
/// identification submodel, in the name of a marking, or within a class id.
Node withWhatIsStatedElsewhere(const product::Source& source, const Path& submodel,
                               Remarks& remarks);
/// Handover documentation 1.2 may state a file as a collection of its path and its media type.
/// Each becomes a File, which succeeds all three.
Node withFileElements(const Node& submodel, Successors& successors);

} // namespace nacre::migration
