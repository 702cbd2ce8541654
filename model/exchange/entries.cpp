#include "model/exchange/entries.h"

#include "model/base/ascii.h"
#include "model/editing/actions/values.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/patterns.h"
#include "model/product/parts.h"
#include "model/tables/xlsx_writer.h"

#include <QCryptographicHash>

namespace nacre::exchange {
namespace {

qsizetype placeOfLanguage(const NodeList& texts, const QString& language)
{
    const auto found = std::ranges::find_if(texts, [&](const Node& each) {
        return each.text(Attr::Language).trimmed().compare(language, Qt::CaseInsensitive) == 0;
    });
    return found == texts.end() ? -1 : found - texts.begin();
}

} // namespace

std::optional<Entry> Entry::named(const QString& word, const Node& element,
                                  const QString& usualLanguage)
{
    if (element.is(Class::Range)) {
        const QString end = word.toLower();
        return end == u"min" || end == u"max"
                   ? std::optional(Entry{end == u"min" ? Attr::Min : Attr::Max})
                   : std::nullopt;
    }
    if (element.is(Class::Entity) && word.isEmpty())
        return Entry{Attr::GlobalAssetId};
    if (!element.is(Class::MultiLanguageProperty))
        return hasTypableValue(element) && word.isEmpty() ? std::optional(Entry()) : std::nullopt;
    const NodeList& texts = element.list(Attr::Value);
    const QString language = word.isEmpty() ? usualLanguage : word;
    qsizetype place = placeOfLanguage(texts, word);
    if (place < 0 && !language.contains('-'))
        place = translationIndex(texts, language);
    if (place >= 0)
        return Entry{Attr::Value, texts[place].text(Attr::Language).trimmed()};
    return patterns::isLanguageTag(language)
               ? std::optional(Entry{Attr::Value, patterns::canonicalLanguageTag(language)})
               : std::nullopt;
}

QList<Entry> Entry::allOf(const Node& element, const QString& usualLanguage)
{
    if (element.is(Class::Range))
        return {{Attr::Min}, {Attr::Max}};
    if (!element.is(Class::MultiLanguageProperty))
        return hasTypableValue(element) ? QList{Entry()} : QList<Entry>();
    QList<Entry> entries;
    for (const Node& text : element.list(Attr::Value)) {
        if (const Entry entry{Attr::Value, text.text(Attr::Language).trimmed()};
            !entries.contains(entry))
            entries.append(entry);
    }
    return entries.isEmpty() ? QList{Entry{Attr::Value, usualLanguage}} : entries;
}

QString Entry::word() const
{
    return attr == Attr::Min || attr == Attr::Max ? nameOf(attr) : language;
}

QString Entry::textIn(const Node& element) const
{
    const NodeList& texts = element.list(attr);
    return element.is(Class::MultiLanguageProperty)
               ? texts.value(placeOfLanguage(texts, language)).text(Attr::Text)
               : element.text(attr);
}

void Entry::set(Transaction& change, const Path& element, const QString& text) const
{
    const Node node = change.at(element);
    if (textIn(node) == text)
        return;
    if (node.is(Class::Entity)) {
        product::setPartAssetId(change, element, text);
        return;
    }
    if (!node.is(Class::MultiLanguageProperty)) {
        change.set(element, attr, unlessEmpty(text));
        return;
    }
    NodeList texts = node.list(attr);
    if (const qsizetype place = placeOfLanguage(texts, language); place < 0)
        texts.append(build::langString(Class::LangStringTextType, language, text));
    else if (text.isEmpty())
        texts.removeAt(place);
    else
        texts[place] = texts[place].with(Attr::Text, text);
    change.set(element, attr, unlessEmpty(texts));
}

QString comparableName(const QString& name)
{
    return transliterated(name).toLower().removeIf([](QChar c) { return !c.isLetterOrNumber(); });
}

QString fingerprintOf(const QString& text)
{
    // Spreadsheets differ in what they keep of line ends, spaces and control characters.
    const QString kept = text.left(tables::longestCellText).simplified().removeIf([](QChar c) {
        return c.category() == QChar::Other_Control;
    });
    return QCryptographicHash::hash(kept.toUtf8(), QCryptographicHash::Sha256).toHex().left(10);
}

} // namespace nacre::exchange
