#include "model/automationml/importing.h"

#include "model/automationml/generating.h"
#include "model/base/tr.h"

namespace nacre::aml {
namespace {

Path embedAt(Transaction& change, const Path& place, const Source& source, const IdGenerator& ids)
{
    if (Path submodel = place.mid(0, 1); isIntegration(change.at(submodel))) {
        replaceFile(change, submodel, source);
        return submodel;
    }
    Path shell = change.at(place).is(Class::AssetAdministrationShell) ? place : Path();
    if (change.environment().list(Attr::AssetAdministrationShells).size() == 1)
        shell = {{Attr::AssetAdministrationShells, 0}};
    return embed(change, shell, source, ids);
}

/// Gives the submodel that holds the file for each asset, or one alone if there is no asset.
QList<Path> generateFrom(Transaction& change, const Source& source, const ImportOptions& options)
{
    const qsizetype earlier = integrationsIn(change.environment()).size();
    const QString name = addAttachment(change, source.file);
    const Part file = change.package().find(name)->part;
    generateShells(change, file, *source.project, *options.assets, options.ids);
    if (options.assets->isEmpty())
        addIntegration(change, {}, file, *source.project, options.ids);
    return integrationsIn(change.environment()).sliced(earlier);
}

} // namespace

Path importProject(Transaction& change, const Path& place, const Source& source,
                   const ImportOptions& options)
{
    const Project& project = *source.project;
    const QList<Path> submodels = options.assets
                                      ? generateFrom(change, source, options)
                                      : QList<Path>{embedAt(change, place, source, options.ids)};
    const QList<const Object*> assets = options.assets.value_or(QList<const Object*>());
    for (qsizetype index = 0; options.publishesInstances && index < submodels.size(); ++index)
        publish(change, submodels[index], project,
                everythingIn(*assets.value(index, &project.root())));
    if (options.publishesClasses)
        publish(change, submodels.first(), project, allClassesIn(project));
    return submodels.first();
}

Result<QList<const Object*>> elementsNamed(const Project& project, const QStringList& names)
{
    QList<const Object*> elements;
    for (const QString& name : names) {
        const auto found = std::ranges::find_if(project.objects(), [&](const Object& each) {
            return each.kind == Object::Kind::Element
                   && (&each == project.withId(name) || each.path() == name);
        });
        if (found == project.objects().end())
            return Failure{Tr::tr("The project has no element “%1”.").arg(name)};
        elements.append(&*found);
    }
    return elements;
}

} // namespace nacre::aml
