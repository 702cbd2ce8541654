#pragma once

#include "model/base/progress.h"
#include "model/package/security/policy.h"
#include "model/package/security/trust.h"

namespace nacre {

class ZipArchive;

enum class Verdict : std::uint8_t { Unsigned, Broken, Partial, Intact };

/// What others may do without breaking a signature, by its policy or by the parts that it covers.
enum class Allowance : std::uint8_t {
    AddSignatures,
    AddPackageLinks, ///< Such as a thumbnail or core properties.
    AddContent,
    AddAttachments,
    ChangeUncovered,
    ChangeThumbnail,
    ChangeProperties,
};

struct SignatureReport {
    QString partName;
    QStringList faults = {};  ///< Sentences. Empty if the signature holds.
    QStringList changed = {}; ///< The signed parts that are changed or missing.
    TrustJudgement signer = {};
    QDateTime claimedTime = {};
    QStringList algorithms = {}; ///< Such as "RSA-SHA256".
    QList<Allowance> allowances = {};
    std::optional<SigningPolicy> policy = {}; ///< Only if the signature states and covers one.
    QStringList allowed = {};                 ///< What it does not cover, but its policy allows.

    bool holds() const { return faults.isEmpty(); }
    bool usesSha1() const { return !algorithms.filter("SHA1").isEmpty(); }
    QString signerName() const;
};

struct Verification {
    Verdict verdict = Verdict::Unsigned;
    /// Intact, and the trusted signers alone cover everything. Otherwise anybody could add a part
    /// to a trusted package and cover it with a signature of their own.
    bool isTrusted = false;
    QList<SignatureReport> signatures = {};
    QStringList faults = {};    ///< Of the package as a whole.
    QStringList uncovered = {}; ///< Part names; for a relationship, "part#id".
    QStringList allowed = {};   ///< Those of `uncovered` that the policy of every signature allows.
    /// Nothing is broken, and the trusted signers cover everything but what they have all allowed.
    bool isTrustedUnderPolicy = false;

    /// Partly signed, and just as the signers have meant it.
    bool isWithinPolicy() const { return verdict == Verdict::Partial && allowed == uncovered; }
    /// Not trusted, and a signer's certificate is on a revocation list.
    bool isRevoked() const;
};

/// Fails only when it is cancelled or the file changes meanwhile.
Result<Verification> verifyPackage(const std::shared_ptr<const ZipArchive>& archive,
                                   const TrustList& trust, const Progress& progress = {});

} // namespace nacre
