#include "views/extension/product_source.h"

#include "views/extension/open_document.h"

namespace nacre {

product::Source sourceOf(const OpenDocument& open)
{
    return {open.document().snapshot(), open.document().resolver(), open.display()};
}

} // namespace nacre
