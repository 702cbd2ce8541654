#include "model/templates/library.h"

#include "model/templates/release.h"

#include <QFileInfo>
#include <QVersionNumber>

namespace nacre {
namespace {

/// Only releases in one folder compete. Else the order of the library decides.
bool isNewerRelease(const Template& a, const Template& b)
{
    return !a.summary().file.isEmpty() && !b.summary().file.isEmpty()
           && QFileInfo(a.summary().file).path() == QFileInfo(b.summary().file).path()
           && QVersionNumber::fromString(a.summary().version)
                  > QVersionNumber::fromString(b.summary().version);
}

/// A special template, such as a part of the battery passport, shares semanticId and even
/// templateId with the general one. It fits best if the submodel has its marks, and else worst.
std::pair<qsizetype, bool> fitOf(const Template& candidate, const QStringList& distinctions,
                                 const QString& templateId)
{
    const QStringList& own = candidate.summary().distinctions;
    const qsizetype shared =
        std::ranges::count_if(own, [&](const QString& id) { return distinctions.contains(id); });
    return {shared == 0 && !own.isEmpty() ? -1 : shared, candidate.summary().id == templateId};
}

} // namespace

TemplateLibrary::TemplateLibrary(QList<TemplatePtr> templates) : m_templates(std::move(templates))
{
    for (const TemplatePtr& each : std::as_const(m_templates)) {
        for (const QString& semanticId : each->summary().semanticIds)
            m_bySemanticId[semanticId].append(each);
        if (each->summary().semanticIds.isEmpty() && !each->summary().id.isEmpty())
            m_byIdAlone.insert(each->summary().id, each);
    }
}

QList<TemplatePtr> TemplateLibrary::listed() const
{
    QList<TemplatePtr> templates = m_templates;
    templates.removeIf([](const TemplatePtr& each) { return !each->summary().isListed; });
    return templates;
}

TemplatePtr TemplateLibrary::named(const QString& name) const
{
    const auto found = std::ranges::find(m_templates, name, &Template::name);
    if (found != m_templates.end())
        return *found;
    const StoredName wanted = StoredName::parse(name);
    TemplatePtr newest;
    for (const TemplatePtr& each : m_templates) {
        const StoredName stored = StoredName::parse(each->name());
        const bool fits =
            stored.title == wanted.title && (wanted.hash.isEmpty() || stored.hash == wanted.hash);
        // Different templates of one title are for the user to tell apart.
        if (fits && newest && StoredName::parse(newest->name()).hash != stored.hash)
            return nullptr;
        if (fits && (!newest || isNewerRelease(*each, *newest)))
            newest = each;
    }
    return newest;
}

TemplatePtr TemplateLibrary::guideOf(const Node& submodel) const
{
    if (submodel.type() != Class::Submodel || submodel.text(Attr::Kind) == u"Template")
        return nullptr;
    const QString& templateId = submodel.child(Attr::Administration).text(Attr::TemplateId);
    const QList<TemplatePtr> candidates =
        m_bySemanticId.value(plainIdOf(submodel.child(Attr::SemanticId)));
    if (candidates.size() < 2)
        return candidates.isEmpty() ? m_byIdAlone.value(templateId) : candidates.first();
    const QStringList distinctions = distinctionsOf(submodel);
    TemplatePtr best = candidates.first();
    for (const TemplatePtr& each : candidates) {
        const auto order =
            fitOf(*each, distinctions, templateId) <=> fitOf(*best, distinctions, templateId);
        if (std::is_gt(order) || (std::is_eq(order) && isNewerRelease(*each, *best)))
            best = each;
    }
    return best;
}

} // namespace nacre
