#pragma once

#include "model/automationml/synchronising.h"

class QWidget;

namespace nacre {

/// Shows what synchronising would do, and gives whether the user wants it.
bool confirmDifferences(QWidget* parent, const Node& environment,
                        const QList<aml::Difference>& differences, bool replacesFile);
/// The elements that the project marks as assets are ticked at first. None if the user cancels.
std::optional<QList<const aml::Object*>> chooseAssets(QWidget* parent, const aml::Project& project);

} // namespace nacre
