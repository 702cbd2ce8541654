#pragma once

#include "model/base/result.h"

#include <QMap>
#include <QStringList>

namespace nacre::legacy {

enum class Change : std::uint8_t {
    Identifier,
    Asset,
    Reference,
    ValueType,
    DataSpecification,
    LanguageCase,
    Parent,
    // What metamodel 3 requires and the file does not say
    Event,
    Language,
    AssetKind,
    Shell,
};

/// Counts what an upgrade did, and says it in sentences.
class Report
{
public:
    void count(Change change) { ++m_changes[change]; }
    void countKept(const QString& extensionName) { ++m_kept[extensionName]; }
    QStringList lines() const;
    /// The lines about what had to be assumed, which the user should check.
    QList<Notice> assumptions() const;

private:
    QMap<Change, int> m_changes;
    QMap<QString, int> m_kept;
};

} // namespace nacre::legacy
