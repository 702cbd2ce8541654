#pragma once

#include <QString>

namespace nacre {

/// Loads the translations of Nacre and of Qt. `code` is "de" or "en"; without one, the first of
/// the system's languages that Nacre speaks is taken.
void installLanguage(const QString& code = {});
/// The code of the language that the program speaks, which need not be that of the locale.
QString spokenLanguage();

} // namespace nacre
