#include "model/automationml/generating.h"

#include "model/automationml/aas_roles.h"
#include "model/automationml/data_sources.h"
#include "model/automationml/elements.h"
#include "model/automationml/fragments.h"
#include "model/automationml/publishing.h"
#include "model/editing/actions/creating.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/traversal.h"

namespace nacre::aml {

namespace {

using Kind = Object::Kind;

const Object* aasFacetOf(const Object& element)
{
    for (const Object* child : element.childrenOf(Kind::Element)) {
        if (child->hasRole("Facet") && (child->name + child->roles.join(' ')).contains("AAS"))
            return child;
    }
    return nullptr;
}

void collectMarked(const Object& object, QList<const Object*>& assets)
{
    const std::optional<Class> type = aasClassOf(object);
    const QList<const Object*> children =
        object.childrenOf(object.parent ? Kind::Element : Kind::Hierarchy);
    const auto isSubmodel = [](const Object* child) {
        return aasClassOf(*child) == Class::Submodel;
    };
    const bool isMarked = aasFacetOf(object) || std::ranges::any_of(children, isSubmodel);
    if (type == Class::AssetAdministrationShell
        || (!type && isMarked && object.kind == Kind::Element))
        assets.append(&object);
    if (type && type != Class::AssetAdministrationShell)
        return;
    for (const Object* child : children)
        collectMarked(*child, assets);
}

/// A submodel of no shell: at the top of a hierarchy, or a class that serves as a template.
bool standsAlone(const Object& object)
{
    return object.kind == Kind::Element && aasClassOf(object) == Class::Submodel
           && (object.parent->kind == Kind::Hierarchy
               || (object.isInLibrary && !aasClassOf(*object.parent)));
}

class Generator
{
public:
    Generator(Transaction& change, const Project& project, const QList<const Object*>& assets,
              const IdGenerator& ids)
        : m_change(change), m_project(project), m_assets(assets.begin(), assets.end()), m_ids(ids)
    {
        forEachChild(change.environment(),
                     [this](Step, const Node& each) { m_takenIds.insert(each.text(Attr::Id)); });
    }

    Path addShell(const Object& asset, const Part& file)
    {
        Node shell = identified(nodeOf(Class::AssetAdministrationShell, asset));
        const Path path =
            add(m_change, {}, shell.with(Attr::AssetInformation, assetInformationOf(asset, shell)));
        m_linked.clear();
        for (const Object* child : asset.childrenOf(Kind::Element))
            addSubmodel(path, m_project.withId(child->classPath)
                                  ? *m_project.withId(child->classPath)
                                  : *child);
        if (const NodeList data = dataIn(asset); !data.isEmpty())
            add(m_change, {path},
                identified(Node(Class::Submodel, {{Attr::IdShort, "EngineeringData"},
                                                  {Attr::SubmodelElements, data}})));

        const Path integration = addIntegration(m_change, path, file, m_project, m_ids);
        setEntryPoint(m_change, integration, fragmentOf(m_project, asset));
        QList<Publication> publications{{&asset}};
        for (const Node& link : m_change.environment().at(path).list(Attr::Submodels))
            collectLinks(link, publications);
        publish(m_change, integration, m_project, publications);
        return path;
    }

    /// Once all shells are there.
    void finish()
    {
        for (const Object& object : m_project.objects()) {
            if (object.kind == Kind::Element && aasClassOf(object) == Class::ConceptDescription)
                addConcept(object);
            else if (standsAlone(object))
                addSubmodel({}, object);
        }
        QHash<const Object*, Path> places;
        forEachReferable(m_change.environment(), [&](const Path& path, const Node& node) {
            if (const Object* element = m_elements.value(node.lineage()))
                places.insert(element, path);
        });
        for (const auto& [element, path] : places.asKeyValueRange())
            followInternalLinks(*element, path, places);
    }

private:
    Node nodeOf(Class type, const Object& element)
    {
        Node node = aasClassOf(element) == type ? nodeFromAttributes(type, element)
                                                : namedAfter(Node(type), element);
        m_elements.insert(node.lineage(), &element);
        return node;
    }

    Node identified(const Node& node)
    {
        const QString& own = node.text(Attr::Id);
        const QString id = own.isEmpty() || m_takenIds.contains(own)
                               ? m_ids.next(node.type(), node.text(Attr::IdShort))
                               : own;
        m_takenIds.insert(id);
        return node.with(Attr::Id, id);
    }

    Node assetInformationOf(const Object& asset, const Node& shell) const
    {
        Node information = shell.child(Attr::AssetInformation);
        for (const Object* child : asset.childrenOf(Kind::Element)) {
            if (!information && aasClassOf(*child) == Class::AssetInformation) {
                const Object* identification = child->attribute("identification");
                information = nodeFromAttributes(Class::AssetInformation, *child);
                if (identification && !information.has(Attr::GlobalAssetId))
                    information = information.with(Attr::GlobalAssetId,
                                                   unlessEmpty(identification->valueOf("id")));
            }
        }
        Node complete = blankNode(Class::AssetInformation, m_ids);
        for (const Member& member : information.members())
            complete = complete.with(member.attr, member.value);
        return complete;
    }

    void addSubmodel(const Path& shell, const Object& element)
    {
        if (aasClassOf(element) != Class::Submodel)
            return;
        Node submodel = nodeOf(Class::Submodel, element);
        if (element.isInLibrary && !submodel.has(Attr::Kind))
            submodel = submodel.with(Attr::Kind, "Template");
        const QString key =
            submodel.has(Attr::Id) ? submodel.text(Attr::Id) : fragmentOf(m_project, element);
        if (m_submodels.contains(key)) {
            if (!shell.isEmpty())
                m_change.append(shell, Attr::Submodels, m_submodels[key]);
            return;
        }
        const Path path =
            add(m_change, {shell},
                identified(submodel).with(Attr::SubmodelElements, unlessEmpty(contentOf(element))));
        m_submodels.insert(key, build::referenceTo(m_change.at(path)));
    }

    void addConcept(const Object& element)
    {
        Node description = nodeOf(Class::ConceptDescription, element);
        if (m_takenIds.contains(description.text(Attr::Id)))
            return;
        for (const Object* child : element.childrenOf(Kind::Element)) {
            const Node content = nodeFromAttributes(Class::DataSpecificationIec61360, *child);
            if (content.has(Attr::PreferredName))
                description = description.withAppended(Attr::EmbeddedDataSpecifications,
                                                       build::embeddedIec61360(content));
        }
        m_change.append({}, Attr::ConceptDescriptions, identified(description));
    }

    static NodeList withUniqueNames(NodeList nodes)
    {
        QSet<QString> taken;
        for (Node& node : nodes) {
            node = node.with(Attr::IdShort, uniqueName(node.text(Attr::IdShort), taken));
            taken.insert(node.text(Attr::IdShort));
        }
        return nodes;
    }

    /// A Property, or for a structure a collection.
    Node elementForAttribute(const Object& attribute)
    {
        const Node property = propertyFor(attribute);
        m_linked.insert(property.lineage(), &attribute);
        if (attribute.children.isEmpty() || dataSourceOf(m_project, attribute))
            return property;
        NodeList parts = attribute.value.isEmpty() ? NodeList() : NodeList{property};
        for (const Object* child : attribute.children)
            parts.append(elementForAttribute(*child));
        return namedAfter(build::collection({}, withUniqueNames(parts)), attribute);
    }

    /// The attributes that a facet selects, or without one all, and the plain elements below.
    NodeList dataIn(const Object& element)
    {
        const Object* facet = aasFacetOf(element);
        const bool hasRole = aasClassOf(element).has_value();
        NodeList data;
        for (const Object* attribute : element.childrenOf(Kind::Attribute)) {
            if (facet ? facet->attribute(attribute->name) != nullptr
                      : !hasRole || !describesModel(*attribute))
                data.append(elementForAttribute(*attribute));
        }
        for (const Object* interface : element.childrenOf(Kind::Interface)) {
            if (const NodeList inner = facet || hasRole ? NodeList() : dataIn(*interface);
                !inner.isEmpty())
                data.append(namedAfter(build::collection({}, inner), *interface));
        }
        for (const Object* child : element.childrenOf(Kind::Element)) {
            const bool isPlain = aasRoleOf(*child).isEmpty() && !child->hasRole("Facet")
                                 && !m_assets.contains(child);
            if (const NodeList inner =
                    isPlain && (!facet || aasFacetOf(*child)) ? dataIn(*child) : NodeList();
                !inner.isEmpty())
                data.append(namedAfter(build::collection({}, inner), *child));
        }
        return withUniqueNames(data);
    }

    NodeList elementsIn(const Object& container)
    {
        NodeList elements;
        for (const Object* child : container.childrenOf(Kind::Element)) {
            if (const std::optional<Class> type = aasClassOf(*child);
                type && isA(*type, Class::SubmodelElement))
                elements.append(elementWithRole(*type, *child));
        }
        return elements;
    }

    NodeList contentOf(const Object& container)
    {
        return withUniqueNames(elementsIn(container) + dataIn(container));
    }

    Node withVariables(Node operation, const Object& element)
    {
        for (const Object* group : element.childrenOf(Kind::Element)) {
            for (const Attr list : elementListsOf(Class::Operation)) {
                const bool isList =
                    aasRoleOf(*group).endsWith("Operation" + nameOf(list), Qt::CaseInsensitive);
                for (const Node& each : isList ? elementsIn(*group) : NodeList())
                    operation = operation.withAppended(
                        list, Node(Class::OperationVariable).with(Attr::Value, each));
            }
        }
        return operation;
    }

    Node elementWithRole(Class type, const Object& element)
    {
        Node node = nodeOf(type, element);
        if (type == Class::Property && element.attribute("value"))
            m_linked.insert(node.lineage(), element.attribute("value"));
        if (type == Class::Operation)
            node = withVariables(node, element);
        else if (!elementListsOf(type).empty())
            node = node.with(elementListsOf(type).front(),
                             unlessEmpty(type == Class::SubmodelElementCollection
                                             ? contentOf(element)
                                             : withUniqueNames(elementsIn(element))));
        // What V3 requires and the library does not know, such as an event's direction.
        const Node blank = blankNode(type, m_ids);
        for (const Member& member : blank.members()) {
            if (!node.has(member.attr))
                node = node.with(member.attr, member.value);
        }
        return node;
    }

    void collectLinks(const Node& submodelLink, QList<Publication>& publications) const
    {
        const NodeList& submodels = m_change.environment().list(Attr::Submodels);
        const auto submodel =
            std::ranges::find(submodels, firstKeyValue(submodelLink),
                              [](const Node& each) { return each.text(Attr::Id); });
        const auto visit = [&](const Path& path, const Node& node) {
            if (const Object* attribute = m_linked.value(node.lineage()))
                publications.append({attribute, path});
        };
        forEachReferable(*submodel, visit, {{Attr::Submodels, submodel - submodels.begin()}});
    }

    /// A link named "first", "second" or "value" stands for that reference.
    void followInternalLinks(const Object& element, const Path& path,
                             const QHash<const Object*, Path>& places)
    {
        for (const Object* link : element.childrenOf(Kind::Link)) {
            const std::optional<Attr> attr = attrNamed(link->name.toStdString());
            const Field* field = attr ? fieldOf(m_change.at(path).type(), *attr) : nullptr;
            const Object* partner = m_project.partnerOf(link->partner);
            if (partner && partner->kind == Kind::Interface)
                partner = partner->parent;
            if (field && field->shape == Shape::Object && field->target == Class::Reference
                && places.contains(partner))
                m_change.set(path, *attr, referenceTo(m_change.environment(), places[partner]));
        }
    }

    Transaction& m_change;
    const Project& m_project;
    QSet<const Object*> m_assets;
    const IdGenerator& m_ids;
    QSet<QString> m_takenIds;
    QHash<QString, Node> m_submodels; ///< References to those made, since shells may share one.
    // By the lineage of the node that was made of it.
    QHash<std::uint64_t, const Object*> m_elements;
    QHash<std::uint64_t, const Object*> m_linked;
};

} // namespace

QList<const Object*> markedAssetsIn(const Project& project)
{
    QList<const Object*> assets;
    for (const Object* hierarchy : project.root().children) {
        // Libraries come last. Where instances are marked, classes are only their patterns.
        if (hierarchy->isInLibrary && !assets.isEmpty() && !assets.first()->isInLibrary)
            break;
        collectMarked(*hierarchy, assets);
    }
    return assets;
}

bool hasLoneSubmodels(const Project& project)
{
    return std::ranges::any_of(project.objects(), standsAlone);
}

QList<Path> generateShells(Transaction& change, const Part& file, const Project& project,
                           const QList<const Object*>& assets, const IdGenerator& ids)
{
    Generator generator(change, project, assets, ids);
    QList<Path> shells;
    for (const Object* asset : assets)
        shells.append(generator.addShell(*asset, file));
    generator.finish();
    if (!shells.isEmpty())
        change.focusOn(shells.first());
    return shells;
}

} // namespace nacre::aml
