#include "model/aid/thing_terms.h"

#include "model/aid/terms.h"

namespace nacre::aid {

QString thingTermOf(const QString& name)
{
    // Annex E spells these differently from the binding's own vocabulary, which TD consumers read.
    if (name == u"bacv_useService")
        return "bacv:usesService";
    const QString prefix = name.section('_', 0, 0);
    const bool hasPrefix =
        name.contains('_')
        && std::ranges::count(allProtocols(), prefix, &ProtocolFacts::termPrefix) > 0;
    return hasPrefix ? prefix + ':' + name.section('_', 1) : name;
}

bool isUntyped(const Slot& slot)
{
    static const QStringList names{"const", "default", "bacv_hasLogicalVal", "iolv_encodedPayload",
                                   "iolv_decodedPayload"};
    return slot.isListItem || names.contains(slot.name);
}

bool isNameMap(const Slot& slot)
{
    return slot.type() == Class::SubmodelElementCollection && slot.children.size() == 1
           && slot.children.first()->hasFreeName;
}

} // namespace nacre::aid
