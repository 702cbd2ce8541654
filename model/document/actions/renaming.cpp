#include "model/document/actions/renaming.h"

#include "model/document/actions/restructuring.h"
#include "model/metamodel/traversal.h"

namespace nacre {
namespace {

/// Whether a reference with that key would lead to this node and no other.
bool isGoodKey(const Node& environment, const Path& path, Attr attr, const QString& key)
{
    const Node& holder = environment.at(containerOf(path));
    const std::uint64_t own = environment.at(path).lineage();
    bool isTaken = false;
    forEachChild(holder, [&](Step step, const Node&) {
        const Node& other = elementAt(holder, step);
        isTaken =
            isTaken
            || (other.is(Class::Referable) && other.lineage() != own && other.text(attr) == key);
    });
    return !key.isEmpty() && !isTaken;
}

} // namespace

void Renamer::rename(Transaction& change, const Path& node, Attr attr, const Value& value)
{
    const auto isGood = [&](const QString& key) {
        return isGoodKey(change.environment(), node, attr, key);
    };
    const std::pair slot(change.at(node).lineage(), attr);
    const QString present = change.at(node).text(attr);
    const QString* wanted = std::get_if<QString>(&value);
    if (isGood(present))
        m_lastGood[slot] = present;
    if (!wanted || !isGood(*wanted)) {
        change.set(node, attr, value);
        return;
    }
    if (const QString last = m_lastGood.take(slot); isGood(last))
        change.set(node, attr, last);
    setAttribute(change, node, attr, value);
}

} // namespace nacre
