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

TemplateLibrary::TemplateLibrary(QList<TemplatePtr> templates, bool checksAll)
    : m_templates(std::move(templates)), m_checksAll(checksAll)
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

QList<QList<TemplatePtr>> TemplateLibrary::families() const
{
    QList<TemplatePtr> templates = listed();
    const auto stored = std::ranges::stable_partition(
        templates, [](const TemplatePtr& each) { return each->summary().file.isEmpty(); });
    QList<QList<TemplatePtr>> families;
    QMultiHash<QString, qsizetype> byKey;
    for (auto each = templates.begin(); each != templates.end(); ++each) {
        const Template::Summary& summary = (*each)->summary();
        const StoredName name = StoredName::parse(summary.name);
        const QString key =
            summary.published.isEmpty() ? name.title + '-' + name.hash : summary.published;
        // Where several built-in ones are cut from one template, that is none of their releases.
        if (each < stored.begin() || !byKey.contains(key)
            || (byKey.count(key) > 1 && families[byKey.value(key)][0]->summary().file.isEmpty())) {
            byKey.insert(key, families.size());
            families.emplace_back();
        }
        families[byKey.value(key)].append(*each);
    }
    return families;
}

QList<TemplatePtr> TemplateLibrary::setNamed(const QString& name) const
{
    QList<TemplatePtr> members = m_templates;
    members.removeIf(
        [&](const TemplatePtr& each) { return name.isEmpty() || each->summary().set != name; });
    return members;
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
