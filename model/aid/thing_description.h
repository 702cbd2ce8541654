#pragma once

#include "model/aid/terms.h"
#include "model/editing/actions/placement.h"
#include "model/editing/naming.h"

#include <QJsonObject>

// W3C Thing Descriptions, both ways by Annex E.

namespace nacre::aid {

/// Quick, and without parsing.
bool looksLikeThingDescription(const QByteArray& start);

struct ThingImport {
    QByteArray bytes;
    QString fileName;
    bool attachesOriginal = false; ///< As an external descriptor of each interface.
    IdGenerator ids = {};
};

/// Adds one interface for each protocol that the forms use, where insertTemplate() would put it.
/// The notices say what AID cannot hold.
Result<QList<Notice>> importThing(Transaction& change, const Destination& destination,
                                  const ThingImport& source);

struct Thing {
    QString fileName; ///< Safe to use in a folder.
    QJsonObject description;
    QList<Notice> notices;
};

Thing exportThing(const Node& environment, const Path& assetInterface);

} // namespace nacre::aid
