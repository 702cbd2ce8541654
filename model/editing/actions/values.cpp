#include "model/editing/actions/values.h"

#include "model/metamodel/builders.h"
#include "model/metamodel/local_values.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"

namespace nacre {
namespace {

constexpr QChar rangeSign = u'…';

QString lastKeyValue(const Node& reference)
{
    const NodeList& keys = reference.list(Attr::Keys);
    return keys.isEmpty() ? QString() : keys.last().text(Attr::Value);
}

QString primaryLanguage(const QString& tag)
{
    return tag.section('-', 0, 0).toLower();
}

} // namespace

QString valueText(const Node& element, const DisplayOptions& display)
{
    const auto typed = [&](Attr attr) {
        return toLocalText(element.text(attr), element.text(Attr::ValueType), display.locale);
    };
    switch (element.type()) {
    case Class::Property:
        return typed(Attr::Value);
    case Class::MultiLanguageProperty:
        return textIn(element.list(Attr::Value), display.language);
    case Class::Range:
        if (!element.has(Attr::Min) && !element.has(Attr::Max))
            return {};
        return QString(typed(Attr::Min) + ' ' + rangeSign + ' ' + typed(Attr::Max)).trimmed();
    case Class::File:
        return element.text(Attr::Value);
    case Class::Blob:
        return element.has(Attr::Value)
                   ? display.locale.formattedDataSize(element.text(Attr::Value).size() * 3 / 4)
                   : QString();
    case Class::ReferenceElement:
        return lastKeyValue(element.child(Attr::Value));
    case Class::RelationshipElement:
    case Class::AnnotatedRelationshipElement:
        return lastKeyValue(element.child(Attr::First)) + " → "
               + lastKeyValue(element.child(Attr::Second));
    default:
        return {};
    }
}

bool hasTypableValue(const Node& element)
{
    return element.is(Class::Property) || element.is(Class::MultiLanguageProperty)
           || element.is(Class::Range) || element.is(Class::File);
}

void setValueText(Transaction& change, const Path& element, const QString& text,
                  const DisplayOptions& display)
{
    const Node node = change.at(element);
    const auto typed = [&](const QString& part) {
        return unlessEmpty(fromLocalText(part, node.text(Attr::ValueType), display.locale));
    };
    if (node.is(Class::Property) || node.is(Class::File)) {
        change.set(element, Attr::Value, typed(text));
    } else if (node.is(Class::MultiLanguageProperty)) {
        change.set(element, Attr::Value,
                   unlessEmpty(withTranslation(node.list(Attr::Value), Class::LangStringTextType,
                                               display.language, text)));
    } else if (node.is(Class::Range)) {
        const QString bounds = QString(text).replace("...", rangeSign).replace("..", rangeSign);
        change.set(element, Attr::Min, typed(bounds.section(rangeSign, 0, 0).trimmed()));
        change.set(element, Attr::Max, typed(bounds.section(rangeSign, 1).trimmed()));
    }
}

Node withoutValues(const Node& element)
{
    return transformed(withOwnLineage(element), [](const Node& node) {
        if (node.is(Class::DataElement))
            return node.without(Attr::Value)
                .without(Attr::ValueId)
                .without(Attr::Min)
                .without(Attr::Max);
        return node.is(Class::Entity)
                   ? node.without(Attr::GlobalAssetId).without(Attr::SpecificAssetIds)
                   : node;
    });
}

qsizetype translationIndex(const NodeList& texts, const QString& language)
{
    const qsizetype best = bestLanguageIndex(texts, language);
    const QString found = texts.value(best).text(Attr::Language);
    return primaryLanguage(found) == primaryLanguage(language) ? best : -1;
}

NodeList withTranslation(NodeList texts, Class type, const QString& language, const QString& text)
{
    const qsizetype index = translationIndex(texts, language);
    if (index >= 0 && text.isEmpty())
        texts.removeAt(index);
    else if (index >= 0)
        texts[index] = texts[index].with(Attr::Text, text);
    else if (!text.isEmpty())
        texts.append(build::langString(type, language, text));
    return texts;
}

QStringList languagesIn(const Node& environment)
{
    QHash<QString, int> byTag;
    forEachReferable(environment, [&](const Path&, const Node& node) {
        if (node.type() != Class::MultiLanguageProperty)
            return;
        for (const Node& text : node.list(Attr::Value))
            ++byTag[text.text(Attr::Language)];
    });
    QMap<QString, int> counts;
    for (const auto [tag, count] : byTag.asKeyValueRange()) {
        if (ruleOf(TextType::Language, Version::V30).allows(tag))
            counts[primaryLanguage(tag)] += count;
    }
    QStringList languages = counts.keys();
    std::ranges::stable_sort(languages, std::greater(),
                             [&](const QString& each) { return counts[each]; });
    return languages;
}

} // namespace nacre
