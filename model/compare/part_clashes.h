#pragma once

#include "model/compare/alignment.h"
#include "model/compare/attribute_merge.h"
#include "model/editing/transaction.h"

// Two documents may use one name for different attachments.

namespace nacre::compare {

/// What cannot be unpacked goes by its size and checksum.
QByteArray digestOf(const PartContent& content);
bool haveSameContent(const Attachment& a, const Attachment& b);

/// The file's name with a number, so that `own` lacks it and `other` has no other content under it.
QString nameApart(const Attachment& file, const Package& own, const Package& other);
/// The values of its users follow.
Snapshot withPartRenamed(const Snapshot& snapshot, const QString& name, const QString& newName);

/// Their side, with names for its new attachments that suit ours: a free one where we use the name
/// for another file of other elements, and ours where we hold that file for the same elements.
/// The sides are aligned.
Snapshot withPartsApart(const ThreeWay<Snapshot>& sides, const Alignment& alignment);

} // namespace nacre::compare
