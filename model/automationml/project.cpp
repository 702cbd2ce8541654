#include "model/automationml/project.h"

#include "model/automationml/caex_reader.h"
#include "model/automationml/container.h"
#include "model/formats/xml_document.h"

namespace nacre::aml {

const Object* Object::child(Kind wanted, const QString& childName, int earlierNamesakes) const
{
    const auto found = std::ranges::find_if(children, [&](const Object* each) {
        return each->kind == wanted && each->namesake == earlierNamesakes
               && each->name == childName;
    });
    return found == children.end() ? nullptr : *found;
}

QString Object::valueOf(const QString& attributeName) const
{
    const Object* found = attribute(attributeName);
    return found ? found->value : QString();
}

QList<const Object*> Object::childrenOf(Kind wanted) const
{
    QList<const Object*> found;
    std::ranges::copy_if(children, std::back_inserter(found),
                         [wanted](const Object* each) { return each->kind == wanted; });
    return found;
}

bool Object::hasRole(const QString& roleName) const
{
    return std::ranges::any_of(
        roles + baseRoles, [&](const QString& role) { return role.section('/', -1) == roleName; });
}

QString Object::path() const
{
    if (!parent || !parent->parent)
        return name;
    return parent->path()
           + (kind == Kind::Attribute   ? '.'
              : kind == Kind::Interface ? ':'
                                        : '/')
           + name;
}

Result<ProjectPtr> Project::read(const QByteArray& bytes, const Progress& progress)
{
    Result<RootDocument> root = rootDocumentOf(bytes, progress.stage(0, 0.4));
    if (!root)
        return root.failure();
    const auto placed = [name = root->name](const Failure& failure) {
        return name.isEmpty() ? failure : failure.within(name);
    };
    const Result<XmlDocument> xml = XmlDocument::decodeAndParse(std::move(root->bytes));
    if (!xml)
        return placed(xml.failure());
    auto project = std::make_shared<Project>();
    project->m_isContainer = !root->name.isEmpty();
    if (const Result<> read = CaexReader(*project, progress.stage(0.7, 1)).read(xml->root()); !read)
        return placed(read.failure());
    return ProjectPtr(project);
}

bool Project::hasElements() const
{
    return std::ranges::count(m_objects, Object::Kind::Element, &Object::kind) > 0;
}

bool Project::hasInstances() const
{
    return std::ranges::any_of(m_objects, [](const Object& each) {
        return each.kind == Object::Kind::Element && !each.isInLibrary;
    });
}

const Object* Project::partnerOf(const QString& side) const
{
    if (const Object* direct = withId(side))
        return direct;
    const Object* element = withId(side.section(':', 0, 0));
    const Object* interface =
        element ? element->child(Object::Kind::Interface, side.section(':', 1)) : nullptr;
    return interface ? interface : element;
}

QString Project::idKey(const QString& id)
{
    return (id.startsWith('{') && id.endsWith('}') ? id.sliced(1, id.size() - 2) : id).toLower();
}

} // namespace nacre::aml
