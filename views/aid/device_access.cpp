#include "views/aid/device_access.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QAction>
#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace nacre {

bool confirmAccess(QWidget* parent, const Node& assetInterface, aid::Access& access)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Connect to the Device") + " – "
                          + oneLine(titleOf(assetInterface)));
    auto* form = new QFormLayout(&dialog);
    form->addRow(plainLabel(Tr::tr("Nacre connects to this address alone, and only reads. Nothing "
                                   "that you enter here is stored.")));
    const auto field = [&](const QString& label, const QString& text) {
        auto* line = new QLineEdit(text);
        line->setAccessibleName(label);
        form->addRow(label, line);
        return line;
    };
    const auto [wantsUser, wantsSecret] = aid::credentialsWantedBy(assetInterface);
    QLineEdit* address =
        field(Tr::tr("Address"),
              access.address.isEmpty() ? aid::addressOf(assetInterface) : access.address);
    QLineEdit* user = field(Tr::tr("User name"), access.user);
    QLineEdit* secret = field(wantsUser ? Tr::tr("Password") : Tr::tr("Token or API key"), {});
    QLineEdit* authority = field(Tr::tr("CA certificate"), access.caFile);
    secret->setEchoMode(QLineEdit::Password);
    authority->setPlaceholderText(Tr::tr("A PEM file, if the system does not trust the device"));
    QObject::connect(authority->addAction(iconNamed("open"), QLineEdit::TrailingPosition),
                     &QAction::triggered, &dialog, [&] {
                         if (const QString file = askForFile(&dialog, Tr::tr("CA certificate"));
                             !file.isEmpty())
                             authority->setText(QDir::toNativeSeparators(file));
                     });
    form->setRowVisible(user, wantsUser);
    form->setRowVisible(secret, wantsSecret);
    auto* unchanged = new QCheckBox(Tr::tr("Send register numbers unchanged"));
    unchanged->setChecked(access.sendsNumbersUnchanged);
    QLabel* hint = quietLabel();
    hint->setWordWrap(false); // A wrapping label would make the dialog twice as tall.
    hint->setText(Tr::tr("Otherwise register 1 is address 0, unless the datapoint counts from 0."));
    form->addRow(QString(), unchanged);
    form->addRow(QString(), hint);
    const auto showFittingRows = [&] {
        const bool isModbus = aid::protocolOfAddress(address->text()) == aid::Protocol::Modbus;
        form->setRowVisible(unchanged, isModbus);
        form->setRowVisible(hint, isModbus);
        form->setRowVisible(authority, address->text().contains("s://"));
    };
    QObject::connect(address, &QLineEdit::textChanged, &dialog, showFittingRows);
    showFittingRows();
    form->addRow(dialogButtons(&dialog, Tr::tr("Connect")));
    resizeInText(dialog, 94);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    const QString fingerprint =
        address->text().trimmed() == access.address ? access.fingerprint : QString();
    access = {address->text().trimmed(), user->text(), secret->text(), authority->text()};
    access.fingerprint = fingerprint;
    access.sendsNumbersUnchanged = unchanged->isChecked();
    return true;
}

bool confirmCertificate(QWidget* parent, aid::Access& access, const QString& fingerprint,
                        const QString& subject)
{
    const QString grouped = QByteArray::fromHex(fingerprint.toLatin1()).toHex(' ').toUpper();
    if (!confirm(parent, Tr::tr("Is this the certificate of %1?").arg(access.address),
                 Tr::tr("Compare its fingerprint with the one that the device shows.") + "\n\n"
                     + oneLine(subject) + "\nSHA-256: " + grouped,
                 Tr::tr("Trust It")))
        return false;
    access.fingerprint = fingerprint;
    return true;
}

} // namespace nacre
