#include "model/product/document_table.h"

#include "model/base/tr.h"
#include "model/editing/actions/table.h"
#include "model/package/part_names.h"
#include "model/product/vocabulary.h"

#include <QMimeDatabase>

namespace nacre::product {
namespace {

constexpr QStringView vdiClassPrefix = u"vdi2770/";

using ElementTest = std::function<bool(const Node&)>;

/// The keys to the first typable element that passes, or that lies in a list that passes.
QStringList keysTowards(const Node& container, const ElementTest& isWanted)
{
    const bool isList = container.is(Class::SubmodelElementList);
    if (!isList && !container.is(Class::SubmodelElementCollection))
        return {};
    for (const Node& child : container.list(Attr::Value).mid(0, isList ? 1 : -1)) {
        const QStringList key{isList ? QString("0") : child.text(Attr::IdShort)};
        if (hasTypableValue(child) && (isWanted(child) || (isList && isWanted(container))))
            return key;
        if (const QStringList below = keysTowards(child, isWanted); !below.isEmpty())
            return key + below;
    }
    return {};
}

/// Empty if none of the first documents has such an element.
QString columnWhere(const Node& list, const ElementTest& isWanted)
{
    constexpr qsizetype sampledDocuments = 20;
    for (const Node& document : list.list(Attr::Value).mid(0, sampledDocuments)) {
        if (const QStringList keys = keysTowards(document, isWanted); !keys.isEmpty())
            return keys.join(columnStep);
    }
    return {};
}

QString columnOfTerm(const Node& list, const QString& key)
{
    const Term& term = Term::named(key);
    return columnWhere(list, [&](const Node& element) { return term.matches(element); });
}

QString columnOfFiles(const Node& list)
{
    const Term& preview = Term::named("document/preview");
    return columnWhere(list, [&](const Node& element) {
        return element.is(Class::File) && !preview.matches(element);
    });
}

const Term* vdiClassMeantBy(const QString& text)
{
    const auto isText = [&](const QString& each) {
        return each.compare(text.trimmed(), Qt::CaseInsensitive) == 0;
    };
    for (const Term* term : Term::under(vdiClassPrefix.toString())) {
        if (isText(term->key.sliced(vdiClassPrefix.size()))
            || std::ranges::any_of(term->labels, isText))
            return term;
    }
    return nullptr;
}

void completeClass(Transaction& change, const Path& classId)
{
    const Path holder = parentOf(classId);
    const auto beside = [&](const QString& key) {
        const NodeList elements = change.at(holder).list(Attr::Value);
        const auto found = std::ranges::find_if(
            elements, [&](const Node& each) { return Term::named(key).matches(each); });
        return holder / Step{Attr::Value, found - elements.begin()};
    };
    const Path system = beside("document/class-system");
    const QString systemName = change.at(system).text(Attr::Value);
    const Term* kind = vdiClassMeantBy(change.at(classId).text(Attr::Value));
    if (!kind || !(systemName.isEmpty() || systemName.contains(u"2770")))
        return;
    change.set(classId, Attr::Value, kind->key.sliced(vdiClassPrefix.size()));
    if (systemName.isEmpty())
        setValueText(change, system, "VDI 2770 Blatt 1:2020", {});
    for (const QString language : {"de", "en"})
        setValueText(change, beside("document/class-name"), kind->labels.value(language),
                     {language});
}

void completeFile(Transaction& change, const Path& file)
{
    const QString value = change.at(file).text(Attr::Value);
    QList<Attachment> meant = change.package().attachments();
    const Attachment* exact = change.package().findByValue(value);
    meant.removeIf([&](const Attachment& each) {
        return exact ? each.part.name != exact->part.name : fileNameOf(each.part.name) != value;
    });
    if (meant.size() == 1) {
        change.set(file, Attr::Value, exact ? value : meant.first().part.name);
        change.set(file, Attr::ContentType, meant.first().part.contentType);
    } else if (const QMimeType type =
                   QMimeDatabase().mimeTypeForFile(value, QMimeDatabase::MatchExtension);
               !type.isDefault() && !isExternalLink(value)) {
        change.set(file, Attr::ContentType, type.name());
    }
}

} // namespace

QList<DocumentColumn> documentColumnsOf(const Node& list)
{
    const QString title = columnOfTerm(list, "document/title");
    const QString kind = columnOfTerm(list, "document/class-id");
    const QString file = columnOfFiles(list);
    if (title.isEmpty() || (kind.isEmpty() && file.isEmpty()))
        return {};
    QList<DocumentColumn> columns{{title, Tr::tr("Title")},
                                  {kind, Tr::tr("Class")},
                                  {columnOfTerm(list, "document/language"), Tr::tr("Language")},
                                  {columnOfTerm(list, "document/version"), Tr::tr("Version")},
                                  {file, Tr::tr("File")}};
    columns.removeIf([](const DocumentColumn& each) { return each.way.isEmpty(); });
    return columns;
}

void completeDocuments(Transaction& change, const Path& list, const Node& before)
{
    const Node documents = change.at(list);
    if (documentColumnsOf(documents).isEmpty())
        return;
    const auto complete = [&](const QString& column,
                              void (*completeCell)(Transaction&, const Path&)) {
        for (qsizetype row = 0; !column.isEmpty() && row < documents.list(Attr::Value).size();
             ++row) {
            const std::optional<Path> cell = tableCell(change.environment(), list, row, column);
            const QString text = cell ? change.at(*cell).text(Attr::Value) : QString();
            if (!text.isEmpty() && text != before.at(*cell).text(Attr::Value))
                completeCell(change, *cell);
        }
    };
    complete(columnOfTerm(documents, "document/class-id"), completeClass);
    complete(columnOfFiles(documents), completeFile);
}

} // namespace nacre::product
