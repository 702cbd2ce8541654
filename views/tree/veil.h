#pragma once

#include "views/extension/advisor.h"

namespace nacre {

/// An advisor that also greys out rows of the tree. A document has at most one.
class Veil : public Advisor
{
    Q_OBJECT

public:
    using Advisor::Advisor;

    virtual bool covers(const Path& path) const = 0;
};

} // namespace nacre
