#include "views/tree/element_labels.h"

#include "model/metamodel/concept_texts.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/product/names.h"
#include "model/search/places.h"

namespace nacre {
namespace {

/// The names of elements in the document's present state. A name depends on those around it, so
/// they are worked out in runs, which also keeps a huge container quick.
class NameCache final : public QObject
{
public:
    static NameCache& of(const OpenDocument& open)
    {
        const QString name = "element names";
        QObject* found = open.findChild<QObject*>(name, Qt::FindDirectChildrenOnly);
        if (!found) {
            found = new NameCache;
            found->setObjectName(name);
            // A cache is no part of the document's state.
            found->setParent(const_cast<OpenDocument*>(&open));
        }
        return *static_cast<NameCache*>(found);
    }

    QString nameAt(const OpenDocument& open, const Path& element)
    {
        const QString& language = open.display().language;
        if (m_environment.identity() != open.environment().identity() || m_language != language) {
            m_environment = open.environment();
            m_language = language;
            m_runs.clear();
        }
        constexpr qsizetype runLength = 64;
        constexpr qsizetype overlap = 16;
        const Step step = element.last();
        const Path holder = parentOf(element);
        const qsizetype run = step.index / runLength;
        const qsizetype first = std::max<qsizetype>(run * runLength - overlap, 0);
        QStringList& names = m_runs[holder / Step{step.attr, run}];
        if (names.isEmpty())
            names = product::namesOf(
                open.at(holder).list(step.attr).mid(first, runLength + 2 * overlap),
                open.document().resolver(), language);
        return names.value(step.index - first);
    }

private:
    Node m_environment;
    QString m_language;
    QHash<Path, QStringList> m_runs;
};

QString labelOfItem(const OpenDocument& open, const Path& item)
{
    const Path list = parentOf(item);
    const qsizetype index = item.last().index;
    if (QString title = contentTitleOf(open.at(list), index, open.display()); !title.isEmpty())
        return title;
    const QString name =
        product::nameOf(open.at(item), open.document().resolver(), open.display().language);
    return QString("%1 [%2]").arg(name.isEmpty() ? readableLabelOf(open, list) : name,
                                  QString::number(index));
}

} // namespace

QString readableLabelOf(const OpenDocument& open, const Path& path)
{
    const Node& node = open.at(path);
    const QString& language = open.display().language;
    if (path.isEmpty() || !node.is(Class::Referable))
        return titleOf(node);
    if (node.is(Class::ConceptDescription))
        return conceptName(node, language);
    if (open.at(parentOf(path)).is(Class::SubmodelElementList))
        return labelOfItem(open, path);
    QString label;
    // A shell's idShort is mostly an order code, which must not be taken apart into words.
    if (node.is(Class::AssetAdministrationShell))
        label = textIn(node.list(Attr::DisplayName), language);
    else if (node.is(Class::Submodel) || path.last().index < 0)
        label = product::nameOf(node, open.document().resolver(), language);
    else
        label = NameCache::of(open).nameAt(open, path);
    return label.isEmpty() ? titleOf(node) : label;
}

} // namespace nacre
