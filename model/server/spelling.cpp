#include "model/server/spelling.h"

#include "model/compare/pairing.h"
#include "model/metamodel/xs_value.h"

namespace nacre::server {
namespace {

QString meaningOf(Attr attr, const Value& value, const QString& valueType)
{
    const QString text =
        std::holds_alternative<QString>(value) ? std::get<QString>(value) : QString();
    if (attr == Attr::OrderRelevant || (attr == Attr::Value && valueType == u"xs:boolean"))
        return text == u"1" || (text.isEmpty() && attr == Attr::OrderRelevant) ? "true"
               : text == u"0"                                                  ? "false"
                                                                               : text;
    return attr == Attr::Kind && (text == u"Instance" || text == u"ConceptQualifier") ? QString()
                                                                                      : text;
}

bool holdsNodes(const Value& value)
{
    const auto* list = std::get_if<NodeList>(&value);
    return list ? !list->isEmpty() : std::holds_alternative<Node>(value) && !isAbsent(value);
}

} // namespace

bool isOnlySpelling(const compare::Change& change, const compare::Comparison& comparison,
                    bool mindsOrder)
{
    const Node& holder = comparison.ours().environment.at(change.ours);
    if (change.kind == compare::Change::Kind::Reordered)
        return change.ours.isEmpty()
               || (!mindsOrder
                   && !compare::childListsOf(holder.type()).contains(change.field.last().first));
    if (change.kind != compare::Change::Kind::Changed || change.field.isEmpty()
        || holdsNodes(change.before) || holdsNodes(change.after))
        return false;
    const Attr attr = change.field.last().first;
    const bool isOwnValue =
        change.field.size() == 1 && (attr == Attr::Value || attr == Attr::Min || attr == Attr::Max);
    const QString valueType = isOwnValue ? holder.text(Attr::ValueType) : QString();
    const QString before = meaningOf(attr, change.before, valueType);
    const QString after = meaningOf(attr, change.after, valueType);
    const xs::Type* type = xs::typeNamed(valueType);
    return before == after
           || (type && type->compare(before, after) == std::partial_ordering::equivalent);
}

Node spelledLike(const Node& environment, const Node& model, bool mindsOrder)
{
    if (environment.members().empty() || environment == model)
        return environment;
    const compare::Comparison comparison({environment}, {model});
    QSet<QString> keys;
    for (const compare::Change& change : comparison.changes()) {
        if (isOnlySpelling(change, comparison, mindsOrder))
            keys.insert(change.key);
    }
    return keys.isEmpty() ? environment : comparison.taking(keys).snapshot.environment;
}

} // namespace nacre::server
