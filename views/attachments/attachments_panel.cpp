#include "views/attachments/attachments_panel.h"

#include "model/access_rules/rules_part.h"
#include "model/base/tr.h"
#include "model/editing/actions/attaching.h"
#include "model/metamodel/labels.h"
#include "model/package/part_names.h"
#include "model/storage/locked_parts.h"
#include "views/actions/file_transfer.h"
#include "views/previews/preview.h"
#include "views/widgets/background.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QDialog>
#include <QFileInfo>
#include <QHeaderView>
#include <QLineEdit>
#include <QToolBar>
#include <QTreeWidget>

namespace nacre {

namespace {

QStringList placesOf(const Node& environment, const QList<Path>& users)
{
    QStringList places;
    for (const Path& user : users)
        places.append(idShortPathOf(environment, user));
    return places;
}

/// Empty if the user cancels.
QString askForNewName(QWidget* parent, const QString& present)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Rename"));
    auto* line = new QLineEdit(present);
    line->setAccessibleName(Tr::tr("New name of the file"));
    // Typing then keeps the suffix.
    line->setSelection(0, static_cast<int>(QFileInfo(present).completeBaseName().size()));
    layOutDialog(dialog, line->accessibleName(), line, dialogButtons(&dialog, Tr::tr("Rename")));
    resizeInText(dialog, 70);
    line->setFocus();
    return dialog.exec() == QDialog::Accepted ? line->text().trimmed() : QString();
}

} // namespace

AttachmentsPanel::AttachmentsPanel(MainWindow& window)
    : DocumentPanel(window), m_list(new QTreeWidget), m_preview(new Preview({220, 130}))
{
    m_list->setAccessibleName(Tr::tr("Attachments"));
    m_list->setHeaderLabels({Tr::tr("Name"), Tr::tr("Size"), Tr::tr("Used by")});
    m_list->header()->resizeSection(0, 240);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    QAction* show =
        addFileAction("go", Tr::tr("Go to Where It Is Used"), &AttachmentsPanel::showUser);
    addFileAction("external", Tr::tr("Open in Another Program"), &AttachmentsPanel::openElsewhere);
    addFileAction("save", Tr::tr("Save a Copy…"), &AttachmentsPanel::save);
    addFileAction("import", Tr::tr("Replace…"), &AttachmentsPanel::replace);
    addFileAction("rename", Tr::tr("Rename…"), &AttachmentsPanel::rename)->setShortcut(Qt::Key_F2);
    addFileAction("picture", Tr::tr("Use as Thumbnail"), &AttachmentsPanel::useAsThumbnail);
    addFileAction("delete", Tr::tr("Remove"), &AttachmentsPanel::remove)
        ->setShortcut(Qt::Key_Delete);

    auto* bar = new QToolBar;
    bar->setAccessibleName(Tr::tr("Attachments"));
    bar->setIconSize({16, 16});
    bar->addAction(window.commands().find("insert.attachment"));
    bar->addAction(window.commands().find("export.attachments"));
    bar->addSeparator();
    bar->addActions(m_list->actions());
    m_preview->setFixedWidth(220);
    m_preview->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    QVBoxLayout* column = columnOf({bar, m_list});
    column->setSpacing(0);
    rowOf({m_preview}, this)->insertLayout(0, column, 1);
    setFocusProxy(m_list);

    connect(m_list, &QTreeWidget::currentItemChanged, this, &AttachmentsPanel::showCurrent);
    connect(m_list, &QTreeWidget::itemActivated, show, &QAction::trigger);
    connect(&window, &MainWindow::currentChanged, this, [this] {
        m_shown = {};
        m_list->clear();
    });
}

QAction* AttachmentsPanel::addFileAction(const QString& icon, const QString& text,
                                         void (AttachmentsPanel::*run)(const Part&))
{
    QAction* action = m_list->addAction(iconNamed(icon), text);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setEnabled(false);
    connect(action, &QAction::triggered, this, [this, run] {
        if (const Attachment* attachment = selected())
            (this->*run)(Part(attachment->part));
    });
    return action;
}

const Attachment* AttachmentsPanel::selected() const
{
    const QTreeWidgetItem* item = m_list->currentItem();
    return item && open() ? document().package().find(item->data(0, Qt::UserRole).toString())
                          : nullptr;
}

void AttachmentsPanel::refresh(OpenDocument& current)
{
    const Snapshot& now = current.document().snapshot();
    const Snapshot before = std::exchange(m_shown, now);
    if (before.environment.identity() == now.environment.identity()
        && before.package == now.package)
        return;
    computeFor(
        this, [now] { return now.package.parts.isEmpty() ? Users() : attachmentUsers(now); },
        [this](const Users& users) { showAttachments(users); });
}

void AttachmentsPanel::showAttachments(const Users& users)
{
    const QList<Attachment> attachments = m_shown.package.attachments();
    // The cursor stays with its file, whose row may change.
    QString wanted = std::exchange(m_wanted, {});
    if (const Attachment* current = selected(); current && wanted.isEmpty())
        wanted = current->part.name;
    while (m_list->topLevelItemCount() > attachments.size())
        delete m_list->topLevelItem(m_list->topLevelItemCount() - 1);
    for (int row = 0; const Attachment& each : attachments) {
        QTreeWidgetItem* item = m_list->topLevelItem(row++);
        if (!item)
            item = new QTreeWidgetItem(m_list);
        QStringList places = placesOf(m_shown.environment, users.value(each.part.name).mid(0, 10));
        if (each.hasRole(PartRole::Thumbnail))
            places.prepend(Tr::tr("Thumbnail"));
        if (access::holdsRules(each))
            places.prepend(Tr::tr("Access Rules"));
        const bool isEncrypted = isLocked(each.part);
        item->setIcon(0, isEncrypted ? iconNamed("lock") : QIcon());
        item->setData(0, Qt::AccessibleDescriptionRole,
                      isEncrypted ? Tr::tr("encrypted") : QString());
        item->setData(0, Qt::UserRole, each.part.name);
        item->setText(0, oneLine(fileNameOf(each.part.name)));
        item->setToolTip(0, plainToolTip(each.part.name + '\n' + each.part.contentType));
        item->setText(
            1, locale().formattedDataSize(each.part.content.size(), 1, QLocale::DataSizeSIFormat));
        item->setText(2, places.isEmpty() ? Tr::tr("nothing") : oneLine(places.join(", ")));
        if (each.part.name == wanted)
            m_list->setCurrentItem(item);
    }
    showCurrent();
}

void AttachmentsPanel::showCurrent()
{
    const Attachment* attachment = selected();
    for (QAction* action : m_list->actions())
        action->setEnabled(attachment != nullptr);
    m_preview->setPart(attachment ? std::optional(attachment->part) : std::nullopt);
}

void AttachmentsPanel::openElsewhere(const Part& part)
{
    openPart(*open(), part);
}

void AttachmentsPanel::save(const Part& part)
{
    savePart(this, part);
}

void AttachmentsPanel::replace(const Part& part)
{
    const QString path = askForFile(this, Tr::tr("Replace %1").arg(fileNameOf(part.name)));
    for (const LocalFile& file : readAttachments(*open(), {path}))
        document().perform(
            Tr::tr("Replace %1").arg(fileNameOf(part.name)),
            [&](Transaction& change) { replaceAttachment(change, part.name, file); });
}

void AttachmentsPanel::rename(const Part& part)
{
    const QString present = fileNameOf(part.name);
    const QString name = askForNewName(this, present);
    if (name.isEmpty() || name == present)
        return;
    const Package before = document().package();
    document().perform(Tr::tr("Rename %1 to %2").arg(present, name),
                       [&](Transaction& change) { renameAttachment(change, part.name, name); });
    // The name may have been made valid and unique.
    for (const Attachment& each : document().package().attachments()) {
        if (!before.find(each.part.name))
            m_wanted = each.part.name;
    }
    if (!m_wanted.isEmpty())
        open()->say(Tr::tr("%1 is now %2.").arg(present, fileNameOf(m_wanted)));
}

void AttachmentsPanel::remove(const Part& part)
{
    const QStringList places =
        placesOf(document().environment(), attachmentUsers(document().snapshot()).value(part.name));
    const QString name = fileNameOf(part.name);
    if (places.isEmpty()
        || ask(this, Tr::tr("Remove %1?").arg(name),
               Tr::tr("It is still used by:") + '\n' + bulletList(places), {Tr::tr("Remove")})
               == 0)
        document().perform(Tr::tr("Remove %1").arg(name),
                           [&](Transaction& change) { change.removePart(part.name); });
}

void AttachmentsPanel::useAsThumbnail(const Part& part)
{
    if (!part.contentType.startsWith("image/")) {
        open()->say(Tr::tr("A thumbnail must be a picture."));
        return;
    }
    document().perform(Tr::tr("Use %1 as thumbnail").arg(fileNameOf(part.name)),
                       [&](Transaction& change) { setThumbnail(change, part.name); });
}

void AttachmentsPanel::showUser(const Part& part)
{
    const QList<Path> users = attachmentUsers(document().snapshot()).value(part.name);
    OpenDocument& current = *open();
    if (users.isEmpty())
        current.say(Tr::tr("No element uses %1.").arg(fileNameOf(part.name)));
    else
        current.reveal(users[(users.indexOf(current.current().path) + 1) % users.size()]);
}

} // namespace nacre
