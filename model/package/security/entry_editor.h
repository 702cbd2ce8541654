#pragma once

#include "model/package/security/strict_xml.h"
#include "model/package/zip_writer.h"

namespace nacre {

/// Changes the entries of a zip, and leaves all others byte for byte as they are.
class EntryEditor
{
public:
    explicit EntryEditor(QList<ZipItem> items) : m_items(std::move(items)) {}

    const QList<ZipItem>& items() const { return m_items; }

    void put(const QString& name, const PartContent& content);
    /// Its content type goes with it.
    Result<> remove(const QString& name);
    Result<> setContentType(const QString& name, const QString& type);

    /// Gives `source` an empty list of relationships, unless it has one.
    Result<> provideLinks(const QString& source);
    Result<> addLink(const QString& source, const QString& type, const QString& target);
    Result<> removeLinks(const QString& source, const QString& type, const QString& target);

private:
    ZipItem* find(const QString& name);
    /// For the content types, or a list of relationships, which is made if it is missing.
    Result<> editList(const QString& name, const std::function<void(xmlNode*)>& edit);

    QList<ZipItem> m_items;
};

} // namespace nacre
