#pragma once

#include "model/storage/loading.h"

#include <QLockFile>

namespace nacre {

/// A folder with the unsaved state of one document. Its owner holds a lock on it, so a folder
/// without a living owner is what a kill has left behind. For one thread at a time.
class RecoveryFolder
{
public:
    static QString usualRoot();

    /// A new one, which appears on the disk with the first write().
    explicit RecoveryFolder(const QString& root = usualRoot());
    /// Takes over the folders that have no owner, oldest first.
    static std::vector<std::shared_ptr<RecoveryFolder>>
    adoptOrphans(const QString& root = usualRoot());

    /// Attachments are written again only when they have changed. A kill in the middle leaves the
    /// state before. Refuses a decrypted document.
    Result<> write(const LoadedFile& state);
    Result<LoadedFile> read() const;
    /// Without this call the folder outlives the object.
    void discard();

    /// The file that the document came from; empty if it had none.
    QString originalPath() const;
    /// Of the first shell; may be empty.
    QString shellName() const;
    QDateTime writtenAt() const;

private:
    RecoveryFolder(const QString& root, const QString& name);

    Result<> writeParts(const Package& package);
    QString statePath() const { return m_path + "/state"; }

    QString m_path;
    QLockFile m_lock;
    Package m_storedPackage;
    QString m_partsName;          ///< The file that holds m_storedPackage.
    QList<Notice> m_partsNotices; ///< What that file lacks.
};

} // namespace nacre
