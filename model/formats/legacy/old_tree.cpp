#include "model/formats/legacy/old_tree.h"

#include "model/formats/payload.h"

namespace nacre::legacy {
namespace {

QStringList outlineLines(const Node& old)
{
    QStringList lines;
    if (const QString text = ownText(old); !text.isEmpty())
        lines.append(text);
    for (const Node& member : membersIn(old)) {
        const QStringList inner = outlineLines(member);
        if (inner.isEmpty())
            continue;
        const QString label = nameIn(member).isEmpty() ? "-" : nameIn(member) + ':';
        if (membersIn(member).isEmpty()) {
            lines.append(label + ' ' + inner.first());
            continue;
        }
        lines.append(label);
        for (const QString& line : inner)
            lines.append("  " + line);
    }
    return lines;
}

} // namespace

Node memberIn(const Node& old, std::initializer_list<QStringView> names)
{
    for (const Node& member : membersIn(old)) {
        if (std::ranges::find(names, nameIn(member)) != names.end())
            return member;
    }
    return {};
}

QString ownText(const Node& old)
{
    const QString& text = old.text(Attr::Value);
    const bool isNull = text == u"null" && foreignKindOf(old) == ForeignKind::Literal;
    const bool isLayout = QStringView(text).trimmed().isEmpty() && text.contains('\n');
    return isNull || isLayout ? QString() : text;
}

bool isBookkeeping(const Node& member, const Node& holder)
{
    const QString& name = nameIn(member);
    if (name == u"modelType" || name == u"idType")
        return true;
    if (name == u"lang" || name == u"language") {
        // Real files have the text where its language belongs.
        constexpr qsizetype longestTag = 16;
        const bool ofText = foreignKindOf(member) == ForeignKind::Attribute
                            || memberIn(holder, {u"text"})
                            || (membersIn(holder).size() == 1 && nameIn(holder).isEmpty());
        return ofText && membersIn(member).isEmpty() && ownText(member).size() <= longestTag;
    }
    if (name == u"First" || name == u"Last")
        return static_cast<bool>(memberIn(holder, {u"keys"}));
    if (name == u"local")
        return ownText(member) == u"true" || ownText(member) == u"false";
    if (name != u"type" && name != u"index")
        return false;
    const bool isKey = nameIn(holder) == u"key" || memberIn(holder, {u"idType"})
                       || (memberIn(holder, {u"local"}) && memberIn(holder, {u"value"}));
    return isKey || memberIn(holder, {u"keys"}) || ownText(member).endsWith(u"Reference");
}

QStringList contentOf(const Node& old)
{
    QStringList texts;
    if (const QString text = ownText(old); !text.isEmpty())
        texts.append(text);
    for (const Node& member : membersIn(old)) {
        if (!isBookkeeping(member, old))
            texts += contentOf(member);
    }
    return texts;
}

QString identifierIn(const Node& old)
{
    if (QString text = ownText(old); !text.isEmpty() || !old)
        return text;
    if (QString id = identifierIn(memberIn(old, {u"identification", u"id"})); !id.isEmpty())
        return id;
    const NodeList keys = membersIn(memberIn(old, {u"keys", u"values"}));
    // A path may lead through the shell to its asset.
    const auto asset = std::ranges::find(
        keys, QString("Asset"), [](const Node& key) { return ownText(memberIn(key, {u"type"})); });
    const Node key = asset == keys.end() ? keys.value(0) : *asset;
    const Node value = memberIn(key ? key : old, {u"value"});
    return ownText(value ? value : key);
}

QString classNameIn(const Node& old)
{
    const Node modelType = memberIn(old, {u"modelType"});
    return modelType ? contentOf(modelType).value(0) : nameIn(old);
}

QString outlineOf(const Node& old)
{
    return outlineLines(old).join('\n');
}

QString jsonOf(const Node& old)
{
    if (membersIn(old).isEmpty())
        return ownText(old);
    return QString::fromUtf8(toBytes(old.without(Attr::Name), {Syntax::Json}).trimmed());
}

} // namespace nacre::legacy
