#pragma once

#include "model/storage/protection.h"

#include <QCommandLineParser>

// The options of the commands that need keys and certificates.

namespace nacre::cli {

void addKeyOptions(QCommandLineParser& parser, const QString& description);
void addSigningOptions(QCommandLineParser& parser);
void addRecipientOption(QCommandLineParser& parser);

/// The password comes from NACRE_KEY_PASSWORD or the terminal, never from an argument.
Result<Identity> identityOf(const QCommandLineParser& arguments);
// These two print a note on each certificate that is expired or unsuitable.
Result<Signing> signingOf(const QCommandLineParser& arguments);
Result<QList<Certificate>> recipientsOf(const QCommandLineParser& arguments);

} // namespace nacre::cli
