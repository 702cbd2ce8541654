#pragma once

#include "model/storage/protection.h"

class QWidget;

// Each gives nothing if the user cancels. A password lives no longer than its dialog.

namespace nacre {

/// Offers the key that the window has unlocked, if it has one.
std::optional<Signing> askForSigning(QWidget* parent);
/// Asks for file and password. The key then stays unlocked until the window closes.
std::optional<Signing> askForSigningKey(QWidget* parent);
/// What the widget's window has last signed with.
std::optional<Signing> unlockedSigning(QWidget* widget);
/// Tells whose key that is, and what others can still do.
QString describeUnlocked(const Signing& signing);

std::optional<Identity> askForDecryptionKey(QWidget* parent, const QString& fileName);
std::optional<Identity> askForKeyToParts(QWidget* parent);
std::optional<QList<Certificate>> askForRecipients(QWidget* parent, QList<Certificate> recipients);

QString certificateFilter();

} // namespace nacre
