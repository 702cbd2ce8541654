#pragma once

#include "model/editing/transaction.h"

// The list of a handover documentation as a table. See model/editing/actions/table.h.

namespace nacre::product {

struct DocumentColumn {
    QString way; ///< From a document to the value, as any column of a table.
    QString title;
};

/// Title, class, language, version and file, of each document's first version. None if the items of
/// the list are no documents.
QList<DocumentColumn> documentColumnsOf(const Node& list);

/// Call after cells have been filled in what was `before`. A class of VDI 2770, given by id or by
/// name, gets both. A file gets its content type, and the attachment that has its name.
void completeDocuments(Transaction& change, const Path& list, const Node& before);

} // namespace nacre::product
