#include "views/editors/nested_editors.h"

#include "model/base/tr.h"
#include "model/editing/actions/creating.h"
#include "model/metamodel/labels.h"
#include "views/editors/file_editors.h"
#include "views/editors/node_form.h"
#include "views/editors/reference_picker.h"
#include "views/editors/tab_order.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"

#include <QFrame>
#include <QMenu>

namespace nacre {
namespace {

constexpr qsizetype itemsAtOnce = 20;

QString addText(Class type)
{
    return Tr::tr("Add %1").arg(labelOf(isAbstract(type) ? concreteClassesOf(type).first() : type));
}

} // namespace

ObjectEditor::ObjectEditor(const Binding& binding)
    : FieldEditor(binding), m_add(textButton("add", addText(binding.field().target), [this] {
          // A picture without its file would be an error.
          if (this->binding().field().target == Class::Resource) {
              askAndAttach(*this);
              return;
          }
          this->binding().set(blankNode(this->binding().field().target, preferences::ids()));
          reveal({});
      }))
{
    columnOf({m_add}, this)->setAlignment(m_add, Qt::AlignLeft);
}

void ObjectEditor::refresh()
{
    const Node node = binding().node();
    m_add->setHidden(node || binding().step().index >= 0);
    if (static_cast<bool>(node) == (m_card != nullptr) && node.type() == m_type)
        return;
    retire(std::exchange(m_card, nullptr));
    m_type = node.type();
    if (!node)
        return;
    auto* card = new QFrame;
    card->setFrameShape(QFrame::StyledPanel);
    m_form = NodeForm::nested(binding().open(), binding().path());
    QToolButton* more = iconButton("more", Tr::tr("More for this entry"), [] {});
    connect(more, &QToolButton::clicked, this, [this, more] { showMenu(more); });
    QHBoxLayout* row = rowOf({m_form, more}, card);
    row->setContentsMargins(8, 6, 2, 6);
    row->setAlignment(more, Qt::AlignTop);
    layout()->addWidget(m_card = card);
    if (isVisible())
        card->show();
    mendTabOrder(this);
}

void ObjectEditor::showMenu(QWidget* button)
{
    QMenu* menu = passingMenu(this);
    const Step step = binding().step();
    const auto addMove = [&](const QString& text, qsizetype to) {
        const auto move = [this, to] {
            binding().change([&](Transaction& change) { change.move(binding().path(), to); });
        };
        menu->addAction(text, this, move)
            ->setEnabled(to >= 0 && to < binding().owner().list(step.attr).size());
    };
    if (step.index >= 0) {
        addMove(Tr::tr("Move Up"), step.index - 1);
        addMove(Tr::tr("Move Down"), step.index + 1);
    }
    menu->addAction(Tr::tr("Remove"), this, [this] { binding().set({}); });
    menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
}

void ObjectEditor::reveal(const Path& steps)
{
    if (m_card)
        m_form->reveal(steps.mid(1));
    else
        m_add->setFocus();
}

ListEditor::ListEditor(const Binding& binding)
    : FieldEditor(binding),
      m_layout(columnOf({})),
      m_showMore(textButton("chevron-down", Tr::tr("Show more"),
                            [this] {
                                m_limit += itemsAtOnce;
                                refresh();
                            })),
      m_limit(itemsAtOnce)
{
    QToolButton* add = textButton("add", addText(binding.field().target), [this] { addItem(); });
    QVBoxLayout* column = columnOf({}, this);
    column->addLayout(m_layout);
    column->addLayout(rowOf({add, m_showMore, nullptr}));
    setFocusProxy(add);
}

void ListEditor::refresh()
{
    const qsizetype count = binding().list().size();
    while (m_items.size() > count)
        retire(m_items.takeLast());
    while (m_items.size() < std::min(count, m_limit)) {
        const Binding item(binding().open(), {binding().ownerPath()},
                           {binding().step().attr, m_items.size()});
        m_items.append(createEditor(editorKindOf(item), item));
        m_layout->addWidget(m_items.last());
        if (isVisible())
            m_items.last()->show();
        mendTabOrder(this);
    }
    m_showMore->setHidden(m_items.size() == count);
}

void ListEditor::addItem()
{
    const Attr attr = binding().step().attr;
    const Class type = binding().field().target;
    const Node item = type == Class::Reference ? pickReference(binding().open(), attr, {})
                                               : blankNode(type, preferences::ids());
    if (!item)
        return;
    binding().change(
        [&](Transaction& change) { change.append(binding().ownerPath(), attr, item); });
    reveal({{attr, binding().list().size() - 1}});
}

void ListEditor::reveal(const Path& steps)
{
    const qsizetype index = steps.value(0).index;
    m_limit = std::max(m_limit, index + 1);
    refresh();
    if (FieldEditor* item = m_items.value(index))
        item->reveal(steps);
    else
        FieldEditor::reveal(steps);
}

} // namespace nacre
