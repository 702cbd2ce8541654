#include "model/compare/attribute_merge.h"

#include "model/compare/ordering.h"
#include "model/compare/pairing.h"
#include "model/metamodel/references.h"

namespace nacre::compare {
namespace {

/// What names an item among its neighbours, whatever else about it changes.
QString itemNameOf(const Node& item)
{
    if (item.is(Class::Reference))
        return referenceText(item);
    if (item.is(Class::OperationVariable))
        return item.child(Attr::Value).text(Attr::IdShort);
    if (item.is(Class::EmbeddedDataSpecification))
        return nameOf(item.child(Attr::DataSpecificationContent).type());
    for (const Attr attr : {Attr::Language, Attr::Name, Attr::Type, Attr::IdShort}) {
        if (item.has(attr))
            return item.text(attr);
    }
    return item.text(Attr::Value);
}

/// An operation's variable that differs only in its name from the one that stood there is that one.
QString formerNameOf(const NodeList& items, qsizetype index, const NodeList& base)
{
    const Node former = base.value(index);
    const QString name = itemNameOf(items[index]);
    const auto nameless = [](const Node& each) {
        return each.child(Attr::Value).without(Attr::IdShort);
    };
    const bool isRenamed = former.is(Class::OperationVariable) && former.child(Attr::Value)
                           && items[index].child(Attr::Value)
                           && std::ranges::count(base, name, itemNameOf) == 0
                           && std::ranges::count(items, itemNameOf(former), itemNameOf) == 0
                           && nameless(former) == nameless(items[index]);
    return isRenamed ? itemNameOf(former) : name;
}

template <typename T>
ThreeWay<T> heldIn(const ThreeWay<Value>& values)
{
    const auto held = [](const Value& value) {
        return std::holds_alternative<T>(value) ? std::get<T>(value) : T();
    };
    return {held(values.base), held(values.ours), held(values.theirs)};
}

Value valueOf(const Node& node)
{
    return node ? Value(node) : Value();
}

/// A reference is one value. Anything else is merged attribute by attribute.
bool canBeMergedInside(const ThreeWay<Node>& nodes)
{
    return nodes.ours && nodes.theirs && nodes.ours.type() == nodes.theirs.type()
           && !nodes.ours.is(Class::Reference) && nodes.ours.type() != Class::Foreign
           && (!nodes.base || nodes.base.type() == nodes.ours.type());
}

} // namespace

Value listValueOf(const NodeList& items, const ThreeWay<Value>& sides)
{
    if (!items.isEmpty())
        return items;
    const ThreeWay<NodeList> lists = heldIn<NodeList>(sides);
    return lists.ours.isEmpty() ? sides.ours : lists.theirs.isEmpty() ? sides.theirs : Value();
}

bool AttributeMerge::ask(Change::Kind kind, const Value& before, const Value& after,
                         bool isConflict) const
{
    Change change = m_subject;
    for (const auto& [attr, item] : m_subject.field)
        change.key += '.' + nameOf(attr) + '[' + item + ']';
    const bool isName =
        m_subject.field.size() == 1 && m_subject.field.first().first == Attr::IdShort;
    change.kind = isName ? Change::Kind::Renamed : kind;
    change.key += kind == Change::Kind::Reordered ? " order" : "";
    change.before = before;
    change.after = after;
    change.isConflict = isConflict;
    return m_decide(change);
}

Node AttributeMerge::merge(const ThreeWay<Node>& nodes)
{
    const Class type = nodes.ours.type();
    const QList<Attr> children = m_subject.field.isEmpty() ? childListsOf(type) : QList<Attr>();
    QList<const Field*> fields;
    for (const Field& field : fieldsOf(type))
        fields.append(&field);
    fields.append(fieldOf(type, Attr::Foreign));
    Node merged = nodes.ours;
    for (const Field* field : std::as_const(fields)) {
        const Attr attr = field->attr;
        const ThreeWay<Value> values{nodes.base.value(attr), nodes.ours.value(attr),
                                     nodes.theirs.value(attr)};
        const bool hasChildren =
            children.contains(attr)
            && !(nodes.ours.list(attr).isEmpty() && nodes.theirs.list(attr).isEmpty());
        if (hasChildren || values.ours == values.theirs)
            continue;
        m_subject.field.append({attr, {}});
        if (const Value value = mergeValue(values, *field); !isSame(value, values.ours))
            merged = std::move(merged).with(attr, value);
        m_subject.field.removeLast();
    }
    return merged;
}

Value AttributeMerge::mergeValue(const ThreeWay<Value>& values, const Field& field)
{
    const ThreeWay<NodeList> lists = heldIn<NodeList>(values);
    if (field.attr != Attr::Foreign && (!lists.ours.isEmpty() || !lists.theirs.isEmpty()))
        return mergeItems(values);
    if (field.shape == Shape::Object)
        return valueOf(mergeItem(heldIn<Node>(values)));
    const bool takes =
        values.theirs != values.base
        && ask(Change::Kind::Changed, values.ours, values.theirs, values.ours != values.base);
    return takes ? values.theirs : values.ours;
}

Node AttributeMerge::mergeItem(const ThreeWay<Node>& items)
{
    if (items.ours == items.theirs)
        return items.ours;
    if (const std::optional<bool> stays = items.ours && items.theirs
                                              ? std::nullopt
                                              : m_linkStays(items.ours ? items.ours : items.theirs);
        stays && m_subject.field.last().first == Attr::Submodels)
        return !*stays ? Node() : items.ours ? items.ours : items.theirs;
    if (items.theirs == items.base)
        return items.ours;
    if (canBeMergedInside(items))
        return merge(items);
    return ask(Change::Kind::Changed, valueOf(items.ours), valueOf(items.theirs),
               items.ours != items.base)
               ? items.theirs
               : items.ours;
}

Value AttributeMerge::mergeItems(const ThreeWay<Value>& lists)
{
    QStringList names{{}};
    QHash<QString, std::uint64_t> numbers;
    QList<ThreeWay<Node>> items(1);
    const ThreeWay<NodeList> held = heldIn<NodeList>(lists);
    const auto number = [&](const NodeList& list, Node ThreeWay<Node>::* side) {
        QHash<QString, int> uses;
        QList<std::uint64_t> order;
        for (const Node& item : list) {
            QString name = formerNameOf(list, order.size(), held.base);
            if (const int count = ++uses[name]; count > 1)
                name += '#' + QString::number(count);
            while (numbers.contains(name) && items[static_cast<qsizetype>(numbers[name])].*side)
                name += '#';
            if (!numbers.contains(name)) {
                numbers.insert(name, names.size());
                names.append(name);
                items.emplace_back();
            }
            order.append(numbers[name]);
            items[static_cast<qsizetype>(order.last())].*side = item;
        }
        return order;
    };
    const Orders orders{number(held.base, &ThreeWay<Node>::base),
                        number(held.ours, &ThreeWay<Node>::ours),
                        number(held.theirs, &ThreeWay<Node>::theirs)};
    QHash<std::uint64_t, Node> merged;
    for (qsizetype index = 1; index < items.size(); ++index) {
        m_subject.field.last().second = names[index];
        merged.insert(index, mergeItem(items[index]));
    }
    m_subject.field.last().second.clear();
    NodeList result;
    for (const std::uint64_t each : mergedOrder(
             orders, {[&](std::uint64_t item) { return bool(merged[item]); },
                      [&](std::uint64_t item) { return names[static_cast<qsizetype>(item)]; },
                      [&](const QString& before, const QString& after, bool isConflict) {
                          return ask(Change::Kind::Reordered, before, after, isConflict);
                      }}))
        result.append(merged[each]);
    return listValueOf(result, lists);
}

} // namespace nacre::compare
