#include "model/server/pager.h"

#include "model/base/tr.h"
#include "model/formats/encoding.h"

namespace nacre::server {

Pager::Pager(QString route, QString filter, QByteArray body)
    : m_route(std::move(route)), m_filter(std::move(filter)), m_body(std::move(body))
{}

Result<> Pager::next(Client& client, const std::function<void(JsonValue)>& take)
{
    constexpr int mostPagesWithoutNews = 3;
    const QString query = formOf({{"limit", "100"}, {"cursor", m_cursor}})
                          + (m_filter.isEmpty() ? "" : "&") + m_filter;
    const Result<std::optional<Answer>> answer = client.ask(m_route, query, m_body);
    m_isAtEnd = true;
    if (!answer || !*answer)
        return answer ? Result(Done{}) : answer.failure();
    const Result<JsonDocument> json = jsonIn(**answer);
    if (!json)
        return json.failure();
    const JsonValue page = json->root();
    if (!isPage(page))
        return Failure{Tr::tr("The answer is no list."), (*answer)->request};
    m_isOffered = true;
    const JsonValue items = page.member("result").value_or(page);
    if (items.kind() != JsonValue::Kind::Array || items.begin() == items.end())
        return Done{};
    ++m_pagesWithoutNews;
    for (const JsonValue item : items) {
        if (const QString id = item.isContainer() ? textIn(item, "id") : fromUtf8(item.text());
            !m_ids.contains(id)) {
            m_ids.insert(id);
            m_pagesWithoutNews = 0;
            take(item);
        }
    }
    m_cursor = textIn(page.member("paging_metadata").value_or(items), "cursor");
    m_isAtEnd = m_cursor.isEmpty() || m_cursors.contains(m_cursor)
                || m_pagesWithoutNews == mostPagesWithoutNews;
    m_cursors.insert(m_cursor);
    return Done{};
}

} // namespace nacre::server
