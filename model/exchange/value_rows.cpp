#include "model/exchange/value_rows.h"

#include "model/authoring/concepts.h"
#include "model/authoring/technical_values.h"
#include "model/base/tr.h"
#include "model/editing/actions/creating.h"
#include "model/exchange/addresses.h"
#include "model/exchange/entries.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/metamodel/xs_value.h"
#include "model/product/vocabulary.h"
#include "model/tables/number_format.h"
#include "model/tables/xlsx_writer.h"
#include "model/validation/problem.h"

namespace nacre::exchange {
namespace {

using tables::Cell;
using tables::Row;

class ValueRowImport
{
public:
    ValueRowImport(Transaction& change, const tables::Sheet& sheet, const Headings& headings,
                   const std::function<Path()>& usualSubmodel, const ImportOptions& options,
                   ImportReport& report)
        : m_change(change),
          m_sheet(sheet),
          m_headings(headings),
          m_usualSubmodel(usualSubmodel),
          m_options(options),
          m_report(report),
          m_reader(options.conventions)
    {
        if (!headings.places.contains(Column::Path))
            m_section = usualSubmodel();
        m_source = options.author.sourceOf(change);
        m_fields = fieldsOf(m_source, options.author.library, allSubmodelsOf(change.environment()));
        for (qsizetype index = 0; index < m_fields.size(); ++index) {
            const Field& field = m_fields[index];
            m_byAddress.insert(field.address, index);
            if (!hasTypableValue(field.node))
                continue;
            for (const QString& name :
                 QSet{comparableName(field.label), comparableName(field.node.text(Attr::IdShort))})
                m_byName.insert(name, index);
        }
    }

    void run(const Progress& progress)
    {
        const QList<Row> rows = m_sheet.rows.mid(m_headings.row + 1);
        const Path first = m_section;
        for (const Row& row : rows) {
            const QList<const Field*> fields = fieldsNamedBy(row);
            if (isEdited(row, Column::Value))
                m_reader.learnFrom(cellOf(row, Column::Value),
                                   fields.isEmpty() ? "xs:double"
                                                    : fields[0]->node.text(Attr::ValueType));
        }
        m_section = first;
        for (qsizetype index = 0;
             index < rows.size()
             && progress.proceed(static_cast<double>(index) / static_cast<double>(rows.size()));
             ++index) {
            const std::size_t edits = m_change.undoEdits().size();
            if (const Result<> taken = take(rows[index]); !taken) {
                takeBackAfter(edits);
                m_report.faults.append(taken.failure());
            }
        }
        m_report.asksForDecimalSign = m_report.asksForDecimalSign || m_reader.asksForDecimalSign();
        m_report.asksForDateOrder = m_report.asksForDateOrder || m_reader.asksForDateOrder();
    }

private:
    Cell cellOf(const Row& row, Column column) const { return row.at(m_headings.placeOf(column)); }
    QString wordsOf(const Row& row, Column column) const
    {
        return row.wordsAt(m_headings.placeOf(column));
    }
    QString placeOf(const Row& row, Column column) const
    {
        return m_sheet.placeOf(row,
                               m_headings.places.value(column, m_headings.placeOf(Column::Value)));
    }
    Failure fault(const Row& row, Column column, const QString& cause) const
    {
        return {cause, placeOf(row, column)};
    }

    /// The fingerprint that the cell had when it was exported. Empty for a row that was not.
    QString exportedAs(const Row& row, Column column) const
    {
        const QStringList mark = wordsOf(row, Column::Exported).split(':');
        // A copied row whose path was emptied is a new one.
        const bool isKnown =
            mark.first() == exportMarkOf({}, {}).first() && !wordsOf(row, Column::Path).isEmpty();
        return isKnown ? mark.value(column == Column::Value ? 1 : 2) : QString();
    }

    bool isEdited(const Row& row, Column column) const
    {
        const Cell cell = cellOf(row, column);
        const QString exported = exportedAs(row, column);
        if (exported.isEmpty() || !m_headings.places.contains(column))
            return !cell.isEmpty();
        // A format with more decimals is no edit.
        bool isNumber = false;
        const double number = cell.text.toDouble(&isNumber);
        return exported != fingerprintOf(cell.text)
               && (cell.kind != Cell::Kind::Number || !isNumber
                   || exported != fingerprintOf(tables::numberText(number)));
    }

    /// By the row's path, or else by its name within the section. A path also moves the section.
    QList<const Field*> fieldsNamedBy(const Row& row)
    {
        if (const QString address = wordsOf(row, Column::Path); !address.isEmpty()) {
            if (!m_byAddress.contains(address))
                return {};
            const Field& field = m_fields[m_byAddress[address]];
            if (!field.path.isEmpty())
                m_section = elementListsOf(field.node.type()).empty() ? containerOf(field.path)
                                                                      : field.path;
            return {&field};
        }
        QList<const Field*> fields;
        const bool looksDeep = !m_headings.places.contains(Column::Path);
        for (const qsizetype index : m_byName.values(comparableName(wordsOf(row, Column::Name)))) {
            const Field& field = m_fields[index];
            const Path holder = field.path.isEmpty()
                                    ? m_fields[m_byAddress[field.address.section('/', 0, -2)]].path
                                    : containerOf(field.path);
            if (looksDeep ? isWithin(holder, m_section) : holder == m_section)
                fields.append(&field);
        }
        return fields;
    }

    Result<> take(const Row& row)
    {
        const QList<const Field*> fields = fieldsNamedBy(row);
        const QString address = wordsOf(row, Column::Path);
        const bool isPresent = !fields.isEmpty() && !fields[0]->path.isEmpty();
        const bool isCopied =
            fields.isEmpty() && !cellOf(row, Column::Value).isEmpty() && isCopyOfOther(row);
        m_marksSeen.insert(wordsOf(row, Column::Exported));
        if (!isEdited(row, Column::Value) && !isCopied
            && (!isPresent || !isEdited(row, Column::Unit)))
            return Done{};
        if (fields.size() > 1)
            return fault(
                row, Column::Name,
                Tr::tr("Several values have this name, such as %1 and %2. Give the row a path.")
                    .arg(fields[1]->address, fields[0]->address));
        if (isPresent)
            return update(row, fields[0]->path, fields[0]->address, false);
        if (fields.isEmpty() && address.isEmpty())
            return create(row, m_section.isEmpty() ? m_usualSubmodel() : m_section,
                          wordsOf(row, Column::Name));
        Reached reached =
            reach(m_change, fields.isEmpty() ? address : fields[0]->address, m_options.author);
        if (reached.rest.isEmpty())
            return update(row, reached.path, idShortPathOf(m_change.environment(), reached.path),
                          !reached.added.isEmpty());
        const auto isPosition = [](const QString& name) { return name.startsWith('['); };
        if (reached.path.isEmpty() || !takesAnyElement(reached.path)
            || std::ranges::any_of(reached.rest, isPosition))
            return fault(row, Column::Path,
                         Tr::tr("The document has no place for “%1”.").arg(excerpt(address)));
        while (reached.rest.size() > 1)
            reached.path = add(
                m_change, {reached.path},
                build::collection(toIdShort(reached.rest.takeFirst()), {}).without(Attr::Value));
        return create(row, reached.path, wordsOf(row, Column::Name), reached.rest.first());
    }

    /// Removes what was added on the way to a value that then did not fit.
    void takeBackAfter(std::size_t edits)
    {
        const std::vector<edit::Edit> latestFirst(m_change.undoEdits().rbegin(),
                                                  m_change.undoEdits().rend()
                                                      - static_cast<std::ptrdiff_t>(edits));
        for (const edit::Edit& each : latestFirst) {
            if (const auto* removal = std::get_if<edit::Remove>(&each))
                m_change.remove(removal->item);
        }
    }

    /// People make a new row by copying one, and may change nothing but its path.
    bool isCopyOfOther(const Row& row) const
    {
        return m_marksSeen.contains(wordsOf(row, Column::Exported));
    }

    bool takesAnyElement(const Path& container) const
    {
        return !m_change.at(container).is(Class::SubmodelElementList)
               && canHold(m_change.at(container), Node(Class::Property));
    }

    Result<> create(const Row& row, const Path& container, const QString& label,
                    const QString& idShort = {})
    {
        const QString name = label.isEmpty() ? idShort : label;
        if (name.isEmpty())
            return fault(row, Column::Name, Tr::tr("A new value needs a name or a path."));
        if (!takesAnyElement(container))
            return fault(row, Column::Name,
                         Tr::tr("The row stands in a list. Give it the path of a new item, which "
                                "ends in a position such as [2]."));
        const Result<authoring::Quantity> quantity = quantityOf(row);
        if (!quantity)
            return fault(row, Column::Value, quantity.failure().cause);
        const bool isDataSheet =
            product::kindOf(m_change.at(container)) == product::Kind::TechnicalData
            && idShort.isEmpty();
        const Path element = (isDataSheet ? authoring::addTechnicalValue : authoring::addValue)(
            m_change, container, name, *quantity, m_options.author);
        if (!idShort.isEmpty())
            m_change.set(element, Attr::IdShort,
                         uniqueName(toIdShort(idShort),
                                    namesIn(m_change.at(containerOf(element)))
                                        - QSet{m_change.at(element).text(Attr::IdShort)}));
        const QString text = valueText(m_change.at(element), {.locale = QLocale::c()});
        m_report.changes.append({placeOf(row, Column::Value),
                                 idShortPathOf(m_change.environment(), element),
                                 {},
                                 (text + ' ' + quantity->unit).trimmed(),
                                 true});
        return Done{};
    }

    Result<authoring::Quantity> quantityOf(const Row& row) const
    {
        const Cell cell = cellOf(row, Column::Value);
        const QString unit = cell.kind == Cell::Kind::Percentage ? "%" : wordsOf(row, Column::Unit);
        const Result<QString> text = m_reader.read(
            {cell.text, cell.kind == Cell::Kind::Percentage ? Cell::Kind::Number : cell.kind}, {});
        const Result<QLocale> locale = text ? m_reader.localeOf(cell) : text.failure();
        if (!locale)
            return locale.failure();
        for (const QString type : {"xs:date", "xs:dateTime", "xs:time"}) {
            if (cell.kind == Cell::Kind::Moment && xs::isValid(*text, type))
                return authoring::Quantity{*text, type};
        }
        return authoring::Quantity::parse(*text, unit, *locale);
    }

    /// The texts that the row gives the element. A range may have both its ends in one cell.
    Result<QList<std::pair<Entry, QString>>> textsOf(const Row& row, const Node& element,
                                                     const QString& unit) const
    {
        const QString word = wordsOf(row, Column::Language);
        const QString& type = element.text(Attr::ValueType);
        if (const std::optional<Entry> entry =
                Entry::named(word, element, m_options.author.display.language)) {
            const Result<QString> text = m_reader.read(cellOf(row, Column::Value), type, unit);
            if (!text)
                return fault(row, Column::Value, text.failure().cause);
            return QList{std::pair(*entry, *text)};
        }
        if (!word.isEmpty() || !element.is(Class::Range))
            return hasTypableValue(element)
                       ? fault(row, Column::Language,
                               Tr::tr("“%1” is no language or limit that this value can have.")
                                   .arg(excerpt(word)))
                       : fault(row, Column::Value,
                               Tr::tr("This element takes no value from a table."));
        const Result<authoring::Quantity> range = quantityOf(row);
        if (range && xs::isValid(range->value, type) && xs::isValid(range->max, type)
            && (range->unit.isEmpty() || range->unit == unit))
            return QList{std::pair(Entry{Attr::Min}, range->value),
                         std::pair(Entry{Attr::Max}, range->max)};
        return fault(row, Column::Value,
                     range ? Tr::tr("A range is written as “-10 … 120”, in the unit that it has.")
                           : range.failure().cause);
    }

    /// The row's number is meant in the row's unit, whatever the document has chosen since.
    bool hasChangedUnit(const Row& row, const QString& present) const
    {
        const QString exported = exportedAs(row, Column::Unit);
        const QString shown = wordsOf(row, Column::Unit);
        return !exported.isEmpty() && !shown.isEmpty() && exported != fingerprintOf(present)
               && fingerprintOf(shown) != fingerprintOf(present);
    }

    Result<> update(const Row& row, const Path& element, const QString& address, bool isNew)
    {
        const Node node = m_change.at(element);
        const QString formerUnit =
            nacre::unitOf(node,
                          m_source.resolver = Resolver(m_change.environment(), m_source.resolver))
                .trimmed();
        const bool hasOtherUnit = !isNew && hasChangedUnit(row, formerUnit);
        if (hasOtherUnit && !m_options.overwrites) {
            m_report.hasConflicts = true;
            return fault(row, Column::Unit,
                         Tr::tr("Since the export, the document has changed this unit to “%1”.")
                             .arg(excerpt(formerUnit)));
        }
        const QString unit =
            (hasOtherUnit || isEdited(row, Column::Unit)) && node.has(Attr::ValueType)
                ? wordsOf(row, Column::Unit)
                : formerUnit;
        const auto texts = isEdited(row, Column::Value) || isNew
                               ? textsOf(row, node, unit)
                               : QList<std::pair<Entry, QString>>();
        if (!texts)
            return texts.failure();
        for (const auto& [entry, text] : *texts) {
            if (Result<> allowed = mayReplace(row, element, entry, text); !allowed)
                return allowed;
        }
        for (const auto& [entry, text] : *texts) {
            entry.set(m_change, element, text);
            m_setBy.insert({element, entry.word()}, placeOf(row, Column::Value));
            if (entry.textIn(node) != text)
                m_report.changes.append({placeOf(row, Column::Value),
                                         (address + ' ' + entry.word()).trimmed(),
                                         entry.textIn(node), text, isNew});
        }
        if (node.has(Attr::ValueId) && m_change.at(element) != node)
            followValueId(row, element);
        if (unit != formerUnit) {
            authoring::setUnit(m_change, element, unit, m_options.author);
            m_report.changes.append({placeOf(row, Column::Unit), address, formerUnit, unit});
        }
        return Done{};
    }

    void followValueId(const Row& row, const Path& element)
    {
        const Node node = m_change.at(element);
        const NodeList pairs = definingContentOf(node, m_source.resolver)
                                   .child(Attr::ValueList)
                                   .list(Attr::ValueReferencePairs);
        const auto pair = std::ranges::find(
            pairs, node.text(Attr::Value), [](const Node& each) { return each.text(Attr::Value); });
        if (pair != pairs.end())
            m_change.set(element, Attr::ValueId, pair->value(Attr::ValueId));
        else
            m_report.notices.append(
                {"table-value-id",
                 Tr::tr("%1: the value keeps its id %2. Check whether that still fits.")
                     .arg(placeOf(row, Column::Value),
                          excerpt(firstKeyValue(node.child(Attr::ValueId))))});
    }

    Result<> mayReplace(const Row& row, const Path& element, const Entry& entry,
                        const QString& text)
    {
        const QString present = entry.textIn(m_change.at(element));
        const QString exported = exportedAs(row, Column::Value);
        if (present == text)
            return Done{};
        if (const QString other = m_setBy.value({element, entry.word()}); !other.isEmpty())
            return fault(row, Column::Value,
                         Tr::tr("%1 gives another value for the same element.").arg(other));
        if (present.size() > tables::longestCellText)
            return fault(row, Column::Value,
                         Tr::tr("The value is too long for a cell. Change it in Nacre."));
        if (m_options.overwrites || present.isEmpty() || exported.isEmpty()
            || exported == fingerprintOf(present))
            return Done{};
        m_report.hasConflicts = true;
        return fault(row, Column::Value,
                     Tr::tr("Since the export, the document has changed this value too, to “%1”.")
                         .arg(excerpt(present)));
    }

    Transaction& m_change;
    const tables::Sheet& m_sheet;
    const Headings& m_headings;
    const std::function<Path()>& m_usualSubmodel;
    const ImportOptions& m_options;
    ImportReport& m_report;
    tables::CellReader m_reader;
    product::Source m_source;
    QList<Field> m_fields; ///< Elements are only ever appended, so their paths hold.
    QHash<QString, qsizetype> m_byAddress;
    QMultiHash<QString, qsizetype> m_byName;
    QHash<std::pair<Path, QString>, QString> m_setBy;
    QSet<QString> m_marksSeen;
    Path m_section; ///< The container that the rows above have named.
};

} // namespace

void importValueRows(Transaction& change, const tables::Sheet& sheet, const Headings& headings,
                     const std::function<Path()>& usualSubmodel, const ImportOptions& options,
                     ImportReport& report, const Progress& progress)
{
    ValueRowImport(change, sheet, headings, usualSubmodel, options, report).run(progress);
}

} // namespace nacre::exchange
