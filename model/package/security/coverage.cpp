#include "model/package/security/coverage.h"

#include "model/package/part_names.h"

namespace nacre {

void Coverage::add(const QList<ManifestReference>& manifest)
{
    for (const ManifestReference& reference : manifest)
        m_references.insert(partKey(reference.partName), reference);
}

bool Coverage::mentions(const StrictPackage::Entry& entry) const
{
    return m_references.contains(partKey(entry.name));
}

bool Coverage::coversBytesOf(const StrictPackage::Entry& entry) const
{
    const auto [begin, end] = m_references.equal_range(partKey(entry.name));
    return std::any_of(begin, end, [](const ManifestReference& each) {
        return each.form == ManifestReference::Form::Bytes;
    });
}

bool Coverage::coversAllOf(const StrictPackage::Entry& entry) const
{
    const auto [begin, end] = m_references.equal_range(partKey(entry.name));
    return std::any_of(begin, end,
                       [](const ManifestReference& each) { return !each.selectsLinks; });
}

bool Coverage::covers(const QString& linksPart, const StrictPackage::Link& link) const
{
    const auto [begin, end] = m_references.equal_range(partKey(linksPart));
    return std::any_of(begin, end, [&](const auto& each) { return each.covers(link); });
}

bool Coverage::seals(const QString& source, const QString& type) const
{
    return covers(relationshipsPartOf(source), {.type = type});
}

} // namespace nacre
