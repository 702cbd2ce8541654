#pragma once

#include "model/editing/actions/clip.h"
#include "views/extension/open_document.h"

#include <QMimeData>
#include <QPointer>

namespace nacre {

/// Entries on the clipboard or in a drag. Other programs get standard AAS JSON, another Nacre
/// gets the whole clip, and this one also learns where they are, so that it can move them.
class ClipMimeData : public QMimeData
{
    Q_OBJECT

public:
    ClipMimeData(OpenDocument& source, const QList<SelectedItem>& selectedItems,
                 bool isCut = false);

    static const ClipMimeData* cast(const QMimeData* data);
    /// From this program, another Nacre, or JSON from anywhere.
    static std::optional<Clip> clipIn(const QMimeData& data);

    bool isFromEncryptedFile() const { return m_isFromEncryptedFile; }
    bool isCut() const { return m_isCut; }
    /// Null once that document is closed.
    OpenDocument* source() const { return m_source; }
    /// Where the entries are by now; those that were deleted are left out.
    QList<SelectedItem> selectedItems() const;
    bool holds(const Node& node) const { return m_lineages.contains(node.lineage()); }

    QStringList formats() const override;

protected:
    QVariant retrieveData(const QString& format, QMetaType type) const override;

private:
    QPointer<OpenDocument> m_source;
    quint64 m_revision;
    QList<SelectedItem> m_entries;
    QHash<std::uint64_t, std::uint64_t> m_lineages; ///< Of each node, and of its shell.
    Clip m_clip;
    bool m_isCut;
    bool m_isFromEncryptedFile;
};

} // namespace nacre
