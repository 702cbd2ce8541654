#include "model/series/series.h"

#include "model/access_rules/following.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/templates/conformance.h"

namespace nacre::series {
namespace {

using tables::Row;

/// The same in the master and its products, whose shells and submodels may go by their new ids.
QString errorKeyOf(const Node& environment, const Problem& problem)
{
    if (problem.path.isEmpty())
        return problem.code;
    const Step top = problem.path.first();
    const qsizetype titleSize = idShortPathOf(environment, {top}).size();
    return QStringList{problem.code, nacre::nameOf(top.attr), QString::number(top.index),
                       idShortPathOf(environment, problem.path).mid(titleSize)}
        .join(' ');
}

void setSites(Transaction& change, const QList<Site>& sites, const QString& text)
{
    for (const Site& site : sites)
        change.set(site.node, site.attr, unlessEmpty(text));
}

/// The master's other translations would still say the old thing.
void dropStaleTranslations(Transaction& change, const Path& element, const Node& master,
                           const QStringList& given)
{
    const auto isGiven = [&](const Node& text) {
        return given.contains(text.text(Attr::Language).trimmed());
    };
    NodeList texts = change.at(element).list(Attr::Value);
    if (std::ranges::all_of(master.list(Attr::Value),
                            [&](const Node& text) { return texts.contains(text); })
        && std::ranges::any_of(master.list(Attr::Value), isGiven))
        return;
    texts.removeIf([&](const Node& text) { return !isGiven(text); });
    change.set(element, Attr::Value, texts);
}

} // namespace

Result<Series> Series::prepare(const Snapshot& master, const MatchedTable& table,
                               const Mapping& mapping, const authoring::Author& author,
                               const QString& attachmentFolder)
{
    if (table.sheet.rows.isEmpty())
        return Failure{Tr::tr("There are no rows below the headings."), table.sheet.name};
    const Result<Blueprint> blueprint = Blueprint::of(master, table, author);
    if (!blueprint)
        return blueprint.failure();
    Series series;
    series.m_blueprint = *blueprint;
    series.m_sheet = table.sheet;
    series.m_attachmentFolder = attachmentFolder;
    series.m_reader = tables::CellReader(mapping.conventions);
    for (const Row& row : table.sheet.rows) {
        for (const Binding& binding : blueprint->bindings)
            series.m_reader.learnFrom(row.at(binding.column), binding.valueType);
    }
    if (const Result<> identified = series.identifyRows(table, mapping.idPattern); !identified)
        return identified.failure();
    for (const Problem& problem : validate(master)) {
        if (problem.isError())
            series.m_masterErrors.insert(errorKeyOf(master.environment, problem));
    }
    if (!series.m_masterErrors.isEmpty())
        series.m_blueprint.notices.append(
            {"series-master",
             Tr::tr("The master has errors, which its products inherit: %L1. Fix it first.")
                 .arg(series.m_masterErrors.size())});
    series.m_validator = Validator({.ofSubmodel = {conformanceCheck(author.library)}});
    series.m_validator.validate(blueprint->snapshot);
    return series;
}

QString Series::placeOf(qsizetype index) const
{
    return m_sheet.placeOf(m_sheet.rows[index], m_blueprint.fileColumn >= 0
                                                    ? m_blueprint.fileColumn
                                                    : m_blueprint.codes.first().column);
}

QString Series::nameOf(qsizetype index) const
{
    const Result<Identity> identity = identify(m_sheet.rows[index]);
    return identity ? identity->name : QString();
}

Result<QString> Series::textIn(const Row& row, const Binding& binding) const
{
    const Result<QString> text =
        m_reader.read(row.at(binding.column), binding.valueType, binding.unit);
    return text ? text : text.failure().within(m_sheet.placeOf(row, binding.column));
}

Result<> Series::fill(Transaction& change, const Row& row) const
{
    QHash<Path, QStringList> languages;
    for (const Binding& binding : m_blueprint.bindings) {
        const Result<QString> text = textIn(row, binding);
        if (!text)
            return text.failure();
        for (const auto& [element, entry] :
             text->isEmpty() ? decltype(binding.entries)() : binding.entries) {
            // The master's value id stood for its own value.
            if (const Node node = change.at(element);
                node.has(Attr::ValueId) && entry.textIn(node) != *text)
                change.set(element, Attr::ValueId, {});
            entry.set(change, element, *text);
            if (!entry.language.isEmpty())
                languages[element].append(entry.language);
        }
    }
    for (const auto [element, given] : languages.asKeyValueRange())
        dropStaleTranslations(change, element, m_blueprint.snapshot.environment.at(element), given);
    return Done{};
}

Result<QStringList> Series::check(const Snapshot& snapshot, const Row& row) const
{
    QStringList warnings;
    for (const Problem& problem : Validator(m_validator).validate(snapshot)) {
        const QString address = idShortPathOf(snapshot.environment, problem.path);
        const auto isAbout = [&](const Binding& binding) {
            return idShortPathOf(m_blueprint.snapshot.environment, binding.entries.first().first)
                   == address;
        };
        if (!problem.isError()) {
            warnings.append(address + ": " + problem.message);
        } else if (!m_masterErrors.contains(errorKeyOf(snapshot.environment, problem))) {
            const QList<Binding> bindings = m_blueprint.bindings + m_blueprint.codes.values();
            const auto about = std::ranges::find_if(bindings, isAbout);
            return Failure{address + ": " + problem.message,
                           m_sheet.placeOf(row, about == bindings.end() ? 0 : about->column)};
        }
    }
    return warnings;
}

Result<Product> Series::make(qsizetype index) const
{
    const Row& row = m_sheet.rows[index];
    const Result<Identity> identity = m_clashes.contains(index) ? m_clashes[index] : identify(row);
    if (!identity)
        return identity.failure();
    Transaction change(m_blueprint.snapshot);
    for (const auto [code, sites] : m_blueprint.codeSites.asKeyValueRange())
        setSites(change, sites,
                 identity->codes[code].isEmpty() ? m_blueprint.masterCodes[code]
                                                 : identity->codes[code]);
    Result<> filled = fill(change, row);
    if (filled)
        filled = attachFiles(change, row);
    if (!filled)
        return filled.failure();

    // The ids come last, since the validator would look at everything again for them.
    Transaction identified(change.snapshot());
    for (qsizetype each = 0; each < m_blueprint.ids.size(); ++each)
        setSites(identified, m_blueprint.ids[each].sites, identity->ids[each]);
    identified.set(shellOfProduct(), Attr::IdShort, toIdShort(identity->name));
    const Node whole = change.environment();
    for (const Path& added : m_blueprint.added) {
        if (whole.at(added) == m_blueprint.snapshot.environment.at(added)) {
            change.remove(added);
            identified.remove(added);
        }
    }
    if (const auto rules = access::followedRulesPart(
            identified.package(), m_blueprint.snapshot.environment, identified.environment()))
        identified.putPart(*rules);
    const Result<QStringList> warnings = check(change.snapshot(), row);
    return warnings ? Result(Product{identity->name, identified.snapshot(), *warnings})
                    : warnings.failure();
}

} // namespace nacre::series
