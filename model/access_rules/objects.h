#pragma once

#include "model/access_rules/rule_set.h"
#include "model/metamodel/node.h"

// How rules name the things of a document.

namespace nacre::access {

/// The shells, submodels, concepts and elements that the object names. Descriptors, fragments and
/// routes to anything else name nothing.
QList<Path> targetsOf(const RuleObject& object, const Node& environment);
/// Whether the object is of a form that can name something in a document.
bool isAboutContent(const RuleObject& object);
/// Whether it names things whatever they are called, and so also those that are added later.
bool hasWildcard(const RuleObject& object);
/// Whether the wildcard stands for the id.
bool hasAnyId(const RuleObject& object);

/// The object that names what is at `path`. None if its name is missing or would mean another.
std::optional<RuleObject> objectFor(const Node& environment, const Path& path);
/// `object`, of the same form and with the same wildcards, spelled for what is at `path`.
std::optional<RuleObject> respelled(const RuleObject& object, const Node& environment,
                                    const Path& path);

/// The object as BaSyx Go spells it: $sm("urn:data"), or $sme("urn:data").Modes[0]. None if that
/// form cannot say the same.
std::optional<RuleObject> inBasyxForm(const RuleObject& object);
/// The way to an element from its submodel, such as "Modes[0].Speed".
QString elementNamesAt(const Node& environment, const Path& path);

/// The text of a REFERENCE attribute, such as "(Submodel)*#id", taken apart.
struct AttributeReference {
    explicit AttributeReference(const QString& text);

    RuleObject object;
    QString suffix; ///< With its "#", or empty.
    Attr attr = Attr::Value;
};

} // namespace nacre::access
