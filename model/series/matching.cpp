#include "model/series/matching.h"

#include "model/base/tr.h"
#include "model/exchange/addresses.h"
#include "model/exchange/entries.h"
#include "model/metamodel/meaning.h"
#include "model/product/vocabulary.h"
#include "model/validation/problem.h"

namespace nacre::series {
namespace {

using exchange::comparableName;
using exchange::Field;
using tables::Row;

QString specialTargetOf(const QString& heading)
{
    static const QStringList files{"file", "filename", "datei", "dateiname"};
    static const QStringList pictures{"picture", "image", "thumbnail", "bild"};
    const QString name = comparableName(heading);
    return files.contains(name)      ? fileTarget.toString()
           : pictures.contains(name) ? pictureTarget.toString()
                                     : QString();
}

/// Splits "Title (de)", "Title@de", "Weight [kg]" and "Weight in kg" into the name and the rest.
std::pair<QString, QString> withoutAddition(const QString& heading)
{
    static const QRegularExpression form(
        R"(\A(.+?)\s*(?|@(\S+)|\(([^()]+)\)|\[([^\[\]]+)\]| in (\S+)|[ _/-](min|max|[a-z]{2})\.?)\z)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(heading);
    return {match.captured(1), match.captured(2).trimmed()};
}

class Matcher
{
public:
    Matcher(const Snapshot& master, const authoring::Author& author)
        : m_source(product::Source::of(master, author.display)),
          m_author(author),
          m_fields(exchange::fieldsOf(m_source, author.library,
                                      exchange::allSubmodelsOf(master.environment)))
    {
        for (const Field& field : std::as_const(m_fields)) {
            if (field.depth == 0)
                m_submodels.append(field.address);
            else if (hasTypableValue(field.node))
                index(field);
        }
    }

    /// Quickly, without trying whether a missing element could be added.
    bool knows(const QString& heading) const
    {
        return !specialTargetOf(heading).isEmpty()
               || (m_submodels.contains(heading.section('/', 0, 0), Qt::CaseInsensitive)
                   && heading.contains('/'))
               || !candidatesFor(heading).isEmpty()
               || !candidatesFor(withoutAddition(heading).first).isEmpty();
    }

    /// `unit` is from a row below the headings.
    void match(MatchedColumn& column, const QString& unit) const
    {
        const QString heading = QString(column.heading).remove('*').trimmed();
        if (column.target = specialTargetOf(heading); !column.target.isEmpty())
            return;
        std::pair<QString, QString> parts{heading, unit};
        // Names are compared without their signs, which would lose a unit such as “%” or “°”.
        const std::pair<QString, QString> split = withoutAddition(heading);
        const bool endsInSign = !split.second.isEmpty() && comparableName(split.second).isEmpty();
        QList<Field> found = endsInSign ? QList<Field>() : fieldsCalled(heading);
        if (found.isEmpty())
            found = fieldsCalled((parts = split).first);
        if (found.size() > 1)
            column.doubt = Tr::tr("It may mean %1 or %2.").arg(found[0].address, found[1].address);
        else if (found.size() == 1)
            settle(column, found.first(), parts.second);
    }

private:
    void index(const Field& field)
    {
        static const QList<const product::Term*> facts = product::Term::under("fact/");
        QSet<QString> keys{"address " + field.address.toLower(),
                           "name " + comparableName(field.label),
                           "name " + comparableName(field.node.text(Attr::IdShort))};
        for (const Node& meaning : field.node.list(Attr::SupplementalSemanticIds)
                                       + NodeList{field.node.child(Attr::SemanticId)})
            keys.insert("id " + product::plainId(firstKeyValue(meaning)));
        for (const Node& text :
             field.node.list(Attr::DisplayName)
                 + definingContentOf(field.node, m_source.resolver).list(Attr::PreferredName))
            keys.insert("name " + comparableName(text.text(Attr::Text)));
        if (const product::Term* fact =
                field.depth <= 2 ? product::bestTermFor(field.node, facts) : nullptr) {
            for (const QString& name : fact->labels.values() + fact->names.values())
                keys.insert("fact " + comparableName(name));
        }
        for (const QString& key : std::as_const(keys)) {
            if (!key.endsWith(' '))
                m_index[key].append(&field);
        }
    }

    QList<const Field*> candidatesFor(const QString& name) const
    {
        const QString address = name.toLower();
        for (const QString& key :
             {"address " + address, "address " + QString(address).replace('.', '/'),
              "id " + product::plainId(name), "name " + comparableName(name),
              "fact " + comparableName(name)}) {
            if (m_index.contains(key))
                return m_index[key];
        }
        return {};
    }

    /// A fact that the nameplate states is meant there. Else what the master has goes first.
    QList<Field> fieldsCalled(const QString& name) const
    {
        static const QList<const product::Term*> facts = product::Term::under("fact/");
        QList<Field> all;
        QList<Field> present;
        QList<Field> onPlate;
        for (const Field* field : candidatesFor(name)) {
            all.append(*field);
            if (!field->path.isEmpty())
                present.append(*field);
            const Node& submodel = m_source.snapshot.environment.at(
                Step{Attr::Submodels, m_submodels.indexOf(field->address.section('/', 0, 0))});
            if (field->depth == 1 && product::kindOf(submodel) == product::Kind::Nameplate
                && product::bestTermFor(field->node, facts))
                onPlate.append(*field);
        }
        return all.isEmpty()         ? reachable(name)
               : onPlate.size() == 1 ? onPlate
               : present.isEmpty()   ? all
                                     : present;
    }

    /// For a path that leads to something which can be added, with or without its submodel.
    QList<Field> reachable(const QString& path) const
    {
        QStringList addresses{path};
        for (const QString& submodel : m_submodels)
            addresses.append(submodel + '/' + path);
        QList<Field> found;
        for (const QString& address :
             path.contains('/') || path.contains('[') ? addresses : QStringList()) {
            Transaction trial(m_source.snapshot);
            const exchange::Reached reached = exchange::reach(trial, address, m_author);
            if (const Node node = trial.at(reached.path);
                reached.rest.isEmpty() && (hasTypableValue(node) || node.is(Class::Entity)))
                found.append({address, node, reached.path, {}, 1});
        }
        return found;
    }

    void settle(MatchedColumn& column, const Field& field, const QString& addition) const
    {
        if (field.node.is(Class::Range) || field.node.is(Class::MultiLanguageProperty)) {
            const bool isLanguage =
                addition.isEmpty()
                || QLocale::codeToLanguage(addition.section('-', 0, 0).toLower(),
                                           QLocale::ISO639Part1)
                       != QLocale::AnyLanguage;
            if (exchange::Entry::named(addition, field.node, m_author.display.language)
                && (isLanguage || field.node.is(Class::Range)))
                column.target = addition.isEmpty() ? field.address : field.address + '@' + addition;
            else
                column.doubt = field.node.is(Class::Range)
                                   ? Tr::tr("%1 is a range. End the heading in “min” or “max”.")
                                         .arg(field.address)
                                   : Tr::tr("“%1” is no language.").arg(addition);
        } else if (const QString unit = exchange::unitOf(field, m_source.resolver);
                   addition.isEmpty() || addition == unit) {
            column.target = field.address;
        } else {
            column.doubt =
                unit.isEmpty()
                    ? Tr::tr("It says “%1”, but %2 has no unit.").arg(addition, field.address)
                    : Tr::tr("It says “%1”, but %2 has the unit %3.")
                          .arg(addition, field.address, unit);
        }
    }

    product::Source m_source;
    const authoring::Author& m_author;
    QList<Field> m_fields;
    QStringList m_submodels;
    QHash<QString, QList<const Field*>> m_index;
};

/// How many columns the best row names, and which row that is.
std::pair<qsizetype, qsizetype> headingRowOf(const tables::Sheet& sheet, const Matcher& matcher,
                                             const Mapping& mapping)
{
    constexpr qsizetype latest = 30;
    std::pair<qsizetype, qsizetype> best{-1, 0};
    qsizetype widest = 0;
    for (qsizetype index = 0; index < std::min(sheet.rows.size(), latest); ++index) {
        const Row& row = sheet.rows[index];
        qsizetype known = 0;
        for (qsizetype place = 0; place < row.cells.size(); ++place)
            known +=
                mapping.targets.contains(row.wordsAt(place)) || matcher.knows(row.wordsAt(place))
                    ? 1
                    : 0;
        // A title may happen to be a known word, but it is narrower than the headings.
        if (known > best.first
            || (known == best.first && known <= 1 && row.filledCells() > widest)) {
            best = {known, index};
            widest = row.filledCells();
        }
    }
    return best;
}

bool isUnitRow(const Row& row)
{
    static const QRegularExpression bracketed(R"(\A(?:\[.*\]|\(.*\)|-*)\z)");
    return std::ranges::all_of(row.cells, [](const tables::Cell& cell) {
        return cell.text.trimmed().contains(bracketed);
    });
}

/// Dashes alone say that there is none.
QString unitInBrackets(const QString& text)
{
    const QString unit = text.mid(1, text.size() - 2).trimmed();
    return unit.count('-') == unit.size() ? QString() : unit;
}

/// A sum at the end, or in a wide table a phrase that stands alone, such as a subheading.
bool isRemarkRow(const Row& row, const MatchedTable& table, qsizetype lastNumber)
{
    static const QRegularExpression total(R"(\A(?:totals?|sum|summe|gesamt(?:summe)?):?\z)",
                                          QRegularExpression::CaseInsensitiveOption);
    const qsizetype place =
        std::ranges::find(row.cells, false, &tables::Cell::isEmpty) - row.cells.begin();
    const QString first = row.wordsAt(place);
    return (row.number == lastNumber && first.contains(total))
           || (row.filledCells() == 1 && table.columns.size() > 2
               && (first.contains(' ') || first.endsWith(':')));
}

void keepProductRows(MatchedTable& table, const Row& headings)
{
    QStringList skipped;
    const qsizetype lastNumber = table.sheet.rows.value(table.sheet.rows.size() - 1).number;
    table.sheet.rows.removeIf([&](const Row& row) {
        const bool isRemark = isRemarkRow(row, table, lastNumber);
        if (isRemark)
            skipped.append(QString::number(row.number));
        return isRemark || std::ranges::all_of(table.columns, [&](const MatchedColumn& each) {
                   return row.wordsAt(each.place) == headings.wordsAt(each.place);
               });
    });
    if (!skipped.isEmpty())
        table.notices.append(
            {"series-row", Tr::tr("These rows look like remarks or sums, and are left out: %1.")
                               .arg(excerpt(skipped.join(", ")))});
}

void noteUnmatched(MatchedTable& table, const Mapping& mapping)
{
    QHash<QString, QString> users;
    for (MatchedColumn& column : table.columns) {
        if (users.contains(column.target))
            column.doubt = Tr::tr("The column “%1” means the same.")
                               .arg(users[std::exchange(column.target, {})]);
        if (!column.target.isEmpty())
            users.insert(column.target, column.heading);
        else if (!mapping.targets.contains(column.heading) || !column.doubt.isEmpty())
            table.notices.append(
                {"series-column",
                 (Tr::tr("The column “%1” is left out.").arg(excerpt(column.heading)) + ' '
                  + column.doubt)
                     .trimmed()});
    }
    for (const auto [heading, target] : mapping.targets.asKeyValueRange()) {
        if (!target.isEmpty()
            && std::ranges::count(table.columns, heading, &MatchedColumn::heading) == 0)
            table.notices.append(
                {"series-column", Tr::tr("The table has no column “%1”.").arg(excerpt(heading))});
    }
}

} // namespace

Mapping MatchedTable::completed(Mapping mapping) const
{
    mapping.targets.clear();
    for (const MatchedColumn& column : columns)
        mapping.targets.insert(column.heading, column.target);
    return mapping;
}

Result<MatchedTable> matchColumns(const Snapshot& master, const tables::Workbook& book,
                                  const Mapping& mapping, const authoring::Author& author)
{
    const Matcher matcher(master, author);
    QList<Notice> notices = book.notices;
    const auto score = [&](const tables::Sheet& each) {
        return headingRowOf(each, matcher, mapping).first;
    };
    const Result<tables::Sheet> sheet = book.choose(mapping.sheet, score, notices);
    if (!sheet)
        return sheet.failure();
    const qsizetype headingRow = headingRowOf(*sheet, matcher, mapping).second;
    const Row& headings = sheet->rows[headingRow];
    MatchedTable table{{sheet->name, sheet->rows.mid(headingRow + 1)}, {}, notices};
    const Row units = !table.sheet.rows.isEmpty() && isUnitRow(table.sheet.rows.first())
                          ? table.sheet.rows.takeFirst()
                          : Row();
    QHash<QString, int> uses;
    for (qsizetype place = 0, width = sheet->width(); place < width; ++place) {
        const auto isFilled = [place](const Row& row) { return !row.at(place).isEmpty(); };
        MatchedColumn column{place, headings.wordsAt(place)};
        if (column.heading.isEmpty() && std::ranges::none_of(table.sheet.rows, isFilled))
            continue;
        if (!column.heading.isEmpty())
            matcher.match(column, unitInBrackets(units.wordsAt(place)));
        else
            column.heading = tables::columnLetters(place);
        if (const int count = ++uses[column.heading]; count > 1)
            column.heading += '#' + QString::number(count);
        table.columns.append(
            mapping.targets.contains(column.heading)
                ? MatchedColumn{place, column.heading, mapping.targets[column.heading]}
                : column);
    }
    keepProductRows(table, headings);
    noteUnmatched(table, mapping);
    return table;
}

} // namespace nacre::series
