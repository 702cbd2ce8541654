#include "model/formats/legacy/upgrade.h"

#include "model/base/tr.h"
#include "model/formats/legacy/assets.h"
#include "model/formats/legacy/node_upgrader.h"
#include "model/formats/legacy/old_tree.h"
#include "model/formats/legacy/vocabulary.h"
#include "model/metamodel/traversal.h"

namespace nacre::legacy {
namespace {

/// Puts a bare shell, submodel or concept, an array of them or an API page into an environment.
/// Null if the root is none of these.
Node asEnvironment(const Node& root)
{
    const Node page = memberIn(root, {u"result"});
    const Node content = page ? page : root;
    const bool isArray = foreignKindOf(content) == ForeignKind::Array;
    QMap<Attr, NodeList> lists;
    for (const Node& item : isArray ? membersIn(content) : NodeList{content}) {
        const std::optional<Class> type = classForOldName(classNameIn(item));
        if (!type || !isA(*type, Class::Identifiable) || isAbstract(*type)) {
            const bool isEnvironment = nameIn(root) == u"aasenv"
                                       || memberIn(root, {u"assetAdministrationShells", u"assets",
                                                          u"submodels", u"conceptDescriptions"});
            return isEnvironment ? root : Node();
        }
        lists[environmentListOf(*type)].append(item);
    }
    NodeList members;
    for (const auto [attr, items] : lists.asKeyValueRange())
        members.append(makeForeign(ForeignKind::Array, nameOf(attr), {}, items));
    return makeForeign(ForeignKind::Object, {}, {}, members);
}

} // namespace

Result<Payload> upgrade(const Node& oldRoot, Syntax syntax, const QString& generation,
                        const Progress& progress)
{
    const Node oldEnvironment = asEnvironment(oldRoot);
    if (!oldEnvironment)
        return Failure{Tr::tr("This is not an AAS file: it holds no shell, submodel or concept.")};
    Report report;
    const Node environment =
        NodeUpgrader(report).upgradeEnvironment(moveAssetsIntoShells(oldEnvironment, report));
    if (!progress.proceed(1))
        return Failure::cancellation();
    return Payload{.environment = environment,
                   .dialect = {.syntax = syntax},
                   .upgrade = {generation, report.lines()}};
}

} // namespace nacre::legacy
