#include "views/editors/node_form.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "views/editors/field_row.h"
#include "views/editors/foreign_view.h"
#include "views/editors/tab_order.h"
#include "views/widgets/widgets.h"

namespace nacre {

bool isRare(Class type, Attr attr)
{
    static const QList rare{Attr::Category,
                            Attr::SupplementalSemanticIds,
                            Attr::ValueId,
                            Attr::ReferredSemanticId,
                            Attr::RefersTo,
                            Attr::ExternalSubjectId,
                            Attr::UnitId,
                            Attr::SourceOfDefinition,
                            Attr::Symbol,
                            Attr::ValueFormat,
                            Attr::ValueList,
                            Attr::LevelType,
                            Attr::Creator,
                            Attr::CreatedAt,
                            Attr::UpdatedAt,
                            Attr::DerivedFrom,
                            Attr::Administration,
                            Attr::IsCaseOf,
                            Attr::SemanticIdListElement,
                            Attr::Submodels,
                            Attr::AssetType,
                            Attr::EmbeddedDataSpecifications,
                            Attr::MessageBroker,
                            Attr::LastUpdate,
                            Attr::MinInterval,
                            Attr::MaxInterval,
                            Attr::SpecificAssetIds,
                            Attr::DefaultThumbnail};
    if (fieldOf(type, attr)->need != Need::Optional)
        return false;
    return rare.contains(attr) || (attr == Attr::SemanticId && !isA(type, Class::Referable))
           || (attr == Attr::Value && type == Class::DataSpecificationIec61360);
}

QList<Attr> attrsByImportance(Class type)
{
    const auto isElementList = [type](Attr attr) {
        return std::ranges::count(elementListsOf(type), attr) > 0;
    };
    const auto rank = [type](Attr attr) {
        const Field& field = *fieldOf(type, attr);
        if (isRare(type, attr))
            return 5;
        if (attr == Attr::ValueType || attr == Attr::Kind)
            return 2;
        if (isA(type, Class::Identifiable) && attr != Attr::SemanticId)
            return 1;
        return attr == Attr::SemanticId ? 4
               : attr == Attr::IdShort  ? 3
               : field.owner == type    ? 0
                                        : 1;
    };
    QList<Attr> attrs;
    for (const Field& field : fieldsOf(type)) {
        if (!isElementList(field.attr))
            attrs.append(field.attr);
    }
    std::ranges::stable_sort(attrs, {}, rank);
    return attrs;
}

NodeForm::NodeForm(OpenDocument& open, QList<Path> nodes, const QList<Attr>& attrs,
                   const QList<Attr>& rare, int leastLabelWidth)
    : m_open(open),
      m_nodes(std::move(nodes)),
      m_attrs(attrs + rare),
      m_type(open.at(m_nodes.first()).type()),
      m_labelWidth(leastLabelWidth)
{
    columnOf({}, this)->setSpacing(6);
    for (const Attr attr : std::as_const(m_attrs))
        m_labelWidth =
            std::max(m_labelWidth, fontMetrics().horizontalAdvance(labelOf(m_type, attr)) + 2);
    if (!rare.isEmpty()) {
        m_showAll = textButton("more", Tr::tr("More attributes"), [this] {
            for (const Attr attr : attrsOnRequest())
                showRow(attr);
        });
        layout()->addWidget(m_showAll);
        layout()->setAlignment(m_showAll, Qt::AlignLeft);
        connect(&open, &OpenDocument::refreshed, this, &NodeForm::showPresentRows);
    }
    for (const Attr attr : attrs)
        showRow(attr);
    showPresentRows();
}

NodeForm* NodeForm::nested(OpenDocument& open, const Path& node)
{
    const Class type = open.at(node).type();
    QList<Attr> usual;
    QList<Attr> rare;
    for (const Attr attr : type == Class::Foreign ? QList<Attr>() : attrsByImportance(type))
        (isRare(type, attr) ? rare : usual).append(attr);
    auto* form = new NodeForm(open, {node}, usual, rare, 0);
    if (type == Class::Foreign || open.at(node).has(Attr::Foreign))
        form->layout()->addWidget(new ForeignView(open, node));
    return form;
}

int NodeForm::labelWidthFor(const QWidget& widget, std::optional<Class> type)
{
    const QFontMetrics font = widget.fontMetrics();
    int width = font.averageCharWidth() * 19;
    for (const Attr attr : type ? attrsByImportance(*type) : QList<Attr>())
        width = std::max(width, font.horizontalAdvance(labelOf(*type, attr)) + 2);
    return width;
}

QList<Attr> NodeForm::attrsOnRequest() const
{
    QList<Attr> attrs = m_attrs;
    attrs.removeIf([this](Attr attr) {
        return m_rows.contains(m_attrs.indexOf(attr))
               || fieldOf(m_type, attr)->since > m_open.document().version();
    });
    return attrs;
}

void NodeForm::showPresentRows()
{
    for (const Attr attr : std::as_const(m_attrs)) {
        if (m_open.at(m_nodes.first()).has(attr))
            showRow(attr);
    }
    // A switch of the version may have brought more.
    if (m_showAll)
        m_showAll->setHidden(attrsOnRequest().isEmpty());
}

void NodeForm::showRow(Attr attr)
{
    const qsizetype position = m_attrs.indexOf(attr);
    if (m_rows.contains(position) || m_open.at(m_nodes.first()).type() != m_type)
        return;
    // A form of one list lies below a heading that names it.
    const bool isLoneList = m_attrs.size() == 1 && fieldOf(m_type, attr)->shape == Shape::List;
    auto* row = new FieldRow(Binding(m_open, m_nodes, {attr}), {isLoneList ? 0 : m_labelWidth});
    m_rows.insert(position, row);
    static_cast<QVBoxLayout*>(layout())->insertWidget(
        static_cast<int>(m_rows.keys().indexOf(position)), row);
    if (isVisible())
        row->show();
    if (m_showAll && attrsOnRequest().isEmpty())
        m_showAll->hide();
    mendTabOrder(this);
}

void NodeForm::reveal(const Path& steps)
{
    if (!steps.isEmpty() && covers(steps.first().attr)) {
        showRow(steps.first().attr);
        m_rows[m_attrs.indexOf(steps.first().attr)]->editor().reveal(steps);
    } else if (!m_rows.isEmpty()) {
        m_rows.first()->editor().reveal({});
    }
}

} // namespace nacre
