#pragma once

#include "model/metamodel/node.h"

#include <QSet>

class QUuid;

namespace nacre {

/// Makes ids from a pattern in which {kind}, {name} and {uuid} are filled in.
class IdGenerator
{
public:
    static constexpr const char* defaultPattern = "urn:uuid:{uuid}";

    IdGenerator() = default;
    /// A pattern without {uuid} gets one at its end, so that ids never repeat.
    explicit IdGenerator(const QString& pattern);

    /// Class::AssetInformation stands for the asset.
    QString next(Class type, const QString& name) const;
    const QString& pattern() const { return m_pattern; }
    static QString filled(QString pattern, Class type, const QString& name, const QUuid& uuid);

private:
    QString m_pattern = defaultPattern;
};

/// Any text as an idShort that both 3.0 and 3.1 allow: "Größe (max.)" gives "Groesse_max".
QString toIdShort(const QString& text);
/// What a new node of the class is called until the user names it.
QString defaultNameOf(Class type);
/// `wanted`, or if that is taken, the same with the next free number at its end.
QString uniqueName(const QString& wanted, const QSet<QString>& taken);
/// The idShorts of the elements in a container, or of the identifiables in an environment.
QSet<QString> namesIn(const Node& container);

} // namespace nacre
