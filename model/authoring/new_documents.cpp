#include "model/authoring/new_documents.h"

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
    for (const auto& [name, text] : texts)
        setValueText(change, field(name), text.trimmed(), stored);
    const product::Term& kind = product::Term::named(classPrefix.toString() + draft.classId);
    for (const QString language : {"en", "de"})
        setValueText(change, field("ClassName"), kind.labels.value(language), {language});
    attach(change, {field("DigitalFiles")}, draft.file, author.ids);
    if (draft.preview)
        attach(change, {field("PreviewFile")}, *draft.preview, author.ids);
}

} // namespace

DocumentDraft DocumentDraft::of(const LocalFile& file, const QString& usualLanguage)
{
    // Other pairs of letters, such as "is" or "no", end too many names as mere words.
    static const QRegularExpression tag(
        R"([-_. ](de|en|fr|es|it|nl|pl|pt|cs|sv|ru|zh|ja|ko)(?:[-_][a-z]{2}(?<=US|GB|DE|AT|CH|CN|BR|FR))?\z)",
        QRegularExpression::CaseInsensitiveOption);
    QString title = QFileInfo(file.name).completeBaseName();
    const QString language = tag.match(title).captured(1).toLower();
    title = title.remove(tag).replace('_', ' ').simplified();
    return {file, title, language.isEmpty() ? usualLanguage : language, classSuggestedBy(title)};
}

void addDocument(Transaction& change, const Path& place, const DocumentDraft& draft,
                 const Author& author)
{
    const TemplatePtr source = author.library.named("handover-documentation");
    const Slot* documents = source->root().child(u"Documents");
    const Path submodel = findOrInsertSubmodel(change, {place}, source, {author.ids});
    product::Element list = product::mainContainerOf({change.at(submodel), submodel});
    if (!list.node.is(Class::SubmodelElementList)) {
        list.path = instantiate(change, {submodel}, {source, documents}, {author.ids});
        list.node = change.at(list.path);
    }
    const NodeList& present = list.node.list(Attr::Value);
    if (present.size() == 1 && !product::isFilled(present.first()))
        change.remove(list.path / Step{Attr::Value, 0});
    const auto wants = [&](const Slot& slot) {
        return draft.preview && slot.name == u"PreviewFile";
    };
    fillIn(change,
           instantiate(change, {list.path}, {source, documents->children.first()},
                       {author.ids, wants}),
           draft, author);
    change.focusOn(submodel);
}

} // namespace nacre::authoring
