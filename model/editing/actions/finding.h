#pragma once

#include "model/editing/transaction.h"

#include <QLocale>
#include <QSet>

namespace nacre {

/// A text to look for. A number or date is also found in its xs: form, if typed in `locale`.
struct Needle {
    explicit Needle(QString typed, const QLocale& typedIn = QLocale::c());

    QString text;
    QString stored; ///< The xs: form; empty unless it differs.
    QLocale locale;
};

/// Whether a name, the id, the semanticId or the value contains the text, in any case.
bool matchesText(const Node& node, const Needle& needle);
/// Where the shell, submodel, concept or element of that lineage is by now. It is looked for at
/// `formerPlace` first.
std::optional<Path> findByLineage(const Node& environment, std::uint64_t lineage,
                                  const Path& formerPlace);

/// Some nodes and all in them, wherever they move. A shell brings its submodels.
class SearchScope
{
public:
    SearchScope(const Node& environment, const QList<Path>& paths);

    /// Those of the paths that lie within.
    QList<Path> narrow(const Node& environment, QList<Path> paths) const;

private:
    QSet<std::uint64_t> m_lineages;
};

/// The elements whose value contains the text.
QList<Path> findInValues(const Node& environment, const Needle& needle, Qt::CaseSensitivity cases);
void replaceInValues(Transaction& change, const QList<Path>& elements, const Needle& needle,
                     const QString& replacement, Qt::CaseSensitivity cases);

} // namespace nacre
