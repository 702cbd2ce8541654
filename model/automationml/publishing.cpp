#include "model/automationml/publishing.h"

#include "model/automationml/container.h"
#include "model/automationml/elements.h"
#include "model/automationml/fragments.h"
#include "model/automationml/project_cache.h"
#include "model/base/tr.h"
#include "model/editing/actions/creating.h"
#include "model/editing/actions/restructuring.h"
#include "model/metamodel/builders.h"

namespace nacre::aml {

namespace {

/// The names that differ between the block for attributes and that for elements.
struct Block {
    Object::Kind kind;
    const char* listName;
    const char* listMeaning;
    const char* containerMeaning;
    const char* relationName;
    const char* relationMeaning;
};

constexpr std::array blocks{
    Block{Object::Kind::Attribute, "AutomationMLAttributesList", "AttributeList",
          "AttributeContainer", "RelationBetweenPropertyAndAttribute", "ElementReference"},
    Block{Object::Kind::Element, "AutomationMLElementList", "ElementList", "ElementContainer",
          "RelationBetweenElementAndAAS", "AASRelation"}};

/// The method names no semanticId for the submodel; by this one the library's template guides it.
constexpr auto submodelMeaning = "urn:nacre:automationml:1:submodel";

Node meaningOf(const char* name)
{
    return build::externalReference(semanticId(name));
}

Node elementOf(Class type, const QString& idShort, const char* meaning)
{
    return Node(type,
                {{Attr::IdShort, unlessEmpty(idShort)}, {Attr::SemanticId, meaningOf(meaning)}});
}

/// The element with the meaning of `blank`, which is added if the submodel lacks it.
Path ensure(Transaction& change, const Path& submodel, const char* meaning, const Node& blank)
{
    Destination end{submodel};
    const std::optional<Step> step = findByMeaning(change.at(submodel), meaning);
    return step ? submodel / *step
                : place(change, end, blank.with(Attr::SemanticId, meaningOf(meaning)));
}

Node referenceInto(const Node& submodel, const QString& fragment)
{
    const QString& file = submodel.at(*findByMeaning(submodel, "FileReference")).text(Attr::Value);
    return build::externalReference(file).withAppended(Attr::Keys,
                                                       build::key("FragmentReference", fragment));
}

void describeFile(Transaction& change, const Path& submodel, const Part& file,
                  const Project& project)
{
    const Path data = ensure(change, submodel, "FileReference",
                             Node(Class::File).with(Attr::IdShort, "AutomationMLData"));
    change.set(data, Attr::Value, file.name);
    change.set(data, Attr::ContentType, file.contentType);
    change.set(ensure(change, submodel, "VersionNumber",
                      build::property("AutomationMLVersion", "xs:string")),
               Attr::Value, project.version());
}

Node ownElementFor(const Object& object)
{
    if (object.kind == Object::Kind::Attribute)
        return propertyFor(object, semanticId("AutomationMLAttribute"));
    return namedAfter(elementOf(Class::Entity, {}, "ElementReference"), object)
        .with(Attr::EntityType, "CoManagedEntity");
}

void publishBlock(Transaction& change, const Path& submodel, const Project& project,
                  const Block& block, const QList<Publication>& publications)
{
    const Path list =
        ensure(change, submodel, block.listMeaning,
               Node(Class::SubmodelElementList,
                    {{Attr::IdShort, block.listName},
                     {Attr::TypeValueListElement, nameOf(Class::SubmodelElementCollection)}}));
    const Node environment = change.environment();
    const Node toList = referenceTo(environment, list);
    const Node blankContainer =
        elementOf(Class::SubmodelElementCollection, {}, block.containerMeaning);
    const Node blankRelation =
        elementOf(Class::RelationshipElement, block.relationName, block.relationMeaning);
    NodeList items = environment.at(list).list(Attr::Value);
    for (const auto& [object, target] : publications) {
        NodeList parts;
        if (!target) {
            const Node own = ownElementFor(*object);
            parts.append(
                own.with(Attr::IdShort, uniqueName(own.text(Attr::IdShort), {block.relationName})));
        }
        const Node toTarget =
            target ? referenceTo(environment, *target)
                   : toList
                         .withAppended(Attr::Keys, build::key(Class::SubmodelElementCollection,
                                                              QString::number(items.size())))
                         .withAppended(Attr::Keys, build::key(parts.first().type(),
                                                              parts.first().text(Attr::IdShort)));
        parts.append(blankRelation
                         .with(Attr::First, referenceInto(environment.at(submodel),
                                                          fragmentOf(project, *object)))
                         .with(Attr::Second, toTarget));
        items.append(
            withDisplayName(Node(Class::SubmodelElementCollection,
                                 {{Attr::SemanticId, blankContainer.child(Attr::SemanticId)},
                                  {Attr::Value, parts}}),
                            object->path().section('/', -1)));
    }
    change.set(list, Attr::Value, items);
}

void collectPublishable(const Object& object, QList<Publication>& found)
{
    if (canPublish(object))
        found.append({&object});
    for (const Object* child : object.children) {
        // The whole project means its instances.
        if (object.parent || !child->isInLibrary)
            collectPublishable(*child, found);
    }
}

} // namespace

Result<Source> Source::read(const QString& path, const Progress& progress)
{
    const Result<LocalFile> file = LocalFile::read(path);
    const Result<Source> source = file ? read(*file, progress) : file.failure();
    return source ? source : source.failure().inFile(path);
}

Result<Source> Source::read(LocalFile file, const Progress& progress)
{
    const Result<ProjectPtr> project = projectIn({{}, {}, PartContent(file.bytes)}, progress);
    if (!project)
        return project.failure();
    file.contentType = contentTypeOf((*project)->isContainer());
    return Source{file, *project};
}

Path embed(Transaction& change, const Path& shell, const Source& source, const IdGenerator& ids)
{
    const QString name = addAttachment(change, source.file);
    return addIntegration(change, shell, Part(change.package().find(name)->part), *source.project,
                          ids);
}

Path addIntegration(Transaction& change, const Path& shell, const Part& file,
                    const Project& project, const IdGenerator& ids)
{
    const QString name = "AutomationML";
    Path submodel =
        add(change, {shell},
            Node(Class::Submodel, {{Attr::IdShort, name},
                                   {Attr::Id, ids.next(Class::Submodel, name)},
                                   {Attr::Kind, "Instance"},
                                   {Attr::SemanticId, build::externalReference(submodelMeaning)}}));
    describeFile(change, submodel, file, project);
    return submodel;
}

void replaceFile(Transaction& change, const Path& submodel, const Source& source)
{
    if (const Attachment* former = fileOf(change.at(submodel), change.package()))
        replaceAttachment(change, QString(former->part.name), source.file);
    else
        change.set(submodel / *findByMeaning(change.at(submodel), "FileReference"), Attr::Value,
                   addAttachment(change, source.file));
    const Part file = fileOf(change.at(submodel), change.package())->part;
    for (const Path& each : integrationsSharing(change.snapshot(), submodel))
        describeFile(change, each, file, *source.project);
}

void setEntryPoint(Transaction& change, const Path& submodel, const QString& fragment)
{
    const Node blank =
        Node(Class::ReferenceElement).with(Attr::IdShort, "AutomationMLElementReference");
    const Path entry = ensure(change, submodel, "ElementReference", blank);
    change.set(entry, Attr::Value, referenceInto(change.at(submodel), fragment));
}

bool canPublish(const Object& object)
{
    return object.kind == Object::Kind::Element || object.kind == Object::Kind::Attribute;
}

bool canLink(const Object& object, const Node& element)
{
    return canPublish(object)
           && element.is(object.kind == Object::Kind::Attribute ? Class::Property : Class::Entity);
}

void publish(Transaction& change, const Path& submodel, const Project& project,
             const QList<Publication>& publications)
{
    QMultiHash<const Object*, std::optional<Path>> published;
    for (const Link& link : linksOf(Resolver(change.environment()), submodel))
        published.insert(resolveFragment(project, link.fragment), link.target);
    for (const Block& block : blocks) {
        QList<Publication> fresh;
        for (const Publication& each : publications) {
            const bool isThere = each.target ? published.contains(each.object, each.target)
                                             : published.contains(each.object);
            if (each.object->kind == block.kind && !isThere) {
                fresh.append(each);
                published.insert(each.object, each.target);
            }
        }
        if (!fresh.isEmpty())
            publishBlock(change, submodel, project, block, fresh);
    }
}

QList<Publication> everythingIn(const Object& start)
{
    QList<Publication> found;
    collectPublishable(start, found);
    return found;
}

QList<Publication> allClassesIn(const Project& project)
{
    QList<Publication> found;
    for (const Object* hierarchy : project.root().children) {
        if (hierarchy->isInLibrary)
            collectPublishable(*hierarchy, found);
    }
    return found;
}

QList<Notice> noticesOf(const Project& project)
{
    constexpr qsizetype mostNamed = 3;
    const QStringList& unread = project.unreadClasses();
    if (unread.isEmpty())
        return {};
    return {
        {"classes-not-read",
         Tr::tr("Elements derive from classes in other files, so what they inherit is "
                "missing: %1")
             .arg(unread.mid(0, mostNamed).join(", ") + (unread.size() > mostNamed ? ", …" : ""))}};
}

void withdraw(Transaction& change, const QList<Link>& links)
{
    QList<SelectedItem> containers;
    for (const Link& link : links)
        containers.append({parentOf(link.relation)});
    deleteItems(change, containers);
}

void flipOwner(Transaction& change, const Link& link)
{
    const Node relation = change.at(link.relation);
    change.set(link.relation, Attr::First, relation.value(Attr::Second));
    change.set(link.relation, Attr::Second, relation.value(Attr::First));
}

} // namespace nacre::aml
