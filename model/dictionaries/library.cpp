#include "model/dictionaries/library.h"

#include "model/base/tr.h"
#include "model/metamodel/meaning.h"

#include <QRegularExpression>

#include <mutex>

namespace nacre::dictionaries {
namespace {

Texts textsOfNodes(const NodeList& langStrings)
{
    Texts texts;
    for (const Node& each : langStrings)
        addText(texts, each.text(Attr::Language).section('-', 0, 0).toLower(),
                each.text(Attr::Text));
    return texts;
}

Entry entryOfConcept(const QString& id, const Node& content)
{
    Entry entry{.id = id,
                .names = textsOfNodes(content.list(Attr::PreferredName)),
                .definitions = textsOfNodes(content.list(Attr::Definition)),
                .dataType = content.text(Attr::DataType),
                .unit = content.text(Attr::Unit).trimmed(),
                .unitId = firstKeyValue(content.child(Attr::UnitId))};
    for (const Node& pair : content.child(Attr::ValueList).list(Attr::ValueReferencePairs)) {
        if (const QString value = firstKeyValue(pair.child(Attr::ValueId)); !value.isEmpty())
            entry.choices.append({value, {{"en", pair.text(Attr::Value)}}});
    }
    return entry;
}

/// Concepts without a data type are those of submodels and groups, which hold no value.
Dictionary dictionaryOfTemplates(const TemplateLibrary& templates)
{
    QList<Entry> entries;
    QSet<QString> ids;
    for (const TemplatePtr& source : templates.listed()) {
        for (const Node& each : source->concepts().environment().list(Attr::ConceptDescriptions)) {
            const Node content = iec61360Of(each);
            const QString id = each.text(Attr::Id).trimmed();
            const QString& type = content.text(Attr::DataType);
            if (type.isEmpty() || type == u"FILE" || type == u"BLOB" || ids.contains(id)
                || id.contains(u"/Arbitrary"))
                continue;
            ids.insert(id);
            entries.append(entryOfConcept(id, content));
        }
    }
    return *Dictionary::fromIndex(Dictionary::indexOf({Tr::tr("Templates")}, entries));
}

/// The digits at the end of an IRDI, in any spelling. Empty if it has none.
QString versionIn(const QString& id)
{
    static const QRegularExpression version(R"([A-Za-z]{3}\d{3}(?:[#_/-]|%23)(\d{3})\W*\z)");
    return version.match(id).captured(1);
}

} // namespace

struct Library::TemplateConcepts {
    TemplateLibrary templates;
    std::once_flag isRead;
    Dictionary dictionary;
};

Library::Library(QList<Dictionary> dictionaries, const TemplateLibrary& templates)
    : m_dictionaries(std::move(dictionaries))
{
    if (templates.all().isEmpty())
        return;
    m_templates = std::make_shared<TemplateConcepts>();
    m_templates->templates = templates;
}

QList<Dictionary> Library::all() const
{
    if (!m_templates)
        return m_dictionaries;
    std::call_once(m_templates->isRead, [this] {
        m_templates->dictionary = dictionaryOfTemplates(m_templates->templates);
    });
    return m_dictionaries + QList<Dictionary>{m_templates->dictionary};
}

std::optional<Entry> Library::find(const QString& id) const
{
    const QString wanted = versionIn(id);
    std::optional<Entry> best;
    for (const Dictionary& dictionary : id.trimmed().isEmpty() ? QList<Dictionary>() : all()) {
        // A template only quotes a standard, so it never goes before the standard itself.
        if (best && dictionary.summary().system.isEmpty())
            break;
        for (const Entry& each : dictionary.versionsOf(id)) {
            if (each.id == id || (!wanted.isEmpty() && versionIn(each.id) == wanted))
                return each;
            if (!best
                || (best->dictionary == each.dictionary
                    && versionIn(each.id) > versionIn(best->id)))
                best = each;
        }
    }
    return best;
}

QList<Entry> Library::search(const QString& text, Sought sought, qsizetype limit) const
{
    const auto isSought = [&](bool isClass) {
        return sought != (isClass ? Sought::Properties : Sought::Classes);
    };
    const QList<Dictionary> dictionaries = all();
    std::vector<std::pair<Dictionary::Hit, const Dictionary*>> hits;
    for (const Dictionary& dictionary : dictionaries) {
        for (const bool isClass : {false, true}) {
            for (const Dictionary::Hit hit : isSought(isClass)
                                                 ? dictionary.search(text, isClass, limit)
                                                 : QList<Dictionary::Hit>())
                hits.emplace_back(hit, &dictionary);
        }
    }
    std::stable_sort(hits.begin(), hits.end(),
                     [](const auto& a, const auto& b) { return a.first.rank < b.first.rank; });
    QList<Entry> found;
    QSet<QString> ids;
    const auto take = [&](const Entry& entry) {
        if (!ids.contains(entry.id))
            found.append(entry);
        ids.insert(entry.id);
    };
    if (const std::optional<Entry> named = find(text.trimmed()); named && isSought(named->isClass))
        take(*named);
    for (auto hit = hits.begin(); hit != hits.end() && found.size() < limit; ++hit)
        take(hit->second->at(hit->first.position));
    return found;
}

} // namespace nacre::dictionaries
