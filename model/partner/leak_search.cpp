#include "model/partner/leak_search.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/package/zip_archive.h"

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
            return at > 0 && at < folded.size() && folded[at - 1].isLetterOrNumber()
                   && folded[at].isLetterOrNumber();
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

    void searchBytes(QByteArray bytes, const QString& place)
    {
        // Without its zeros, Latin text in UTF-16 reads like any other.
        const bool isText = bytes.isValidUtf8() || bytes.startsWith("\xff\xfe");
        bytes.removeIf([](char byte) { return byte == 0; });
        search(
            bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes),
            [&] { return place; }, isText ? shortestSecret : shortestSecretInBinary);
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

void addSecretsOf(SecretFinder& finder, const Node& node, const Path& path)
{
    for (const Node& asset : {node, node.child(Attr::AssetInformation)})
        addId(finder, asset.text(Attr::GlobalAssetId), path);
    for (const Attr attr : {Attr::Value, Attr::Min, Attr::Max})
        finder.add(node.text(attr), path);
    if (node.type() == Class::MultiLanguageProperty) {
        for (const Node& text : node.list(Attr::Value))
            finder.add(text.text(Attr::Text), path);
    }
}

SecretFinder secretsOf(const Node& source, const QSet<Path>& paths, const Node& exported)
{
    SecretFinder finder;
    const Resolver remaining(exported);
    forEachNode(source, [&](const Path& path, const Node& node) {
        const bool isSelectable =
            node.is(Class::SpecificAssetId)
            || (node.is(Class::Referable) && !node.is(Class::ConceptDescription));
        if (!isSelectable || paths.contains(path))
            return;
        addSecretsOf(finder, node, path);
        if (node.is(Class::Identifiable) && !remaining.find(node.text(Attr::Id)))
            addId(finder, node.text(Attr::Id), path);
    });
    return finder;
}

void searchEnvironment(SecretFinder& finder, const Node& environment)
{
    forEachNode(environment, [&](const Path& path, const Node& node) {
        const auto place = [&] { return idShortPathOf(environment, path); };
        for (const Member& member : node.members()) {
            const auto* text = std::get_if<QString>(&member.value);
            // The metamodel's own words tell nothing.
            if (text && fieldOf(node.type(), member.attr)->text < TextType::AssetKind)
                finder.search(*text, place);
        }
        if (node.type() == Class::Blob)
            finder.searchBytes(QByteArray::fromBase64(node.text(Attr::Value).toLatin1()), place());
    });
}

/// False if some of it could not be searched.
bool searchContent(SecretFinder& finder, const PartContent& content, const QString& name,
                   qint64& budget)
{
    if (content.size() > budget)
        return false;
    budget -= content.size() + 1;
    const Result<QByteArray> bytes = content.read();
    if (!bytes)
        return false;
    const auto archive = ZipArchive::looksLikeZip(*bytes) ? ZipArchive::open(*bytes) : Failure();
    if (!archive) {
        finder.searchBytes(*bytes, name);
        return true;
    }
    bool isWhole = true;
    for (qsizetype entry = 0; entry < (*archive)->entries().size(); ++entry)
        isWhole = searchContent(finder, {*archive, entry}, name, budget) && isWhole;
    return isWhole;
}

} // namespace

QList<Notice> findLeaks(const Snapshot& source, const QSet<Path>& paths, const Snapshot& exported)
{
    SecretFinder finder = secretsOf(source.environment, paths, exported.environment);
    if (finder.secrets.isEmpty())
        return {};
    searchEnvironment(finder, exported.environment);
    QList<Notice> unsearched;
    for (const Attachment& each : exported.package.parts) {
        qint64 budget = mostSearchedBytes;
        if (!searchContent(finder, each.part.content, each.part.name, budget))
            unsearched.append({"not-searched", Tr::tr("“%1” is too large or cannot be read, so it "
                                                      "was not searched for what stays behind.")
                                                   .arg(each.part.name)});
    }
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
