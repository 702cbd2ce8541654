#pragma once

#include "model/metamodel/references.h"

#include <QSet>

namespace nacre {

/// Tells which references would give away something that stays behind. It looks at every way in
/// which their keys can be read, since real references are stale, misspelled or ambiguous.
class WithheldNames
{
public:
    /// `paths` are those that go. They may become fewer between two questions.
    WithheldNames(const Node& environment, const QSet<Path>& paths);

    bool areToldBy(const Node& reference, const Path& place) const;

private:
    QList<Path> identifiablesLike(const QString& id) const;
    bool goes(const Path& path) const;
    bool leadsToWhatGoes(const Path& path, const NodeList& keys, qsizetype next) const;
    bool passesWithheld(const Path& path, const NodeList& keys, qsizetype next) const;

    Resolver m_resolver;
    const QSet<Path>& m_paths;
    QMultiHash<QString, Path> m_identifiables;
};

} // namespace nacre
