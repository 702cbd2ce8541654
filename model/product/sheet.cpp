#include "model/product/sheet.h"

#include "model/base/tr.h"
#include "model/metamodel/meaning.h"
#include "model/product/names.h"
#include "model/product/vocabulary.h"

#include <QRegularExpression>

namespace nacre::product {
namespace {

Sheet rowsFor(const Source& source, const QList<Element>& elements)
{
    NodeList nodes;
    for (const Element& element : elements)
        nodes.append(element.node);
    const QStringList names = namesOf(nodes, source.resolver, source.display.language);
    Sheet rows;
    for (qsizetype index = 0; index < elements.size(); ++index) {
        const Element& element = elements[index];
        const bool isUnnamed = names[index].isEmpty();
        const bool isNumbered = isUnnamed || (!element.node.has(Attr::IdShort) && names.size() > 1);
        const QString name = isUnnamed ? Tr::tr("Entry") : names[index];
        rows.append({element, isNumbered ? name + ' ' + QString::number(index + 1) : name,
                     source.textOf(element), source.unitOf(element), 0, element.isContainer()});
    }
    return rows;
}

/// Whether its display name says more than that it holds the technical properties.
bool hasOwnHeading(const Node& group)
{
    static const Term& properties = Term::named("technical/properties");
    return group.has(Attr::DisplayName)
           && !properties.names.contains(plainName(textIn(group.list(Attr::DisplayName), "en")));
}

/// A list of one unnamed group needs no second heading.
QList<Element> contentOf(const Element& section)
{
    QList<Element> children = section.children();
    const bool isLoneGroup = section.node.is(Class::SubmodelElementList) && children.size() == 1
                             && children.first().isContainer()
                             && !hasOwnHeading(children.first().node);
    return isLoneGroup ? children.first().children() : children;
}

void appendRows(const Source& source, Sheet rows, int depth, Sheet& sheet)
{
    std::ranges::stable_partition(rows, [](const SheetRow& row) { return !row.isHeading; });
    for (SheetRow& row : rows) {
        row.depth = depth;
        sheet.append(row);
        if (row.isHeading)
            appendRows(source, rowsFor(source, contentOf(row.element)), depth + 1, sheet);
    }
}

/// Keeps the rows for which `isWanted` holds, given the headings above them.
Sheet withHeadings(const Sheet& sheet,
                   const std::function<bool(const SheetRow&, const Sheet&)>& isWanted)
{
    Sheet kept;
    Sheet headings;
    qsizetype keptHeadings = 0;
    for (const SheetRow& row : sheet) {
        headings.resize(std::min<qsizetype>(row.depth, headings.size()));
        keptHeadings = std::min(keptHeadings, headings.size());
        if (isWanted(row, headings)) {
            kept += headings.sliced(keptHeadings);
            kept.append(row);
            keptHeadings = row.depth + (row.isHeading ? 1 : 0);
        }
        if (row.isHeading)
            headings.append(row);
    }
    return kept;
}

} // namespace

Sheet sheetOf(const Source& source, const QList<Element>& elements)
{
    Sheet sheet;
    appendRows(source, rowsFor(source, elements), 0, sheet);
    return sheet;
}

Sheet filledRowsOf(const Sheet& sheet)
{
    return withHeadings(sheet,
                        [](const SheetRow& row, const Sheet&) { return !row.value.isEmpty(); });
}

Sheet rowsMatching(const Sheet& sheet, const QString& words)
{
    const QStringList wanted = words.split(' ', Qt::SkipEmptyParts);
    return withHeadings(sheet, [&](const SheetRow& row, const Sheet& headings) {
        QString text =
            row.name + ' ' + row.valueWithUnit() + ' ' + row.element.node.text(Attr::IdShort);
        for (const SheetRow& heading : headings)
            text += ' ' + heading.name;
        return std::ranges::all_of(
            wanted, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    });
}

TechnicalData technicalDataOf(const Source& source, const Element& submodel)
{
    static const QList<const Term*> sections = Term::under("technical/");
    QList<Element> properties;
    Sheet about;
    for (const Element& child : submodel.children()) {
        const Term* section = child.isContainer() ? bestTermFor(child.node, sections) : nullptr;
        if (!section)
            properties.append(child);
        else if (section->key == u"technical/properties")
            properties += contentOf(child);
        else
            about.append({.element = child, .name = section->label(), .isHeading = true});
    }
    TechnicalData data{sheetOf(source, properties), {}};
    appendRows(source, about, 0, data.about);
    return data;
}

Sheet keyRatingsOf(const Sheet& properties)
{
    constexpr qsizetype mostRatings = 6;
    constexpr qsizetype longestValue = 30;
    static const QRegularExpression withOwnUnit(R"(\A[-+\d][\d.,… +-]* [^\d\s]{1,6}\z)");
    const Term& rating = Term::named("rating");
    QSet<QString> repeatedNames;
    QSet<QString> names;
    for (const SheetRow& row : properties)
        (names.contains(row.name) ? repeatedNames : names).insert(row.name);
    Sheet rated;
    Sheet measured;
    for (const SheetRow& row : properties) {
        const bool isFigure =
            row.value.size() <= longestValue
            && std::ranges::any_of(row.value, [](QChar c) { return c.isDigit(); });
        // Without its section, a name that several values have would mislead.
        if (row.isHeading || !isFigure || repeatedNames.contains(row.name))
            continue;
        if (rating.matches(row.element.node))
            rated.append(row);
        else if (!row.unit.isEmpty() || withOwnUnit.match(row.value).hasMatch())
            measured.append(row);
    }
    return (rated + measured).mid(0, mostRatings);
}

} // namespace nacre::product
