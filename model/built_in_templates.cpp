#include "model/built_in_templates.h"

#include "model/templates/outline.h"
#include "model/templates/store.h"

namespace nacre {

const QList<TemplatePtr>& builtInTemplates()
{
    static const QList<TemplatePtr> templates = [] {
        QList<TemplatePtr> all;
        all += outlinedTemplates("nameplate");
        all += outlinedTemplates("technical-data");
        all += outlinedTemplates("handover-documentation");
        all += outlinedTemplates("contact-information");
        all += outlinedTemplates("carbon-footprint");
        all += outlinedTemplates("bill-of-material");
        all += outlinedTemplates("time-series");
        all += outlinedTemplates("aid");
        all += outlinedTemplates("automationml");
        for (const QString part : {"nameplate", "documentation", "carbon-footprint",
                                   "technical-data", "condition", "materials", "circularity"})
            all += outlinedTemplates("battery-" + part);
        all += outlinedTemplates("passport-metadata");
        return all;
    }();
    return templates;
}

TemplateLibrary usersLibrary(const QList<TemplatePtr>& first)
{
    QList<TemplatePtr> all = first + builtInTemplates() + TemplateStore().templates();
    // The sets are checked on request alone, so the user's copies of them must go first.
    std::ranges::stable_partition(
        all, [](const TemplatePtr& each) { return each->summary().set.isEmpty(); });
    return TemplateLibrary(std::move(all));
}

TemplateLibrary withAllGuides(const TemplateLibrary& library)
{
    QList<TemplatePtr> all = library.all();
    all += outlinedTemplates("nameplate-1.0");
    all += outlinedTemplates("nameplate-2.0");
    all += outlinedTemplates("technical-data-1");
    all += outlinedTemplates("technical-data-1-sandbox");
    all += outlinedTemplates("handover-documentation-1.2");
    all += outlinedTemplates("carbon-footprint-0.9");
    all += outlinedTemplates("bill-of-material-1.0");
    return TemplateLibrary(std::move(all), true);
}

} // namespace nacre
