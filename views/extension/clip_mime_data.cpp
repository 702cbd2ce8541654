#include "views/extension/clip_mime_data.h"

#include "model/editing/actions/clip_format.h"
#include "model/metamodel/traversal.h"

namespace nacre {
namespace {

constexpr auto clipType = "application/x-nacre-clip";

} // namespace

ClipMimeData::ClipMimeData(OpenDocument& source, const QList<SelectedItem>& selectedItems,
                           bool isCut)
    : m_source(&source),
      m_revision(source.document().revision()),
      m_entries(outermost(selectedItems)),
      m_clip(clipOf(source.document().snapshot(), selectedItems)),
      m_isCut(isCut),
      m_isFromEncryptedFile(source.document().origin().isEncrypted)
{
    m_clip.keepsIds = isCut;
    for (const SelectedItem& selected : std::as_const(m_entries))
        m_lineages.insert(source.at(selected.path).lineage(),
                          source.at(parentOf(selected.link)).lineage());
}

const ClipMimeData* ClipMimeData::cast(const QMimeData* data)
{
    return qobject_cast<const ClipMimeData*>(data);
}

std::optional<Clip> ClipMimeData::clipIn(const QMimeData& data)
{
    if (const ClipMimeData* own = cast(&data))
        return own->m_clip;
    if (std::optional<Clip> clip = unpackClip(data.data(clipType)))
        return clip;
    return fromStandardJson(data.hasText() ? data.text().toUtf8() : data.data("application/json"));
}

QList<SelectedItem> ClipMimeData::selectedItems() const
{
    if (!m_source)
        return {};
    if (m_source->document().revision() == m_revision)
        return m_entries;
    const Node& environment = m_source->environment();
    const NodeList& shells = environment.list(Attr::AssetAdministrationShells);
    QList<SelectedItem> found;
    forEachReferable(environment, [&](const Path& path, const Node& node) {
        if (!holds(node))
            return;
        found.append({path});
        const auto shell = std::ranges::find(shells, m_lineages[node.lineage()], &Node::lineage);
        if (shell == shells.end())
            return;
        const NodeList& links = shell->list(Attr::Submodels);
        const auto link = std::ranges::find(links, node.text(Attr::Id), firstKeyValue);
        if (link != links.end())
            found.last().link = {{Attr::AssetAdministrationShells, shell - shells.begin()},
                                 {Attr::Submodels, link - links.begin()}};
    });
    return found;
}

QStringList ClipMimeData::formats() const
{
    return {clipType, "application/json", "text/plain"};
}

QVariant ClipMimeData::retrieveData(const QString& format, QMetaType) const
{
    if (format != clipType)
        return hasFormat(format) ? toStandardJson(m_clip) : QVariant();
    // If an attachment cannot be read, the receiver falls back on the JSON.
    const Result<QByteArray> packed = packClip(m_clip);
    return packed ? *packed : QVariant();
}

} // namespace nacre
