#include "views/editors/binding.h"

#include "model/authoring/concepts.h"
#include "model/authoring/facts.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "views/extension/product_source.h"
#include "views/widgets/preferences.h"

namespace nacre {
namespace {

template <typename T>
T heldOrEmpty(const Value& value)
{
    const T* held = std::get_if<T>(&value);
    return held ? *held : T();
}

} // namespace

Binding::Binding(OpenDocument& open, QList<Path> nodes, Step step)
    : m_open(&open),
      m_nodes(std::move(nodes)),
      m_step(step),
      m_field(fieldOf(owner().type(), step.attr)),
      m_label(labelOf(owner().type(), step.attr))
{
    static quint64 bindings = 0;
    m_mergeKey = QString::number(++bindings);
}

Binding::Binding(OpenDocument& open, const Path& node, Attr attr)
    : Binding(open, QList<Path>{node}, Step{attr})
{}

Value Binding::valueOf(const Path& node) const
{
    const Node& holder = m_open->at(node);
    return m_step.index < 0 ? holder.value(m_step.attr) : Value(holder.at(m_step));
}

bool Binding::isMixed() const
{
    return !isSingle() && std::ranges::any_of(m_nodes, [this](const Path& node) {
        return valueOf(node) != valueOf(ownerPath());
    });
}

Value Binding::value() const
{
    return isMixed() ? Value() : valueOf(ownerPath());
}

QString Binding::text() const
{
    return heldOrEmpty<QString>(value());
}

Node Binding::node() const
{
    return heldOrEmpty<Node>(value());
}

NodeList Binding::list() const
{
    return heldOrEmpty<NodeList>(value());
}

QList<NodeList> Binding::lists() const
{
    QList<NodeList> all;
    for (const Path& node : m_nodes)
        all.append(heldOrEmpty<NodeList>(valueOf(node)));
    return all;
}

QString Binding::stepName() const
{
    if (!isSingle())
        return Tr::tr("Change %1 of %2 elements").arg(m_label, QString::number(m_nodes.size()));
    const Node& environment = m_open->environment();
    const Path referable = enclosingReferable(environment, ownerPath());
    const bool isPart = referable != ownerPath() && m_step.attr == Attr::Value;
    return Tr::tr("Change %1 of %2")
        .arg(isPart ? labelOf(owner().type()) : m_label, titleAt(environment, referable));
}

void Binding::change(const std::function<void(Transaction&)>& action) const
{
    m_open->document().perform(stepName(), action);
}

void Binding::set(const Value& value) const
{
    commit([&](const Value&) { return value; }, {});
}

void Binding::type(const Value& value) const
{
    commit([&](const Value&) { return value; }, m_mergeKey);
}

void Binding::typeInEach(const std::function<NodeList(const NodeList&)>& update) const
{
    commit([&](const Value& old) { return unlessEmpty(update(heldOrEmpty<NodeList>(old))); },
           m_mergeKey);
}

void Binding::followUp(Transaction& change) const
{
    if (change.isEmpty())
        return;
    if (m_step.attr == Attr::ValueType || m_step.attr == Attr::ValueTypeListElement)
        authoring::carryConceptsAlong(change, m_open->environment(), m_nodes, preferences::ids());
    else if (m_step.attr == Attr::Value && isSingle()
             && authoring::shareFact(change, sourceOf(*m_open), ownerPath()))
        m_open->say(Tr::tr("The other submodels that state this have it too."));
}

void Binding::commit(const std::function<Value(const Value&)>& update,
                     const QString& mergeKey) const
{
    const auto action = [&](Transaction& change) {
        for (const Path& node : m_nodes) {
            // An editor may outlive its node for a moment, while it loses the focus.
            if (!change.at(node) || !fieldOf(change.at(node).type(), m_step.attr))
                continue;
            const Value value = update(valueOf(node));
            if (m_step.index < 0)
                m_open->setTyped(change, node, m_step.attr, value);
            else if (isAbsent(value))
                change.remove(node / m_step);
            else
                change.replace(node / m_step, std::get<Node>(value));
        }
        followUp(change);
    };
    m_open->document().perform(stepName(), action, mergeKey);
}

} // namespace nacre
