#pragma once

#include "model/validation/interpretations.h"
#include "model/validation/problem.h"

/// The fixes that many checks share.
namespace nacre::fix {

/// Labelled "Change to “value”".
Fix set(Attr attr, const QString& value);
Fix set(const QString& label, Attr attr, const Value& value);
/// The same, but the old text is kept in an extension.
Fix replaceKeeping(Attr attr, const QString& value);
Fix replaceKeeping(const QString& label, Attr attr, const Value& value);
/// For an attribute that says nothing.
Fix clear(Attr attr);
/// Takes the attribute's content into an extension.
Fix moveToExtension(Attr attr);
/// Removes the problem's node. If it says anything, that is kept in an extension.
Fix removeNode(const Node& node);
/// Removes a node that says just what another one does.
Fix removeCopy();
/// Changes the idShort. The old one becomes the display name, or else is kept in an extension.
Fix rename(const QString& label, const QString& idShort);
/// Changes the value type, and keeps the old one in an extension.
Fix retype(const QString& valueType);
/// Makes “48” of “48 V”. That needs no decision only if the concept has the same unit.
Fix takeNumber(Attr attr, const Quantity& quantity, const QString& conceptUnit);
/// Changes the version of the whole document.
Fix switchTo(Version version);

/// Adds an extension "original:NAME" to the element or identifiable that the site lies in. What
/// lies in the environment itself goes to its first identifiable.
void keep(const FixSite& site, const QString& name, const Value& content);
/// Whether a node holds nothing but types, kinds and language tags.
bool saysNothing(const Node& node);

} // namespace nacre::fix
