#pragma once

#include "model/base/result.h"

#include <QMap>
#include <QStringList>

namespace nacre::migration {

/// What the user should know about one migration. Elements that fared alike share a sentence.
class Remarks
{
public:
    enum class Topic : std::uint8_t {
        Unconverted,
        OwnUnit,
        Converted,
        Translations,
        NoLanguage,
        Borrowed,
        Derived,
        Additional,
    };

    void add(Topic topic, const QString& elementName);
    QList<Notice> notices() const;

private:
    QMap<Topic, QStringList> m_names;
};

} // namespace nacre::migration
