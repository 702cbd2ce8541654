#include "model/authoring/new_documents.h"

#include "model/base/tr.h"
#include "model/metamodel/traversal.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace nacre::authoring {
namespace {

constexpr QStringView classPrefix = u"vdi2770/";

QString classSuggestedBy(const QString& title)
{
    const QString name = product::plainName(title);
    const auto isInName = [&](const QString& word) { return name.contains(word); };
    for (const product::Term* term : product::Term::under(classPrefix.toString())) {
        if (std::ranges::any_of(term->names, isInName))
            return term->key.sliced(classPrefix.size());
    }
    return {};
}

/// Programs leave the names of their own files, or a placeholder, where nobody has typed a title.
bool isRealTitle(const QString& title)
{
    static const QRegularExpression leftover(
        R"(\A(?:microsoft |untitled|unbenannt|(?:document|dokument|layout|presentation|präsentation|slide|folie) ?\d*\z)|\.[a-z]{2,4}\z|\\|\A\P{L}*\z|\A\S*[\d_]\S*\z)",
        QRegularExpression::CaseInsensitiveOption);
    return !title.contains(leftover);
}

/// By its most frequent words. Empty unless one language clearly leads.
QString languageOfText(const QString& text)
{
    static const QList<std::pair<QString, QStringList>> frequent{
        {"en", {"the", "and", "with", "for", "this", "are", "from", "not"}},
        {"de", {"der", "die", "und", "mit", "für", "nicht", "das", "von"}},
        {"fr", {"les", "et", "pour", "avec", "est", "une", "dans", "sur"}},
        {"es", {"los", "las", "el", "y", "está", "puede", "sus", "más"}},
        {"it", {"il", "della", "che", "di", "sono", "gli", "delle", "nel"}},
        {"nl", {"het", "een", "van", "voor", "niet", "zijn", "wordt", "op"}}};
    static const QRegularExpression gap(R"(\P{L}+)");
    const QStringList words = text.toLower().split(gap, Qt::SkipEmptyParts);
    QList<std::pair<qsizetype, QString>> scores;
    for (const auto& each : frequent)
        scores.append({std::ranges::count_if(
                           words, [&](const QString& word) { return each.second.contains(word); }),
                       each.first});
    std::ranges::sort(scores, std::greater());
    return scores[0].first >= 4 && scores[0].first >= 3 * scores[1].first ? scores[0].second
                                                                          : QString();
}

/// Whether it holds a value other than the template's default.
bool hasOwnValue(const product::Element& element, const Slot* slot)
{
    const QList<product::Element> children = element.children();
    if (children.isEmpty() || !slot)
        return product::isFilled(element.node)
               && (!slot || slot->defaultValue.isEmpty()
                   || slot->defaultValue != element.node.text(Attr::Value));
    return std::ranges::any_of(children, [&](const product::Element& child) {
        return hasOwnValue(child, element.node.is(Class::SubmodelElementList)
                                      ? slot->children.value(0)
                                      : slot->child(child.node.text(Attr::IdShort)));
    });
}

/// The first element of this name at or below `path`. A list stands for its first item.
Path fieldNamed(const Node& environment, const Path& path, const QString& name)
{
    Path found;
    forEachReferable(
        environment.at(path),
        [&](const Path& each, const Node& node) {
            if (found.isEmpty() && node.text(Attr::IdShort) == name)
                found = node.is(Class::SubmodelElementList) ? each / Step{Attr::Value, 0} : each;
        },
        path);
    return found;
}

void fillIn(Transaction& change, const Path& document, const DocumentDraft& draft,
            const Author& author)
{
    const auto field = [&](const QString& name) {
        return fieldNamed(change.environment(), document, name);
    };
    const DisplayOptions stored{draft.language, QLocale::c()};
    const QList<std::pair<QString, QString>> texts{
        {"DocumentDomainId", draft.organisation},
        {"DocumentIdentifier", QFileInfo(draft.file.name).completeBaseName()},
        {"ClassId", draft.classId},
        {"ClassificationSystem", "VDI 2770 Blatt 1:2020"},
        {"Language", draft.language},
        {"Version", draft.version},
        {"Title", draft.title},
        {"Description", draft.title},
        {"StatusSetDate", draft.date.toString(Qt::ISODate)},
        {"StatusValue", "Released"},
        {"OrganizationShortName", draft.organisation},
        {"OrganizationOfficialName", draft.organisation}};
    // The battery passport has fewer fields.
    for (const auto& [name, text] : texts) {
        if (const Path path = field(name); !path.isEmpty())
            setValueText(change, path, text.trimmed(), stored);
    }
    const product::Term& kind = product::Term::named(classPrefix.toString() + draft.classId);
    for (const QString language : {"en", "de"})
        setValueText(change, field("ClassName"), kind.labels.value(language), {language});
    attach(change, {field("DigitalFiles")}, draft.file, author.ids);
    if (draft.preview && !field("PreviewFile").isEmpty())
        attach(change, {field("PreviewFile")}, *draft.preview, author.ids);
}

} // namespace

DocumentDraft DocumentDraft::of(const LocalFile& file, const QString& usualLanguage,
                                const DocumentClues& clues)
{
    // Other pairs of letters, such as "is" or "no", end too many names as mere words.
    static const QRegularExpression tag(
        R"([-_. ](de|en|fr|es|it|nl|pl|pt|cs|sv|ru|zh|ja|ko|eng|deu|ger|fra|ita)(?:[-_][a-z]{2}(?<=US|GB|DE|AT|CH|CN|BR|FR))?\z)",
        QRegularExpression::CaseInsensitiveOption);
    const QString name = QFileInfo(file.name).completeBaseName();
    const QString words = QString(name).remove(tag).replace('_', ' ').simplified();
    const bool hasTitle = isRealTitle(clues.title.simplified());
    DocumentDraft draft{file, hasTitle ? clues.title.simplified() : words,
                        tag.match(name).captured(1).toLower().replace("ger", "de").left(2),
                        classSuggestedBy(words)};
    if (draft.classId.isEmpty())
        draft.classId = classSuggestedBy(draft.title);
    draft.grounds =
        hasTitle ? Tr::tr("The title is the PDF's own.") : Tr::tr("The title is the file's name.");
    QString ofLanguage = Tr::tr("The language is in the file's name.");
    if (draft.language.isEmpty()) {
        draft.language = languageOfText(clues.text);
        ofLanguage = Tr::tr("The language is that of its first pages.");
    }
    if (draft.language.isEmpty()) {
        draft.language = usualLanguage;
        ofLanguage = Tr::tr("Nacre cannot tell the language, so check it.");
    }
    draft.grounds += ' ' + ofLanguage;
    return draft;
}

void addDocument(Transaction& change, const Path& place, const DocumentDraft& draft,
                 const Author& author)
{
    TemplatePtr source = author.library.named("handover-documentation");
    const Path submodel = findOrInsertSubmodel(change, {place}, source, {author.ids});
    if (const TemplatePtr part = author.library.named("battery-documentation");
        author.library.guideOf(change.at(submodel))->summary().published
        == part->summary().published)
        source = part;
    const Slot* documents = source->root().child(u"Documents");
    product::Element list = product::mainContainerOf({change.at(submodel), submodel});
    if (!list.node.is(Class::SubmodelElementList)) {
        list.path = instantiate(change, {submodel}, {source, documents}, {author.ids});
        list.node = change.at(list.path);
    }
    const NodeList& present = list.node.list(Attr::Value);
    if (present.size() == 1 && !hasOwnValue(list.children().first(), documents->children.first()))
        change.remove(list.path / Step{Attr::Value, 0});
    const auto wants = [&](const Slot& slot) {
        return slot.name == u"Version" || (draft.preview && slot.name == u"PreviewFile");
    };
    fillIn(change,
           instantiate(change, {list.path}, {source, documents->children.first()},
                       {author.ids, wants}),
           draft, author);
    change.focusOn(submodel);
}

} // namespace nacre::authoring
