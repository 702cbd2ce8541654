#pragma once

#include "views/extension/open_document.h"

namespace nacre {

/// Ties an editor to one attribute, or to one item of a list, of one or several nodes.
class Binding
{
public:
    Binding(OpenDocument& open, QList<Path> nodes, Step step);
    Binding(OpenDocument& open, const Path& node, Attr attr);

    OpenDocument& open() const { return *m_open; }
    const Field& field() const { return *m_field; }
    Step step() const { return m_step; }
    const QString& label() const { return m_label; }

    // Of the first node.
    const Path& ownerPath() const { return m_nodes.first(); }
    const Node& owner() const { return m_open->at(ownerPath()); }
    Path path() const { return ownerPath() / m_step; }

    bool isSingle() const { return m_nodes.size() == 1; }
    /// Whether the nodes differ in this attribute. The value is then absent.
    bool isMixed() const;
    Value value() const;
    QString text() const;
    Node node() const;
    NodeList list() const;

    /// The list of each node.
    QList<NodeList> lists() const;

    /// One undo step. An absent value removes the attribute or the item.
    void set(const Value& value) const;
    /// The same, but merged with what was typed here just before.
    void type(const Value& value) const;
    /// The same for a list, where each node's new one follows from its old one.
    void typeInEach(const std::function<NodeList(const NodeList&)>& update) const;
    /// For a change that is more than a new value.
    void change(const std::function<void(Transaction&)>& action) const;

private:
    Value valueOf(const Path& node) const;
    QString stepName() const;
    /// Changes what must not be left behind by the new value.
    void followUp(Transaction& change) const;
    void commit(const std::function<Value(const Value&)>& update, const QString& mergeKey) const;

    OpenDocument* m_open;
    QList<Path> m_nodes;
    Step m_step;
    const Field* m_field;
    QString m_label;
    QString m_mergeKey;
};

} // namespace nacre
