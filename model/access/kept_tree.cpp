#include "model/access/kept_tree.h"

#include "model/base/limits.h"
#include "model/formats/encoding.h"
#include "model/formats/json_document.h"

#include <QRegularExpression>

namespace nacre::access {
namespace {

KeptTree treeOfJson(const JsonValue& value)
{
    const bool isNull = value.kind() == JsonValue::Kind::Null;
    KeptTree tree{fromUtf8(value.name()), isNull ? QString() : fromUtf8(value.text())};
    for (const JsonValue each : value)
        tree.members.push_back(treeOfJson(each));
    return tree;
}

void readOutline(KeptTree& tree, const QStringList& lines, qsizetype& next, int depth)
{
    static const QRegularExpression labelled(R"(\A([\w:.-]+):(?: (.*))?\z)");
    const QString indent(qsizetype{2} * depth, ' ');
    while (next < lines.size() && lines[next].startsWith(indent)) {
        const QString line = lines[next++].trimmed();
        const auto match = labelled.match(line);
        if (!match.hasMatch()) {
            tree.text += line;
            continue;
        }
        KeptTree member{match.captured(1).section(':', -1), match.captured(2)};
        if (depth < limits::nestingDepth)
            readOutline(member, lines, next, depth + 1);
        tree.members.push_back(std::move(member));
    }
}

} // namespace

KeptTree KeptTree::parse(const QString& kept)
{
    if (const Result<JsonDocument> json = JsonDocument::parse(kept.toUtf8()))
        return treeOfJson(json->root());
    KeptTree tree;
    qsizetype next = 0;
    readOutline(tree, kept.split('\n'), next, 0);
    return tree;
}

QList<const KeptTree*> KeptTree::all(const QStringList& names) const
{
    QList<const KeptTree*> found;
    for (const KeptTree& each : members) {
        if (!names.contains(each.name) || (each.members.empty() && each.text.isEmpty()))
            continue;
        const bool isArray = !each.members.empty() && each.members.front().name.isEmpty();
        found += isArray ? each.all({QString()}) : QList{&each};
    }
    return found;
}

QString KeptTree::textOf(const QString& member) const
{
    const QList<const KeptTree*> found = all({member});
    return found.isEmpty() ? QString() : found.first()->text.trimmed();
}

QList<const KeptTree*> KeptTree::holdersOf(const QString& member) const
{
    if (!all({member}).isEmpty())
        return {this};
    QList<const KeptTree*> found;
    for (const KeptTree& each : members)
        found += each.holdersOf(member);
    return found;
}

} // namespace nacre::access
