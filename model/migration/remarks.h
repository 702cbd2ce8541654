#pragma once

#include "model/base/result.h"
#include "model/editing/relinking.h"

#include <QMap>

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

    void add(Topic topic, const Node& element);
    /// The elements go by the names that they have got in `submodel`, where the user finds them.
    QList<Notice> notices(const Node& submodel, const Successors& successors) const;

private:
    QMap<Topic, NodeList> m_elements;
};

} // namespace nacre::migration
