#include "views/editors/unit_field.h"

#include "model/base/tr.h"
#include "model/metamodel/meaning.h"
#include "views/actions/units.h"
#include "views/widgets/widgets.h"

#include <QKeyEvent>

namespace nacre {

UnitField::UnitField(OpenDocument& open, Path element)
    : m_open(open), m_element(std::move(element)), m_lineage(open.at(m_element).lineage())
{
    setAccessibleName(Tr::tr("Unit"));
    setPlaceholderText(accessibleName());
    setFixedWidth(fontMetrics().averageCharWidth() * 13);
    setText(presentUnit());
    connect(this, &QLineEdit::editingFinished, this, &UnitField::apply);
    connect(&open, &OpenDocument::refreshed, this, [this] { setText(presentUnit()); });
}

bool UnitField::event(QEvent* event)
{
    if (event->type() == finishTypingEvent())
        apply();
    // With nothing typed here, Undo is the document's.
    if (event->type() == QEvent::ShortcutOverride && !isModified()) {
        const auto& key = static_cast<const QKeyEvent&>(*event);
        if (key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo))
            return false;
    }
    return QLineEdit::event(event);
}

QString UnitField::presentUnit() const
{
    return unitOf(m_open.at(m_element), m_open.document().resolver());
}

void UnitField::apply()
{
    // The field may outlive its element for a moment, while it loses the focus.
    if (isModified() && m_open.at(m_element).lineage() == m_lineage
        && text().trimmed() != presentUnit().trimmed())
        changeUnit(m_open, m_element, text());
    setModified(false);
}

} // namespace nacre
