#pragma once

#include "model/exchange/entries.h"
#include "model/series/matching.h"

namespace nacre::series {

/// What tells the products of a series apart.
enum class Code : std::uint8_t { Order, Article, Serial, Uri };

/// A text attribute that differs from product to product.
struct Site {
    Path node;
    Attr attr;
};

/// What one column fills.
struct Binding {
    qsizetype column;
    /// One, or for a fact that several submodels state, each of them.
    QList<std::pair<Path, exchange::Entry>> entries;
    QString valueType;
    QString unit;
};

/// A shell's or submodel's id, and all that repeats it.
struct IdSites {
    Class type;
    QString name;
    QString masterId;
    QList<Site> sites = {};
};

/// A product with a place for every column, worked out once so that each row is quick.
struct Blueprint {
    Snapshot snapshot;
    QList<Binding> bindings = {};
    QMap<Code, Binding> codes = {}; ///< Those that have a column.
    QMap<Code, QList<Site>> codeSites = {};
    QMap<Code, QString> masterCodes = {};
    QList<IdSites> ids = {};
    /// The elements that the master lacks, the last in the document first. They stay only in a
    /// product whose row fills them.
    QList<Path> added = {};
    qsizetype fileColumn = -1;
    qsizetype pictureColumn = -1;
    QList<Notice> notices = {};

    /// The master has one shell.
    static Result<Blueprint> of(const Snapshot& master, const MatchedTable& table,
                                const authoring::Author& author);
};

inline Path shellOfProduct()
{
    return {{Attr::AssetAdministrationShells, 0}};
}

} // namespace nacre::series
