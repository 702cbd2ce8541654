#include "model/formats/node_assembler.h"

#include "model/base/tr.h"
#include "model/formats/encoding.h"

namespace nacre {
namespace {

/// Texts and children are shared already, so their addresses stand for their content.
std::size_t hashOfShared(std::span<const Member> members)
{
    std::uint64_t hash = 0;
    const auto mix = [&hash](const void* address) {
        hash = (hash + reinterpret_cast<std::uintptr_t>(address)) * 0x9E3779B97F4A7C15;
    };
    for (const Member& member : members) {
        if (const auto* text = std::get_if<QString>(&member.value)) {
            mix(text->constData());
        } else if (const auto* items = std::get_if<NodeList>(&member.value)) {
            for (const Node& item : *items)
                mix(item.identity());
        } else if (const auto* child = std::get_if<Node>(&member.value)) {
            mix(child->identity());
        }
    }
    return hash >> 40;
}

/// Views tell elements apart by their lineage, so those must stay distinct.
bool isShareable(Class type)
{
    return type == Class::Key || type == Class::Reference || type == Class::Qualifier
           || isA(type, Class::AbstractLangString);
}

} // namespace

const Field* NodeDraft::openField(std::string_view name) const
{
    const std::optional<Attr> attr = attrNamed(name);
    if (!attr || std::ranges::find(m_members, *attr, &Member::attr) != m_members.end())
        return nullptr;
    return fieldOf(m_type, *attr);
}

void NodeDraft::note(SlipKind kind, std::string_view name)
{
    if (const Node slip = makeSlip(kind, fromUtf8(name)); !m_slips.contains(slip))
        m_slips.append(slip);
}

QString NodeAssembler::text(std::string_view utf8)
{
    constexpr std::size_t longestRemembered = 256;
    if (utf8.empty() || utf8.size() > longestRemembered)
        return fromUtf8(utf8);
    auto& [bytes, decoded] = m_texts[std::hash<std::string_view>()(utf8) & (m_texts.size() - 1)];
    if (bytes != utf8) {
        bytes = utf8;
        decoded = fromUtf8(utf8);
    }
    return decoded;
}

Node NodeAssembler::finish(NodeDraft& draft)
{
    auto& members = draft.m_members;
    const auto make = [&] {
        return Node(draft.m_type,
                    {std::move_iterator(members.begin()), std::move_iterator(members.end())});
    };
    if (!draft.m_foreign.isEmpty())
        draft.set(Attr::Foreign, draft.m_foreign);
    if (!draft.m_slips.isEmpty())
        draft.set(Attr::Slips, draft.m_slips);
    if (!draft.isRegular() || !isShareable(draft.m_type))
        return make();

    Node& known = m_nodes[hashOfShared({members.begin(), members.end()}) & (m_nodes.size() - 1)];
    const auto isKnown = [&](const Member& member) {
        return isSame(known.value(member.attr), member.value);
    };
    if (known.type() != draft.m_type || std::ssize(known.members()) != members.size()
        || !std::ranges::all_of(members, isKnown))
        known = make();
    return known;
}

Payload wrapIntoEnvironment(const NodeList& identifiables, const Dialect& dialect)
{
    Node environment(Class::Environment);
    for (const Field& field : fieldsOf(Class::Environment)) {
        NodeList items;
        std::ranges::copy_if(identifiables, std::back_inserter(items),
                             [&](const Node& each) { return each.is(field.target); });
        environment = environment.with(field.attr, unlessEmpty(items));
    }
    const Notice notice{"no-environment",
                        Tr::tr("The file holds shells, submodels or concepts without an "
                               "environment around them. Saving adds one.")};
    return {environment, dialect, {notice}};
}

} // namespace nacre
