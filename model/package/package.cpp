#include "model/package/package.h"

#include "model/base/ascii.h"
#include "model/package/part_names.h"
#include "model/package/zip_archive.h"

#include <QRegularExpression>

namespace nacre {
namespace {

QString relationshipOf(PartRole role)
{
    const QString metadata =
        "http://schemas.openxmlformats.org/package/2006/relationships/metadata/";
    if (role == PartRole::Attachment)
        return aasxRelationship("aas-suppl");
    return metadata + (role == PartRole::Thumbnail ? "thumbnail" : "core-properties");
}

/// A zip may hold names that differ only in letter case. The reader numbers the later one, but a
/// value that spells its entry exactly still means that one.
const Attachment* withExactEntryName(const QString& name, const Package& package,
                                     const Attachment* otherwise)
{
    const QString stem = partKey(fileNameOf(name).contains('.') ? name.section('.', 0, -2) : name);
    for (auto each = package.parts.lowerBound(stem);
         each != package.parts.end() && each.key().startsWith(stem); ++each) {
        const PartContent& content = each->part.content;
        if (content.archive()
            && toPartName(content.archive()->entries()[content.entry()].name) == name)
            return &*each;
    }
    return otherwise;
}

} // namespace

Attachment Attachment::make(const QString& name, const QString& contentType,
                            const QByteArray& bytes, PartRole role)
{
    return Attachment{{name, contentType, PartContent(bytes)}}.withRole(role);
}

bool Attachment::hasRole(PartRole role) const
{
    return std::ranges::count(links, relationshipOf(role), &Relationship::type) > 0;
}

Attachment Attachment::withRole(PartRole role, bool present) const
{
    Attachment changed = *this;
    const QString type = relationshipOf(role);
    if (!present)
        changed.links.removeIf([&](const Relationship& link) { return link.type == type; });
    else if (!hasRole(role))
        changed.links.append(
            {role == PartRole::Attachment ? Package::payloadSource.toString() : "/", type,
             part.name});
    return changed;
}

const Attachment* Package::find(const QString& partName) const
{
    const auto found = parts.constFind(partKey(partName));
    return found == parts.constEnd() ? nullptr : &*found;
}

const Attachment* Package::findByValue(const QString& value) const
{
    if (parts.isEmpty() || isExternalLink(value))
        return nullptr;
    QString path = value.trimmed();
    if (path.startsWith("file:", Qt::CaseInsensitive))
        path.remove(0, 5);
    // A value may go on to a place in its file, as in "manual.pdf#page=2".
    for (const QString& spelling : {path, path.section('#', 0, 0)}) {
        for (const QString& source : {QString("/"), payloadName, QString("/aasx/")}) {
            const QString name = toPartName(spelling, source);
            if (const Attachment* found = find(name))
                return found->part.name == name ? found : withExactEntryName(name, *this, found);
        }
    }
    return nullptr;
}

const Attachment* Package::findByRole(PartRole role) const
{
    const auto found = std::find_if(parts.begin(), parts.end(),
                                    [role](const Attachment& each) { return each.hasRole(role); });
    return found == parts.end() ? nullptr : &*found;
}

QList<Attachment> Package::attachments() const
{
    QList<Attachment> files = parts.values();
    files.removeIf([](const Attachment& each) { return each.hasRole(PartRole::CoreProperties); });
    return files;
}

QString Package::nameForNewFile(const QString& fileName) const
{
    // Plain ASCII needs no escaping, which tools handle in different ways.

    static const QRegularExpression unsafe(R"([^A-Za-z0-9._-]+|\.+\z)");
    const QString name = transliterated(fileName).replace(unsafe, "_");
    return uniquePartName("/aasx/files/" + (name.isEmpty() ? "file" : name),
                          [this](const QString& each) { return find(each) != nullptr; });
}

bool isExternalLink(const QString& value)
{
    static const QRegularExpression scheme(R"(\A\s*(?!file:)[a-z][a-z0-9+.-]+:)",
                                           QRegularExpression::CaseInsensitiveOption);
    return scheme.match(value).hasMatch();
}

QString aasxRelationship(const QString& kind)
{
    return "http://admin-shell.io/aasx/relationships/" + kind;
}

} // namespace nacre
