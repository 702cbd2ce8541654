#include "model/product/names.h"

#include "model/editing/originals.h"
#include "model/metamodel/meaning.h"
#include "model/product/vocabulary.h"

#include <QRegularExpression>

namespace nacre::product {
namespace {

/// Some tools write a sentence where a concept's name belongs.
constexpr qsizetype longestName = 100;

/// Not for a word such as "pH", whose case has a meaning.
QString capitalised(QString name)
{
    if (name.size() > 1 && name[1].isLower())
        name[0] = name[0].toUpper();
    return name;
}

/// Null where the concept only says that there is none.
Node tellingContentOf(const Node& referable, const Resolver& resolver)
{
    static const Term& placeholder = Term::named("placeholder");
    return placeholder.matches(referable) ? Node() : definingContentOf(referable, resolver);
}

/// A description that spells the idShort in one language is the name in the others too.
bool isNamedByDescription(const Node& referable)
{
    const QString name = plainName(referable.text(Attr::IdShort));
    return !name.isEmpty()
           && std::ranges::any_of(referable.list(Attr::Description), [&](const Node& text) {
                  return text.text(Attr::Text).size() <= longestName
                         && plainName(text.text(Attr::Text)) == name;
              });
}

/// Concepts and descriptions often repeat an idShort.
QString asWords(const QString& name)
{
    const QString text = name.simplified();
    return text.contains(' ') ? capitalised(text) : wordsOf(text);
}

} // namespace

QString wordsOf(const QString& idShort)
{
    static const QRegularExpression gaps(
        R"([_\s]+|(?<=\p{Ll}{2})(?=[\p{Lu}\d])|(?<=[\p{Lu}\d])(?=\p{Lu}\p{Ll}{2}))"
        R"(|(?<=\p{Lu}\p{Ll})(?=\p{Lu}\p{L})|(?<=\p{Lu}{2})(?=Of))");
    static const QRegularExpression plainWord(R"(\A\p{Lu}\p{Ll}+\z)");
    static const QRegularExpression placeholder(R"(\{[\d:]*\})");
    // A name with underscores has its words in the case that its author meant.
    const bool isCamelCase = !idShort.contains('_');
    QStringList words = QString(idShort).remove(placeholder).split(gaps, Qt::SkipEmptyParts);
    for (qsizetype index = 1; isCamelCase && index < words.size(); ++index) {
        if (plainWord.match(words[index]).hasMatch())
            words[index] = words[index].toLower();
    }
    return capitalised(words.join(' '));
}

QString presentOrFormerIdShort(const Node& referable)
{
    if (referable.has(Attr::IdShort))
        return referable.text(Attr::IdShort);
    const QString field = originalPrefix.toString() + nacre::nameOf(Attr::IdShort);
    for (const Node& extension : referable.list(Attr::Extensions)) {
        if (extension.text(Attr::Name) == field)
            return extension.text(Attr::Value);
    }
    return {};
}

QString nameOf(const Node& referable, const Resolver& resolver, const QString& language)
{
    if (QString name = textIn(referable.list(Attr::DisplayName), language).simplified();
        !name.isEmpty())
        return name;
    const QString ofConcept =
        referable.is(Class::SubmodelElement)
            ? textIn(tellingContentOf(referable, resolver).list(Attr::PreferredName), language)
            : QString();
    const bool isTelling = std::ranges::any_of(ofConcept, [](QChar c) { return c.isLetter(); });
    if (isTelling && ofConcept.size() <= longestName)
        return asWords(ofConcept);
    if (isNamedByDescription(referable))
        return asWords(textIn(referable.list(Attr::Description), language));
    return wordsOf(referable.text(Attr::IdShort));
}

QStringList namesOf(const NodeList& siblings, const Resolver& resolver, const QString& language)
{
    QStringList names;
    QHash<QString, int> uses;
    for (const Node& sibling : siblings) {
        names.append(nameOf(sibling, resolver, language));
        ++uses[names.last()];
    }
    for (qsizetype index = 0; index < names.size(); ++index) {
        if (uses[names[index]] > 1 && siblings[index].has(Attr::IdShort))
            names[index] = wordsOf(siblings[index].text(Attr::IdShort));
    }
    return names;
}

QString definitionOf(const Node& referable, const Resolver& resolver, const QString& language)
{
    QString text = textIn(tellingContentOf(referable, resolver).list(Attr::Definition), language);
    if (text.trimmed().isEmpty() && !isNamedByDescription(referable))
        text = textIn(referable.list(Attr::Description), language);
    return text.trimmed();
}

} // namespace nacre::product
