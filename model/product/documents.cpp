#include "model/product/documents.h"

#include "model/base/language.h"
#include "model/base/tr.h"
#include "model/product/joining.h"
#include "model/product/names.h"
#include "model/product/vocabulary.h"

#include <QRegularExpression>

namespace nacre::product {
namespace {

bool isFile(const Element& element)
{
    return element.node.is(Class::File) || element.node.is(Class::Blob);
}

void collectFiles(const Element& element, ProductDocument& document)
{
    static const Term& preview = Term::named("document/preview");
    if (!isFile(element)) {
        for (const Element& child : element.children())
            collectFiles(child, document);
    } else if (!preview.matches(element.node)) {
        document.files.append(element);
    } else if (isFilled(element.node)) {
        document.preview = element;
    }
}

/// A class of VDI 2770 goes first, since every reader knows those.
QString classNameOf(const Source& source, const Element& document)
{
    QString other;
    for (const Element& each : findAll(document, "document/classification") + QList{document}) {
        const QString id = source.textOf(find(each, "document/class-id"));
        const QString system = source.textOf(find(each, "document/class-system"));
        const QString name = source.textOf(find(each, "document/class-name"));
        const bool isVdi = system.contains(u"2770") || (system.isEmpty() && name.isEmpty());
        if (QString known = Term::named("vdi2770/" + id).label(); isVdi && !known.isEmpty())
            return known;
        if (other.isEmpty())
            other = name.isEmpty() ? id : name;
    }
    return other;
}

ProductDocument editionOf(const Source& source, const Element& document, const Element& edition)
{
    static const QRegularExpression separators("[,;\\s]+");
    ProductDocument result{edition};
    result.title = source.textOf(find(edition, "document/title")).simplified();
    result.version = source.textOf(find(edition, "document/version"));
    result.date = source.textOf(find(edition, "document/date"));
    for (const Element& language : findAll(edition, "document/language"))
        result.languages += source.textOf(language).split(separators, Qt::SkipEmptyParts);
    result.languages.removeDuplicates();
    collectFiles(edition, result);
    const QString name = wordsOf(presentOrFormerIdShort(document.node));
    const bool isNameTelling = !name.isEmpty() && plainName(name) != u"document";
    if (result.title.isEmpty() && !isNameTelling)
        result.title = source.textOf(result.files.value(0));
    if (result.title.isEmpty())
        result.title = name.isEmpty() ? Tr::tr("Untitled document") : name;
    return result;
}

QList<ProductDocument> editionsOf(const Source& source, const Element& document)
{
    QList<Element> editions = findAll(document, "document/edition");
    editions.removeIf([](const Element& each) { return !each.isContainer(); });
    QList<ProductDocument> found;
    for (const Element& edition : editions.isEmpty() ? QList{document} : editions)
        found.append(editionOf(source, document, edition));
    // A file beside the versions belongs to the document all the same.
    for (const Element& child : editions.isEmpty() ? QList<Element>() : document.children()) {
        const auto holds = [&](const Element& each) { return isWithin(each.path, child.path); };
        if (std::ranges::none_of(editions, holds))
            collectFiles(child, found.first());
    }
    const QString className = classNameOf(source, document);
    for (ProductDocument& each : found)
        each.className = className;
    return found;
}

/// As opposed to a list or a folder of documents.
bool isOneDocument(const Element& element)
{
    static const Term& document = Term::named("document");
    if (!element.isContainer() || element.node.is(Class::SubmodelElementList))
        return isFile(element);
    if (find(element, "document/edition") || find(element, "document/title"))
        return true;
    const QList<Element> children = element.children();
    const auto isGroupedDocument = [](const Element& child) {
        return child.isContainer() && document.matches(child.node);
    };
    return (document.matches(element.node) || std::ranges::any_of(children, isFile))
           && std::ranges::none_of(children, isGroupedDocument);
}

/// Qt knows a language's name in English and in that language itself.
QString languageInWords(const QString& code)
{
    const QLocale::Language language = QLocale::codeToLanguage(code.toLower());
    if (language == QLocale::AnyLanguage || language == QLocale::C)
        return code;
    if (spokenLanguage() == u"en" || language == QLocale::English)
        return language == QLocale::English ? Tr::tr("English")
                                            : QLocale::languageToString(language);
    const QLocale locale(language);
    return locale.language() == language ? locale.nativeLanguageName() : code;
}

} // namespace

QString ProductDocument::languagesInWords() const
{
    QStringList words;
    for (const QString& code : languages)
        words.append(languageInWords(code));
    return words.join(", ");
}

QString ProductDocument::details() const
{
    return joinedFilled({languagesInWords(),
                         version.isEmpty() ? version : Tr::tr("Version %1").arg(version), date});
}

bool ProductDocument::mentions(const QString& word) const
{
    return QString(title + ' ' + className + ' ' + details()).contains(word, Qt::CaseInsensitive);
}

QList<ProductDocument> documentsOf(const Source& source, const Element& submodel)
{
    QList<ProductDocument> documents;
    for (const Element& child : submodel.children())
        documents += isOneDocument(child) ? editionsOf(source, child) : documentsOf(source, child);
    return documents;
}

QList<ProductDocument> filledDocumentsOf(const Source& source, const Element& submodel)
{
    QList<ProductDocument> documents = documentsOf(source, submodel);
    documents.removeIf([](const ProductDocument& each) {
        const auto hasValue = [](const Element& file) { return isFilled(file.node); };
        return !isFilled(each.element.node) && std::ranges::none_of(each.files, hasValue);
    });
    return documents;
}

QStringList documentIdsOf(const Element& submodel)
{
    QStringList ids;
    for (const Element& each : findBelow(submodel, "document-id")) {
        if (isFilled(each.node))
            ids.append(each.node.text(Attr::Value));
    }
    return ids;
}

} // namespace nacre::product
