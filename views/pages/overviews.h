#pragma once

#include "views/extension/open_document.h"

#include <QWidget>

namespace nacre {

/// A button that offers what can be added at the path.
QWidget* addButtonFor(OpenDocument& open, const Path& path);
/// For a place that may move while the button is shown.
QWidget* addButtonFor(OpenDocument& open, const std::function<Path()>& place);

/// What the whole document holds, for when nothing is selected.
class DocumentOverview : public QWidget
{
public:
    explicit DocumentOverview(OpenDocument& open);
};

} // namespace nacre
