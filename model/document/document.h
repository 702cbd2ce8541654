#pragma once

#include "model/editing/transaction.h"
#include "model/metamodel/references.h"
#include "model/storage/loading.h"

#include <QObject>
#include <QUndoStack>

namespace nacre {

/// An open file: its present state, and the history that led there.
class Document : public QObject
{
    Q_OBJECT

public:
    explicit Document(LoadedFile loaded, QObject* parent = nullptr);
    ~Document() override;

    const Snapshot& snapshot() const { return m_snapshot; }
    const Node& environment() const { return m_snapshot.environment; }
    const Package& package() const { return m_snapshot.package; }
    Version version() const { return m_snapshot.dialect.version; }
    const Node& at(const Path& path) const { return m_snapshot.environment.at(path); }
    const Resolver& resolver() const;

    const Origin& origin() const { return m_origin; }
    /// The file's name; without a file, the first shell's.
    QString title() const;

    /// Makes a transaction that began at snapshot() one undo step. Consecutive steps with the
    /// same `mergeKey` become one, as typing in one field does.
    void commit(const QString& name, const Transaction& transaction, const QString& mergeKey = {});
    /// Begins a transaction, lets `action` fill it, and commits it.
    void perform(const QString& name, const std::function<void(Transaction&)>& action,
                 const QString& mergeKey = {});

    QUndoStack& undoStack() { return m_undoStack; }
    bool isModified() const { return !m_undoStack.isClean(); }
    /// Counts every change, undoing included.
    quint64 revision() const { return m_revision; }
    /// The state of `revision` is now in the file that `origin` describes.
    void markSaved(const Origin& origin, quint64 revision);
    /// The document's file now has these signatures, or none. This is no edit.
    void setSignedOriginal(std::shared_ptr<const SignedOriginal> original);

signals:
    /// Once after each action, undo and redo. Unchanged nodes keep their identity and changed
    /// ones their lineage, so a view can tell exactly what to update.
    void changed();
    /// After changed(), where the user should look: what was undone, redone, added or moved.
    void focusRequested(const nacre::Path& path);
    /// The origin or the modified flag has changed.
    void fileStateChanged();

private:
    class Command;

    void announce(const std::optional<Path>& focus);

    Snapshot m_snapshot;
    Origin m_origin;
    mutable Resolver m_resolver; ///< Holds its state, so an edit never changes that in place.
    quint64 m_revision = 0;
    QUndoStack m_undoStack;
};

} // namespace nacre
