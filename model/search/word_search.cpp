#include "model/search/word_search.h"

#include "model/base/parallel.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"

#include <array>

namespace nacre {
namespace {

using Match = WordSearch::Match;

constexpr int ranksPerKind = static_cast<int>(Match::None) * 2;
using PathsByRank = std::array<QList<Path>, std::size_t{2} * ranksPerKind>;

bool separatesWords(char16_t c)
{
    return c == u' ' || c == u'_' || c == u'-' || c == u'\u00a0';
}

char16_t foldedCase(char16_t c)
{
    if (c >= 0x80)
        return QChar(c).toCaseFolded().unicode();
    return c >= u'A' && c <= u'Z' ? c + (u'a' - u'A') : c;
}

QString withoutSpelling(const QString& text)
{
    QString bare;
    for (const QChar c : text) {
        if (!separatesWords(c.unicode()))
            bare += QChar(foldedCase(c.unicode()));
    }
    return bare;
}

bool beginsWord(QStringView text, qsizetype at)
{
    return at == 0 || !text[at - 1].isLetter() || text[at].isUpper();
}

bool standsAt(QStringView text, qsizetype start, QStringView phrase, bool mayCrossWords)
{
    qsizetype matched = 0;
    for (qsizetype at = start; at < text.size() && matched < phrase.size(); ++at) {
        const char16_t c = text[at].unicode();
        if (foldedCase(c) == phrase[matched].unicode())
            ++matched;
        else if (!separatesWords(c) || !(mayCrossWords || beginsWord(text, start)))
            return false;
    }
    return matched == phrase.size();
}

/// What was typed as one word runs on into the next word only from a word's start: "rat" is not in
/// "motor at".
bool holdsPhrase(QStringView text, QStringView phrase, bool mayCrossWords)
{
    const char16_t* units = text.utf16();
    const char16_t first = phrase.front().unicode();
    for (qsizetype at = 0, last = text.size() - phrase.size(); at <= last; ++at) {
        if (foldedCase(units[at]) == first && standsAt(text, at, phrase, mayCrossWords))
            return true;
    }
    return false;
}

bool isLeftEmpty(const Node& node)
{
    return node.is(Class::DataElement) && node.text(Attr::Value).isEmpty()
           && node.list(Attr::Value).isEmpty() && !node.child(Attr::Value) && !node.has(Attr::Min)
           && !node.has(Attr::Max);
}

} // namespace

WordSearch::WordSearch(Node environment, const QString& text, const QLocale& typedIn)
    : m_environment(std::move(environment)), m_needle(text, typedIn)
{
    // In a number or a date, a hyphen is more than spelling.
    if (std::ranges::none_of(text, [](QChar c) { return c.isLetter(); }))
        return;
    m_phrase = withoutSpelling(text);
    m_hasGaps = m_phrase.size() < text.size();
    for (const QString& word : text.split(' '))
        m_words.append(withoutSpelling(word));
    m_words.removeAll(QString());
    if (m_words.size() == 1)
        m_words.clear();
    for (const Node& each : m_environment.list(Attr::ConceptDescriptions)) {
        if (const Match match = matchOfOwnNames(each); match != Match::None)
            m_concepts.insert(each.text(Attr::Id).trimmed(), match);
    }
}

Match WordSearch::matchOfName(const QString& name) const
{
    if (holdsPhrase(name, m_phrase, m_hasGaps)) {
        const auto letters =
            std::ranges::count_if(name, [](QChar c) { return !separatesWords(c.unicode()); });
        return letters == m_phrase.size() ? Match::WholeName : Match::PartOfName;
    }
    const auto isHeld = [&](const QString& word) { return holdsPhrase(name, word, m_hasGaps); };
    return !m_words.isEmpty() && std::ranges::all_of(m_words, isHeld) ? Match::WordsInName
                                                                      : Match::None;
}

Match WordSearch::matchOfNames(const NodeList& names) const
{
    Match best = Match::None;
    for (const Node& name : names)
        best = std::min(best, matchOfName(name.text(Attr::Text)));
    return best;
}

Match WordSearch::matchOfOwnNames(const Node& node) const
{
    const Match match =
        std::min(matchOfName(node.text(Attr::IdShort)), matchOfNames(node.list(Attr::DisplayName)));
    const Node content = iec61360Of(node);
    return content ? std::min({match, matchOfNames(content.list(Attr::PreferredName)),
                               matchOfNames(content.list(Attr::ShortName))})
                   : match;
}

bool WordSearch::isInValue(const Node& node) const
{
    if (node.type() == Class::MultiLanguageProperty)
        return std::ranges::any_of(node.list(Attr::Value), [this](const Node& each) {
            return holdsPhrase(each.text(Attr::Text), m_phrase, m_hasGaps);
        });
    return node.type() != Class::Blob && holdsPhrase(node.text(Attr::Value), m_phrase, m_hasGaps);
}

bool WordSearch::isInId(const Node& node) const
{
    const auto holds = [this](const QString& id) {
        return id.size() >= m_needle.text.size() && id.contains(m_needle.text, Qt::CaseInsensitive);
    };
    return holds(node.text(Attr::Id)) || holds(firstKeyValue(node.child(Attr::SemanticId)));
}

Match WordSearch::matchOf(const Node& node) const
{
    if (!m_phrase.isEmpty()) {
        Match match = matchOfOwnNames(node);
        if (!m_concepts.isEmpty()) {
            const QString id = firstKeyValue(node.child(Attr::SemanticId)).trimmed();
            match = std::min(match, m_concepts.value(id, Match::None));
        }
        if (match != Match::None)
            return match;
        if (isInValue(node))
            return node.type() == Class::File ? Match::FileName : Match::Value;
        // This spares nearly every node a second reading of its names and value.
        if (m_needle.stored.isEmpty() && node.type() != Class::Range)
            return isInId(node) ? Match::Other : Match::None;
    }
    return !m_needle.text.isEmpty() && matchesText(node, m_needle) ? Match::Other : Match::None;
}

std::optional<int> WordSearch::rankOf(const Node& node) const
{
    const Match match = matchOf(node);
    if (match == Match::None)
        return std::nullopt;
    return (node.type() == Class::ConceptDescription ? ranksPerKind : 0)
           + static_cast<int>(match) * 2 + (isLeftEmpty(node) ? 1 : 0);
}

QList<Path> WordSearch::find(qsizetype most) const
{
    if (m_needle.text.isEmpty())
        return {};
    std::vector<Step> tops;
    forEachChild(m_environment, [&](Step step, const Node&) { tops.push_back(step); });
    constexpr std::size_t mostParts = 64;
    std::vector<PathsByRank> parts(std::min(mostParts, tops.size()));
    runInParallel(parts.size(), [&](std::size_t part) {
        const auto visit = [&](const Path& path, const Node& node) {
            if (const auto rank = rankOf(node); rank && parts[part].at(*rank).size() < most)
                parts[part].at(*rank).append(path);
        };
        const std::size_t end = tops.size() * (part + 1) / parts.size();
        for (std::size_t top = tops.size() * part / parts.size(); top < end; ++top)
            forEachReferable(m_environment.at(tops[top]), visit, {tops[top]});
    });
    QList<Path> found;
    for (std::size_t rank = 0; rank < std::tuple_size_v<PathsByRank>; ++rank) {
        for (const PathsByRank& part : parts)
            found += part.at(rank).mid(0, most - found.size());
    }
    return found;
}

} // namespace nacre
