#include "views/security/document_security.h"

#include "model/base/tr.h"
#include "model/package/aasx.h"
#include "model/package/security/wording.h"
#include "views/security/trust_dialog.h"
#include "views/widgets/background.h"
#include "views/widgets/banner.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/report_dialog.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QToolButton>

namespace nacre {
namespace {

/// Green is kept for a package that trusted signers cover entirely.
Tone toneOfSound(const Verification& verification)
{
    if (verification.isTrusted)
        return Tone::Good;
    return verification.isWithinPolicy() && verification.isTrustedUnderPolicy ? Tone::Neutral
                                                                              : Tone::Warning;
}

} // namespace

DocumentSecurity::DocumentSecurity(OpenDocument& open)
    : QObject(&open),
      m_open(open),
      m_signatureBanner(new Banner(Tone::Neutral, {})),
      m_encryptionBanner(
          new Banner(Tone::Neutral, Tr::tr("This file is encrypted. Its content stays in memory, "
                                           "so there is no recovery after a crash: save often."))),
      m_detailsButton(m_signatureBanner->addButton(Tr::tr("Details"), [this] { showDetails(); }))
{
    m_signatureBanner->setAccessibleName(Tr::tr("Signature"));
    open.addBanner(m_signatureBanner);
    open.addBanner(m_encryptionBanner);
    connect(&open.document(), &Document::changed, this, &DocumentSecurity::refresh);
    connect(&open.document(), &Document::fileStateChanged, this, &DocumentSecurity::refresh);
    refresh();
}

DocumentSecurity& DocumentSecurity::of(const OpenDocument& open)
{
    return *open.findChild<DocumentSecurity*>();
}

void DocumentSecurity::verify()
{
    m_verified = m_open.document().package().signedOriginal;
    m_verification.reset();
    m_failure.reset();
    showSignatureState();
    if (!m_verified)
        return;
    computeFor(
        this,
        [archive = m_verified->archive]() -> Result<Verification> {
            const Result<TrustList> trust = TrustList::load();
            return trust ? verifyPackage(archive, *trust) : trust.failure();
        },
        [this](const Result<Verification>& result) {
            if (result && m_verified)
                m_verification = *result;
            else if (!result)
                m_failure = result.failure();
            showSignatureState();
        });
}

bool DocumentSecurity::isSigned() const
{
    return m_verified && (!m_verification || m_verification->verdict != Verdict::Unsigned);
}

void DocumentSecurity::refresh()
{
    m_encryptionBanner->setVisible(m_open.document().origin().isEncrypted);
    if (m_verified != m_open.document().package().signedOriginal)
        verify();
    else
        showSignatureState();
}

void DocumentSecurity::showSignatureState()
{
    const Document& document = m_open.document();
    m_signatureBanner->setVisible(isSigned());
    m_detailsButton->setEnabled(m_verification.has_value());
    if (!isSigned())
        return;
    if (m_failure)
        m_signatureBanner->setMessage(
            Tone::Error,
            Tr::tr("The signature could not be checked. %1").arg(m_failure->message()));
    else if (!m_verification)
        m_signatureBanner->setMessage(Tone::Neutral, Tr::tr("Checking the signature…"));
    else if (m_verification->verdict == Verdict::Broken || m_verification->isRevoked())
        m_signatureBanner->setMessage(Tone::Error, headlineOf(*m_verification));
    else if (amendsSignedFile(document.snapshot()))
        m_signatureBanner->setMessage(
            m_verification->isTrustedUnderPolicy ? Tone::Neutral : Tone::Warning,
            Tr::tr("The signer allows your changes, so saving keeps the signature. It does not "
                   "cover them."));
    else if (document.isModified() && !keepsSignature(document.snapshot()))
        m_signatureBanner->setMessage(
            Tone::Warning, Tr::tr("You have changed a signed package, so saving ends its "
                                  "signature. You can sign again then, or undo the changes."));
    else
        m_signatureBanner->setMessage(toneOfSound(*m_verification), headlineOf(*m_verification));
}

void DocumentSecurity::showDetails()
{
    if (!m_verification)
        return;
    ReportDialog report(m_open.widget(), Tr::tr("Signatures of the File"),
                        headlineOf(*m_verification));
    for (const ReportSection& section : detailsOf(*m_verification))
        report.addSection(section.title, section.lines);
    for (const SignatureReport& each : std::as_const(m_verification->signatures)) {
        if (!each.holds() || each.signer.trust != Trust::Untrusted
            || each.signer.revocation == Revocation::Revoked)
            continue;
        QPushButton* button = report.buttons().addButton(
            Tr::tr("Trust %1…")
                .arg(plainMenuText(oneLine(each.signerName().section(',', 0, 0), 40))),
            QDialogButtonBox::ActionRole);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, &report, chain = each.signer.chain] {
            if (!offerToTrust(&report, chain))
                return;
            report.accept();
            emit trustChanged();
        });
    }
    report.exec();
}

} // namespace nacre
