#include "views/security/protected_saving.h"

#include "model/base/tr.h"
#include "views/security/document_security.h"
#include "views/security/key_dialogs.h"
#include "views/widgets/dialogs.h"
#include "views/window/saving.h"

namespace nacre {
namespace {

bool hasBrokenSignature(const OpenDocument& open)
{
    const std::optional<Verification>& verification = DocumentSecurity::of(open).verification();
    return verification && verification->verdict == Verdict::Broken;
}

bool carriesSignature(const Snapshot& snapshot)
{
    return keepsSignature(snapshot) || amendsSignedFile(snapshot);
}

/// False if the user cancels. Leaves `signing` empty if they go without.
bool offerToSignAgain(QWidget* parent, std::optional<Signing>& signing)
{
    const std::optional<Signing> unlocked = unlockedSigning(parent);
    QString details = Tr::tr("It does not cover the document as it is now.");
    QStringList choices{Tr::tr("Sign &Again…"), Tr::tr("Save &Unsigned")};
    if (unlocked) {
        details += ' ' + describeUnlocked(*unlocked);
        choices.first() = Tr::tr("Sign &Again");
        choices.append(Tr::tr("Other &Key or Options…"));
    }
    const int choice = ask(parent, Tr::tr("Saving ends the signature."), details, choices);
    if (choice < 0 || choice == 1)
        return choice == 1;
    signing = unlocked && choice == 0 ? unlocked : askForSigningKey(parent);
    return signing.has_value();
}

/// Where the job cannot keep the signature, asks whether to sign again or to go without.
bool settleSignature(OpenDocument& open, SaveJob& job, std::optional<Signing>& signing)
{
    const bool isPackage = job.format == &aasxFormat;
    if (!job.snapshot.package.signedOriginal || !DocumentSecurity::of(open).isSigned()
        || (isPackage ? carriesSignature(job.snapshot) && !hasBrokenSignature(open) : job.isExport))
        return true;
    job.snapshot.package.signedOriginal.reset();
    if (signing)
        return true;
    return isPackage
               ? offerToSignAgain(open.widget(), signing)
               : ask(open.widget(), Tr::tr("Saving ends the signature."),
                     Tr::tr("Only an AASX package can be signed."), {Tr::tr("Save &Unsigned")})
                     == 0;
}

/// Where an earlier signature forbids another, asks whether to drop it.
bool makeRoomForSignature(OpenDocument& open, Snapshot& snapshot)
{
    const std::optional<Verification>& verification = DocumentSecurity::of(open).verification();
    if (!verification || verification->verdict == Verdict::Unsigned)
        return true;
    if (carriesSignature(snapshot) && requireRoomForSignature(*verification))
        return true;
    snapshot.package.signedOriginal.reset();
    return ask(open.widget(), Tr::tr("Replace the present signature?"),
               Tr::tr("It allows no further signature, or does not hold for what the document is "
                      "now."),
               {Tr::tr("&Replace")})
           == 0;
}

bool writeEncrypted(OpenDocument& open, const Snapshot& snapshot, bool asks,
                    std::optional<Signing> signing)
{
    DocumentSecurity& security = DocumentSecurity::of(open);
    const Origin& origin = open.document().origin();
    SaveJob job{snapshot, origin.path, &aasxFormat, false};
    if (!settleSignature(open, job, signing))
        return false;
    std::optional<QList<Certificate>> recipients = security.recipients;
    if (asks || !security.knowsAllRecipients) {
        recipients = askForRecipients(open.widget(), security.recipients);
        job.path =
            recipients ? askForPackageTarget(open, baseNameOf(open.document()), true) : QString();
    }
    if (job.path.isEmpty())
        return false;
    protect(open, job, {signing, *recipients});
    if (!runSaveJob(open, job))
        return false;
    security.recipients = *recipients;
    security.knowsAllRecipients = true;
    return true;
}

} // namespace

void protect(OpenDocument& open, SaveJob& job, const Protection& protection)
{
    const auto signedOriginal = std::make_shared<std::shared_ptr<const SignedOriginal>>();
    job.isEncrypted = !protection.recipients.isEmpty();
    job.write = [protection, signedOriginal](const SaveJob& settled,
                                             const Progress& progress) -> Result<QList<Notice>> {
        const Result<ProtectedSave> saved =
            saveProtected(settled.snapshot, settled.path, protection, progress);
        if (!saved)
            return saved.failure();
        *signedOriginal = saved->signedOriginal;
        return saved->notices;
    };
    if (!job.isExport)
        job.done = [&open, signedOriginal] { open.document().setSignedOriginal(*signedOriginal); };
}

QString askForPackageTarget(OpenDocument& open, const QString& baseName, bool isEncrypted)
{
    const QString suffix = isEncrypted ? ".aasx.p7m" : ".aasx";
    const QString kind = isEncrypted ? Tr::tr("Encrypted package") : aasxFormat.displayName();
    return askForTarget(open.widget(), Tr::tr("Save As"),
                        besideFileOf(open.document(), baseName + suffix),
                        {QString("%1 (*%2)").arg(kind, suffix)});
}

bool signDocument(OpenDocument& open)
{
    const Document& document = open.document();
    Snapshot snapshot = document.snapshot();
    const std::optional<Signing> signing =
        makeRoomForSignature(open, snapshot) ? askForSigning(open.widget()) : std::nullopt;
    if (!signing)
        return false;
    if (document.origin().isEncrypted)
        return writeEncrypted(open, snapshot, false, signing);
    const QString name = baseNameOf(document);
    const QString mark = '-' + Tr::tr("signed", "the end of a file's name");
    SaveJob job{snapshot,
                askForPackageTarget(open, name.endsWith(mark) ? name : name + mark, false),
                &aasxFormat, false};
    protect(open, job, {signing});
    return runSaveJob(open, job);
}

bool saveEncrypted(OpenDocument& open, bool asks)
{
    return writeEncrypted(open, open.document().snapshot(), asks, std::nullopt);
}

bool guardProtection(OpenDocument& open, SaveJob& job)
{
    if (open.document().origin().isEncrypted && !job.isEncrypted
        && !confirm(
            open.widget(),
            Tr::tr("Write %1 without encryption?").arg(QFileInfo(job.path).fileName()),
            Tr::tr("The document comes from an encrypted file. Anybody who gets the new file "
                   "can read it."),
            Tr::tr("Write &Unencrypted")))
        return false;
    if (job.write)
        return true;
    std::optional<Signing> signing;
    if (!settleSignature(open, job, signing))
        return false;
    if (signing || (job.format == &aasxFormat && amendsSignedFile(job.snapshot)))
        protect(open, job, {signing});
    else if (!job.isExport && !job.snapshot.package.signedOriginal)
        job.done = [&open] { open.document().setSignedOriginal(nullptr); };
    return true;
}

} // namespace nacre
