#pragma once

#include "views/window/document_panel.h"

class QTreeWidget;

namespace nacre {

class Preview;

/// The files in the package, with their sizes and users.
class AttachmentsPanel : public DocumentPanel
{
public:
    explicit AttachmentsPanel(MainWindow& window);

private:
    using Users = QHash<QString, QList<Path>>;

    void refresh(OpenDocument& current) override;
    void showAttachments(const Users& users);
    void showCurrent();
    QAction* addFileAction(const QString& icon, const QString& text,
                           void (AttachmentsPanel::*run)(const Part&));

    void openElsewhere(const Part& part);
    void save(const Part& part);
    void replace(const Part& part);
    void rename(const Part& part);
    void remove(const Part& part);
    void useAsThumbnail(const Part& part);
    void showUser(const Part& part);

    const Attachment* selected() const;
    Document& document() const { return open()->document(); }

    QTreeWidget* m_list;
    Preview* m_preview;
    Snapshot m_shown;
    QString m_wanted; ///< The part to put the cursor on, once it is listed.
};

} // namespace nacre
