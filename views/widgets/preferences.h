#pragma once

#include "model/base/data_folder.h"
#include "model/editing/naming.h"

#include <QLocale>
#include <QSettings>

namespace nacre {

inline QSettings userSettings()
{
    if (qEnvironmentVariableIsEmpty(dataFolderVariable))
        return QSettings();
    return {dataFolder() + "/Nacre.conf", QSettings::IniFormat};
}

/// A setting, declared once with its key and default.
template <typename T>
struct Option {
    const char* key;
    T fallback = {};

    T get() const
    {
        return userSettings().value(key, QVariant::fromValue(fallback)).template value<T>();
    }
    void set(const T& value) const { userSettings().setValue(key, QVariant::fromValue(value)); }
};

namespace preferences {

/// Raised, with a migration, when a key changes its meaning.
constexpr int currentFormat = 1;

inline const Option<int> format{"format"};
inline const Option<QString> theme{"appearance/theme", "system"}; ///< Or "light", or "dark".
inline const Option<QString> language{"appearance/language"};     ///< Empty: the system's.
inline const Option<QString> contentLanguage{"content/language"}; ///< Empty: the system's.
inline const Option<QString> idPattern{"content/idPattern", IdGenerator::defaultPattern};
inline const Option<QString> lastFolder{"files/lastFolder"};
inline const Option<QStringList> recentFiles{"files/recent"};
inline const Option<QVariantMap> expandedRows{"files/expandedRows"}; ///< By path of a recent file.
inline const Option<QStringList> openSections{"pages/openSections"};
inline const Option<QByteArray> geometry{"window/geometry"};
inline const Option<QByteArray> panels{"window/panels"};
inline const Option<QByteArray> splitter{"window/splitter"};

inline QString effectiveContentLanguage()
{
    const QString system = QLocale().name().section('_', 0, 0);
    const QString chosen = contentLanguage.get().isEmpty() ? language.get() : contentLanguage.get();
    return !chosen.isEmpty() ? chosen : system == "C" ? "en" : system;
}

inline IdGenerator ids()
{
    return IdGenerator(idPattern.get());
}

} // namespace preferences
} // namespace nacre
