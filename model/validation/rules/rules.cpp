#include "model/validation/rules/rules.h"

#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/validation/handover/refusal.h"

namespace nacre::rules {
namespace {

void checkShell(const Node& shell, Inspection& inspection)
{
    checkReferenceRole(shell, {Attr::DerivedFrom}, Class::AssetAdministrationShell, inspection);
    for (qsizetype index = 0; index < shell.list(Attr::Submodels).size(); ++index)
        checkReferenceRole(shell, {Attr::Submodels, index}, Class::Submodel, inspection);
}

void checkByClass(const Node& node, Inspection& inspection)
{
    switch (node.type()) {
    case Class::Property:
    case Class::Qualifier:
        return checkValueAgainstConcepts(node, inspection);
    case Class::Reference:
        return checkReference(node, inspection);
    case Class::Environment:
        return checkIdentifiables(node, inspection);
    case Class::AssetAdministrationShell:
        return checkShell(node, inspection);
    case Class::ConceptDescription:
        return checkConcept(node, inspection);
    case Class::Range:
        return checkRange(node, inspection);
    case Class::File:
        return checkFile(node, Attr::Value, inspection);
    case Class::Resource:
        return checkFile(node, Attr::Path, inspection);
    case Class::SubmodelElementList:
        return checkList(node, inspection);
    case Class::Entity:
        return checkEntity(node, inspection);
    case Class::BasicEventElement:
        return checkEvent(node, inspection);
    case Class::AssetInformation:
        return checkAsset(node, inspection);
    case Class::SpecificAssetId:
        return checkSubject(node, inspection);
    case Class::AdministrativeInformation:
        return checkAdministration(node, inspection);
    case Class::EmbeddedDataSpecification:
        return checkEmbedding(node, inspection);
    case Class::DataSpecificationIec61360:
        return checkIec61360(node, inspection);
    default:
        return;
    }
}

} // namespace

Context::Context(const Snapshot& snapshot, const std::optional<Handover>& handover)
    : snapshot(snapshot), version(snapshot.dialect.version), handover(handover)
{
    forEachChild(snapshot.environment, [this](Step, const Node& identifiable) {
        const QString id = identifiable.text(Attr::Id).trimmed();
        if (id.isEmpty())
            return;
        m_identifiables.insert(id, &identifiable);
        const QString& exact = identifiable.text(Attr::Id);
        if (identifiable.type() == Class::ConceptDescription && !m_contents.contains(exact))
            m_contents.insert(exact, iec61360Of(identifiable));
    });
    for (const Node& each : snapshot.environment.list(Attr::ConceptDescriptions)) {
        if (const QString id = each.text(Attr::Id).trimmed();
            !id.isEmpty() && !m_contents.contains(id))
            m_contents.insert(id, iec61360Of(each));
    }
}

const Node& Context::find(const QString& id, Class preferred) const
{
    static const Node none;
    const Node* best = &none;
    const auto rank = [&](const Node& node) {
        return std::pair(node.is(preferred), node.text(Attr::Id) == id);
    };
    // The hash gives the latest first.
    const auto [begin, end] = m_identifiables.equal_range(id.trimmed());
    for (auto each = begin; each != end; ++each) {
        if (rank(**each) >= rank(*best))
            best = *each;
    }
    return *best;
}

bool Context::differsOnlyBySpaces(const QString& id) const
{
    const auto [begin, end] = m_identifiables.equal_range(id.trimmed());
    return std::adjacent_find(
               begin, end,
               [](const Node* a, const Node* b) { return a->text(Attr::Id) != b->text(Attr::Id); })
           != end;
}

const Node& Context::contentOf(const Node& reference) const
{
    static const Node none;
    const auto found =
        reference ? m_contents.constFind(firstKeyValue(reference)) : m_contents.cend();
    return found == m_contents.cend() ? none : *found;
}

void checkNode(const Node& node, Inspection& inspection)
{
    checkStructure(node, inspection);
    if (!elementListsOf(node.type()).empty())
        checkElementNames(node, inspection);
    checkByClass(node, inspection);
    if (!inspection.context.handover)
        return;
    checkContentForHandover(node, inspection);
    checkTypesForHandover(node, inspection);
    if (node.type() == Class::Environment)
        checkDocumentForHandover(inspection);
}

} // namespace nacre::rules
