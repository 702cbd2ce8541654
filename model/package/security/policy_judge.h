#pragma once

#include "model/package/security/policy.h"
#include "model/package/security/signed_names.h"

namespace nacre {

class Node;

/// Tells what a signature's policy allows from what tampers with the signed content.
class PolicyJudge
{
public:
    /// With neither, the item is merely not signed.
    struct Ruling {
        bool isAllowed = false;
        QString fault = {};
    };

    /// `content` is the signed environment. With the null node, the payloads are read for it.
    PolicyJudge(const StrictPackage& package, const SigningPolicy& policy, const Coverage& coverage,
                const Node& content);

    /// For an item that the signature does not cover.
    Ruling rule(const PackageItem& item) const;
    /// Where a list that is not signed as a whole holds more than other programs can be trusted to
    /// ignore, such as one relationship inside another.
    QStringList faultsOfLists() const;

private:
    bool allows(const StrictPackage::Entry& holder, const StrictPackage::Link& link) const;
    bool passesForStructure(const StrictPackage::Entry& part) const;

    const StrictPackage& m_package;
    SigningPolicy m_policy;
    Coverage m_coverage;
    SignedNames m_names;
    bool m_knowsContent = true;
    // By partKey().
    QSet<QString> m_payloads;
    QSet<QString> m_origins;
    QMultiHash<QString, QString> m_allowedLinkTypes; ///< Of the links that lead to each part.
};

/// The relationship types that Table 16 of the specification calls metadata.
QString thumbnailRelationship();
QString propertiesRelationship();

} // namespace nacre
