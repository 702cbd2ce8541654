#include "views/templates/template_advisor.h"

#include "model/base/tr.h"
#include "model/metamodel/traversal.h"
#include "model/product/documents.h"
#include "model/product/product.h"
#include "views/extension/product_source.h"

namespace nacre {

TemplateAdvisor::TemplateAdvisor(const OpenDocument& open, const SharedLibrary& shared)
    : m_open(open), m_shared(shared)
{
    connect(&shared, &SharedLibrary::changed, this, [this] {
        m_counter = {};
        emit changed();
    });
}

QList<Badge> TemplateAdvisor::badgesOf(const Path& path) const
{
    const Node& node = m_open.at(path);
    const TemplatePart part = elementListsOf(node.type()).empty() ? TemplatePart() : partAt(path);
    const Completion count = part ? m_counter.count(node, *part.slot) : Completion();
    const bool isComplete = count.filled == count.required;
    if (count.required == 0 || (isComplete && node.type() != Class::Submodel))
        return {};
    return {{isComplete ? Tone::Good : Tone::Neutral,
             Tr::tr("%L1 of %L2").arg(count.filled).arg(count.required)}};
}

std::optional<Guide> TemplateAdvisor::guideFor(const Path& path) const
{
    const Slot* slot = partAt(path).slot;
    if (!slot || slot->isFree)
        return std::nullopt;
    const QString& language = m_open.display().language;
    // Several of one slot are told apart by their own names.
    const bool isOneOfMany = slot->hasFreeName || slot->isRepeatable();
    QStringList choices = slot->choices;
    if (slot->isListItem && product::Term::named("document-reference").matches(slot->prototype)) {
        for (const product::Element& shelf :
             product::Product::around(sourceOf(m_open), path).submodelsOf(product::Kind::Documents))
            choices += product::documentIdsOf(shelf);
    }
    return Guide{slot->isRequired(), isOneOfMany ? QString() : slot->label(language),
                 slot->help(language), slot->example, choices};
}

TemplatePart TemplateAdvisor::partAt(const Path& path) const
{
    return templatePartAt(m_shared.library(), m_open.environment(), path);
}

} // namespace nacre
