#pragma once

#include "model/formats/legacy/old_references.h"
#include "model/formats/legacy/report.h"
#include "model/formats/payload.h"

namespace nacre::legacy {

/// Walks the old tree along the class table of metamodel 3. The generations differ too little,
/// and real files mix them too freely, for a reader each.
class NodeUpgrader
{
public:
    NodeUpgrader(Syntax syntax, Report& report) : m_syntax(syntax), m_report(report) {}

    Node upgradeEnvironment(const Node& old);

private:
    Node upgrade(const Node& old, Class type);
    Node upgradeReferable(const Node& old, Class type);
    Node upgradeMembers(const Node& old, Class type);
    Node withMember(const Node& node, const Node& old);
    bool repeatsItsPlace(const Node& parent) const;
    Node withDefaults(Node node);
    QString upgradeText(const Node& old, const Field& field);
    void collectItems(const Node& old, const QString& name, Class type, NodeList& items);
    Node upgradeLangString(const Node& old, Class type);
    NodeList upgradeVariables(const Node& old);
    Node upgradeSpecification(const Node& old);

    /// Sets aside what has no place, for the referable that is being upgraded.
    void keep(const Node& old, const QString& name);
    Node withKept(const Node& referable);

    Syntax m_syntax;
    Report& m_report;
    SubmodelIds m_submodelIds;
    NodeList m_way;  ///< The old referables down to the one that is being upgraded.
    NodeList m_kept; ///< Extensions.
    QString m_submodelKind;
};

} // namespace nacre::legacy
