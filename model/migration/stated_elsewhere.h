#pragma once

#include "model/migration/remarks.h"
#include "model/product/element.h"

namespace nacre::migration {

/// The submodel with elements for what the old templates state in another way: in the
/// identification submodel, in the name of a marking, or within a class id.
Node withWhatIsStatedElsewhere(const product::Source& source, const Path& submodel,
                               Remarks& remarks);

} // namespace nacre::migration
