#include "model/formats/legacy/upgrade.h"

#include "model/base/tr.h"
#include "model/formats/legacy/assets.h"
#include "model/formats/legacy/node_upgrader.h"
#include "model/formats/legacy/old_tree.h"
#include "model/formats/legacy/vocabulary.h"
#include "model/formats/wrapping.h"
#include "model/metamodel/traversal.h"

namespace nacre::legacy {
namespace {

Node oldSubmodelAround(const NodeList& elements, QList<Notice>& notices)
{
    const Node submodel = submodelFor(elements);
    notices.append(noticeOfNewSubmodel(submodel));
    NodeList members{makeForeign(ForeignKind::Array, nameOf(Attr::SubmodelElements), {}, elements)};
    for (const Attr attr : {Attr::IdShort, Attr::Id})
        members.append(makeForeign(ForeignKind::Text, nameOf(attr), submodel.text(attr)));
    return makeForeign(ForeignKind::Object, {}, {}, members);
}

/// Puts a bare shell, submodel, concept or element, an array of them or an API page into an
/// environment. Null if the root is none of these.
Node asEnvironment(const Node& root, QList<Notice>& notices)
{
    const Node page = memberIn(root, {u"result"});
    const Node content = page ? page : root;
    const bool isArray = foreignKindOf(content) == ForeignKind::Array;
    QMap<Attr, NodeList> lists;
    NodeList elements;
    for (const Node& item : isArray ? membersIn(content) : NodeList{content}) {
        const std::optional<Class> type = classForOldName(classNameIn(item));
        if (!type || isAbstract(*type)) {
            const bool isEnvironment = nameIn(root) == u"aasenv"
                                       || memberIn(root, {u"assetAdministrationShells", u"assets",
                                                          u"submodels", u"conceptDescriptions"});
            return isEnvironment ? root : Node();
        }
        (isA(*type, Class::Identifiable) ? lists[environmentListOf(*type)] : elements).append(item);
    }
    if (!elements.isEmpty())
        lists[Attr::Submodels].append(oldSubmodelAround(elements, notices));
    NodeList members;
    for (const auto [attr, items] : lists.asKeyValueRange())
        members.append(makeForeign(ForeignKind::Array, nameOf(attr), {}, items));
    return makeForeign(ForeignKind::Object, {}, {}, members);
}

} // namespace

Result<Payload> upgrade(const Node& oldRoot, Syntax syntax, const QString& generation,
                        const Progress& progress)
{
    QList<Notice> notices;
    const Node oldEnvironment = asEnvironment(oldRoot, notices);
    if (!oldEnvironment)
        return Failure{Tr::tr("This is not an AAS file: it holds no shell, submodel or concept.")};
    Report report;
    const Node environment = NodeUpgrader(syntax, report)
                                 .upgradeEnvironment(moveAssetsIntoShells(oldEnvironment, report));
    if (!progress.proceed(1))
        return Failure::cancellation();
    return Payload{.environment = environment,
                   .dialect = {.syntax = syntax},
                   .notices = notices + report.assumptions(),
                   .upgrade = {generation, report.lines()}};
}

} // namespace nacre::legacy
