#pragma once

#include "model/metamodel/references.h"

#include <QSet>

#include <vector>

namespace nacre {

/// One row of the tree. The tree differs from the nodes in three ways: a shell shows the submodels
/// that it refers to, concepts stand in a group, and operation variables are not shown.
struct TreeRow {
    enum class Kind : std::uint8_t { Root, Identifiable, Element, BrokenLink, Concepts };

    Kind kind = Kind::Root;
    Node node = {};
    Step step = {};      ///< From the environment for an identifiable, else from the parent row.
    qsizetype link = -1; ///< For a submodel below a shell: which of the shell's references.

    /// The same for the same row in two states of a document.
    std::uint64_t key() const { return kind == Kind::Concepts ? 0 : node.lineage(); }
    /// Whether its children can change while its node stays the same.
    bool looksBeyondItsNode() const;
};

/// What a filter leaves of the tree.
struct TreeFilter {
    QSet<std::uint64_t> hidden; ///< Keys, so that what is edited or added later stays in view.
    QList<Path> matches;

    static TreeFilter of(const Resolver& resolver, const QString& text);
};

std::vector<TreeRow> childRowsOf(const TreeRow& row, const Resolver& resolver,
                                 const TreeFilter& filter);
/// Whether two environments have the same rows for shells, submodels and concepts.
bool hasSameTopRows(const Node& before, const Node& after);
/// Whether two states of a node have the same rows for its elements.
bool hasSameElementRows(const Node& before, const Node& after);
/// Quicker than childRowsOf(), and may be true where a filter hides them all.
bool mayHaveChildRows(const TreeRow& row);

} // namespace nacre
