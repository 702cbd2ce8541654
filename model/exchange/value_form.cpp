#include "model/exchange/value_form.h"

#include "model/base/tr.h"
#include "model/exchange/addresses.h"
#include "model/exchange/entries.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/metamodel/xs_value.h"
#include "model/product/names.h"
#include "model/tables/number_format.h"
#include "model/tables/xlsx_writer.h"

#include <QDate>

#include <cmath>

namespace nacre::exchange {
namespace {

using tables::Cell;
using tables::FormCell;
using Look = FormCell::Look;

/// A number or a date is one in the sheet only where it comes back as it is spelled.
FormCell inputCellOf(const QString& text, const QString& valueType)
{
    const xs::Type* type = xs::typeNamed(valueType);
    const QDate date = QDate::fromString(text, Qt::ISODate);
    if (type && type->isNumber()
        && (text.isEmpty()
            || (tables::numberText(text.toDouble()) == text && !text.contains('e')
                && std::isfinite(text.toDouble()))))
        return {{text, text.isEmpty() ? Cell::Kind::Text : Cell::Kind::Number}, Look::NumberInput};
    if (valueType == u"xs:date"
        && (text.isEmpty() || (date.toString(Qt::ISODate) == text && date.year() > 1904)))
        return {{text, text.isEmpty() ? Cell::Kind::Text : Cell::Kind::Moment}, Look::DateInput};
    return {{text}, Look::TextInput};
}

void offerChoices(FormCell& cell, const Field& field, const Resolver& resolver)
{
    if (field.node.text(Attr::ValueType) == u"xs:boolean") {
        cell.choices = {"true", "false"};
    } else if (field.part && !field.part.slot->choices.isEmpty()) {
        cell.choices = field.part.slot->choices;
        cell.takesOthers = field.part.slot->allowedValues.isEmpty();
    } else {
        for (const Node& pair : definingContentOf(field.node, resolver)
                                    .child(Attr::ValueList)
                                    .list(Attr::ValueReferencePairs))
            cell.choices.append(pair.text(Attr::Value));
    }
}

QString helpFor(const Field& field, const product::Source& source)
{
    constexpr qsizetype longest = 300;
    QString help = field.part ? field.part.slot->help(source.display.language) : QString();
    if (help.isEmpty())
        help = product::definitionOf(field.node, source.resolver, source.display.language);
    help = comparableName(help) == comparableName(field.label) ? QString() : help.simplified();
    if (field.node.is(Class::File))
        help = Tr::tr("A link, or the name of an attached file.") + ' ' + help;
    return help.size() > longest ? help.left(longest) + u'…' : help.trimmed();
}

QList<FormCell> sectionRowOf(const Field& field)
{
    QList<FormCell> row(static_cast<int>(Column::Exported), {{}, Look::Heading});
    row[static_cast<int>(Column::Name)] = {{field.label}, Look::Heading, field.depth};
    row[static_cast<int>(Column::Path)].cell.text = field.address;
    return row;
}

QList<FormCell> valueRowOf(const Field& field, const Entry& entry, const product::Source& source)
{
    const QString text = entry.textIn(field.node);
    const QString unit = unitOf(field, source.resolver);
    FormCell value = inputCellOf(text, field.node.text(Attr::ValueType));
    offerChoices(value, field, source.resolver);
    const bool isRequired = field.part && field.part.slot->isRequired();
    return {{{field.label}, Look::Plain, field.depth},
            {{entry.word()}},
            value,
            {{unit}},
            {{isRequired ? "*" : ""}},
            {{text.size() > tables::longestCellText
                  ? Tr::tr("The value is too long for a cell. Change it in Nacre.")
                  : helpFor(field, source)},
             Look::Quiet},
            {{field.address}, Look::Quiet},
            {{exportMarkOf(text, unit).join(':')}, Look::Quiet}};
}

} // namespace

QStringList exportMarkOf(const QString& value, const QString& unit)
{
    return {"v1", fingerprintOf(value), fingerprintOf(unit)};
}

Result<> exportValues(const product::Source& source, const TemplateLibrary& library,
                      const QList<Path>& submodels, const QString& path, const Progress& progress)
{
    if (!path.endsWith(u".xlsx", Qt::CaseInsensitive))
        return Failure{Tr::tr("A workbook's name must end in .xlsx.")}.inFile(path);
    tables::Form form{
        Tr::tr("Values"),
        Tr::tr("Fill in the yellow cells; * marks what is required. For a further value, insert a "
               "row into its "
               "section, and give name, value and unit. Leave the paths as they are."),
        {{Tr::tr("Name"), 40},
         {Tr::tr("Language or limit"), 10},
         {Tr::tr("Value"), 36, Look::TextInput},
         {Tr::tr("Unit"), 10},
         {Tr::tr("Required"), 10},
         {Tr::tr("Help"), 60},
         {Tr::tr("Path"), 70},
         {Tr::tr("As exported"), 0}}};
    form.printedColumns = static_cast<int>(Column::Path);
    for (const Field& field : fieldsOf(source, library, submodels)) {
        if (!elementListsOf(field.node.type()).empty())
            form.rows.append(sectionRowOf(field));
        for (const Entry& entry : Entry::allOf(field.node, source.display.language))
            form.rows.append(valueRowOf(field, entry, source));
    }
    return tables::saveForm(form, path, progress);
}

} // namespace nacre::exchange
