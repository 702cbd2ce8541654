#pragma once

#include "model/base/result.h"
#include "model/dictionaries/entry.h"

#include <QHash>
#include <QSet>

#include <map>

namespace nacre::dictionaries {

/// Ids in the order in which they came, each once.
struct IdList {
    QStringList ids;
    QSet<QString> present;

    void add(const QString& id);
};

/// What the files of one dictionary say. They come in any order and refer to each other, and each
/// language has files of its own, so all is gathered before anything is resolved.
struct Collector {
    QString system;
    std::map<QString, Entry> entries;
    QHash<QString, Entry> namedTypes; ///< Data types and value lists that properties share.
    QHash<QString, QString> typeOf;   ///< The named type of a property.
    QHash<QString, QString> unitSymbols;
    QHash<QString, Texts> valueNames;
    QHash<QString, IdList> valuesOf;     ///< By property or named type.
    QHash<QString, IdList> propertiesOf; ///< By class.
    QHash<QString, IdList> includes;     ///< The classes whose properties a class has too.
    QHash<QString, QStringList> keywordsOf;
    QList<Notice> notices;

    /// Makes it if it is new.
    Entry& entry(const QString& id, bool isClass);
    /// With units, value lists and the properties of classes filled in.
    QList<Entry> resolve();
};

/// The IEC 61360 type for any dictionary's spelling, such as "ontoml:INT_MEASURE_TYPE_Type".
/// Empty if there is none.
QString iecTypeFor(const QString& spelling);

} // namespace nacre::dictionaries
