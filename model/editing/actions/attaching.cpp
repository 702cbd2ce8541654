#include "model/editing/actions/attaching.h"

#include "model/base/input_file.h"
#include "model/editing/actions/creating.h"
#include "model/editing/dependencies.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"
#include "model/package/spool.h"

#include <QFile>
#include <QFileInfo>
#include <QMimeDatabase>

namespace nacre {
namespace {

Path documentsSubmodelOf(Transaction& change, const Path& shell, const IdGenerator& ids)
{
    const QString name = "Documents";
    const Resolver resolver(change.environment());
    for (const Node& link : resolver.environment().at(shell).list(Attr::Submodels)) {
        const Path path = resolver.resolve(link).value_or(Path());
        if (change.at(path).is(Class::Submodel) && change.at(path).text(Attr::IdShort) == name)
            return path;
    }
    Destination destination{shell};
    return place(change, destination,
                 Node(Class::Submodel,
                      {{Attr::IdShort, name}, {Attr::Id, ids.next(Class::Submodel, name)}}));
}

/// Drops the attachment that `value` named if nothing uses it any more.
void dropIfUnused(Transaction& change, const QString& value)
{
    const Attachment* old = change.package().findByValue(value);
    if (old && !old->hasRole(PartRole::Thumbnail)
        && !attachmentUsers(change.snapshot()).contains(old->part.name))
        change.removePart(QString(old->part.name));
}

void setPicture(Transaction& change, const Path& shell, const LocalFile& file)
{
    // The package's thumbnail follows the shell whose picture it is.
    const Attachment* thumbnail = change.package().findByRole(PartRole::Thumbnail);
    const Attachment* old = pictureOf(change.at(shell), change.snapshot());
    const bool isShown = !thumbnail || thumbnail == old;
    const QString former = old ? old->part.name : QString();
    const QString partName = addAttachment(change, file);
    Node asset = change.at(shell).child(Attr::AssetInformation);
    if (!asset)
        asset = blankNode(Class::AssetInformation);
    const Node picture(Class::Resource,
                       {{Attr::Path, partName}, {Attr::ContentType, file.contentType}});
    change.set(shell, Attr::AssetInformation, asset.with(Attr::DefaultThumbnail, picture));
    if (isShown)
        setThumbnail(change, partName);
    dropIfUnused(change, former);
}

} // namespace

Result<LocalFile> LocalFile::read(const QString& path)
{
    const Result<QByteArray> bytes = readWholeFile(path);
    if (!bytes)
        return bytes.failure();
    const QString name = QFileInfo(path).fileName();
    return LocalFile{name, QMimeDatabase().mimeTypeForFileNameAndData(name, *bytes).name(), *bytes};
}

Result<LocalFile> LocalFile::readOrSpool(const QString& path, const Progress& progress)
{
    const QFileInfo file(path);
    if (file.size() <= largestUnspooledFile)
        return read(path);
    const Result<PartContent> content = spoolFile(path, progress);
    if (!content)
        return content.failure();
    return LocalFile{file.fileName(), QMimeDatabase().mimeTypeForFile(file).name(), {}, *content};
}

bool takesFiles(const Node& node)
{
    return node.is(Class::File) || node.is(Class::Blob) || node.is(Class::AssetAdministrationShell)
           || canHold(node, Node(Class::File));
}

void attach(Transaction& change, Destination destination, const LocalFile& file,
            const IdGenerator& ids)
{
    Path target = destination.container;
    const Node node = change.at(target);
    if (node.is(Class::AssetAdministrationShell)) {
        if (file.contentType.startsWith("image/")) {
            setPicture(change, target, file);
            change.focusOn(target);
            return;
        }
        destination = {documentsSubmodelOf(change, target, ids)};
    }
    if (!node.is(Class::File) && !node.is(Class::Blob)) {
        Node element = blankNodeFor(change.at(destination.container), Class::File, ids);
        if (element.has(Attr::IdShort))
            element =
                element.with(Attr::IdShort, toIdShort(QFileInfo(file.name).completeBaseName()));
        target = add(change, destination, element);
    }
    change.set(target, Attr::ContentType, file.contentType);
    if (node.is(Class::Blob)) {
        change.set(target, Attr::Value, QString::fromLatin1(file.bytes.toBase64()));
    } else {
        change.set(target, Attr::Value, {});
        dropIfUnused(change, node.is(Class::File) ? node.text(Attr::Value) : QString());
        change.set(target, Attr::Value, addAttachment(change, file));
    }
    change.focusOn(target);
}

QString addAttachment(Transaction& change, const LocalFile& file)
{
    QString name = change.package().nameForNewFile(file.name);
    change.putPart(
        Attachment{{name, file.contentType, file.content()}}.withRole(PartRole::Attachment));
    return name;
}

void replaceAttachment(Transaction& change, const QString& partName, const LocalFile& file)
{
    const Attachment* old = change.package().find(partName);
    if (!old)
        return;
    change.putPart({{old->part.name, file.contentType, file.content()}, old->links});
    for (const Path& user : attachmentUsers(change.snapshot()).value(partName))
        change.set(user, Attr::ContentType, file.contentType);
    if (extensionOf(file.name) != extensionOf(partName))
        renameAttachment(change, partName, file.name);
}

void renameAttachment(Transaction& change, const QString& partName, const QString& fileName)
{
    const Attachment* old = change.package().find(partName);
    if (!old || fileName == fileNameOf(partName))
        return;
    const QString oldName = old->part.name;
    const QList<Path> users = attachmentUsers(change.snapshot()).value(oldName);
    Package others = change.package();
    others.parts.remove(partKey(oldName));
    const QString newName = others.nameForNewFile(fileName);
    change.renamePart(oldName, newName);
    for (const Path& user : users)
        change.set(user, *fileAttributeOf(change.at(user)), newName);
}

void setThumbnail(Transaction& change, const QString& partName)
{
    for (const Attachment& each : change.package().attachments()) {
        const bool wanted = each.part.name == partName;
        if (wanted != each.hasRole(PartRole::Thumbnail))
            change.putPart(
                each.withRole(PartRole::Attachment).withRole(PartRole::Thumbnail, wanted));
    }
}

QHash<QString, QList<Path>> attachmentUsers(const Snapshot& snapshot)
{
    QHash<QString, QList<Path>> users;
    QHash<QString, const Attachment*> byValue;
    const auto note = [&](const QString& value, const Path& path) {
        if (!byValue.contains(value))
            byValue.insert(value, snapshot.package.findByValue(value));
        if (const Attachment* file = byValue[value])
            users[file->part.name].append(path);
    };
    forEachReferable(snapshot.environment, [&](const Path& path, const Node& node) {
        static const Path toPicture{{Attr::AssetInformation}, {Attr::DefaultThumbnail}};
        if (node.type() == Class::File)
            note(node.text(Attr::Value), path);
        else if (node.type() == Class::AssetAdministrationShell)
            note(node.at(toPicture).text(Attr::Path), path + toPicture);
    });
    return users;
}

const Attachment* pictureOf(const Node& shell, const Snapshot& snapshot)
{
    const Package& package = snapshot.package;
    const bool isAlone = snapshot.environment.list(Attr::AssetAdministrationShells).size() == 1;
    const Node& picture = shell.child(Attr::AssetInformation).child(Attr::DefaultThumbnail);
    const Attachment* own = package.findByValue(picture.text(Attr::Path));
    return own || !isAlone ? own : package.findByRole(PartRole::Thumbnail);
}

Part partOfBlob(const Node& blob)
{
    const QString& contentType = blob.text(Attr::ContentType);
    const QString suffix = QMimeDatabase().mimeTypeForName(contentType).preferredSuffix();
    return {'/' + toIdShort(titleOf(blob)) + '.' + (suffix.isEmpty() ? "bin" : suffix), contentType,
            PartContent(QByteArray::fromBase64(blob.text(Attr::Value).toLatin1()))};
}

} // namespace nacre
