#pragma once

#include "views/extension/open_document.h"

#include <QWidget>

namespace nacre {

/// A button that offers what can be added at the path.
QWidget* addButtonFor(OpenDocument& open, const Path& path);

/// What the whole document holds, for when nothing is selected.
class DocumentOverview : public QWidget
{
public:
    explicit DocumentOverview(OpenDocument& open);
};

} // namespace nacre
