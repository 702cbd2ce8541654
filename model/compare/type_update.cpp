#include "model/compare/type_update.h"

#include "model/base/tr.h"
#include "model/compare/excerpts.h"
#include "model/metamodel/labels.h"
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
        InstanceUpdate update{titleOf(shell),
                              type.before ? Comparison(*type.before, instance, type.now)
                                          : Comparison(instance, type.now),
                              {}};
        for (const Change& each : update.comparison.changes()) {
            if (isIdentity(each, update.comparison))
                continue;
            if (type.before ? !each.isConflict : onlyAdds(each))
                update.taken.insert(each.key);
            else if (type.before || each.kind != Change::Kind::Removed)
                update.kept.append(each);
        }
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

Result<> FileUpdate::save() const
{
    if (before.package.signedOriginal || origin.isProtected())
        return Failure{Tr::tr("It is signed, damaged or of an older generation, so it stays as it "
                              "is. Open it to update it.")}
            .inFile(origin.path);
    if (origin.hasChangedOnDisk())
        return Failure{Tr::tr("Another program has changed this file.")}.inFile(origin.path);
    const Result<QList<Notice>> saved = saveFile(after, origin.path, *origin.format);
    return saved ? Result(Done{}) : saved.failure();
}

Result<FileUpdate> updateFile(const QString& path, const TypeChange& type, const IdGenerator& ids)
{
    const Result<LoadedFile> file = loadFile(path);
    if (!file)
        return file.failure();
    Transaction change(file->snapshot);
    const QList<InstanceUpdate> instances = updateInstances(change, type, ids);
    return FileUpdate{file->origin, file->snapshot, change.snapshot(), instances};
}

} // namespace nacre::compare
