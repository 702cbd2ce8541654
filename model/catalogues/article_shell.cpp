#include "model/catalogues/article_shell.h"

#include "model/authoring/facts.h"
#include "model/authoring/new_product.h"
#include "model/authoring/technical_values.h"
#include "model/base/tr.h"
#include "model/catalogues/feature_elements.h"
#include "model/dictionaries/entry_nodes.h"
#include "model/dictionaries/picking.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/patterns.h"
#include "model/metamodel/traversal.h"

#include <QMimeDatabase>
#include <QRegularExpression>
#include <QUrl>

namespace nacre::catalogues {
namespace {

using authoring::Author;
using dictionaries::withValues;

constexpr qsizetype longestDescription = 1023;
constexpr qsizetype longestLink = 2000;

Value translationsOf(const Texts& texts)
{
    return unlessEmpty(
        dictionaries::langStringsOf(texts, Class::LangStringTextType, longestDescription));
}

bool isWebAddress(const QUrl& url)
{
    return url.isValid() && !url.host().isEmpty()
           && (url.scheme() == u"http" || url.scheme() == u"https");
}

/// Empty unless it is a web address.
QString linkOf(const Media& media, const ShellOptions& options)
{
    QString text = QString(media.source).replace('\\', '/');
    if (!text.contains(':') && !options.filesAddress.isEmpty())
        text = options.filesAddress + (options.filesAddress.endsWith('/') ? "" : "/")
               + text.mid(text.startsWith('/'));
    const QUrl url(text);
    const QString link = url.toString(QUrl::FullyEncoded).replace('[', "%5B").replace(']', "%5D");
    return isWebAddress(url) && link.size() <= longestLink && patterns::isUriReference(link)
               ? link
               : QString();
}

/// Catalogues also write "url" or "pdf" there.
QString contentTypeOf(const Media& media)
{
    static const QRegularExpression form(R"(\A[a-z]{1,20}/[-+.\w]{1,79}\z)");
    return media.contentType.contains(form)
               ? media.contentType
               : QMimeDatabase()
                     .mimeTypeForFile(QUrl(media.source).fileName(), QMimeDatabase::MatchExtension)
                     .name();
}

Node withLink(const Node& instance, const Media& media, const QString& link)
{
    return transformed(instance, [&](const Node& node) {
        return node.is(Class::File) ? node.with(Attr::Value, unlessEmpty(link))
                                          .with(Attr::ContentType, contentTypeOf(media))
                                    : node;
    });
}

/// The making of one product's document.
struct ShellBuilder {
    const Article& article;
    const ShellOptions& options;
    Gaps& gaps;
    Author author;
    Transaction change;
    Path shell = {{Attr::AssetAdministrationShells, 0}};
    Path technicalData = {{Attr::Submodels, 1}};

    void describe()
    {
        authoring::setFact(change, shell, "fact/product-type", article.type, author);
        for (const Path& submodel : {Path{{Attr::Submodels, 0}}, technicalData})
            change.replace(submodel, withValues(change.at(submodel),
                                                {{"ManufacturerProductDesignation",
                                                  translationsOf(article.designations)}}));
        const QString name = article.type.isEmpty() ? article.number : article.type;
        change.replace(shell, dictionaries::withNames(change.at(shell), {{article.language, name}})
                                  .with(Attr::IdShort, toIdShort(article.number.left(50)))
                                  .with(Attr::Description, translationsOf(article.descriptions)));
        for (const auto& [kind, value] :
             {std::pair("supplierPartId", article.number), std::pair("gtin", article.gtin)}) {
            if (!value.isEmpty())
                change.append(shell / Attr::AssetInformation, Attr::SpecificAssetIds,
                              Node(Class::SpecificAssetId,
                                   {{Attr::Name, QString(kind)}, {Attr::Value, value}}));
        }
        const auto isLong = [](const QString& text) { return text.size() > longestDescription; };
        for (const auto& [gap, applies] :
             {std::pair(Gap::Manufacturer, article.manufacturer.isEmpty()),
              std::pair(Gap::OrderCode, article.manufacturerNumber.isEmpty()),
              std::pair(Gap::Address, true),
              std::pair(Gap::LongText, std::ranges::any_of(article.descriptions, isLong))}) {
            if (applies)
                gaps.add(gap, article.number);
        }
    }

    void classify(const FeatureSet& set)
    {
        if (set.classCode.isEmpty())
            return;
        dictionaries::Classification stated{set.system, set.release, set.classCode, set.classCode,
                                            set.classNames};
        // Another release may use the code for another class.
        if (const auto known = options.dictionaries.find(set.classCode);
            known && known->isClass && known->system == set.system && known->release == set.release)
            stated = {set.system, set.release, known->id, known->code, known->names};
        dictionaries::addClassification(change, technicalData, stated, author);
    }

    /// Each classification system gets an area of its own.
    void addFeatures(const Resolver& target)
    {
        FeatureConverter converter{article, options.dictionaries, target, gaps};
        QList<std::pair<QString, NodeList>> areas;
        for (const FeatureSet& set : article.featureSets) {
            classify(set);
            if (!set.features.empty())
                areas.append({set.system, converter.elementsFor(set.features, set.system)});
        }
        if (areas.isEmpty())
            return;
        const Path first = authoring::placeForTechnicalValues(change, technicalData, author);
        NodeList filled;
        for (const auto& [system, elements] : std::as_const(areas)) {
            Node area = withOwnLineage(change.at(first)).with(Attr::Value, elements);
            if (areas.size() > 1 && !system.isEmpty())
                area = area.with(Attr::DisplayName,
                                 authoring::displayNameOf(system + " features", "en"));
            filled.append(area);
        }
        change.set(containerOf(first), Attr::Value, filled);
        dictionaries::addConcepts(change, converter.concepts.values());
    }

    /// Replaces the blank item of a new list by a filled copy for each of `media`.
    void fillList(const Path& list, const QList<Media>& media,
                  const std::function<Node(const Node&, const Media&)>& fill)
    {
        const Node blank = change.at(list / Step{Attr::Value, 0});
        NodeList items;
        for (const Media& each : media)
            items.append(withLink(fill(withOwnLineage(blank), each), each, linkOf(each, options)));
        change.set(list, Attr::Value, items);
    }

    void addPictures(const QList<Media>& pictures)
    {
        const TemplatePtr source = author.library.named("technical-data");
        const Path general =
            product::find({change.at(technicalData), technicalData}, "technical/general").path;
        const Slot* slot = source->root().child(u"GeneralInformation")->child(u"ProductImages");
        fillList(instantiate(change, {general}, {source, slot}), pictures,
                 [](const Node& item, const Media&) { return item; });
    }

    Node describedDocument(const Node& blank, const Media& media)
    {
        gaps.add(Gap::DocumentFacts, article.number);
        const bool isLinked = !linkOf(media, options).isEmpty();
        if (!isLinked)
            gaps.add(Gap::Link, article.number + ", " + media.source);
        const QString name = isLinked ? QUrl(media.source).fileName() : media.source;
        const Texts titles = media.titles.isEmpty()
                                 ? Texts{{article.language, name.isEmpty() ? media.source : name}}
                                 : media.titles;
        const Node document =
            withValues(blank, {{"DocumentIdentifier", dictionaries::cleanText(name)},
                               {"DocumentDomainId", article.supplier},
                               {"Title", translationsOf(titles)}});
        return transformed(document, [&](const Node& node) {
            return node.text(Attr::IdShort) == u"Language" && !media.language.isEmpty()
                       ? node.with(
                             Attr::Value,
                             NodeList{
                                 node.list(Attr::Value).value(0).with(Attr::Value, media.language)})
                       : node;
        });
    }

    void addMedia()
    {
        QList<Media> pictures;
        QList<Media> documents;
        for (const Media& each : article.media) {
            const bool isPicture =
                contentTypeOf(each).startsWith(u"image/") && !linkOf(each, options).isEmpty()
                && QStringList{"", "normal", "detail", "thumbnail"}.contains(each.purpose);
            (isPicture ? pictures : documents).append(each);
        }
        if (!pictures.isEmpty())
            addPictures(pictures);
        if (documents.isEmpty())
            return;
        const Path submodel =
            insertTemplate(change, {shell}, author.library.named("handover-documentation"));
        fillList(submodel / Step{Attr::SubmodelElements, 0}, documents,
                 [this](const Node& blank, const Media& media) {
                     return describedDocument(blank, media);
                 });
    }

    void setIds()
    {
        change.set(shell, Attr::Id, idFor(article, "aas", options));
        NodeList references;
        for (qsizetype index = 0; index < change.environment().list(Attr::Submodels).size();
             ++index) {
            const Path submodel{{Attr::Submodels, index}};
            change.set(submodel, Attr::Id,
                       idFor(article, change.at(submodel).text(Attr::IdShort), options));
            references.append(build::referenceTo(change.at(submodel)));
        }
        change.set(shell, Attr::Submodels, references);
    }
};

} // namespace

Result<> ShellOptions::check() const
{
    if (!filesAddress.isEmpty() && !isWebAddress(QUrl(filesAddress)))
        return Failure{Tr::tr("The address of the files must begin with https:// or http://."),
                       filesAddress};
    if (!idPrefix.isEmpty()
        && (QUrl(idPrefix).scheme().isEmpty() || !patterns::isUriReference(idPrefix)))
        return Failure{Tr::tr("Ids must begin like a URI, such as https://example.com/products/."),
                       idPrefix};
    return Done{};
}

QString idFor(const Article& article, const QString& part, const ShellOptions& options)
{
    const QString& prefix = options.idPrefix;
    if (prefix.isEmpty())
        return "urn:uuid:"
               + stableUuid(
                   QStringList{article.supplier, article.manufacturer, article.number, part}.join(
                       '\n'));
    return prefix + (prefix.back().isLetterOrNumber() ? "/" : "")
           + QString::fromLatin1(QUrl::toPercentEncoding(article.number))
           + (part == u"asset" ? QString() : '/' + part);
}

Snapshot shellFor(const Article& article, const ShellOptions& options, const Resolver& target,
                  Gaps& gaps)
{
    const Author author{options.templates, {article.language, QLocale::c()}};
    const Snapshot begun = authoring::newProduct(
        {article.manufacturer},
        {.orderCode = article.manufacturerNumber, .uri = idFor(article, "asset", options)},
        {author.library.named("nameplate"), author.library.named("technical-data")}, author);
    ShellBuilder builder{article, options, gaps, author, Transaction(begun)};
    builder.describe();
    builder.addFeatures(target);
    builder.addMedia();
    builder.setIds();
    return builder.change.snapshot();
}

} // namespace nacre::catalogues
