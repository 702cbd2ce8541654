#pragma once

#include "model/package/security/verification.h"
#include "views/extension/open_document.h"

namespace nacre {

class Banner;

/// What is known of one document's signatures and encryption, and the banners that say so.
class DocumentSecurity : public QObject
{
    Q_OBJECT

public:
    explicit DocumentSecurity(OpenDocument& open);
    static DocumentSecurity& of(const OpenDocument& open);

    /// Verifies again, in the background.
    void verify();
    /// Empty while it is under way, or if it has failed.
    const std::optional<Verification>& verification() const { return m_verification; }
    bool isSigned() const;
    void showDetails();

    /// For whom the file was last encrypted. Only one's own certificate is known after opening.
    QList<Certificate> recipients;
    bool knowsAllRecipients = false;

signals:
    void trustChanged();

private:
    void refresh();
    void showSignatureState();

    OpenDocument& m_open;
    Banner* m_signatureBanner;
    Banner* m_encryptionBanner;
    QWidget* m_detailsButton;
    std::shared_ptr<const SignedOriginal> m_verified;
    std::optional<Verification> m_verification;
    std::optional<Failure> m_failure;
};

} // namespace nacre
