#include "model/server/listing.h"

#include "model/base/tr.h"
#include "model/formats/encoding.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace nacre::server {
namespace {

QString assetFilter(const QString& name, const QString& value)
{
    return "assetIds="
           + base64Url(QJsonDocument(QJsonObject{{"name", name}, {"value", value}})
                           .toJson(QJsonDocument::Compact));
}

QByteArray queryFor(const QString& text)
{
    QJsonArray conditions;
    for (const char* field : {"$aas#idShort", "$aas#id", "$aas#assetInformation.globalAssetId"})
        conditions.append(QJsonObject{{"$contains", QJsonArray{QJsonObject{{"$field", field}},
                                                               QJsonObject{{"$strVal", text}}}}});
    return QJsonDocument(QJsonObject{{"$condition", QJsonObject{{"$or", conditions}}}}).toJson();
}

/// A descriptor has these members itself.
JsonValue assetIn(JsonValue shell)
{
    return shell.member("assetInformation").value_or(shell);
}

ShellRow rowOf(JsonValue shell)
{
    return {shell.isContainer() ? textIn(shell, "id") : fromUtf8(shell.text()),
            textIn(shell, "idShort"), textIn(assetIn(shell), "globalAssetId")};
}

bool mentions(JsonValue shell, const QString& text)
{
    const ShellRow row = rowOf(shell);
    QStringList texts{row.id, row.name, row.assetId};
    for (const auto& [list, member] :
         {std::pair(assetIn(shell).member("specificAssetIds"), "value"),
          std::pair(shell.member("displayName"), "text")}) {
        for (const JsonValue each : list.value_or(shell))
            texts.append(list ? textIn(each, member) : QString());
    }
    return !texts.filter(text, Qt::CaseInsensitive).isEmpty();
}

} // namespace

ShellListing::ShellListing(const QString& wanted)
    : m_wanted(wanted.trimmed()),
      m_isQuery(m_wanted.startsWith('{')),
      m_hasLookedForIds(m_isQuery || m_wanted.isEmpty())
{
    if (m_isQuery) {
        m_sources = {{Pager("query/shells", {}, m_wanted.toUtf8()), Use::Query}};
        return;
    }
    if (!m_wanted.isEmpty())
        m_sources = {{Pager("shells", formOf({{"idShort", m_wanted}})), Use::Shortcut},
                     {Pager("shells", assetFilter("serialNumber", m_wanted)), Use::Shortcut},
                     {Pager("query/shells", {}, queryFor(m_wanted)), Use::Query}};
    m_sources += {{Pager("shells"), Use::Scan}, {Pager("shell-descriptors"), Use::Scan}};
}

Result<QList<ShellRow>> ShellListing::exactMatches(Client& client)
{
    const Result<QStringList> ids = shellsOfAsset(client, m_wanted);
    if (!ids)
        return ids.failure();
    QList<ShellRow> rows;
    for (const QString& id : QStringList{m_wanted} + *ids) {
        const Result<Node> shell = readIdentifiable(client, Attr::AssetAdministrationShells, id);
        if (!shell)
            return shell.failure();
        if (*shell)
            rows.append({id, shell->text(Attr::IdShort),
                         shell->child(Attr::AssetInformation).text(Attr::GlobalAssetId)});
    }
    return rows;
}

Result<QList<ShellRow>> ShellListing::nextPage(Client& client)
{
    auto& [pager, use] = m_sources.first();
    QList<ShellRow> rows;
    const Result<> read = pager.next(client, [&, use = use](JsonValue shell) {
        if (use == Use::Query || mentions(shell, m_wanted))
            rows.append(rowOf(shell));
    });
    // A registry that nobody has named is only a guess.
    const bool isOptional = use == Use::Scan
                                ? m_hasFoundAList && m_sources.size() == 1
                                      && client.session().connection().otherAddresses.isEmpty()
                                : !m_isQuery;
    if (!read && (pager.isOffered() || !isOptional))
        return read.failure();
    m_hasFoundAList |= pager.isOffered();
    // The query has found what the scan of the repository would.
    if (use == Use::Query && pager.isOffered() && pager.isAtEnd() && !m_isQuery)
        m_sources.remove(0, 2);
    else if (pager.isAtEnd() || use == Use::Shortcut)
        m_sources.removeFirst();
    if (isAtEnd() && !m_hasFoundAList)
        return m_isQuery ? Failure{Tr::tr("The server takes no queries, or not this one.")}
                         : noServerAt(client);
    return rows;
}

Result<QList<ShellRow>> ShellListing::more(Client& client)
{
    Result<QList<ShellRow>> rows =
        std::exchange(m_hasLookedForIds, true) ? nextPage(client) : exactMatches(client);
    if (!rows) {
        m_sources.clear();
        return rows;
    }
    QList<ShellRow> fresh;
    for (const ShellRow& row : std::as_const(*rows)) {
        if (!m_listed.contains(row.id))
            fresh.append(row);
        m_listed.insert(row.id);
    }
    return fresh;
}

Result<QStringList> shellsOfAsset(Client& client, const QString& assetId)
{
    QStringList ids;
    for (const char* route : {"shells", "lookup/shells"}) {
        Pager pager(route, assetFilter("globalAssetId", assetId));
        const Result<> read = pager.next(client, [&](JsonValue shell) {
            if (const ShellRow row = rowOf(shell); !shell.isContainer() || row.assetId == assetId)
                ids.append(row.id);
        });
        // A refused filter only finds nothing.
        if (!read && client.hasLostContact())
            return read.failure();
    }
    ids.removeDuplicates();
    return ids;
}

} // namespace nacre::server
