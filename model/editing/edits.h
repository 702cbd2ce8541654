#pragma once

#include "model/editing/snapshot.h"

/// The primitive edits. Every change to a document is a sequence of these.
namespace nacre::edit {

/// An absent value removes the attribute.
struct Set {
    Path node;
    Attr attr;
    Value value;
};

/// `item` is the path that the node will have.
struct Insert {
    Path item;
    Node node;
};

struct Remove {
    Path item;
    bool keepEmptyList = false; ///< Only to restore a list that was empty, not absent.
};

/// Within one list; the item ends up at index `to`.
struct Move {
    Path item;
    qsizetype to;
};

/// Without an attachment, removes the part.
struct PutPart {
    QString name;
    std::optional<Attachment> attachment;
};

struct SetExternalLinks {
    QList<Relationship> links;
};

struct SetDialect {
    Dialect dialect;
};

using Edit = std::variant<Set, Insert, Remove, Move, PutPart, SetExternalLinks, SetDialect>;

/// Carries the edit out, and returns the one that takes it back.
Edit applyTo(Snapshot& snapshot, const Edit& edit);

} // namespace nacre::edit
