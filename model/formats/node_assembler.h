#pragma once

#include "model/formats/payload.h"
#include "model/metamodel/foreign.h"

#include <QVarLengthArray>

#include <string_view>

namespace nacre {

/// What a reader has found so far of one node.
class NodeDraft
{
public:
    explicit NodeDraft(Class type) : m_type(type) {}

    /// The field for a member, or null if the class lacks it or it has been read already.
    const Field* openField(std::string_view name) const;
    void set(Attr attr, Value value) { m_members.push_back({attr, std::move(value)}); }
    void keep(const Node& foreign) { m_foreign.append(foreign); }
    void note(SlipKind kind, std::string_view name);
    bool isRegular() const { return m_foreign.isEmpty() && m_slips.isEmpty(); }

private:
    friend class NodeAssembler;

    Class m_type;
    QVarLengthArray<Member, 8> m_members;
    NodeList m_foreign;
    NodeList m_slips;
};

/// Makes a reader's texts and nodes. Texts, references and other small parts that it has seen
/// lately are stored only once. Its memory has a fixed size, so it stays in the processor's cache.
class NodeAssembler
{
public:
    static constexpr std::size_t largeMemory = 1 << 13;

    /// `memory` is a power of two.
    explicit NodeAssembler(std::size_t memory = largeMemory / 8) : m_texts(memory), m_nodes(memory)
    {}

    QString text(std::string_view utf8);
    Node finish(NodeDraft& draft);

private:
    std::vector<std::pair<std::string, QString>> m_texts;
    std::vector<Node> m_nodes;
};

/// For a file that holds bare shells, submodels or concepts: puts them into an environment.
Payload wrapIntoEnvironment(const NodeList& identifiables, const Dialect& dialect);

} // namespace nacre
