#include "model/automationml/class_libraries.h"

#include "model/formats/xml_document.h"

#include <QRegularExpression>

namespace nacre::aml {

namespace {

/// Without the brackets around names that hold a slash. The alias of another file stays, so that
/// its classes are not taken for local ones of the same name.
QString plainClassPath(QString path)
{
    static const QRegularExpression brackets(R"((?<=^|/|@)\[|\](?=/|$))");
    return path.contains('[') ? path.remove(brackets) : path;
}

} // namespace

QList<pugi::xml_node> childrenNamed(pugi::xml_node parent, std::string_view name)
{
    QList<pugi::xml_node> found;
    for (const pugi::xml_node child : parent.children()) {
        if (localName(child) == name)
            found.append(child);
    }
    return found;
}

QString attributeOf(pugi::xml_node element, const char* name)
{
    const char* value = element.attribute(name).value();
    return *value == 0 ? QString() : QString::fromUtf8(value);
}

bool isDeleted(pugi::xml_node element)
{
    return std::string_view(element.attribute("ChangeMode").value()) == "delete";
}

ClassLibraries::ClassLibraries(pugi::xml_node file)
{
    for (const QString kind : {"SystemUnitClass", "RoleClass", "InterfaceClass", "AttributeType"}) {
        for (const pugi::xml_node library : childrenNamed(file, kind.toStdString() + "Lib"))
            index(kind, library);
    }
}

void ClassLibraries::index(const QString& kind, pugi::xml_node parent)
{
    for (const pugi::xml_node definition : childrenNamed(parent, kind.toStdString())) {
        if (isDeleted(definition) || isDeleted(parent))
            continue;
        m_classes.insert(kind + pathOf(definition), definition);
        index(kind, definition);
    }
}

QList<pugi::xml_node> ClassLibraries::lineageOf(const QString& kind, const QString& path) const
{
    return lineageOf(m_classes.value(kind + plainClassPath(path)));
}

QList<pugi::xml_node> ClassLibraries::lineageOf(pugi::xml_node definition) const
{
    const QString kind = QString::fromStdString(std::string(localName(definition)));
    constexpr qsizetype longestLineage = 64;
    QList<pugi::xml_node> lineage;
    for (pugi::xml_node next = definition;
         next && !lineage.contains(next) && lineage.size() < longestLineage;) {
        lineage.append(next);
        const QString base =
            attributeOf(next, kind == "AttributeType" ? "RefAttributeType" : "RefBaseClassPath");
        // A class may name the one that it stands in by that name alone.
        const bool namesParent = !base.isEmpty() && base == attributeOf(next.parent(), "Name");
        next = namesParent ? next.parent() : m_classes.value(kind + plainClassPath(base));
    }
    return lineage;
}

QString ClassLibraries::pathOf(pugi::xml_node definition)
{
    const QString name = attributeOf(definition, "Name");
    return localName(definition).ends_with("Lib") || !definition
               ? name
               : pathOf(definition.parent()) + '/' + name;
}

} // namespace nacre::aml
