#pragma once

#include "model/package/zip_writer.h"

#include <QHash>
#include <QMap>

namespace nacre {

/// A package exactly as it is spelled. Where readOpc() forgives, this finds a fault, since two
/// programs might read the same signed bytes in different ways.
class StrictPackage
{
public:
    struct Link {
        QString id;
        QString type;
        QString target;
        QString mode; ///< "Internal" where none is given.
    };

    struct Entry {
        QString name; ///< A part name.
        ZipItem item;
        QString contentType = {};
        QList<Link> links = {}; ///< Those that a relationships part holds.
        /// A list of relationships or types has elements or attributes that OPC does not give it.
        bool hasExtras = false;

        bool holdsLinks() const;
        /// The part name that one of its links points to.
        QString targetOf(const Link& link) const;
    };

    static constexpr QStringView contentTypesName = u"/[Content_Types].xml";

    explicit StrictPackage(const QList<ZipItem>& items);

    /// By partKey().
    const QMap<QString, Entry>& entries() const { return m_entries; }
    const Entry* find(const QString& name) const;
    /// The parts that `source` points to with relationships of this type, be they there or not.
    QStringList targets(const QString& source, const QString& type) const;
    const QStringList& faults() const { return m_faults; }

private:
    void readContentTypes();
    void readLinks(Entry& entry);

    QMap<QString, Entry> m_entries;
    QStringList m_faults;
};

QList<ZipItem> itemsOf(const std::shared_ptr<const ZipArchive>& archive);

} // namespace nacre
