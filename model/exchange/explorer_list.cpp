#include "model/exchange/explorer_list.h"

#include "model/base/limits.h"
#include "model/base/tr.h"
#include "model/editing/actions/creating.h"
#include "model/editing/originals.h"
#include "model/exchange/entries.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/local_values.h"
#include "model/metamodel/xs_value.h"
#include "model/validation/problem.h"

namespace nacre::exchange {
namespace {

enum ExplorerColumn { TypeName, ShortId, Content, ContentType, Category, English, German, Meaning };

qsizetype explorerHeadingsIn(const tables::Sheet& sheet)
{
    const auto found = std::ranges::find_if(sheet.rows, [](const tables::Row& row) {
        return row.wordsAt(TypeName).toLower() == u"typename"
               && row.wordsAt(ShortId).toLower() == u"idshort";
    });
    return found == sheet.rows.end() ? -1 : found - sheet.rows.begin();
}

/// Older lists spell "xs:double" as "double".
QString explorerTypeOf(const tables::Row& row)
{
    const QString word = row.wordsAt(ContentType).section(':', -1);
    const QStringList& known = ruleOf(TextType::XsType, Version::V30).literals;
    const auto found = std::ranges::find_if(known, [&](const QString& each) {
        return each.sliced(3).compare(word, Qt::CaseInsensitive) == 0;
    });
    return word.isEmpty() ? "xs:string" : found == known.end() ? QString() : *found;
}

Node explorerElementOf(const tables::Row& row, Node element)
{
    NodeList descriptions;
    for (const auto& [column, language] : {std::pair(English, "en"), std::pair(German, "de")}) {
        if (!row.wordsAt(column).isEmpty())
            descriptions.append(
                build::langString(Class::LangStringTextType, language, row.wordsAt(column)));
    }
    element = element.with(Attr::IdShort, toIdShort(row.wordsAt(ShortId)))
                  .with(Attr::Category, unlessEmpty(row.wordsAt(Category).toUpper()))
                  .with(Attr::Description, unlessEmpty(descriptions));
    if (!row.wordsAt(Meaning).isEmpty())
        element = element.with(Attr::SemanticId, build::externalReference(row.wordsAt(Meaning)));
    return element.text(Attr::IdShort) == row.wordsAt(ShortId)
               ? element
               : withFormerName(element, row.wordsAt(ShortId));
}

class ExplorerImport
{
public:
    ExplorerImport(Transaction& change, const Path& submodel, const tables::CellReader& reader,
                   ImportReport& report)
        : m_change(change), m_open{submodel}, m_reader(reader), m_report(report)
    {}

    /// Gives the column at fault, and why.
    std::optional<std::pair<int, QString>> take(const tables::Row& row, const QString& place)
    {
        const QString kind = row.wordsAt(TypeName);
        if (kind == u"End-SubmodelElementCollection") {
            if (m_open.size() == 1)
                return {{TypeName, Tr::tr("No collection has begun.")}};
            m_open.removeLast();
        } else if (kind == u"SubmodelElementCollection") {
            if (m_open.size() > limits::nestingDepth / 4)
                return {{TypeName, limits::tooDeep().cause}};
            m_open.append(
                require(explorerElementOf(row, Node(Class::SubmodelElementCollection)), place));
        } else if (kind == u"Property") {
            return takeProperty(row, place);
        } else {
            return {{TypeName,
                     Tr::tr("“%1” is neither a property nor a collection.").arg(excerpt(kind))}};
        }
        return std::nullopt;
    }

private:
    /// The element of that name and kind, if no earlier row has meant it. Else a new one.
    Path require(const Node& element, const QString& place)
    {
        const Node holder = m_change.at(m_open.last());
        const std::optional<Step> step = findElement(holder, element.text(Attr::IdShort));
        if (step && holder.at(*step).type() == element.type()
            && !m_used.contains(m_open.last() / *step))
            return *m_used.insert(m_open.last() / *step);
        Path added = *m_used.insert(add(m_change, {m_open.last()}, element));
        m_report.changes.append({place,
                                 idShortPathOf(m_change.environment(), added),
                                 {},
                                 element.text(Attr::Value),
                                 true});
        return added;
    }

    std::optional<std::pair<int, QString>> takeProperty(const tables::Row& row,
                                                        const QString& place)
    {
        const QString type = explorerTypeOf(row);
        if (type.isEmpty())
            return {{ContentType,
                     Tr::tr("“%1” is no value type.").arg(excerpt(row.wordsAt(ContentType)))}};
        // The format spells values as AAS files do, but a spreadsheet may have saved it since.
        const bool isStored = hasLocalForm(type) && xs::isValid(row.wordsAt(Content), type)
                              && row.at(Content).kind == tables::Cell::Kind::Text;
        const Result<QString> value =
            isStored ? row.wordsAt(Content) : m_reader.read(row.at(Content), type);
        if (!value)
            return {{Content, value.failure().cause}};
        const Path element =
            require(explorerElementOf(row, build::property({}, type, *value)), place);
        const Node present = m_change.at(element);
        if (present.text(Attr::Value) == *value || value->isEmpty())
            return std::nullopt;
        if (const Result<QString> fits =
                m_reader.read({*value, tables::Cell::Kind::Number}, present.text(Attr::ValueType));
            !fits && present.text(Attr::ValueType) != type)
            return {{Content, fits.failure().cause}};
        Entry().set(m_change, element, *value);
        m_report.changes.append({place, idShortPathOf(m_change.environment(), element),
                                 present.text(Attr::Value), *value});
        return std::nullopt;
    }

    Transaction& m_change;
    QList<Path> m_open;
    QSet<Path> m_used;
    const tables::CellReader& m_reader;
    ImportReport& m_report;
};

} // namespace

bool isExplorerList(const tables::Sheet& sheet)
{
    return explorerHeadingsIn(sheet) >= 0;
}

void importExplorerList(Transaction& change, const Path& submodel, const tables::Sheet& sheet,
                        const ImportOptions& options, ImportReport& report)
{
    const QList<tables::Row> rows = sheet.rows.mid(explorerHeadingsIn(sheet) + 1);
    tables::CellReader reader(options.conventions);
    for (const tables::Row& row : rows) {
        if (!xs::isValid(row.wordsAt(Content), explorerTypeOf(row)))
            reader.learnFrom(row.at(Content), explorerTypeOf(row));
    }
    report.asksForDecimalSign = reader.asksForDecimalSign();
    report.asksForDateOrder = reader.asksForDateOrder();
    ExplorerImport import(change, submodel, reader, report);
    for (const tables::Row& row : rows) {
        if (const auto fault = import.take(row, sheet.placeOf(row, ShortId)))
            report.faults.append({fault->second, sheet.placeOf(row, fault->first)});
    }
}

} // namespace nacre::exchange
