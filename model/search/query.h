#pragma once

#include "model/editing/actions/values.h"
#include "model/search/condition.h"

namespace nacre {

/// An element must meet all that is given.
struct Query {
    /// Also met by a supplemental id, and by a concept that is a case of this one.
    QString semanticId = {};
    bool ignoresVersion = false; ///< Of an IRDI: the digits after its last "#".
    QList<Condition> conditions = {};
    QString text = {};           ///< In a name, id or value.
    DisplayOptions display = {}; ///< For the values of the hits.
    QString words = {};          ///< In any spelling, as WordSearch finds them.

    bool isEmpty() const
    {
        return semanticId.isEmpty() && conditions.isEmpty() && text.isEmpty() && words.isEmpty();
    }
};

struct Hit {
    Path path;
    std::uint64_t lineage; ///< Finds the element again in a document that has changed since.
    QStringList shells;    ///< The titles of those that list its submodel.
    QStringList shellIds;
    QString idShortPath;
    QString value;
    QString unit;
};

/// The submodels and elements that meet the query, in document order; for words, the best first.
QList<Hit> findIn(const Node& environment, const Query& query);

} // namespace nacre
