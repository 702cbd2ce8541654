#pragma once

#include "model/aid/terms.h"
#include "model/formats/json_document.h"

namespace nacre::aid {

/// Reads a Thing Description into interfaces, one for each protocol that its forms use.
class ThingReader
{
public:
    /// Gives the reference that the interface for a protocol is going to have.
    using Addressing = std::function<Node(Protocol)>;

    struct Content {
        NodeList interfaces;
        QList<Notice> notices; ///< What AID cannot hold, and a guessed encoding.
    };

    static Result<ThingReader> parse(const QByteArray& bytes);

    QString id() const;
    /// Of the instance, as in "1.2.0".
    QString version() const;
    /// The interfaces are named as their references say, and may break the metamodel's limits.
    Content read(const QString& fallbackTitle, const Addressing& referenceFor) const;

private:
    ThingReader(JsonDocument json, QList<Notice> notices)
        : m_json(std::move(json)), m_notices(std::move(notices))
    {}

    JsonDocument m_json;
    QList<Notice> m_notices;
};

} // namespace nacre::aid
