#pragma once

#include "model/base/progress.h"
#include "model/dictionaries/dictionary.h"

#include <QDir>

namespace nacre::dictionaries {

struct Addition {
    Dictionary::Summary summary;
    QList<Notice> notices;
};

/// The user's dictionaries: a folder with one index for each.
class Store
{
public:
    /// The one in the user's data folder, which the window and the command line share.
    Store();
    explicit Store(const QString& folder) : m_folder(folder) {}

    /// The newest release comes first. An index that cannot be opened goes to `failures`.
    QList<Dictionary> dictionaries(QList<Failure>* failures = nullptr) const;
    /// Makes one dictionary of all these files, folders and zips. It replaces one of that name.
    /// Without a name, it is called after its system and release, or else after the first path.
    Result<Addition> add(const QStringList& paths, const QString& name = {},
                         const Progress& progress = {}) const;
    Result<> remove(const QString& name) const;

private:
    QString pathOf(const QString& name) const;

    QDir m_folder;
};

} // namespace nacre::dictionaries
