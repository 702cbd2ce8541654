// What tells a row's product from the others: its codes, its file's name and its ids.

#include "model/base/file_names.h"
#include "model/base/tr.h"
#include "model/product/joining.h"
#include "model/series/series.h"

#include <QRegularExpression>
#include <QUrl>
#include <QUuid>

namespace nacre::series {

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

Result<> Series::checkLinks() const
{
    if (m_blueprint.codes.contains(Code::Uri)
        || m_idPattern.startsWith(u"http", Qt::CaseInsensitive))
        return Done{};
    return Failure{Tr::tr("A QR label needs a web address. Give the table a column with the "
                          "product URI, or let the pattern for ids begin with https://.")};
}

Result<QString> Series::nameIn(const tables::Row& row, const QMap<Code, QString>& codes) const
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

Result<Series::Identity> Series::identify(const tables::Row& row) const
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

} // namespace nacre::series
