#include "model/compare/package_merge.h"

#include "model/base/parallel.h"
#include "model/base/tr.h"
#include "model/compare/part_clashes.h"
#include "model/editing/dependencies.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"

#include <QLocale>

namespace nacre::compare {
namespace {

const Attachment* partAt(const Package& package, const QString& key)
{
    const auto found = package.parts.constFind(key);
    return found == package.parts.cend() ? nullptr : &*found;
}

QString partInWords(const Attachment* file, bool withFolder)
{
    if (!file)
        return {};
    const QString size = QLocale().formattedDataSize(file->part.content.size());
    return (withFolder ? file->part.name : fileNameOf(file->part.name)) + " ("
           + (file->hasRole(PartRole::Thumbnail) ? Tr::tr("%1, thumbnail").arg(size) : size) + ')';
}

} // namespace

PackageMerge::PackageMerge(ThreeWay<Package> packages, bool isThreeWay)
    : m_packages(std::move(packages)), m_isThreeWay(isThreeWay)
{
    QList<const Attachment*> files;
    for (const Package* side : {&m_packages.base, &m_packages.ours, &m_packages.theirs}) {
        for (const auto [key, file] : side->parts.asKeyValueRange()) {
            // The very same content on all sides, as in two states of one document, needs no
            // reading.
            const auto isSame = [&, key = key, &file = file](const Package& other) {
                return partAt(other, key) && partAt(other, key)->part.content == file.part.content;
            };
            if (!(isSame(m_packages.base) && isSame(m_packages.ours) && isSame(m_packages.theirs))
                && m_digests.emplace(&file, QByteArray()).second)
                files.append(&file);
        }
    }
    forEachInParallel(files, [this](const Attachment* file) {
        m_digests.at(file) = digestOf(file->part.content);
    });
    m_ourNames = renamesOn(m_packages.ours, m_packages.theirs);
    m_theirNames = renamesOn(m_packages.theirs, m_packages.ours);
}

QHash<QString, QString> PackageMerge::renamesOn(const Package& side, const Package& other) const
{
    QMultiHash<QByteArray, QString> added;
    for (const auto [key, file] : side.parts.asKeyValueRange()) {
        if (!partAt(m_packages.base, key) && !partAt(other, key))
            added.insert(stateOf(&file), key);
    }
    QHash<QString, QString> renamed;
    for (const auto [key, file] : m_packages.base.parts.asKeyValueRange()) {
        if (!partAt(side, key) && partAt(other, key) && added.contains(stateOf(&file)))
            renamed.insert(key, added.take(stateOf(&file)));
    }
    return renamed;
}

QByteArray PackageMerge::stateOf(const Attachment* file) const
{
    const auto digest = m_digests.find(file);
    return file ? (digest == m_digests.end() ? QByteArray() : digest->second)
                      + (file->hasRole(PartRole::Thumbnail) ? 'T' : 'A')
                : QByteArray();
}

void PackageMerge::mergePart(Package& merged, const QString& key, const Decision& decide) const
{
    using Kind = Change::Kind;
    const QString theirKey = m_theirNames.value(key, key);
    const QString ourKey = m_ourNames.value(key, key);
    const Attachment* ours = partAt(m_packages.ours, ourKey);
    const Attachment* theirs = partAt(m_packages.theirs, theirKey);
    const QByteArray base = stateOf(partAt(m_packages.base, key));
    if (theirKey == key && (stateOf(theirs) == base || stateOf(theirs) == stateOf(ours)))
        return;
    const Attachment& either = *(ours ? ours : theirs);
    const Change change{.kind = theirKey != key ? Kind::Renamed
                                : !ours         ? Kind::Added
                                : !theirs       ? Kind::Removed
                                                : Kind::Changed,
                        .key = key,
                        .before = unlessEmpty(partInWords(ours, ourKey != theirKey)),
                        .after = unlessEmpty(partInWords(theirs, ourKey != theirKey)),
                        .attachment = either.part.name,
                        .isConflict = theirKey == key && stateOf(ours) != base};
    // Most programs put the time of saving into the properties.
    if (either.hasRole(PartRole::CoreProperties) ? change.isConflict || !theirs || !m_isThreeWay
                                                 : !decide(change))
        return;
    merged.parts.remove(ourKey);
    if (!theirs)
        return;
    if (const Attachment* former =
            theirs->hasRole(PartRole::Thumbnail) ? merged.findByRole(PartRole::Thumbnail) : nullptr)
        merged.parts.insert(
            partKey(former->part.name),
            former->withRole(PartRole::Attachment).withRole(PartRole::Thumbnail, false));
    // Where one side has renamed it, the name is from that side and the content from the other.
    Attachment result = *(ourKey != key ? ours : theirs);
    if (ourKey != theirKey)
        result.part.content = (ourKey != key ? theirs : ours)->part.content;
    merged.parts.insert(partKey(result.part.name), result);
}

Package PackageMerge::merge(const Node& environment, const Decision& decide) const
{
    Package merged = m_packages.ours;
    QStringList keys = m_packages.ours.parts.keys() + m_packages.theirs.parts.keys();
    keys.removeDuplicates();
    const QSet<QString> newNames(m_theirNames.begin(), m_theirNames.end());
    for (const QString& key : std::as_const(keys)) {
        if (!newNames.contains(key))
            mergePart(merged, key, decide);
    }
    if (m_isThreeWay && m_packages.ours.externalLinks == m_packages.base.externalLinks)
        merged.externalLinks = m_packages.theirs.externalLinks;
    if (m_digests.empty())
        return merged;
    forEachNode(environment, [&](const Path&, const Node& node) {
        const std::optional<Attr> attr = fileAttributeOf(node);
        if (!attr || merged.findByValue(node.text(*attr)))
            return;
        const Attachment* ours = m_packages.ours.findByValue(node.text(*attr));
        if (const Attachment* file = ours ? ours : m_packages.theirs.findByValue(node.text(*attr)))
            merged.parts.insert(
                partKey(file->part.name),
                file->withRole(PartRole::Attachment).withRole(PartRole::Thumbnail, false));
    });
    return merged;
}

} // namespace nacre::compare
