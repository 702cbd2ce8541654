#pragma once

#include "model/formats/json_document.h"
#include "model/metamodel/node.h"
#include "model/server/client.h"

namespace nacre::server {

// Shells, submodels and concepts on a server. `list` is the environment's list of that kind.

inline constexpr std::array identifiableLists{Attr::AssetAdministrationShells, Attr::Submodels,
                                              Attr::ConceptDescriptions};

QString routeOf(Attr list);
/// Of the registry for that kind; empty for concepts.
QString descriptorRouteOf(Attr list);
Class classOf(Attr list);
/// Tells it from all others, of any kind.
QString keyOf(Attr list, const QString& id);
QString keyOf(const Node& identifiable);
QHash<QString, Node> byKey(const Node& environment);
QString nameWithId(const Node& identifiable);

/// Where it was found, or else where it would be. Fails if no repository holds its kind.
Result<QString> locationOf(Client& client, Attr list, const QString& id);
/// From the repository, or else from where a registry says. Null if neither has it.
Result<Node> readIdentifiable(Client& client, Attr list, const QString& id);
Result<Node> identifiableIn(const Answer& answer, Attr list);
Result<JsonDocument> jsonIn(const Answer& answer);
/// Empty if the object lacks it.
QString textIn(JsonValue object, std::string_view member);
Failure noServerAt(const Client& client);

} // namespace nacre::server
