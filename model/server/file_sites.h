#pragma once

#include "model/package/package.h"
#include "model/server/repository.h"

namespace nacre::server {

/// A File element or a shell's picture whose content a server can hold.
struct FileSite {
    Path path;
    Attr attr;
    QString value;
    QString contentType;
    QString ownerId;    ///< Of its shell or submodel.
    QString route;      ///< From there to the content.
    bool isAddressable; ///< By its route, and as nothing else.

    /// The same in every state of a document in which the element has this place.
    QString key() const { return ownerId + route; }
    void setIn(Node& environment, const QString& newValue) const;
    Result<QString> url(Client& client) const;
};

/// In the shell or submodel at `owner`, or in all. Links to the web are none.
QList<FileSite> fileSitesOf(const Node& environment, const Path& owner = {});
/// From its shell or submodel to an element, as the API spells it: "/submodel-elements/A.B%5B0%5D".
QString routeTo(const Node& environment, const Path& element);
/// Whether an idShort means just itself in such a route.
bool fitsRoute(const QString& idShort);
/// Short, for names.
QString checksumOf(const QByteArray& bytes);

/// The status is 404 if the server holds none, and another error if it cannot hand this one out.
/// Fails where asking again may help, unless it is to forgive the server's own faults.
Result<Answer> download(Client& client, const FileSite& site, bool forgivesFaults = false);
/// Makes sure that the server holds this content for the element, which it has already. False if
/// the server has no way to take it there.
Result<bool> upload(Client& client, const FileSite& site, const Node& element, const Part& part);

} // namespace nacre::server
