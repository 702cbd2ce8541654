#pragma once

#include "model/package/security/certificate.h"

struct X509_crl_st;

namespace nacre {

/// A certificate revocation list (RFC 5280, section 5). Cheap to copy.
class RevocationList
{
public:
    /// Every list in PEM text or in a row of DER. Fails if one of them is damaged.
    static Result<QList<RevocationList>> parse(const QByteArray& bytes);

    QString issuer() const;
    /// Whether it holds only the changes since a full list.
    bool isDelta() const;
    QByteArray der() const;

    X509_crl_st* handle() const { return m_handle.get(); }

private:
    explicit RevocationList(X509_crl_st* owned);

    std::shared_ptr<X509_crl_st> m_handle;
};

/// Whether a list names the signer, or one of `known` that stands above it.
/// It goes by the issuer's name and the serial number alone. The lists are the user's own, while
/// the certificates that could authenticate them come from a package, where anybody can drop them.
bool isRevokedBy(const QList<RevocationList>& lists, const Certificate& signer,
                 QList<Certificate> known);

} // namespace nacre
