#pragma once

#include "model/metamodel/node.h"

/// Short ways to write the nodes that are needed most.
namespace nacre::build {

/// The schema allows 128 characters, but BaSyx refuses more than this.
constexpr qsizetype longestDisplayName = 64;
/// For a text whose language nobody has stated. BaSyx refuses the standard's “und”.
constexpr QStringView unknownLanguage = u"xx";
/// xs:unsignedLong for xs:unsignedInt, which BaSyx does not know. Any other type stays.
QString portableValueType(const QString& valueType);

Node key(const QString& type, const QString& value);
Node key(Class type, const QString& value);
Node externalReference(const QString& id);
Node modelReference(const NodeList& keys);
/// To a shell, submodel or concept.
Node referenceTo(const Node& identifiable);

/// `type` is one of the LangString classes.
Node langString(Class type, const QString& language, const QString& text);
/// Of type xs:string, since BaSyx refuses a value without a type.
Node extension(const QString& name, const QString& value);
/// Wraps a DataSpecificationIec61360 together with the reference to its template.
Node embeddedIec61360(const Node& content);

// An empty idShort or value is left out.
Node property(const QString& idShort, const QString& valueType, const QString& value = {});
Node collection(const QString& idShort, const NodeList& elements);

} // namespace nacre::build
