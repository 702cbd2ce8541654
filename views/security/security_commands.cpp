#include "model/base/tr.h"
#include "model/storage/locked_parts.h"
#include "views/security/document_security.h"
#include "views/security/encrypted_parts.h"
#include "views/security/key_dialogs.h"
#include "views/security/part_encryption.h"
#include "views/security/protected_saving.h"
#include "views/security/trust_dialog.h"
#include "views/window/main_window.h"

namespace nacre {
namespace {

void verifyAllAgain(const MainWindow& window)
{
    for (const OpenDocument* open : window.documents())
        DocumentSecurity::of(*open).verify();
}

void addDecrypting(MainWindow& window)
{
    // From the dialog for the key to the document that it has opened.
    const auto ownCertificate = std::make_shared<QList<Certificate>>();
    window.hooks().readers.emplace_back(
        [&window, ownCertificate](const QString& path) -> FileReader {
            if (!isEncryptedFile(path))
                return {};
            const std::optional<Identity> key =
                askForDecryptionKey(&window, QFileInfo(path).fileName());
            if (key)
                *ownCertificate = key->chain.mid(0, 1);
            return [path, key](const Progress&) {
                return key ? loadEncryptedFile(path, *key) : Failure::cancellation();
            };
        });
    QObject::connect(&window, &MainWindow::documentOpened, &window,
                     [&window, ownCertificate](OpenDocument& open) {
                         auto* security = new DocumentSecurity(open);
                         open.addAdvisor(new EncryptedParts(open));
                         if (open.document().origin().isEncrypted)
                             security->recipients = *ownCertificate;
                         QObject::connect(security, &DocumentSecurity::trustChanged, &window,
                                          [&window] { verifyAllAgain(window); });
                     });
}

} // namespace

void installSecurity(MainWindow& window)
{
    addDecrypting(window);
    window.hooks().beforeSave.emplace_back(guardProtection);
    window.hooks().savers.emplace_back([](OpenDocument& open) {
        return open.document().origin().isEncrypted ? std::optional(saveEncrypted(open, false))
                                                    : std::nullopt;
    });

    Commands& commands = window.commands();
    commands.add({"file.encrypt", Tr::tr("Save Encr&ypted…"), Menu::File, 10},
                 [](OpenDocument& open) { saveEncrypted(open, true); });
    commands.add({"tools.sign", Tr::tr("&Sign…"), Menu::Tools, 50}, signDocument);
    commands.add(
        {"tools.signatures", Tr::tr("Signature &Details"), Menu::Tools, 50},
        [](const OpenDocument& open) { DocumentSecurity::of(open).showDetails(); },
        [](const OpenDocument& open) { return DocumentSecurity::of(open).isSigned(); });
    commands.add({"tools.encryptParts", Tr::tr("Encrypt Parts…"), Menu::Tools, 50}, encryptParts);
    commands.add({"tools.decryptParts", Tr::tr("Decrypt Parts…"), Menu::Tools, 50}, decryptParts,
                 [](const OpenDocument& open) {
                     return !lockedPartsOf(open.document().package()).isEmpty();
                 });
    commands.add({"tools.trust", Tr::tr("Trusted &Certificates…"), Menu::Tools, 50}, [&window] {
        manageTrustList(&window);
        verifyAllAgain(window);
    });
}

} // namespace nacre
