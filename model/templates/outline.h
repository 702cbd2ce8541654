#pragma once

#include "model/templates/template.h"

namespace nacre {

/// The templates in a text of the compact form that docs/outlines.md describes.
Result<QList<TemplatePtr>> parseOutline(const QString& text);
/// From resources/templates/NAME.outline. Each call gives the same ones. Throws if that is faulty,
/// which a test rules out.
QList<TemplatePtr> outlinedTemplates(const QString& name);

} // namespace nacre
