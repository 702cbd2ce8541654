#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/validation/fixes.h"
#include "model/validation/rules/rules.h"

namespace nacre::rules {
namespace {

constexpr Rule repeatedId{"duplicate-id", Severity::Error,
                          QT_TRANSLATE_NOOP("nacre", "Duplicate id")};

/// The shells' links to a submodel id, in the order of the file.
QList<Path> linksTo(const Node& environment, const QString& id)
{
    QList<Path> links;
    const NodeList& shells = environment.list(Attr::AssetAdministrationShells);
    for (qsizetype shell = 0; shell < shells.size(); ++shell) {
        const NodeList& references = shells[shell].list(Attr::Submodels);
        for (qsizetype index = 0; index < references.size(); ++index) {
            if (firstKeyValue(references[index]).trimmed() == id.trimmed())
                links.append({{Attr::AssetAdministrationShells, shell}, {Attr::Submodels, index}});
        }
    }
    return links;
}

QString giveNewId(const FixSite& site)
{
    const Node node = site.node();
    QString id = site.ids.next(node.type(), titleOf(node));
    fix::keep(site, nameOf(Attr::Id), node.text(Attr::Id));
    site.set(Attr::Id, id);
    return id;
}

Fix freshIdFix()
{
    return {Tr::tr("Generate a new id"), [](const FixSite& site) { giveNewId(site); }};
}

/// The last link that `isMeant` goes with the new id, as long as another one stays.
Fix newIdWithLinkFix(const QString& label,
                     const std::function<bool(const Path&, const QList<Path>&)>& isMeant)
{
    return {label, [isMeant](const FixSite& site) {
                const QList<Path> links =
                    linksTo(site.change.environment(), site.node().text(Attr::Id));
                const QString id = giveNewId(site);
                const auto link = std::find_if(links.rbegin(), links.rend(), [&](const Path& each) {
                    return isMeant(each, links);
                });
                if (link != links.rend() && links.size() > 1)
                    site.change.set(*link / Step{Attr::Keys, 0}, Attr::Value, id);
            }};
}

bool isRepeatedInItsShell(const Path& link, const QList<Path>& links)
{
    return std::ranges::count(links, link.first(), [](const Path& each) { return each[0]; }) > 1;
}

/// Which shell means which of two different submodels with one id, only the user can tell.
QList<Fix> fixesForTwin(const Node& environment, const Node& submodel, const Node& first)
{
    const QList<Path> links = linksTo(environment, submodel.text(Attr::Id));
    const QString label = freshIdFix().label;
    if (submodel == first)
        return {newIdWithLinkFix(label, [](const Path&, const QList<Path>&) { return true; })};
    if (links.size() < 2 || links.first().first() == links.last().first())
        return {newIdWithLinkFix(label, isRepeatedInItsShell)};
    constexpr qsizetype mostOffered = 12;
    QList<Fix> choices;
    for (const Path& link : links.first(std::min(mostOffered, links.size()))) {
        choices.append(
            newIdWithLinkFix(Tr::tr("Generate a new id, and give this submodel to the shell “%1”")
                                 .arg(excerpt(titleOf(environment.at(link.first())))),
                             [link](const Path& each, const QList<Path>&) { return each == link; })
                .as(Fix::Use::Choice));
    }
    Fix alone = freshIdFix().asLastResort(Fix::Use::Choice);
    alone.label = Tr::tr("Generate a new id, and leave all shells with the first submodel");
    return choices << alone;
}

QList<Fix> fixesForRepeatedId(const Node& environment, const Node& node, const Node& owner)
{
    if (node.type() != owner.type())
        return {freshIdFix().renaming()};
    if (node.type() == Class::Submodel)
        return fixesForTwin(environment, node, owner);
    return {node.type() == Class::ConceptDescription && node == owner ? fix::removeCopy()
                                                                      : freshIdFix()};
}

} // namespace

void checkIds(const Node& environment, Inspection& inspection)
{
    QHash<QStringView, const Node*> owners;
    // A concept keeps its id, since semanticIds in any file name it by that text.
    for (const Attr list :
         {Attr::ConceptDescriptions, Attr::AssetAdministrationShells, Attr::Submodels}) {
        for (Step step{list, 0}; const Node& node = environment.at(step); ++step.index) {
            const QString& id = node.text(Attr::Id);
            const Node*& owner = owners[id];
            if (!owner || id.isEmpty()) {
                owner = &node;
                continue;
            }
            const Report::Scope scope = inspection.report.enter(step);
            inspection.report
                .add(repeatedId, Attr::Id,
                     Tr::tr("The id “%1” belongs to “%2” already. Each id must be unique.")
                         .arg(excerpt(id), excerpt(titleOf(*owner))))
                .offerAll(fixesForRepeatedId(environment, node, *owner));
        }
    }
}

} // namespace nacre::rules
