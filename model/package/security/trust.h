#pragma once

#include "model/package/security/certificate.h"

namespace nacre {

enum class Trust : std::uint8_t { Trusted, Untrusted, Expired };
enum class Revocation : std::uint8_t { NotChecked, NotRevoked, Revoked };

struct TrustJudgement {
    Trust trust = Trust::Untrusted;
    Revocation revocation = Revocation::NotChecked;
    QList<Certificate> chain = {}; ///< From the signer upwards, as far as it is known.
    QString reason = {};           ///< Why it is not trusted.
};

/// Whom the user trusts besides the system's roots, and the revocation lists that they supplied.
struct TrustList {
    QList<Certificate> certificates;   ///< Trusted with all that they have issued.
    QList<QByteArray> revocationLists; ///< DER.
    /// The first of each chain is trusted for its own signatures alone. The rest are not trusted;
    /// they are kept so that their revocation is noticed even if a package leaves them out.
    QList<QList<Certificate>> pinned = {};

    static QString usualPath();
    /// Empty if there is no such file.
    static Result<TrustList> load(const QString& path = usualPath());
    Result<> save(const QString& path = usualPath()) const;

    /// Adds the certificates and the revocation lists in a PEM or DER file.
    Result<> addFile(const QString& path);
    /// `chain` begins with the signer.
    void pin(const QList<Certificate>& chain);
    void unpin(const Certificate& signer);

    /// As of now, since a signing time is only a claim. `others` may complete the chain, but
    /// are never trusted by themselves.
    TrustJudgement judge(const Certificate& signer, const QList<Certificate>& others) const;
};

/// Whether others can be trusted through it.
bool canIssue(const Certificate& certificate);
QString issuerOfRevocationList(const QByteArray& der);

} // namespace nacre
