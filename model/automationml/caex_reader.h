#pragma once

#include "model/automationml/class_libraries.h"
#include "model/automationml/project.h"

#include <QSet>

namespace nacre::aml {

/// Fills a project from the XML of a CAEX document.
class CaexReader
{
public:
    CaexReader(Project& project, Progress progress)
        : m_project(project), m_progress(std::move(progress))
    {}

    Result<> read(pugi::xml_node file);

private:
    using Nodes = QList<pugi::xml_node>;

    Object& add(Object& parent, Object::Kind kind, pugi::xml_node source);
    void readHierarchies(pugi::xml_node file, std::string_view name);
    void settleChildren(Object& parent) const;
    void readElement(Object& element, pugi::xml_node source);
    void readRoles(Object& element, pugi::xml_node source, const Nodes& classes) const;
    void readInterfaces(Object& parent, pugi::xml_node source, const Nodes& patterns);
    void readAttributes(Object& parent, pugi::xml_node own, const Nodes& inherited);
    void readAttribute(Object& attribute, const Nodes& definitions);
    bool isStopped() const { return m_failure.has_value(); }

    Project& m_project;
    Progress m_progress;
    std::optional<ClassLibraries> m_libraries;
    std::optional<Failure> m_failure;
    QSet<const Object*> m_deleted;
    bool m_isInLibrary = false;
    double m_lastOffset = 1;
};

} // namespace nacre::aml
