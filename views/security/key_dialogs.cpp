#include "views/security/key_dialogs.h"

#include "model/base/tr.h"
#include "model/metamodel/local_values.h"
#include "model/package/security/suitability.h"
#include "views/security/checked_form.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"

#include <QCheckBox>
#include <QDir>
#include <QListWidget>
#include <QPushButton>

namespace nacre {
namespace {

const Option<QString> lastKeyFile{"security/lastKeyFile"};
const Option<QString> lastSigningKeyFile{"security/lastSigningKeyFile"};
/// For a signing key whose file lacks its certificate.
const Option<QString> lastCertificateFile{"security/lastCertificateFile"};

/// A child of the main window, so that the key goes with it.
class UnlockedKey final : public QObject
{
public:
    static UnlockedKey& of(QWidget* widget)
    {
        while (widget->parentWidget())
            widget = widget->parentWidget();
        for (QObject* child : widget->children()) {
            if (auto* key = dynamic_cast<UnlockedKey*>(child))
                return *key;
        }
        return *new UnlockedKey(widget);
    }

    std::optional<Signing> signing;

private:
    explicit UnlockedKey(QObject* window) : QObject(window) {}
};

/// A cancellation, unless there is no doubt or the user goes on in spite of it.
Result<> settleDoubts(QWidget* parent, const QList<Notice>& doubts, const QString& headline,
                      const QString& step)
{
    QStringList lines;
    for (const Notice& each : doubts)
        lines.append(each.message);
    if (lines.isEmpty() || confirm(parent, headline, bulletList(lines), step))
        return Done{};
    return Failure::cancellation();
}

Result<> storeTrialKey(const QString& name, const QString& password, const QString& path)
{
    const Result<Identity> identity = createSelfSigned(name);
    const Result<> saved = identity ? saveIdentity(*identity, password, path) : identity.failure();
    return saved ? saveCertificate(identity->chain.first(), path + ".crt") : saved;
}

/// Gives the path and the password of the new key.
std::optional<std::pair<QString, QString>> createTrialKey(QWidget* parent)
{
    CheckedForm dialog(parent, Tr::tr("Create a Certificate"),
                       Tr::tr("A self-signed certificate is for trying things out: others trust it "
                              "only if they add it to their list. Keep the .p12 file to yourself, "
                              "and pass on the .crt file that appears beside it."),
                       Tr::tr("Create…"));
    QLineEdit* name = dialog.addLine(Tr::tr("Your name"), QLineEdit::Normal);
    name->setMaxLength(64);
    const QLineEdit* password = dialog.addLine(Tr::tr("Password"), QLineEdit::Password);
    const QLineEdit* repeated = dialog.addLine(Tr::tr("Password again"), QLineEdit::Password);
    QString path;
    const bool created = dialog.run([&]() -> Result<> {
        const QString holder = name->text().trimmed();
        const QString secret = password->text();
        if (holder.isEmpty() || secret.isEmpty())
            return Failure{Tr::tr("Enter a name and a password.")};
        if (secret != repeated->text())
            return Failure{Tr::tr("The two passwords differ.")};
        path = askForTarget(&dialog, Tr::tr("Save the Key"), toIdShort(holder) + ".p12",
                            {"PKCS#12 (*.p12)"});
        if (path.isEmpty())
            return Failure::cancellation();
        return runJob(&dialog, Tr::tr("Creating the key"),
                      [&](const Progress&) { return storeTrialKey(holder, secret, path); });
    });
    return created ? std::optional(std::pair(path, password->text())) : std::nullopt;
}

class KeyForm final : public CheckedForm
{
public:
    KeyForm(QWidget* parent, const QString& title, const QString& explanation,
            const QString& acceptText)
        : CheckedForm(parent, title, explanation, acceptText),
          m_path(addLine(Tr::tr("Key file"), QLineEdit::Normal,
                         iconButton("open", Tr::tr("Choose the key file"), [this] { browse(); }))),
          m_password(addLine(Tr::tr("Password"), QLineEdit::Password))
    {
        m_path->setPlaceholderText(Tr::tr("PKCS#12 or PEM"));
        m_path->setText(lastKeyFile.get());
        (m_path->text().isEmpty() ? m_path : m_password)->setFocus();
    }

    void offerTrialKey()
    {
        QPushButton* button =
            buttons().addButton(Tr::tr("Create a Certificate…"), QDialogButtonBox::ResetRole);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this] {
            if (const auto created = createTrialKey(this)) {
                m_path->setText(created->first);
                m_password->setText(created->second);
                m_password->setFocus();
            }
        });
    }

    std::optional<Identity> askForIdentity(bool isForSigning)
    {
        if (isForSigning && !lastSigningKeyFile.get().isEmpty())
            m_path->setText(lastSigningKeyFile.get());
        std::optional<Identity> identity;
        run([&]() -> Result<> {
            const Result<Identity> read = readKey(isForSigning);
            if (!read)
                return read.failure();
            if (const Result<> settled = settleDoubts(
                    this, isForSigning ? doubtsAboutSigner(read->chain) : QList<Notice>(),
                    Tr::tr("Others may not trust this signature."), Tr::tr("&Sign Anyway"));
                !settled)
                return settled;
            lastKeyFile.set(m_path->text());
            if (isForSigning)
                lastSigningKeyFile.set(m_path->text());
            identity = *read;
            return Done{};
        });
        return identity;
    }

private:
    void browse()
    {
        const QString path = askForFile(this, Tr::tr("Choose the key file"),
                                        Tr::tr("Keys") + " (*.p12 *.pfx *.pem *.key);;"
                                            + Tr::tr("All files") + " (*)");
        if (!path.isEmpty())
            m_path->setText(QDir::toNativeSeparators(path));
        m_password->setFocus();
    }

    Result<Identity> readKey(bool needsCertificate)
    {
        if (m_path->text().isEmpty())
            return Failure{Tr::tr("Choose the file with your key.")};
        const Result<QByteArray> bytes = readCredentialFile(m_path->text());
        const auto read = [&](const QList<Certificate>& more) {
            return runJob(this, Tr::tr("Reading the key"),
                          [&, password = m_password->text()](const Progress&) {
                              return readIdentity(*bytes, password, more);
                          });
        };
        Result<Identity> identity = bytes ? read({}) : bytes.failure();
        if (!identity || !needsCertificate || !identity->chain.isEmpty())
            return identity;
        if (const Result<QList<Certificate>> known = Certificate::load(lastCertificateFile.get());
            known && m_path->text() == lastSigningKeyFile.get()) {
            if (identity = read(*known); identity && !identity->chain.isEmpty())
                return identity;
        }
        const QString path =
            askForFile(this, Tr::tr("Choose the key's certificate"), certificateFilter());
        const Result<QList<Certificate>> more =
            path.isEmpty() ? QList<Certificate>() : Certificate::load(path);
        identity = more ? read(*more) : more.failure();
        if (identity && !identity->chain.isEmpty())
            lastCertificateFile.set(path);
        return identity && identity->chain.isEmpty()
                   ? Failure{Tr::tr("The key comes without its certificate.")}
                   : identity;
    }

    QLineEdit* m_path;
    QLineEdit* m_password;
};

} // namespace

std::optional<Signing> unlockedSigning(QWidget* widget)
{
    return UnlockedKey::of(widget).signing;
}

QString describeUnlocked(const Signing& signing)
{
    QStringList sentences{Tr::tr("The key of %1 stays unlocked until you close the window.")
                              .arg(oneLine(signing.signer.chain.first().name()))};
    if (!signing.allowsFurtherSignatures)
        sentences.append(Tr::tr("Others cannot add their signatures."));
    if (signing.policy.attachments)
        sentences.append(Tr::tr("Others can add attachments."));
    if (signing.policy.thumbnail)
        sentences.append(Tr::tr("Others can change the thumbnail."));
    if (signing.policy.properties)
        sentences.append(Tr::tr("Others can change the package's properties."));
    return sentences.join(' ');
}

std::optional<Signing> askForSigning(QWidget* parent)
{
    std::optional<Signing> unlocked = unlockedSigning(parent);
    if (!unlocked)
        return askForSigningKey(parent);
    const int choice = ask(parent, Tr::tr("Sign with the same key?"), describeUnlocked(*unlocked),
                           {Tr::tr("Sign"), Tr::tr("Other &Key or Options…")});
    if (choice == 0)
        return unlocked;
    return choice > 0 ? askForSigningKey(parent) : std::nullopt;
}

std::optional<Signing> askForSigningKey(QWidget* parent)
{
    KeyForm dialog(parent, Tr::tr("Sign"),
                   Tr::tr("The signature covers everything in the package, except what you allow "
                          "others to change. The password is not stored."),
                   Tr::tr("Sign"));
    const auto addChoice = [&](const QString& text) {
        auto* box = new QCheckBox(text);
        dialog.form().addRow(QString(), box);
        return box;
    };
    QCheckBox* allowsMore = addChoice(Tr::tr("Allow others to add their signatures"));
    allowsMore->setChecked(true);
    const QCheckBox* attachments = addChoice(Tr::tr("Allow others to add attachments"));
    const QCheckBox* thumbnail = addChoice(Tr::tr("Allow others to change the thumbnail"));
    const QCheckBox* properties =
        addChoice(Tr::tr("Allow others to change the package's properties"));
    dialog.offerTrialKey();
    const std::optional<Identity> signer = dialog.askForIdentity(true);
    if (!signer)
        return std::nullopt;
    const SigningPolicy policy{attachments->isChecked(), thumbnail->isChecked(),
                               properties->isChecked()};
    return UnlockedKey::of(parent).signing = Signing{*signer, allowsMore->isChecked(), policy};
}

std::optional<Identity> askForDecryptionKey(QWidget* parent, const QString& fileName)
{
    return KeyForm(parent, Tr::tr("Decrypt"),
                   Tr::tr("%1 is encrypted. It opens with the key of one of its recipients.")
                       .arg(fileName),
                   Tr::tr("Open"))
        .askForIdentity(false);
}

std::optional<Identity> askForKeyToParts(QWidget* parent)
{
    return KeyForm(parent, Tr::tr("Decrypt Parts"),
                   Tr::tr("Each part that your key opens is decrypted in the document. Saving and "
                          "crash recovery then write it in the clear. Undo locks it again."),
                   Tr::tr("Decrypt"))
        .askForIdentity(false);
}

std::optional<QList<Certificate>> askForRecipients(QWidget* parent, QList<Certificate> recipients)
{
    CheckedForm dialog(parent, Tr::tr("Encrypt"),
                       Tr::tr("Only the holders of these certificates can open the file. Add your "
                              "own, if you want to open it again."),
                       Tr::tr("Encrypt"));
    auto* list = new QListWidget;
    list->setAccessibleName(Tr::tr("Recipients"));
    QToolButton* removeButton = textButton("delete", Tr::tr("Remove"), [] {});
    const auto show = [&] {
        removeButton->setEnabled(!recipients.isEmpty());
        list->clear();
        for (const Certificate& each : std::as_const(recipients))
            list->addItem(
                Tr::tr("%1, valid until %2").arg(each.name(), localDateOf(each.validUntil())));
        list->setCurrentRow(list->count() - 1);
    };
    const auto add = [&] {
        for (const QString& path :
             askForFiles(&dialog, Tr::tr("Add Recipients"), certificateFilter())) {
            if (const Result<Certificate> holder = Certificate::loadHolder(path); !holder)
                showFailure(&dialog, Tr::tr("The certificate could not be added."),
                            holder.failure());
            else if (!recipients.contains(*holder))
                recipients.append(*holder);
        }
        show();
    };
    QObject::connect(removeButton, &QToolButton::clicked, &dialog, [&] {
        if (list->currentRow() >= 0)
            recipients.removeAt(list->currentRow());
        show();
    });
    show();
    dialog.form().addRow(list);
    dialog.form().addRow(rowOf({textButton("add", Tr::tr("Add…"), add), removeButton, nullptr}));
    const bool chosen = dialog.run([&]() -> Result<> {
        if (recipients.isEmpty())
            return Failure{Tr::tr("Add at least one certificate.")};
        QList<Notice> doubts;
        for (const Certificate& each : std::as_const(recipients))
            doubts += doubtsAboutRecipient(each);
        return settleDoubts(&dialog, doubts, Tr::tr("A recipient may be unable to open the file."),
                            Tr::tr("&Encrypt Anyway"));
    });
    return chosen ? std::optional(recipients) : std::nullopt;
}

QString certificateFilter()
{
    return Tr::tr("Certificates") + " (*.crt *.cer *.pem *.der *.crl);;" + Tr::tr("All files")
           + " (*)";
}

} // namespace nacre
