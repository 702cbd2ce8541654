#include "model/series/series.h"

#include "model/base/file_names.h"
#include "model/base/tr.h"
#include "model/editing/actions/attaching.h"
#include "model/metamodel/labels.h"
#include "model/product/joining.h"
#include "model/templates/conformance.h"

#include <QMimeDatabase>
#include <QUuid>

namespace nacre::series {
namespace {

using tables::Row;

QString errorKeyOf(const Node& environment, const Problem& problem)
{
    return problem.code + ' ' + idShortPathOf(environment, problem.path);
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

/// Becomes a part that is named by its place within the folder.
Result<Attachment> readAttachment(const QString& folder, const QString& name, const Package& master)
{
    const QString inside = QFileInfo(folder).canonicalFilePath();
    const QString path = QDir(folder).filePath(QString(name).replace('\\', '/'));
    const QString real = QFileInfo(path).canonicalFilePath();
    if (!QFileInfo(real).isFile())
        return Failure{Tr::tr("There is no file “%1” in %2.")
                           .arg(excerpt(name), QDir::toNativeSeparators(folder))};
    if (inside.isEmpty() || !real.startsWith(inside.endsWith('/') ? inside : inside + '/'))
        return Failure{Tr::tr("“%1” lies outside the folder %2.")
                           .arg(excerpt(name), QDir::toNativeSeparators(folder))};
    const Result<LocalFile> file = LocalFile::readOrSpool(real);
    if (!file)
        return Failure{file.failure().message()};
    const QString partName =
        master.nameForNewFile(QDir(inside).relativeFilePath(real).replace('/', '_'));
    return Attachment{{partName, file->contentType, file->content()}}.withRole(
        PartRole::Attachment);
}

void dropUnusedParts(Transaction& change)
{
    const QHash<QString, QList<Path>> users = attachmentUsers(change.snapshot());
    for (const Attachment& each : change.package().attachments()) {
        if (!users.contains(each.part.name) && !each.hasRole(PartRole::Thumbnail))
            change.removePart(each.part.name);
    }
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

Result<> Series::identifyRows(const MatchedTable& table, const QString& idPattern)
{
    static const QRegularExpression placeholder(R"(\{(?!(?:kind|name|uuid)\})([^{}]*)\})");
    m_idPattern = idPattern.trimmed().isEmpty() ? IdGenerator::defaultPattern : idPattern.trimmed();
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(m_idPattern)) {
        const auto column =
            std::ranges::find(table.columns, match.captured(1), &MatchedColumn::heading);
        if (column == table.columns.end())
            return Failure{Tr::tr("The pattern for ids has %1, but no column has that heading.")
                               .arg(excerpt(match.captured()))};
        m_idColumns.insert(match.captured(), column->place);
    }
    if (!m_idPattern.contains("{uuid}")
        && (m_idColumns.isEmpty() || !m_idPattern.contains("{kind}")
            || !m_idPattern.contains("{name}")))
        return Failure{Tr::tr(
            "The pattern for ids needs {uuid}, or else {kind}, {name} and a heading in braces.")};
    QHash<QString, qsizetype> firstUses;
    for (qsizetype index = 0; index < size(); ++index) {
        const Result<Identity> identity = identify(m_sheet.rows[index]);
        const QStringList keys =
            identity ? QStringList{identity->name.toCaseFolded(), identity->ids.first(),
                                   identity->codes[Code::Uri]}
                     : QStringList();
        const auto repeated =
            std::ranges::find_if(keys, [&](const QString& key) { return firstUses.contains(key); });
        if (repeated != keys.end()) {
            const QString cause =
                repeated == keys.begin()
                    ? Tr::tr("Row %1 has the same file name.")
                    : Tr::tr("Row %1 describes the same product, and would have the same id.");
            m_clashes.insert(index, {cause.arg(firstUses[*repeated]), placeOf(index)});
            continue;
        }
        for (const QString& key : keys)
            firstUses.insert(key, m_sheet.rows[index].number);
    }
    return Done{};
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

Result<QString> Series::nameIn(const Row& row, const QMap<Code, QString>& codes) const
{
    static const QRegularExpression ending(R"(\.(?:aasx|json|xml)\z)",
                                           QRegularExpression::CaseInsensitiveOption);
    if (m_blueprint.fileColumn < 0) {
        const QString code =
            codes.value(Code::Order).isEmpty() ? codes.value(Code::Article) : codes[Code::Order];
        const QString name = product::joinedFilled({code, codes.value(Code::Serial)}, "_");
        if (name.isEmpty() && codes.value(Code::Uri).isEmpty())
            return Failure{
                Tr::tr("The cell is empty, but it must tell this product from the others."),
                m_sheet.placeOf(row, m_blueprint.codes.first().column)};
        return safeFileName(name.isEmpty() ? codes[Code::Uri].section("//", -1) : name);
    }
    Result<QString> name = textIn(row, {m_blueprint.fileColumn, {}, {}, {}});
    if (name && name->remove(ending) != safeFileName(*name))
        return Failure{name->isEmpty() ? Tr::tr("The row names no file.")
                                       : Tr::tr("“%1” is no plain file name. It could be “%2”.")
                                             .arg(excerpt(*name), excerpt(safeFileName(*name))),
                       m_sheet.placeOf(row, m_blueprint.fileColumn)};
    return name;
}

Result<Series::Identity> Series::identify(const Row& row) const
{
    // Any fixed UUID would do here. Another one would change every id of every series.
    static const QUuid space("5d0f7c1e-8f7b-4a55-9c0e-6b1d3a2e4f90");
    Identity identity;
    for (const auto [code, binding] : m_blueprint.codes.asKeyValueRange()) {
        const Result<QString> text = textIn(row, binding);
        if (!text)
            return text.failure();
        if (text->isEmpty() && code == Code::Serial)
            return Failure{Tr::tr("The row has no serial number."),
                           m_sheet.placeOf(row, binding.column)};
        identity.codes.insert(code, *text);
    }
    const Result<QString> name = nameIn(row, identity.codes);
    if (!name)
        return name.failure();
    identity.name = *name;
    // An item keeps its ids when its file gets another name.
    const QString key =
        QStringList{identity.codes.value(Code::Order), identity.codes.value(Code::Article),
                    identity.codes.value(Code::Serial, *name)}
            .join('\n');
    QString pattern = m_idPattern;
    for (const auto [placeholder, column] : m_idColumns.asKeyValueRange()) {
        if (row.wordsAt(column).isEmpty())
            return Failure{
                Tr::tr("The cell is empty, but it must tell this product from the others."),
                m_sheet.placeOf(row, column)};
        pattern.replace(placeholder, QUrl::toPercentEncoding(row.wordsAt(column)));
    }
    const auto idOf = [&](Class type, const QString& title, const QString& masterId) {
        return IdGenerator::filled(
            pattern, type, title,
            QUuid::createUuidV5(space, nacre::nameOf(type) + '\n' + masterId + '\n' + key));
    };
    for (const IdSites& each : m_blueprint.ids)
        identity.ids.append(idOf(each.type, each.name, each.masterId));
    if (identity.codes.value(Code::Uri).isEmpty())
        identity.codes.insert(Code::Uri, idOf(Class::AssetInformation, m_blueprint.ids.first().name,
                                              m_blueprint.ids.first().masterId));
    return identity;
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

Result<> Series::attachFiles(Transaction& change, const Row& row) const
{
    const Package& master = m_blueprint.snapshot.package;
    QList<std::pair<qsizetype, Path>> holders{{m_blueprint.pictureColumn, shellOfProduct()}};
    for (const Binding& binding : m_blueprint.bindings) {
        if (const Path& element = binding.entries.first().first; change.at(element).is(Class::File))
            holders.append({binding.column, element});
    }
    holders.removeIf([&](const auto& holder) { return row.at(holder.first).isEmpty(); });
    for (const auto& [column, holder] : std::as_const(holders)) {
        const QString name = row.at(column).text.trimmed();
        Attachment file{{name,
                         QMimeDatabase()
                             .mimeTypeForFile(QUrl(name).path(), QMimeDatabase::MatchExtension)
                             .name(),
                         {}}};
        if (!isExternalLink(name) || name.indexOf(':') == 1) {
            const bool isMasters = master.findByValue(name)
                                   && !QFileInfo::exists(QDir(m_attachmentFolder).filePath(name));
            const Result<Attachment> read = isMasters
                                                ? *master.findByValue(name)
                                                : readAttachment(m_attachmentFolder, name, master);
            if (!read)
                return read.failure().within(m_sheet.placeOf(row, column));
            change.putPart(file = *read);
        }
        if (holder != shellOfProduct()) {
            change.set(holder, Attr::Value, file.part.name);
            change.set(holder, Attr::ContentType, file.part.contentType);
            continue;
        }
        change.set(holder / Attr::AssetInformation, Attr::DefaultThumbnail,
                   Node(Class::Resource, {{Attr::Path, file.part.name},
                                          {Attr::ContentType, file.part.contentType}}));
        setThumbnail(change, file.part.name);
    }
    if (!holders.isEmpty())
        dropUnusedParts(change);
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
    const Result<QStringList> warnings = check(change.snapshot(), row);
    return warnings ? Result(Product{identity->name, identified.snapshot(), *warnings})
                    : warnings.failure();
}

} // namespace nacre::series
