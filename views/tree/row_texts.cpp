#include "views/tree/row_texts.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/search/places.h"
#include "views/widgets/plain_text.h"

namespace nacre {

QString rowName(const TreeRow& row, const TreeRow& parent, const OpenDocument& open)
{
    if (row.kind == TreeRow::Kind::Concepts)
        return Tr::tr("Concepts (%1)")
            .arg(open.environment().list(Attr::ConceptDescriptions).size());
    if (row.kind == TreeRow::Kind::BrokenLink)
        return Tr::tr("Submodel outside this file");
    if (parent.node.type() != Class::SubmodelElementList)
        return oneLine(titleOf(row.node));
    if (const QString title = contentTitleOf(parent.node, row.step.index, open.display());
        !title.isEmpty())
        return oneLine(title);
    const QString& name = row.node.text(Attr::IdShort);
    return oneLine(QString("[%1] ").arg(row.step.index)
                   + (name.isEmpty()
                          ? textIn(row.node.list(Attr::DisplayName), open.display().language)
                          : name));
}

QString rowValue(const TreeRow& row, const TreeRow& parent, const OpenDocument& open)
{
    const Node& node = row.node;
    if (row.kind == TreeRow::Kind::BrokenLink)
        return oneLine(referenceText(node));
    if (node.is(Class::ConceptDescription))
        return oneLine(textIn(iec61360Of(node).list(Attr::PreferredName), open.display().language));
    // Problems and scripts name an item by its position.
    if (!contentTitleOf(parent.node, row.step.index, open.display()).isEmpty())
        return QString("[%1]").arg(row.step.index);
    if (node.is(Class::SubmodelElementCollection))
        return oneLine(titleWithin(node, open.display()));

    QString text = valueText(node, open.display());
    if (!text.isEmpty() && node.has(Attr::ValueType))
        text += ' ' + unitOf(node, open.document().resolver());
    if (row.kind == TreeRow::Kind::Element && holdsVariables(row.step.attr))
        text += " (" + labelOf(Class::Operation, row.step.attr) + ')';
    return oneLine(text);
}

QString rowToolTip(const TreeRow& row, const TreeRow& parent, const OpenDocument& open)
{
    if (!row.node.is(Class::Referable))
        return {};
    QStringList lines{
        labelOf(row.node.type()) + ": " + titleOf(row.node), rowValue(row, parent, open),
        textIn(row.node.list(Attr::Description), open.display().language), row.node.text(Attr::Id)};
    lines.removeAll(QString());
    return plainToolTip(lines.join('\n'));
}

} // namespace nacre
