#include "model/compare/part_clashes.h"

#include "model/editing/actions/attaching.h"
#include "model/editing/dependencies.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"
#include "model/package/zip_archive.h"

#include <QCryptographicHash>

namespace nacre::compare {
namespace {

QSet<std::uint64_t> usersOf(const Snapshot& side, const Attachment& file,
                            const Alignment& alignment)
{
    QSet<std::uint64_t> users;
    for (const Path& path : attachmentUsers(side).value(file.part.name))
        users.insert(
            alignment.identityOf(side.environment.at(enclosingReferable(side.environment, path))));
    return users;
}

/// Under which we have added their new file for the same elements. Empty if we have not.
QString ourNameFor(const Attachment& file, const ThreeWay<Snapshot>& sides,
                   const Alignment& alignment)
{
    for (const Attachment& ours : sides.ours.package.attachments()) {
        if (sides.base.package.find(ours.part.name) || sides.theirs.package.find(ours.part.name)
            || !haveSameContent(ours, file))
            continue;
        if (const QSet<std::uint64_t> users = usersOf(sides.theirs, file, alignment);
            !users.isEmpty() && usersOf(sides.ours, ours, alignment).contains(users))
            return ours.part.name;
    }
    return {};
}

/// Empty if their name can stay.
QString suitableNameFor(const Attachment& file, const ThreeWay<Snapshot>& sides,
                        const Alignment& alignment)
{
    const Attachment* base = sides.base.package.find(file.part.name);
    const Attachment* ours = sides.ours.package.find(file.part.name);
    if (!ours)
        return base && haveSameContent(*base, file) ? QString()
                                                    : ourNameFor(file, sides, alignment);
    if (base || haveSameContent(*ours, file))
        return {};
    const QSet<std::uint64_t> users = usersOf(sides.theirs, file, alignment);
    return usersOf(sides.ours, *ours, alignment).contains(users)
               ? QString()
               : nameApart(file, sides.theirs.package, sides.ours.package);
}

} // namespace

QByteArray digestOf(const PartContent& content)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    const Result<> read = content.stream([&](QByteArrayView chunk) {
        hash.addData(chunk);
        return true;
    });
    return read ? hash.result()
                : QByteArray::number(content.size()) + ' '
                      + QByteArray::number(content.archive()->entries()[content.entry()].crc);
}

bool haveSameContent(const Attachment& a, const Attachment& b)
{
    const PartContent& first = a.part.content;
    const PartContent& second = b.part.content;
    return first == second
           || (first.size() == second.size() && digestOf(first) == digestOf(second));
}

QString nameApart(const Attachment& file, const Package& own, const Package& other)
{
    return uniquePartName(file.part.name, [&](const QString& name) {
        return own.find(name) || (other.find(name) && !haveSameContent(*other.find(name), file));
    });
}

Snapshot withPartRenamed(const Snapshot& snapshot, const QString& name, const QString& newName)
{
    Transaction change(snapshot);
    change.renamePart(name, newName);
    for (const Path& user : attachmentUsers(snapshot).value(name)) {
        const Attr attr = *fileAttributeOf(change.at(user));
        const QString value = change.at(user).text(attr);
        const qsizetype fragment = name.contains('#') ? -1 : value.indexOf('#');
        change.set(user, attr, fragment < 0 ? newName : QString(newName + value.mid(fragment)));
    }
    return change.snapshot();
}

Snapshot withPartsApart(const ThreeWay<Snapshot>& sides, const Alignment& alignment)
{
    ThreeWay<Snapshot> now = sides;
    for (const Attachment& file : sides.theirs.package.attachments()) {
        if (const QString name = suitableNameFor(file, now, alignment); !name.isEmpty())
            now.theirs = withPartRenamed(now.theirs, file.part.name, name);
    }
    return now.theirs;
}

} // namespace nacre::compare
