#include "views/editors/choice_editor.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QWheelEvent>

namespace nacre {

CalmComboBox::CalmComboBox(const QString& name, int characters)
{
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(characters);
}

void CalmComboBox::wheelEvent(QWheelEvent* event)
{
    event->ignore();
}

ChoiceEditor::ChoiceEditor(const Binding& binding)
    : FieldEditor(binding), m_box(new CalmComboBox(binding.label()))
{
    rowOf({m_box}, this);
    setFocusProxy(m_box);
    connect(m_box, &QComboBox::activated, this, [this](int index) {
        this->binding().type(index == 0 ? Value() : Value(m_literals[index - 1]));
    });
}

void ChoiceEditor::refresh()
{
    const TextType declared = binding().field().text;
    const TextType type = declared == TextType::TypedValue ? TextType::Boolean : declared;
    QStringList literals = type == TextType::Boolean
                               ? QStringList{"true", "false"}
                               : ruleOf(type, binding().open().document().version()).literals;
    const bool isSet = !isAbsent(binding().value());
    const QString current = binding().text();
    if (type == TextType::Boolean && (current == u"1" || current == u"0"))
        literals[current == u"1" ? 0 : 1] = current;
    else if (isSet && !literals.contains(current))
        literals.append(current);

    if (literals != m_literals) {
        m_literals = literals;
        QStringList labels{QString()};
        for (const QString& literal : std::as_const(literals))
            labels.append(literal.isEmpty() ? Tr::tr("an empty text")
                                            : oneLine(labelOf(type, literal)));
        m_box->clear();
        m_box->addItems(labels);
    }
    m_box->setItemText(0, binding().isMixed() ? Tr::tr("(several values)") : Tr::tr("(not set)"));
    m_box->setCurrentIndex(isSet ? static_cast<int>(literals.indexOf(current)) + 1 : 0);
}

} // namespace nacre
