#include "model/authoring/author.h"

#include "model/metamodel/builders.h"

namespace nacre::authoring {

product::Source Author::sourceOf(const Transaction& change) const
{
    return product::Source::of(change.snapshot(), display);
}

std::optional<Path> Author::require(Transaction& change, const Path& container,
                                    const QString& term) const
{
    if (const product::Element present = product::find({change.at(container), container}, term))
        return present.path;
    const TemplatePart part = templatePartAt(library, change.environment(), container);
    for (const Slot* slot : part ? part.slot->children : QList<const Slot*>()) {
        if (product::Term::named(term).matches(slot->prototype))
            return instantiate(change, {container}, {part.source, slot}, {ids});
    }
    return std::nullopt;
}

Value displayNameOf(const QString& text, const QString& language)
{
    if (text.isEmpty() || text.size() > build::longestDisplayName)
        return {};
    return NodeList{build::langString(Class::LangStringNameType, language, text)};
}

} // namespace nacre::authoring
