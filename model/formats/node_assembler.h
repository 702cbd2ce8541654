#pragma once

#include "model/formats/payload.h"
#include "model/metamodel/foreign.h"

#include <QMap>
#include <QVarLengthArray>

#include <string_view>

namespace nacre {

/// What a reader has found so far of one node.
class NodeDraft
{
public:
    explicit NodeDraft(Class type) : m_type(type) {}

    /// The field for a member, or null if the class lacks it, or if it has been read already
    /// and is no list that can go on.
    const Field* openField(std::string_view name) const;
    bool has(Attr attr) const;
    /// The items of a repeated list follow those that are there.
    void set(Attr attr, Value value);
    const QList<Attr>& joinedLists() const { return m_joined; }
    void keep(const Node& foreign) { m_foreign.append(foreign); }
    void note(MisspellingKind kind, std::string_view name);
    bool isRegular() const { return m_foreign.isEmpty() && m_misspellings.isEmpty(); }

private:
    friend class NodeAssembler;

    Class m_type;
    QVarLengthArray<Member, 8> m_members;
    NodeList m_foreign;
    NodeList m_misspellings;
    QList<Attr> m_joined;
};

/// The lists that a file gives more than once in one object.
class JoinedLists
{
public:
    void add(const NodeDraft& draft, const Node& holder);
    bool isEmpty() const { return m_lists.isEmpty(); }
    QList<Notice> notices() const;

private:
    struct Occurrences {
        QString firstHolder;
        qsizetype count = 0;
    };

    QMap<Attr, Occurrences> m_lists;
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

} // namespace nacre
