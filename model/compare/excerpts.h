#pragma once

#include "model/compare/comparison.h"
#include "model/editing/naming.h"
#include "model/editing/transaction.h"
#include "model/product/element.h"
#include "model/storage/loading.h"

// To compare or update a part of a document, it is cut out, and the result is put back.

namespace nacre::compare {

/// One submodel, or a shell with its submodels, with the concepts that they use. It has the
/// attachments that they use, or with `sharesAll` the document's whole package and all its
/// concepts.
Snapshot cutOut(const product::Source& source, const Path& identifiable, bool sharesAll = false);

/// Bare JSON or XML cannot hold attachments, which does not mean that they were removed. Such a
/// file gets those of the other, and a notice says so.
QList<Notice> evenOutAttachments(LoadedFile& a, LoadedFile& b);

/// Whether the change is about an id, or about what a shell says of its asset. Between two
/// products, that is each one's own.
bool isIdentity(const Change& change, const Comparison& comparison);
/// The same, but only where the two sides' shells or submodels have different ids.
bool tellsProductsApart(const Change& change, const Comparison& comparison);
/// Gives each submodel that has come from another product an id of its own.
Snapshot withOwnIds(const Snapshot& updated, const Snapshot& former, const IdGenerator& ids);

/// Puts changed excerpts back into their document.
class Grafting
{
public:
    explicit Grafting(Transaction& change);
    /// `after` was made of `before`, and has its lineages. A concept is never removed, since others
    /// may use it. An attachment that would replace a file of others gets a name of its own.
    void putBack(const Snapshot& before, Snapshot after);
    /// Removes the submodels and attachments that are gone from the excerpts and that nothing uses.
    void finish();

private:
    bool isUsedOutside(const Attachment& file, const Snapshot& excerpt);
    Snapshot withOwnPartNames(const Snapshot& before, const Snapshot& after);
    void putPartsBack(const Package& before, const Package& after);

    Transaction& m_change;
    QHash<std::uint64_t, Step> m_places;
    QSet<QString> m_conceptIds;
    QList<Step> m_goneSubmodels;
    QStringList m_goneParts;
    std::optional<QHash<QString, QList<Path>>> m_users;
    QSet<QString> m_sharedParts; ///< Those that an earlier excerpt has left to others.
};

} // namespace nacre::compare
