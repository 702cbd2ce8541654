#include "model/dictionaries/lacking.h"

#include "model/base/tr.h"
#include "model/dictionaries/entry_nodes.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"

namespace nacre::dictionaries {

QString LackingConcept::description(const QString& language) const
{
    return id == entry.id
               ? Tr::tr("%1: %2, from %3").arg(id, entry.label(language), entry.dictionary)
               : Tr::tr("%1: %2, from %3, which has it as %4")
                     .arg(id, entry.label(language), entry.dictionary, entry.id);
}

QList<LackingConcept> lackingConcepts(const Resolver& document, const Library& library,
                                      const Path& place)
{
    const auto meaningOf = [](const Node& node) {
        return node.is(Class::SubmodelElement)
                   ? firstKeyValue(node.child(Attr::SemanticId)).trimmed()
                   : QString();
    };
    QList<LackingConcept> lacking;
    QSet<QString> seen{QString()};
    forEachReferable(document.environment().at(place), [&](const Path&, const Node& node) {
        const QString id = meaningOf(node);
        if (seen.contains(id))
            return;
        seen.insert(id);
        if (const std::optional<Entry> entry = document.find(id) ? std::nullopt : library.find(id))
            lacking.append({id, *entry});
    });
    if (lacking.isEmpty())
        return {};
    QHash<QString, QSet<QString>> ownUnits;
    QHash<QString, QSet<QString>> values;
    forEachReferable(document.environment(), [&](const Path&, const Node& node) {
        if (!node.text(Attr::Value).isEmpty())
            values[meaningOf(node)].insert(node.text(Attr::Value));
        if (const Node own = iec61360Of(node); own.has(Attr::Unit) || own.has(Attr::UnitId))
            ownUnits[meaningOf(node)].insert(own.has(Attr::Unit)
                                                 ? own.text(Attr::Unit).trimmed()
                                                 : firstKeyValue(own.child(Attr::UnitId)));
    });
    lacking.removeIf([&](const LackingConcept& each) {
        return !(ownUnits.value(each.id) - QSet{each.entry.unit, each.entry.unitId}).isEmpty();
    });
    for (LackingConcept& each : lacking) {
        QSet<QString> unlisted = values.value(each.id);
        for (const Choice& choice : std::as_const(each.entry.choices))
            unlisted.remove(bestText(choice.names, "en"));
        if (!unlisted.isEmpty())
            each.entry.choices.clear();
    }
    return lacking;
}

void addLackingConcepts(Transaction& change, const QList<LackingConcept>& lacking)
{
    NodeList concepts;
    for (const LackingConcept& each : lacking)
        concepts.append(conceptFor(each.entry, each.id));
    addConcepts(change, concepts);
}

} // namespace nacre::dictionaries
