#include "model/live/feed.h"

#include "model/compare/pairing.h"
#include "model/metamodel/traversal.h"

namespace nacre::live {

Snapshot servable(const Snapshot& document, const LiveValues& values)
{
    Transaction change(document);
    for (const Mapping& each : values.mappings()) {
        if (!each.datapoint.isEmpty() && !change.at(each.property).has(Attr::Value))
            change.set(each.property, Attr::Value, QString(""));
    }
    return change.snapshot();
}

Feed::Feed(OpcUaServer& server, const Node& served, const LiveValues& values)
    : m_server(server), m_values(values), m_names(served), m_state(served)
{
    forEachReferable(served, [this](const Path& path, const Node& node) {
        if (node.is(Class::Property) && node.has(Attr::Value))
            m_paths.insert(node.lineage(), path);
    });
    connect(&values, &LiveValues::read, this, &Feed::sendReading);
    connect(&values, &LiveValues::rearranged, this, &Feed::rearrange);
    rearrange();
}

bool Feed::follow(const Node& environment)
{
    return sendEdits(Node(m_state), environment, {});
}

bool Feed::sendEdits(const Node& before, const Node& after, const Path& path)
{
    if (before.identity() == after.identity())
        return true;
    if (m_paths.contains(before.lineage()) && after.is(Class::Property)
        && before.lineage() == after.lineage()
        && before.without(Attr::Value) == after.without(Attr::Value)) {
        m_state = std::move(m_state).updated(path, [&](const Node&) { return after; });
        if (before != after && !m_live.contains(path))
            sendStored(path);
        return true;
    }
    bool isWhole = true;
    Node rest = before;
    for (const Attr list : compare::childListsOf(before.type())) {
        QHash<std::uint64_t, Node> now;
        for (const Node& each : after.list(list))
            now.insert(each.lineage(), each);
        isWhole &= std::ranges::equal(before.list(list), after.list(list), {}, &Node::lineage,
                                      &Node::lineage);
        for (Step step{list, 0}; step.index < before.list(list).size(); ++step.index)
            isWhole &=
                sendEdits(before.at(step), now.value(before.at(step).lineage()), path / step);
        rest = std::move(rest).with(list, after.value(list));
    }
    return isWhole && rest == after;
}

void Feed::sendStored(const Path& property)
{
    const Node& node = m_state.at(property);
    m_server.update({m_names.of(property).id, node.text(Attr::Value), node.text(Attr::ValueType),
                     QDateTime::currentDateTime(), node.has(Attr::Value) ? "Good" : "BadNoValue"});
}

void Feed::sendReading(std::uint64_t property, const Reading& reading)
{
    if (!m_paths.contains(property))
        return;
    const Path& path = m_paths[property];
    const char* status = reading.isFresh()       ? "Good"
                         : reading.value         ? "UncertainLastUsableValue"
                         : reading.hasAnswered() ? "BadNoCommunication"
                                                 : "BadWaitingForInitialData";
    m_server.update({m_names.of(path).id, reading.value.value_or(QString()),
                     m_state.at(path).text(Attr::ValueType),
                     reading.value ? reading.time : QDateTime::currentDateTime(), status});
}

void Feed::rearrange()
{
    QSet<Path> former = std::exchange(m_live, {});
    for (const Mapping& mapping : m_values.mappings()) {
        const std::uint64_t lineage = m_values.environment().at(mapping.property).lineage();
        const std::optional<Reading> reading = m_values.readingOf(mapping);
        if (!reading || !m_paths.contains(lineage))
            continue;
        m_live.insert(m_paths[lineage]);
        if (!former.remove(m_paths[lineage]) || !reading->hasAnswered())
            sendReading(lineage, *reading);
    }
    for (const Path& path : std::as_const(former))
        sendStored(path);
}

} // namespace nacre::live
