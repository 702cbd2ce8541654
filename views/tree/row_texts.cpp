#include "views/tree/row_texts.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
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
    const QString& name = row.node.text(Attr::IdShort);
    return oneLine(QString("[%1] ").arg(row.step.index)
                   + (name.isEmpty()
                          ? textIn(row.node.list(Attr::DisplayName), open.display().language)
                          : name));
}

QString rowValue(const TreeRow& row, const OpenDocument& open)
{
    const Node& node = row.node;
    if (row.kind == TreeRow::Kind::BrokenLink)
        return oneLine(referenceText(node));
    if (node.is(Class::ConceptDescription))
        return oneLine(textIn(iec61360Of(node).list(Attr::PreferredName), open.display().language));
    // An unnamed collection is known by its first value.
    if (node.is(Class::SubmodelElementCollection) && !node.has(Attr::IdShort)
        && !node.has(Attr::DisplayName))
        return oneLine(valueText(node.at(Step{Attr::Value, 0}), open.display()));

    QString text = valueText(node, open.display());
    if (!text.isEmpty() && node.has(Attr::ValueType))
        text += ' ' + unitOf(node, open.document().resolver());
    if (row.kind == TreeRow::Kind::Element && holdsVariables(row.step.attr))
        text += " (" + labelOf(Class::Operation, row.step.attr) + ')';
    return oneLine(text);
}

QString rowToolTip(const TreeRow& row, const OpenDocument& open)
{
    if (!row.node.is(Class::Referable))
        return {};
    QStringList lines{labelOf(row.node.type()) + ": " + titleOf(row.node), rowValue(row, open),
                      textIn(row.node.list(Attr::Description), open.display().language),
                      row.node.text(Attr::Id)};
    lines.removeAll(QString());
    return plainToolTip(lines.join('\n'));
}

} // namespace nacre
