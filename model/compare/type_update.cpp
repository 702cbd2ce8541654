#include "model/compare/type_update.h"

#include "model/base/input_file.h"
#include "model/base/tr.h"
#include "model/compare/excerpts.h"
#include "model/editing/dependencies.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"
#include "model/storage/saving.h"

namespace nacre::compare {
namespace {

const Node& shellIn(const Snapshot& excerpt)
{
    return excerpt.environment.at(Step{Attr::AssetAdministrationShells, 0});
}

bool onlyAdds(const Change& change)
{
    return change.kind == Change::Kind::Added
           || (change.kind == Change::Kind::Changed && isAbsent(change.before));
}

bool isInstancesOwn(const Change& change, const Comparison& comparison)
{
    return isIdentity(change, comparison)
           || (change.field.size() == 1 && change.field.first().first == Attr::Kind);
}

/// What marks a template has no place in a product.
Snapshot withoutTemplateMarks(Snapshot type)
{
    type.environment = transformed(type.environment, [](const Node& node) {
        if (node.is(Class::Submodel) && node.text(Attr::Kind) == u"Template")
            return node.with(Attr::Kind, "Instance");
        return node.is(Class::Qualifier) && node.text(Attr::Kind) == u"TemplateQualifier" ? Node()
                                                                                          : node;
    });
    return type;
}

/// An instance that links to a submodel of the type, without holding it, follows that by itself.
Snapshot withoutWhatIsLinked(Snapshot type, const Snapshot& instance)
{
    QSet<QString> linked;
    for (const Node& link : shellIn(instance).list(Attr::Submodels))
        linked.insert(firstKeyValue(link).trimmed());
    for (const Node& held : instance.environment.list(Attr::Submodels))
        linked.remove(held.text(Attr::Id).trimmed());
    NodeList submodels = type.environment.list(Attr::Submodels);
    if (submodels.removeIf(
            [&](const Node& each) { return linked.contains(each.text(Attr::Id).trimmed()); })
        == 0)
        return type;
    type.environment = type.environment.with(Attr::Submodels, unlessEmpty(submodels));
    return cutOut(product::Source::of(type), {{Attr::AssetAdministrationShells, 0}});
}

InstanceUpdate planUpdate(const Snapshot& instance, const TypeChange& type)
{
    const Snapshot now = withoutWhatIsLinked(type.now, instance);
    InstanceUpdate update{titleOf(shellIn(instance)),
                          type.before ? Comparison(withoutWhatIsLinked(*type.before, instance),
                                                   instance, now, Relation::InstanceAndType)
                                      : Comparison(instance, now, Relation::InstanceAndType),
                          {}};
    for (const Change& each : update.comparison.changes()) {
        if (isInstancesOwn(each, update.comparison))
            continue;
        if (type.before ? !each.isConflict : onlyAdds(each))
            update.taken.insert(each.key);
        else if (type.before || each.kind != Change::Kind::Removed)
            update.kept.append(each);
    }
    return update;
}

} // namespace

std::optional<Snapshot> earlierStateOf(const Snapshot& now, const Snapshot& earlier)
{
    const product::Source source = product::Source::of(earlier);
    std::optional<Path> shell =
        source.resolver.find(shellIn(now).text(Attr::Id), Class::AssetAdministrationShell);
    if (!shell && earlier.environment.list(Attr::AssetAdministrationShells).size() == 1)
        shell = Path{{Attr::AssetAdministrationShells, 0}};
    return shell && source.at(*shell).node.is(Class::AssetAdministrationShell)
               ? std::optional(cutOut(source, *shell))
               : std::nullopt;
}

QList<InstanceUpdate> updateInstances(Transaction& change, const TypeChange& type,
                                      const IdGenerator& ids, const Progress& progress)
{
    const product::Source source = product::Source::of(change.snapshot());
    const QStringList typeIds{shellIn(type.now).text(Attr::Id).trimmed(),
                              shellIn(type.before.value_or(type.now)).text(Attr::Id).trimmed()};
    const NodeList& shells = source.snapshot.environment.list(Attr::AssetAdministrationShells);
    const TypeChange plain{withoutTemplateMarks(type.now),
                           type.before ? std::optional(withoutTemplateMarks(*type.before))
                                       : std::nullopt};
    Grafting grafting(change);
    QList<InstanceUpdate> updates;
    for (qsizetype index = 0;
         index < shells.size()
         && progress.proceed(static_cast<double>(index) / static_cast<double>(shells.size()));
         ++index) {
        const Node& shell = shells[index];
        if (!shell.has(Attr::DerivedFrom)
            || !typeIds.contains(firstKeyValue(shell.child(Attr::DerivedFrom)).trimmed())
            || typeIds.contains(shell.text(Attr::Id).trimmed()))
            continue;
        const Snapshot instance = cutOut(source, {{Attr::AssetAdministrationShells, index}});
        InstanceUpdate update = planUpdate(instance, plain);
        if (!update.taken.isEmpty()) {
            const Merged merged = update.comparison.taking(update.taken);
            grafting.putBack(instance, withOwnIds(merged.snapshot, instance, ids));
            update.troubles = merged.troubles;
        }
        updates.append(update);
    }
    grafting.finish();
    return updates;
}

Result<> FileUpdate::mayBeSaved() const
{
    if (before.package.signedOriginal || origin.isProtected())
        return Failure{Tr::tr("It is signed, damaged or of an older generation, so it stays as it "
                              "is. Open it to update it.")}
            .inFile(origin.path);
    if (origin.hasChangedOnDisk())
        return Failure{Tr::tr("Another program has changed this file.")}.inFile(origin.path);
    return Done{};
}

Result<QList<Notice>> FileUpdate::save() const
{
    const Result<> allowed = mayBeSaved();
    return allowed ? saveFile(after, origin.path, *origin.format) : allowed.failure();
}

bool isStrayFile(const QString& path)
{
    if (!QStringList{"json", "xml"}.contains(extensionOf(path)))
        return false;
    const Result<QByteArray> bytes = readWholeFile(path);
    return bytes && !bytes->toLower().replace('\0', "").contains("assetadministrationshell");
}

Result<FileUpdate> updateFile(const QString& path, const TypeChange& type, const IdGenerator& ids)
{
    const Result<LoadedFile> file = loadFile(path);
    if (!file)
        return file.failure();
    Transaction change(file->snapshot);
    const bool isBare = !file->origin.format->holdsAttachments;
    TypeChange fitting = type;
    if (isBare) {
        fitting.now.package = {};
        if (fitting.before)
            fitting.before->package = {};
    }
    const QList<InstanceUpdate> instances = updateInstances(change, fitting, ids);
    FileUpdate update{file->origin, file->snapshot, change.snapshot(), instances};
    QStringList named;
    if (isBare && update.hasChanges()) {
        for (const Attachment& each : attachmentsUsedBy({change.environment()}, type.now.package))
            named.append(each.part.name);
    }
    if (!named.isEmpty())
        update.notices.append(
            {"attachments-left-out",
             Tr::tr("This file cannot hold attachments, so it only names these: %1")
                 .arg(named.join(", "))});
    return update;
}

} // namespace nacre::compare
