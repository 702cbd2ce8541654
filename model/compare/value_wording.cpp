#include "model/compare/value_wording.h"

#include "model/base/tr.h"
#include "model/metamodel/references.h"
#include "model/product/joining.h"

namespace nacre::compare {
namespace {

QString foreignInWords(const Node& node)
{
    QStringList parts{node.text(Attr::Value)};
    for (const Node& child : node.list(Attr::Foreign))
        parts.append(foreignInWords(child));
    const QString content = product::joinedFilled(parts, ", ");
    return product::joinedFilled(
        {node.text(Attr::Name), node.has(Attr::Foreign) ? '(' + content + ')' : content}, ": ");
}

QString nodeInWords(const Node& node)
{
    if (node.type() == Class::Foreign)
        return foreignInWords(node);
    if (node.is(Class::Reference))
        return referenceText(node);
    if (node.is(Class::AbstractLangString))
        return node.text(Attr::Text);
    if (node.is(Class::Property) && !node.has(Attr::IdShort))
        return node.text(Attr::Value);
    QStringList parts;
    for (const Member& member : node.members()) {
        if (member.attr != Attr::Misspellings && member.attr != Attr::DataSpecification)
            parts.append(valueInWords(member.value));
    }
    return product::joinedFilled(parts, ", ");
}

} // namespace

QString valueInWords(const Value& value)
{
    if (const auto* text = std::get_if<QString>(&value))
        return text->isEmpty() ? Tr::tr("an empty text") : *text;
    if (const auto* node = std::get_if<Node>(&value))
        return nodeInWords(*node);
    const auto* items = std::get_if<NodeList>(&value);
    QStringList parts;
    for (const Node& item : items ? *items : NodeList())
        parts.append(nodeInWords(item));
    return items && parts.isEmpty() ? Tr::tr("an empty list") : parts.join("; ");
}

TextPair withVisibleSpaces(TextPair texts)
{
    if (texts.first == texts.second || texts.first.simplified() != texts.second.simplified())
        return texts;
    for (QString* text : {&texts.first, &texts.second}) {
        text->replace(u' ', u'·').replace(u'\n', u'¶').replace(u'\t', u'→').replace(u'\r', u'¤');
        for (QChar& sign : *text)
            sign = sign.isSpace() ? QChar(u'°') : sign;
    }
    return texts;
}

TextPair cutToDifference(TextPair texts, qsizetype longest)
{
    constexpr qsizetype lead = 12;
    const qsizetype shared =
        std::ranges::mismatch(texts.first, texts.second).in1 - texts.first.begin();
    const bool skips = std::max(texts.first.size(), texts.second.size()) > longest
                       && shared > std::max(longest / 2, lead);
    for (QString* text : {&texts.first, &texts.second}) {
        if (skips)
            *text = u'…' + text->mid(shared - lead);
        if (text->size() > longest)
            *text = text->left(longest) + u'…';
    }
    return texts;
}

} // namespace nacre::compare
