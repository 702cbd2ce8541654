#include "app/cli/products.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/product/documents.h"
#include "model/product/parts.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace nacre::cli {
namespace {

using product::Element;
using product::Kind;
using product::Product;
using product::Source;

void describeShow(QCommandLineParser& parser)
{
    parser.addOption(jsonOption());
    describeProductChoice(parser);
}

QJsonValue textOrNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : text;
}

/// Scripts get numbers, dates and truth values as they are stored, in any locale.
QString storedText(const Source& source, const Element& element)
{
    const Node& node = element.node;
    if (node.is(Class::Range))
        return QString(node.text(Attr::Min) + " … " + node.text(Attr::Max)).trimmed();
    const QString stored = node.is(Class::Blob) ? QString() : node.text(Attr::Value).trimmed();
    return stored.isEmpty() ? source.textOf(element) : stored;
}

QJsonArray technicalDataJson(const Source& source, const Product& product)
{
    QJsonArray values;
    QStringList sections;
    for (const product::SheetRow& row : product.technicalProperties(source)) {
        sections = sections.mid(0, row.depth);
        if (row.isHeading)
            sections.append(row.name);
        else
            values.append(QJsonObject{{"name", row.name},
                                      {"value", storedText(source, row.element)},
                                      {"unit", textOrNull(row.unit)},
                                      {"sections", QJsonArray::fromStringList(sections)}});
    }
    return values;
}

QJsonObject documentJson(const product::ProductDocument& document)
{
    QJsonArray files;
    for (const Element& file : document.files) {
        if (file.node.is(Class::File) && product::isFilled(file.node))
            files.append(file.node.text(Attr::Value));
    }
    return {{"title", document.title},
            {"class", textOrNull(document.className)},
            {"languages", QJsonArray::fromStringList(document.languages)},
            {"version", textOrNull(document.version)},
            {"files", files}};
}

QJsonArray partsJson(const Source& source, const QList<product::ProductPart>& parts)
{
    QJsonArray list;
    for (const product::ProductPart& part : parts) {
        bool isNumber = false;
        const double count = storedText(source, part.count).toDouble(&isNumber);
        list.append(QJsonObject{{"name", part.name},
                                {"assetId", textOrNull(part.assetId)},
                                {"count", isNumber ? QJsonValue(count) : QJsonValue()},
                                {"parts", partsJson(source, part.parts)}});
    }
    return list;
}

QJsonObject productJson(const Source& source, const Product& product)
{
    const auto fact = [&](const QString& term) {
        return textOrNull(storedText(source, product.fact(term)));
    };
    QJsonArray documents;
    for (const Element& submodel : product.submodelsOf(Kind::Documents)) {
        for (const product::ProductDocument& document :
             product::filledDocumentsOf(source, submodel))
            documents.append(documentJson(document));
    }
    QJsonArray parts;
    for (const Element& submodel : product.submodelsOf(Kind::Parts)) {
        for (const auto& top : partsJson(source, product::partsOf(source, submodel))) {
            QJsonObject part = top.toObject();
            part.insert("submodel", titleOf(submodel.node));
            part.insert("listsWholes", product::listsWholes(submodel));
            parts.append(part);
        }
    }
    return {{"shell", textOrNull(product.shell.node.text(Attr::Id))},
            {"manufacturer", fact("fact/manufacturer")},
            {"designation", fact("fact/designation")},
            {"orderCode", fact("fact/order-code")},
            {"articleNumber", fact("fact/article-number")},
            {"serialNumber", fact("fact/serial-number")},
            {"technicalData", technicalDataJson(source, product)},
            {"documents", documents},
            {"parts", parts}};
}

void printProduct(const Source& source, const Product& product)
{
    QList<std::pair<QString, QString>> lines;
    if (const Element maker = product.fact("fact/manufacturer"))
        lines.append({product::Term::named("fact/manufacturer").label(), source.textOf(maker)});
    for (const product::SheetRow& row :
         product.mainFacts(source) + product::keyRatingsOf(product.technicalProperties(source)))
        lines.append({row.name, row.valueWithUnit()});
    for (const Element& submodel : product.submodels)
        lines.append({'[' + titleOf(submodel.node) + ']', product::summaryOf(source, submodel)});
    qsizetype width = 0;
    for (const auto& line : std::as_const(lines))
        width = std::max(width, line.first.size());
    printResult(product.shell ? product.title(source).simplified()
                              : Tr::tr("Submodels of no shell"));
    for (const auto& [name, value] : std::as_const(lines))
        printResult("  " + name.simplified().leftJustified(width + 2) + value.simplified());
}

Exit runShow(const QCommandLineParser& arguments)
{
    if (arguments.positionalArguments().size() != 1)
        return failUsage(Tr::tr("Name one file."));
    const Result<ChosenProducts> chosen = openProducts(arguments);
    if (!chosen)
        return fail(chosen.failure());
    QJsonArray list;
    for (const Product& product : chosen->products) {
        if (arguments.isSet("json"))
            list.append(productJson(chosen->source, product));
        else
            printProduct(chosen->source, product);
    }
    if (arguments.isSet("json"))
        printResult(QJsonDocument(list));
    return Exit::Done;
}

} // namespace

Command showCommand()
{
    return {"show", Tr::tr("Sum up the products that a file describes."), describeShow, runShow};
}

} // namespace nacre::cli
