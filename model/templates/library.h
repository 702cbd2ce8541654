#pragma once

#include "model/templates/template.h"

namespace nacre {

/// The templates that are at hand. Cheap to copy, and safe to use on any thread.
class TemplateLibrary
{
public:
    TemplateLibrary() = default;
    /// Where several fit a submodel equally well, the earlier one guides it.
    explicit TemplateLibrary(QList<TemplatePtr> templates);

    const QList<TemplatePtr>& all() const { return m_templates; }
    /// Those to show to the user.
    QList<TemplatePtr> listed() const;
    /// Null if there is none. A name without a stored release means the newest one.
    TemplatePtr named(const QString& name) const;
    /// The template for an instance, by its semanticIds and templateId. Null if there is none.
    TemplatePtr guideOf(const Node& submodel) const;

private:
    QList<TemplatePtr> m_templates;
    QHash<QString, QList<TemplatePtr>> m_bySemanticId;
    QHash<QString, TemplatePtr> m_byIdAlone;
};

} // namespace nacre
