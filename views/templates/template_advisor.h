#pragma once

#include "model/templates/guidance.h"
#include "views/extension/open_document.h"
#include "views/templates/shared_library.h"

namespace nacre {

/// Counts the required values in the tree, and gives forms the labels and help of their template.
class TemplateAdvisor final : public Advisor
{
public:
    TemplateAdvisor(const OpenDocument& open, const SharedLibrary& shared);

    QList<Badge> badgesOf(const Path& path) const override;
    std::optional<Guide> guideFor(const Path& path) const override;

private:
    TemplatePart partAt(const Path& path) const;

    const OpenDocument& m_open;
    const SharedLibrary& m_shared;
    mutable CompletionCounter m_counter;
};

} // namespace nacre
