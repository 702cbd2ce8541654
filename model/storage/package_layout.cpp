#include "model/storage/package_layout.h"

#include "model/editing/actions/attaching.h"
#include "model/editing/dependencies.h"
#include "model/editing/originals.h"
#include "model/metamodel/traversal.h"
#include "model/package/aasx.h"
#include "model/package/part_names.h"
#include "model/package/spool.h"
#include "model/package/zip_archive.h"

namespace nacre {
namespace {

bool leavesItsEntryName(const Attachment& attachment)
{
    const PartContent& content = attachment.part.content;
    if (!content.archive() || isSpooled(content))
        return false;
    const QString asRead = '/' + content.archive()->entries()[content.entry()].name;
    return encodePartName(attachment.part.name) != asRead;
}

/// Makes the File or picture at `user` name the part as its entry in the zip does.
void pointAtPart(Transaction& change, const Path& user, const QString& partName)
{
    const Attr attr = *fileAttributeOf(change.at(user));
    const QString old = change.at(user).text(attr);
    if (old == encodePartName(partName))
        return;
    const Path keeper = enclosingReferable(change.environment(), user);
    const QString field = keeper == user ? "value" : "assetInformation.defaultThumbnail.path";
    change.append(keeper, Attr::Extensions, originalExtension(change.at(keeper), field, old));
    change.set(user, attr, encodePartName(partName));
}

/// Values that are relative to the payload's folder would break if that were renamed.
Snapshot withPlainPayloadName(const Snapshot& snapshot)
{
    Snapshot renamed = snapshot;
    renamed.package.payloadName = plainPartName(snapshot.package.payloadName);
    if (renamed.package.payloadName == snapshot.package.payloadName)
        return snapshot;
    Transaction change(renamed);
    const QHash<QString, QList<Path>> users = attachmentUsers(snapshot);
    const QHash<QString, QList<Path>> remaining = attachmentUsers(renamed);
    for (const auto [name, paths] : users.asKeyValueRange()) {
        for (const Path& user : paths) {
            if (!remaining.value(name).contains(user))
                pointAtPart(change, user, name);
        }
    }
    return change.snapshot();
}

} // namespace

void givePlainNames(Transaction& change, const QStringList& partNames)
{
    if (partNames.isEmpty())
        return;
    const QHash<QString, QList<Path>> users = attachmentUsers(change.snapshot());
    for (const QString& name : partNames) {
        QString plain = plainPartName(name);
        if (plain != name) {
            plain = uniquePartName(
                plain, [&](const QString& each) { return change.package().find(each) != nullptr; });
            change.renamePart(name, plain);
        }
        for (const Path& user : users.value(name))
            pointAtPart(change, user, plain);
    }
}

Result<OpcContainer> layOutPackage(const Snapshot& snapshot, const Progress& progress)
{
    QStringList invalid;
    for (const Attachment& each : snapshot.package.parts) {
        if (leavesItsEntryName(each))
            invalid.append(each.part.name);
    }
    Transaction change(withPlainPayloadName(snapshot));
    givePlainNames(change, invalid);
    return layOutAasx(change.environment(), snapshot.dialect, change.package(), progress);
}

} // namespace nacre
