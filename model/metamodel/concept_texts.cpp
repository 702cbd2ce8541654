#include "model/metamodel/concept_texts.h"

#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"

namespace nacre {

QString conceptName(const Node& description, const QString& language)
{
    const QString name = textIn(iec61360Of(description).list(Attr::PreferredName), language);
    return name.isEmpty() ? titleOf(description) : name;
}

QString conceptDefinition(const Node& description, const QString& language)
{
    const QString definition = textIn(iec61360Of(description).list(Attr::Definition), language);
    return definition.isEmpty() ? textIn(description.list(Attr::Description), language)
                                : definition;
}

} // namespace nacre
