#include "model/automationml/links.h"

namespace nacre::aml {
namespace {

std::optional<Link> linkAt(const Resolver& resolver, const Path& relation)
{
    const Node& node = resolver.environment().at(relation);
    const bool isOwnedByFile = !fragmentIn(node.child(Attr::First)).isEmpty();
    const QString fragment = fragmentIn(node.child(isOwnedByFile ? Attr::First : Attr::Second));
    if (fragment.isEmpty())
        return std::nullopt;
    return Link{relation, resolver.resolve(node.child(isOwnedByFile ? Attr::Second : Attr::First)),
                fragment, isOwnedByFile};
}

} // namespace

QString semanticId(const char* name)
{
    return QString("https://www.automationml.org/AutomationML_AAS_SemanticIDs/General/") + name;
}

std::optional<Step> findByMeaning(const Node& container, const char* name)
{
    const QString id = semanticId(name);
    const Attr list = container.is(Class::Submodel) ? Attr::SubmodelElements : Attr::Value;
    for (Step step{list, 0}; const Node& element : container.list(list)) {
        if (firstKeyValue(element.child(Attr::SemanticId)) == id)
            return step;
        ++step.index;
    }
    return std::nullopt;
}

bool isIntegration(const Node& submodel)
{
    return submodel.is(Class::Submodel)
           && std::ranges::any_of(submodel.list(Attr::SubmodelElements), [](const Node& element) {
                  static const QString id = semanticId("FileReference");
                  return element.type() == Class::File
                         && firstKeyValue(element.child(Attr::SemanticId)) == id;
              });
}

QList<Path> integrationsIn(const Node& environment)
{
    QList<Path> paths;
    for (Step step{Attr::Submodels, 0}; const Node& submodel = environment.at(step); ++step.index) {
        if (isIntegration(submodel))
            paths.append(Path{step});
    }
    return paths;
}

const Attachment* fileOf(const Node& submodel, const Package& package)
{
    const std::optional<Step> file = findByMeaning(submodel, "FileReference");
    return file ? package.findByValue(submodel.at(*file).text(Attr::Value)) : nullptr;
}

QList<Path> integrationsSharing(const Snapshot& snapshot, const Path& submodel)
{
    const auto fileAt = [&](const Path& path) {
        return fileOf(snapshot.environment.at(path), snapshot.package);
    };
    QList<Path> paths = integrationsIn(snapshot.environment);
    paths.removeIf(
        [&, file = fileAt(submodel)](const Path& each) { return !file || fileAt(each) != file; });
    return paths;
}

QString fragmentIn(const Node& reference)
{
    const NodeList& keys = reference.list(Attr::Keys);
    return !keys.isEmpty() && keys.last().text(Attr::Type) == u"FragmentReference"
               ? keys.last().text(Attr::Value)
               : QString();
}

QList<Link> linksOf(const Resolver& resolver, const Path& submodel)
{
    const Node& holder = resolver.environment().at(submodel);
    QList<Link> links;
    for (const char* name : {"AttributeList", "ElementList"}) {
        const std::optional<Step> list = findByMeaning(holder, name);
        for (Step item{Attr::Value, 0}; list && holder.at(*list).at(item); ++item.index) {
            const NodeList& parts = holder.at(*list).at(item).list(Attr::Value);
            const auto relation = std::ranges::find_if(
                parts, [](const Node& each) { return each.is(Class::RelationshipElement); });
            if (const auto link =
                    linkAt(resolver,
                           submodel / *list / item / Step{Attr::Value, relation - parts.begin()}))
                links.append(*link);
        }
    }
    return links;
}

} // namespace nacre::aml
