#pragma once

#include "model/storage/protection.h"

class QWidget;

// Each gives nothing if the user cancels. A password lives no longer than its dialog.

namespace nacre {

std::optional<Signing> askForSigning(QWidget* parent);
std::optional<Identity> askForDecryptionKey(QWidget* parent, const QString& fileName);
std::optional<QList<Certificate>> askForRecipients(QWidget* parent, QList<Certificate> recipients);

QString certificateFilter();

} // namespace nacre
