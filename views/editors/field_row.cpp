#include "views/editors/field_row.h"

#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "views/editors/mark_list.h"
#include "views/editors/tab_order.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QGridLayout>

namespace nacre {
namespace {

enum GridRow { EditorRow = 1, HelpRow, MarkRow };

bool isNested(EditorKind kind)
{
    return kind == EditorKind::Object || kind == EditorKind::List;
}

} // namespace

FieldRow::FieldRow(const Binding& binding, Look look)
    : m_binding(binding), m_look(look), m_layout(new QGridLayout(this)), m_label(new ElidedLabel)
{
    m_layout->setContentsMargins({});
    m_layout->setHorizontalSpacing(8);
    m_layout->setVerticalSpacing(2);
    m_layout->setColumnStretch(1, 1);
    m_label->setFixedSize(look.labelWidth, fontMetrics().height() + 10);
    // The end tells a minimum from a maximum, and has the star of a required field.
    m_label->setElideMode(Qt::ElideMiddle);
    m_layout->addWidget(m_label, EditorRow, 0, Qt::AlignTop);
    if (look.labelWidth == 0)
        m_label->hide();
    connect(&binding.open(), &OpenDocument::refreshed, this, &FieldRow::refresh);
    connect(&binding.open(), &OpenDocument::adviceChanged, this, &FieldRow::showAdvice);
    refresh();
}

bool FieldRow::showsValue() const
{
    return m_binding.isSingle() && m_binding.owner().is(Class::DataElement)
           && QList{Attr::Value, Attr::Min, Attr::Max}.contains(m_binding.step().attr);
}

void FieldRow::refresh()
{
    if (m_editor && !m_binding.owner())
        return;
    EditorKind kind = editorKindOf(m_binding);
    if (kind == EditorKind::Translations && m_look.isOverview)
        kind = EditorKind::Translation;
    if (!m_editor || kind != m_kind) {
        if (m_editor)
            m_layout->removeWidget(m_editor);
        retire(m_editor);
        m_kind = kind;
        m_editor = createEditor(kind, m_binding);
        m_guide = {};
        m_layout->addWidget(m_editor, EditorRow, 1);
        mendTabOrder(this);
    }

    const bool isMeasured = showsValue() && m_binding.owner().has(Attr::ValueType);
    const QString unit =
        isMeasured ? unitOf(m_binding.owner(), m_binding.open().document().resolver()) : QString();
    if (!m_unit && !unit.isEmpty()) {
        m_unit = new ElidedLabel;
        m_unit->setFixedSize(fontMetrics().averageCharWidth() * 9, m_label->height());
        m_layout->addWidget(m_unit, EditorRow, 2, Qt::AlignTop);
    }
    if (m_unit) {
        m_unit->setText(oneLine(unit));
        m_unit->setToolTip(plainToolTip(unit));
    }
    showAdvice();
}

QString FieldRow::labelText(const Guide& guide) const
{
    QString text = m_binding.label();
    if (m_look.isOverview) {
        const QString element = formLabelOf(m_binding.open(), m_binding.ownerPath());
        text = m_binding.owner().is(Class::Range) ? QString("%1 (%2)").arg(element, text) : element;
    }
    return guide.isRequired ? text + " *" : text;
}

bool FieldRow::concerns(const Mark& mark) const
{
    const Path& owner = m_binding.ownerPath();
    const Attr attr = m_binding.step().attr;
    if (mark.node == owner)
        return mark.attr == attr;
    // Nested forms have rows of their own for what lies deeper.
    return !isNested(m_kind) && isWithin(mark.node, owner) && mark.node[owner.size()].attr == attr;
}

void FieldRow::showAdvice()
{
    const OpenDocument& open = m_binding.open();
    const Guide guide = showsValue() ? open.guideFor(m_binding.ownerPath()) : Guide();
    if (std::exchange(m_guide, guide) != guide)
        m_editor->setGuide(guide);
    const QString label = labelText(guide);
    m_label->setText(label);
    m_label->setToolTip(plainToolTip(
        (label + '\n' + (m_look.isOverview ? guide.help : nameOf(m_binding.step().attr)))
            .trimmed()));
    if (m_look.isOverview) {
        QWidget* input = m_editor;
        while (input->focusProxy())
            input = input->focusProxy();
        input->setAccessibleName(label);
        input->setAccessibleDescription(guide.help);
    }

    if (!m_help && !m_look.isOverview && !guide.help.isEmpty())
        m_layout->addWidget(m_help = quietLabel(), HelpRow, 1, 1, -1);
    if (m_help)
        m_help->setText(guide.help);

    QList<Mark> marks;
    if (m_binding.isSingle())
        marks = open.marksOf(enclosingReferable(open.environment(), m_binding.ownerPath()));
    marks.removeIf([this](const Mark& mark) { return !concerns(mark); });
    if (!m_marks && !marks.isEmpty())
        m_layout->addWidget(m_marks = new MarkList, MarkRow, 1, 1, -1);
    if (m_marks)
        m_marks->setMarks(marks);
}

QString formLabelOf(const OpenDocument& open, const Path& element)
{
    QString label = textIn(open.at(element).list(Attr::DisplayName), open.display().language);
    if (label.isEmpty() && open.at(element).has(Attr::IdShort))
        label = open.guideFor(element).label;
    if (label.isEmpty())
        label = titleAt(open.environment(), element);
    if (const Attr list = listItemOf(element).last().attr; holdsVariables(list))
        label += " (" + labelOf(Class::Operation, list) + ')';
    return oneLine(label);
}

} // namespace nacre
