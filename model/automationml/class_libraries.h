#pragma once

#include <QHash>
#include <QStringList>

#include <pugixml.hpp>

namespace nacre::aml {

/// The children with this local name.
QList<pugi::xml_node> childrenNamed(pugi::xml_node parent, std::string_view name);
QString attributeOf(pugi::xml_node element, const char* name);
/// Tools that exchange changes leave what they have deleted in the file, and mark it.
bool isDeleted(pugi::xml_node element);

/// The classes that a CAEX document defines itself. Libraries in other files are not looked at.
class ClassLibraries
{
public:
    explicit ClassLibraries(pugi::xml_node file);

    /// The class at `path` and those that it derives from, nearest first. `kind` is the element
    /// name of the class, such as "SystemUnitClass".
    QList<pugi::xml_node> lineageOf(const QString& kind, const QString& path) const;
    QList<pugi::xml_node> lineageOf(pugi::xml_node definition) const;
    /// Such as "Library/Base/Derived".
    static QString pathOf(pugi::xml_node definition);

private:
    void index(const QString& kind, pugi::xml_node parent);

    QHash<QString, pugi::xml_node> m_classes; ///< By kind and path.
};

} // namespace nacre::aml
