#include "model/product/report.h"

#include "model/base/atomic_file.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/package/picture.h"
#include "model/product/carbon_footprint.h"
#include "model/product/contacts.h"
#include "model/product/documents.h"
#include "model/product/label.h"
#include "model/product/nameplate.h"
#include "model/product/names.h"
#include "model/product/parts.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>

namespace nacre::product {
namespace {

// Only what both browsers and QTextDocument understand.
constexpr QStringView reportStyle = uR"(
body { font-family: sans-serif; font-size: 11px; color: #1c2128; background: #fff; }
h1 { font-size: 22px; margin: 2px 0 8px 0; }
h2 { font-size: 15px; color: #1f4e82; margin: 22px 0 4px 0; }
table { border-collapse: collapse; margin-bottom: 8px; }
td, th { vertical-align: top; text-align: left; }
td.cell, th { border-bottom: 1px solid #d5d9de; padding: 3px 8px 3px 0; overflow-wrap: anywhere; }
.quiet { color: #59626d; }
)";
constexpr QStringView screenStyle =
    u"@media screen { body { max-width: 800px; margin: 32px auto; font-size: 14px; } }";

QString escaped(const QString& text)
{
    return text.toHtmlEscaped().replace('\n', "<br>");
}

QString quiet(const QString& text)
{
    return "<span class=\"quiet\">" + escaped(text) + "</span>";
}

QString paragraph(const QString& text)
{
    return text.isEmpty() ? text : "<p>" + quiet(text) + "</p>\n";
}

QString indented(const QString& html, int depth)
{
    constexpr int indent = 14;
    constexpr int deepest = 8;
    return QString("<div style=\"margin-left: %1px\">").arg(std::min(depth, deepest) * indent)
           + html + "</div>";
}

QString imageTag(const QImage& image, QSize room, const QString& description)
{
    QBuffer png;
    if (image.isNull() || !image.save(&png, "PNG"))
        return {};
    const QSize size = image.size().scaled(room.boundedTo(image.size()), Qt::KeepAspectRatio);
    return QString(R"(<img width="%1" height="%2" )").arg(size.width()).arg(size.height())
           + "alt=\"" + description.toHtmlEscaped() + "\" src=\"data:image/png;base64,"
           + png.data().toBase64() + "\">";
}

QString imageTag(const std::optional<Part>& part, QSize room, const QString& description)
{
    // Paper shows more dots than a screen.
    return part ? imageTag(pictureIn(*part, room * 3), room, description) : QString();
}

/// `widths` are in percent. The cells are HTML, and the headings are text.
QString tableOf(const QList<int>& widths, const QList<QStringList>& rows,
                const QStringList& headings = {})
{
    if (rows.isEmpty())
        return {};
    QString html = R"(<table width="100%" cellspacing="0">)";
    if (!headings.isEmpty()) {
        html += "<thead><tr>";
        for (const QString& heading : headings)
            html += R"(<th align="left">)" + escaped(heading) + "</th>";
        html += "</tr></thead>";
    }
    for (const QStringList& row : rows) {
        html += "<tr>";
        for (qsizetype column = 0; column < widths.size(); ++column)
            html += R"(<td class="cell" width=")" + QString::number(widths[column]) + "%\">"
                    + row.value(column) + "</td>";
        html += "</tr>\n";
    }
    return html + "</table>\n";
}

QString sheetTable(const Sheet& sheet)
{
    QList<QStringList> rows;
    for (const SheetRow& row : filledRowsOf(sheet)) {
        // The name of a picture's file tells a reader nothing.
        if (row.element.node.text(Attr::ContentType).startsWith(u"image/"))
            continue;
        const QString name = row.isHeading ? "<b>" + escaped(row.name) + "</b>" : quiet(row.name);
        rows.append({indented(name, row.depth), escaped(row.valueWithUnit())});
    }
    return tableOf({45, 55}, rows);
}

QString nameplateHtml(const Source& source, const Element& submodel)
{
    const Nameplate plate = nameplateOf(source, submodel);
    Sheet rows;
    for (const auto& [term, element] :
         {std::pair("fact/manufacturer", plate.manufacturer),
          std::pair("fact/designation", plate.designation), std::pair("fact/uri", plate.uri)})
        rows.append({element, Term::named(term).label(), source.textOf(element)});
    constexpr qsizetype marksPerRow = 5;
    QString marks;
    for (qsizetype index = 0; index < plate.markings.size(); ++index) {
        const Marking& marking = plate.markings[index];
        if (index > 0 && index % marksPerRow == 0)
            marks += "</tr><tr>";
        const QString picture = imageTag(source.partOf(marking.picture), {90, 44}, marking.name);
        marks += R"(<td align="center" style="padding: 10px 18px 0 0; text-align: center">)"
                 + (picture.isEmpty() ? picture : picture + "<br>")
                 + quiet((marking.name + ' ' + marking.text).trimmed()) + "</td>";
    }
    return sheetTable(rows + plate.facts + plate.address + plate.rest)
           + (marks.isEmpty() ? marks : "<table><tr>" + marks + "</tr></table>");
}

QString documentsHtml(const Source& source, const Element& submodel)
{
    QList<QStringList> rows;
    for (const ProductDocument& each : filledDocumentsOf(source, submodel))
        rows.append({escaped(each.title), escaped(each.className), escaped(each.languagesInWords()),
                     escaped(each.version), escaped(each.date)});
    return tableOf(
        {38, 22, 15, 11, 14}, rows,
        {Tr::tr("Title"), Tr::tr("Class"), Tr::tr("Language"), Tr::tr("Version"), Tr::tr("Date")});
}

void appendPartRows(const Source& source, const QList<ProductPart>& parts, int depth,
                    QList<QStringList>& rows)
{
    for (const ProductPart& part : parts) {
        rows.append({indented(escaped(part.name), depth),
                     escaped(source.textOf(part.count) + ' ' + source.unitOf(part.count)),
                     quiet(part.assetId)});
        appendPartRows(source, part.parts, depth + 1, rows);
    }
}

QString partsHtml(const Source& source, const Element& submodel)
{
    QList<QStringList> rows;
    appendPartRows(source, partsOf(source, submodel), 0, rows);
    const QString remark = Tr::tr("This lists what the asset is built into, and not its parts.");
    return (listsWholes(submodel) ? paragraph(remark) : QString())
           + tableOf({36, 9, 55}, rows, {Tr::tr("Part"), Tr::tr("Count"), Tr::tr("Asset id")});
}

QString footprintsHtml(const Source& source, const Element& submodel)
{
    QString html;
    for (const Footprint& footprint : footprintsOf(source, submodel)) {
        Sheet rows{{.name = footprint.basis(), .isHeading = true}};
        if (footprint.isTransport)
            rows.first().name.prepend(Tr::tr("Transport") + " · ");
        for (const PhaseFigure& figure : footprint.figures)
            rows.append({{}, figure.phases, source.textOf(figure.amount), footprint.unit, 1});
        if (footprint.figures.size() > 1)
            rows.append({{}, Tr::tr("Total"), footprint.totalText(source.display.locale), {}, 1});
        const QString remarks =
            QStringList(footprint.remarks + QStringList(footprint.validity)).join(' ').trimmed();
        if (const QString table = sheetTable(rows); !table.isEmpty())
            html += table + paragraph(remarks);
    }
    return html;
}

QString contactsHtml(const Source& source, const Element& submodel)
{
    Sheet rows;
    for (const Contact& contact : contactsOf(source, submodel)) {
        rows.append({.name = contact.title(), .isHeading = true});
        for (const ContactDetail& detail : contact.details)
            rows.append({{}, detail.label(), detail.text, {}, 1});
    }
    return sheetTable(rows);
}

/// Empty if the submodel is of no known kind, or holds nothing that its kind should.
QString contentHtml(const Source& source, const Element& submodel)
{
    switch (kindOf(submodel.node)) {
    case Kind::Nameplate:
    case Kind::Identification:
        return nameplateHtml(source, submodel);
    case Kind::TechnicalData: {
        const TechnicalData data = technicalDataOf(source, submodel);
        return sheetTable(data.properties + data.about);
    }
    case Kind::Documents:
        return documentsHtml(source, submodel);
    case Kind::Parts:
        return partsHtml(source, submodel);
    case Kind::CarbonFootprint:
        return footprintsHtml(source, submodel);
    case Kind::Contacts:
        return contactsHtml(source, submodel);
    default:
        return {};
    }
}

QString sectionHtml(const Source& source, const Element& submodel, const QString& name)
{
    QString content = contentHtml(source, submodel);
    if (content.isEmpty())
        content = sheetTable(sheetOf(source, submodel.children()));
    return content.isEmpty() ? content : "<h2>" + escaped(name) + "</h2>\n" + content;
}

QString headHtml(const Source& source, const Product& product)
{
    const QString maker = source.textOf(product.fact("fact/manufacturer"));
    const QString logo = imageTag(source.partOf(product.fact("logo")), {170, 50}, maker);
    const QString picture = imageTag(product.picture(source), {190, 170}, product.title(source));
    const Result<Label> label = Label::of(source, product);
    QString html = R"(<table width="100%" cellspacing="0"><tr><td>)"
                   + (logo.isEmpty() ? logo : "<p>" + logo + "</p>") + "<div>" + quiet(maker)
                   + "</div><h1>" + escaped(product.title(source)) + "</h1>"
                   + sheetTable(product.mainFacts(source)) + "</td>";
    const QString code = label ? imageTag(label->image(8), {96, 96}, label->link()) : QString();
    for (const auto& [image, width] : {std::pair(picture, 206), std::pair(code, 112)}) {
        if (!image.isEmpty())
            html += R"(<td align="right" style="text-align: right" width=")"
                    + QString::number(width) + "\">" + image + "</td>";
    }
    return html + "</tr></table>\n";
}

QString productHtml(const Source& source, const Product& product)
{
    const auto isForCustomers = [](const Element& submodel) {
        return kindOf(submodel.node) != Kind::Other && kindOf(submodel.node) != Kind::TimeSeries;
    };
    QList<Element> submodels = product.submodels;
    std::ranges::stable_sort(submodels, {}, [](const Element& each) { return kindOf(each.node); });
    const bool showsAll = std::ranges::none_of(submodels, isForCustomers);
    QString html = headHtml(source, product);
    QStringList leftOut;
    for (const Element& submodel : std::as_const(submodels)) {
        QString name = nameOf(submodel.node, source.resolver, source.display.language);
        if (name.isEmpty())
            name = titleOf(submodel.node);
        if (!showsAll && !isForCustomers(submodel))
            leftOut.append(name);
        else
            html += sectionHtml(source, submodel, name);
    }
    if (!leftOut.isEmpty())
        html += paragraph(Tr::tr("Not shown here: %1.").arg(leftOut.join(", ")));
    const QString assetId =
        product.shell.node.child(Attr::AssetInformation).text(Attr::GlobalAssetId);
    return assetId.isEmpty() ? html : html + paragraph(Tr::tr("Asset id: %1").arg(assetId));
}

QString reportTitle(const Source& source, const QList<Product>& products)
{
    return products.isEmpty() ? QString() : products.first().title(source).simplified();
}

QString pageOf(const Source& source, const QList<Product>& products, QStringView ownStyle)
{
    QStringList pages;
    for (const Product& product : products)
        pages.append(productHtml(source, product));
    return "<!DOCTYPE html>\n<html lang=\"" + source.display.language.toHtmlEscaped()
           + R"("><head><meta charset="utf-8">)"
             R"(<meta name="viewport" content="width=device-width">)"
             R"(<meta http-equiv="Content-Security-Policy" )"
             R"(content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"><title>)"
           + reportTitle(source, products).toHtmlEscaped() + "</title><style>"
           + reportStyle.toString() + ownStyle.toString() + "</style></head><body>\n"
           + pages.join(R"(<p style="page-break-before: always">&nbsp;</p>)") + "</body></html>\n";
}

} // namespace

QString reportHtml(const Source& source, const QList<Product>& products)
{
    return pageOf(source, products, screenStyle);
}

void printReport(const Source& source, const QList<Product>& products, QPagedPaintDevice& paper)
{
    // The text is laid out in the pixels of a web page, and scaled to the paper's dots.
    constexpr double pixelsPerInch = 96;
    constexpr double footerHeight = 28;
    const double scale = paper.logicalDpiX() / pixelsPerInch;
    const QSizeF page(paper.width() / scale, paper.height() / scale - footerHeight);
    QTextDocument text;
    text.setUseDesignMetrics(true);
    text.setDocumentMargin(0);
    text.setHtml(pageOf(source, products, {}));
    text.setPageSize(page);
    QPainter painter(&paper);
    painter.scale(scale, scale);
    QFont font = text.defaultFont();
    font.setPixelSize(10);
    const int pages = text.pageCount();
    for (int index = 0; index < pages && (index == 0 || paper.newPage()); ++index) {
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRectF(QPointF(0, index * page.height()), page);
        context.palette.setColor(QPalette::Text, Qt::black);
        painter.save();
        painter.translate(-context.clip.topLeft());
        painter.setClipRect(context.clip);
        text.documentLayout()->draw(&painter, context);
        painter.restore();
        painter.setFont(font);
        painter.setPen(Qt::darkGray);
        painter.drawText(QRectF(0, page.height(), page.width(), footerHeight),
                         Qt::AlignRight | Qt::AlignBottom,
                         Tr::tr("Page %1 of %2").arg(index + 1).arg(pages));
    }
}

Result<> saveReport(const Source& source, const QList<Product>& products, const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"html" || suffix == u"htm")
        return writeAtomically(path, reportHtml(source, products).toUtf8());
    if (suffix != u"pdf")
        return Failure{Tr::tr("The name of a data sheet must end in .pdf or .html.")}.inFile(path);
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    QPdfWriter writer(&pdf);
    writer.setCreator("Nacre");
    writer.setTitle(reportTitle(source, products));
    writer.setResolution(300);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({18, 16, 18, 12}, QPageLayout::Millimeter);
    printReport(source, products, writer);
    return writeAtomically(path, pdf.data());
}

} // namespace nacre::product
