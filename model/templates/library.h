#pragma once

#include "model/templates/template.h"

namespace nacre {

/// The templates that are at hand. Cheap to copy, and safe to use on any thread.
class TemplateLibrary
{
public:
    TemplateLibrary() = default;
    /// Where several fit a submodel equally well, the earlier one guides it.
    explicit TemplateLibrary(QList<TemplatePtr> templates, bool checksAll = false);

    const QList<TemplatePtr>& all() const { return m_templates; }
    /// Those to show to the user.
    QList<TemplatePtr> listed() const;
    /// The same, with the releases of each template together. The first of each is the one to use:
    /// the built-in one, or else the newest.
    QList<QList<TemplatePtr>> families() const;
    /// The templates of a set, such as "battery-passport".
    QList<TemplatePtr> setNamed(const QString& name) const;
    /// Whether submodels are also compared with the slots that are checked on request.
    bool checksAll() const { return m_checksAll; }
    /// Null if there is none. A name without a stored release means the newest one.
    TemplatePtr named(const QString& name) const;
    /// The template for an instance, by its semanticIds and templateId. Null if there is none.
    TemplatePtr guideOf(const Node& submodel) const;

private:
    QList<TemplatePtr> m_templates;
    QHash<QString, QList<TemplatePtr>> m_bySemanticId;
    QHash<QString, TemplatePtr> m_byIdAlone;
    bool m_checksAll = false;
};

} // namespace nacre
