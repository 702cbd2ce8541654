#pragma once

#include "model/live/live_values.h"
#include "model/opcua/server.h"
#include "model/opcua/ua_names.h"

namespace nacre::live {

/// The state to start a server with. A property without a value gets no variable there, so each
/// mapped one has an empty value.
Snapshot servable(const Snapshot& document, const LiveValues& values);

/// Keeps a listening server's properties up to date with live values and edits.
class Feed : public QObject
{
public:
    /// `served` is the state that the server was started with.
    Feed(OpcUaServer& server, const Node& served, const LiveValues& values);

    /// False if more than the values of properties has changed, which takes a new start.
    bool follow(const Node& environment);

private:
    bool sendEdits(const Node& before, const Node& after, const Path& path);
    void sendStored(const Path& property);
    void sendReading(std::uint64_t property, const Reading& reading);
    void rearrange();

    OpcUaServer& m_server;
    const LiveValues& m_values;
    ua::Names m_names;
    Node m_state; ///< What was served, with the values that were edited since.
    QHash<std::uint64_t, Path> m_paths; ///< Of the served properties, by their lineage.
    QSet<Path> m_live;
};

} // namespace nacre::live
