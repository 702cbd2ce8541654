#include "model/partner/leak_search.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/package/zip_archive.h"
#include "model/partner/searchable_text.h"

namespace nacre {
namespace {

constexpr const char* leakCode = "withheld-found";
/// Shorter texts turn up anywhere by chance, and in binary data even longer ones do.
constexpr qsizetype shortestSecret = 4;
constexpr qsizetype shortestSecretInBinary = 8;
constexpr qint64 mostSearchedBytes = qint64{64} << 20;

struct Secret {
    QString text;
    Path owner;
    QStringList foundIn = {};
};

/// Chinese, Japanese and Thai put no spaces between words.
bool isWordCharacter(QChar c)
{
    return c.isLetterOrNumber() && c.unicode() < 0x2e80 && c.script() != QChar::Script_Thai;
}

/// Finds any of many texts in one pass, as whole words and in any letter case.
class SecretFinder
{
public:
    void add(const QString& text, const Path& owner, const QStringList& otherSpellings = {})
    {
        const QString plain = text.trimmed();
        if (plain.size() < shortestSecret || plain == u"true" || plain == u"false"
            || m_bySpelling.contains(plain.toCaseFolded()))
            return;
        for (const QString& spelling : QStringList{plain} + otherSpellings) {
            const QString folded = spelling.toCaseFolded();
            m_bySpelling.insert(folded, secrets.size());
            m_lengthsByStart[qHash(QStringView(folded).first(shortestSecret))].insert(
                folded.size());
        }
        secrets.append({plain, owner});
    }

    void search(const QString& text, const std::function<QString()>& place,
                qsizetype shortest = shortestSecret)
    {
        const QString folded = text.toCaseFolded();
        const auto isInWord = [&](qsizetype at) {
            return at > 0 && at < folded.size() && isWordCharacter(folded[at - 1])
                   && isWordCharacter(folded[at]);
        };
        for (qsizetype start = 0; start + shortest <= folded.size(); ++start) {
            if (isInWord(start))
                continue;
            const auto lengths = m_lengthsByStart.constFind(
                qHash(QStringView(folded).sliced(start, shortestSecret)));
            if (lengths == m_lengthsByStart.cend())
                continue;
            for (const qsizetype length : *lengths) {
                if (length >= shortest && start + length <= folded.size()
                    && !isInWord(start + length))
                    noteHit(QString::fromRawData(folded.constData() + start, length), place);
            }
        }
    }

    void search(const SearchableText& text, const std::function<QString()>& place)
    {
        for (const QString& spelling : text.spellings)
            search(spelling, place, text.isBinary ? shortestSecretInBinary : shortestSecret);
    }

    QList<Secret> secrets;

private:
    void noteHit(const QString& spelling, const std::function<QString()>& place)
    {
        const auto found = m_bySpelling.constFind(spelling);
        if (found == m_bySpelling.cend())
            return;
        QStringList& places = secrets[*found].foundIn;
        if (const QString where = place(); places.isEmpty() || places.last() != where)
            places.append(where);
    }

    QHash<QString, qsizetype> m_bySpelling;
    QHash<std::size_t, QSet<qsizetype>> m_lengthsByStart;
};

/// Servers name a shell or submodel by its id in Base64, and addresses escape it.
void addId(SecretFinder& finder, const QString& id, const Path& owner)
{
    const QByteArray bytes = id.trimmed().toUtf8();
    finder.add(id, owner,
               {bytes.toBase64(QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals),
                bytes.toPercentEncoding()});
}

/// A qualifier or an extension as one text.
QString remarkOf(const Node& node)
{
    return node.text(Attr::Type) + node.text(Attr::Name) + '=' + node.text(Attr::Value);
}

/// `remarks` leave anyway, as a cardinality does that many elements have.
void addSecretsOf(SecretFinder& finder, const Node& node, const Path& path,
                  const QSet<QString>& remarks)
{
    for (const Node& asset : {node, node.child(Attr::AssetInformation)})
        addId(finder, asset.text(Attr::GlobalAssetId), path);
    for (const Attr attr : {Attr::Value, Attr::Min, Attr::Max})
        finder.add(node.text(attr), path);
    if (node.type() == Class::Blob) {
        const QByteArray content = QByteArray::fromBase64(node.text(Attr::Value).toLatin1());
        finder.add(content.isValidUtf8() ? QString::fromUtf8(content) : QString(), path);
    }
    for (const Node& each : node.list(Attr::Qualifiers) + node.list(Attr::Extensions)) {
        if (!remarks.contains(remarkOf(each)))
            finder.add(each.text(Attr::Value), path);
    }
    if (node.type() == Class::MultiLanguageProperty) {
        for (const Node& text : node.list(Attr::Value))
            finder.add(text.text(Attr::Text), path);
    }
}

SecretFinder secretsOf(const Node& source, const QSet<Path>& paths, const Node& exported)
{
    SecretFinder finder;
    const Resolver remaining(exported);
    QSet<QString> remarks;
    forEachNode(exported, [&](const Path&, const Node& node) {
        if (node.is(Class::Qualifier) || node.is(Class::Extension))
            remarks.insert(remarkOf(node));
    });
    forEachNode(source, [&](const Path& path, const Node& node) {
        const bool isSelectable =
            node.is(Class::SpecificAssetId)
            || (node.is(Class::Referable) && !node.is(Class::ConceptDescription));
        if (!isSelectable || paths.contains(path))
            return;
        addSecretsOf(finder, node, path, remarks);
        if (node.is(Class::Identifiable) && !remaining.find(node.text(Attr::Id)))
            addId(finder, node.text(Attr::Id), path);
    });
    return finder;
}

/// False if some of it could not be searched.
bool searchContent(SecretFinder& finder, const PartContent& content, const QString& name,
                   qint64& budget)
{
    if (content.size() > budget)
        return false;
    // Each entry costs something, so a zip that holds itself comes to an end.
    constexpr qint64 leastCost = 4096;
    budget -= std::max(content.size(), leastCost);
    const Result<QByteArray> bytes = content.read();
    if (!bytes)
        return false;
    const auto place = [&] { return name; };
    const auto archive = ZipArchive::looksLikeZip(*bytes) ? ZipArchive::open(*bytes) : Failure();
    if (!archive) {
        finder.search(SearchableText::of(*bytes), place);
        return true;
    }
    bool isWhole = true;
    for (qsizetype entry = 0; entry < (*archive)->entries().size(); ++entry) {
        finder.search((*archive)->entries()[entry].name, place);
        isWhole = searchContent(finder, {*archive, entry}, name, budget) && isWhole;
    }
    return isWhole;
}

/// Gives a notice for each Blob or attachment that could not be searched.
QList<Notice> searchExport(SecretFinder& finder, const Snapshot& exported)
{
    QList<Notice> unsearched;
    const auto searchFile = [&](const PartContent& content, const QString& name) {
        if (qint64 budget = mostSearchedBytes; !searchContent(finder, content, name, budget))
            unsearched.append({"not-searched", Tr::tr("“%1” is too large or cannot be read, so it "
                                                      "was not searched for what stays behind.")
                                                   .arg(name)});
    };
    forEachNode(exported.environment, [&](const Path& path, const Node& node) {
        const auto place = [&] { return idShortPathOf(exported.environment, path); };
        for (const Member& member : node.members()) {
            const auto* text = std::get_if<QString>(&member.value);
            // The metamodel's own words tell nothing.
            if (text && fieldOf(node.type(), member.attr)->text < TextType::AssetKind)
                finder.search(SearchableText::of(*text), place);
        }
        if (node.type() == Class::Blob)
            searchFile(PartContent(QByteArray::fromBase64(node.text(Attr::Value).toLatin1())),
                       place());
    });
    for (const Attachment& each : exported.package.parts)
        searchFile(each.part.content, each.part.name);
    return unsearched;
}

} // namespace

QList<Notice> findLeaks(const Snapshot& source, const QSet<Path>& paths, const Snapshot& exported)
{
    SecretFinder finder = secretsOf(source.environment, paths, exported.environment);
    if (finder.secrets.isEmpty())
        return {};
    const QList<Notice> unsearched = searchExport(finder, exported);
    constexpr qsizetype mostPlaces = 5;
    constexpr qsizetype longestQuote = 60;
    QList<Notice> notices;
    for (const Secret& secret : std::as_const(finder.secrets)) {
        if (secret.foundIn.isEmpty())
            continue;
        const QString more = secret.foundIn.size() > mostPlaces ? ", …" : "";
        notices.append({leakCode, Tr::tr("“%1” stays behind, but its “%2” also stands in: %3")
                                      .arg(idShortPathOf(source.environment, secret.owner),
                                           secret.text.left(longestQuote).simplified(),
                                           secret.foundIn.mid(0, mostPlaces).join(", ") + more)});
    }
    return notices + unsearched;
}

bool isLeak(const Notice& notice)
{
    return notice.code == leakCode;
}

} // namespace nacre
