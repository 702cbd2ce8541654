#include "views/editors/text_editor.h"

#include "model/base/tr.h"
#include "model/metamodel/local_values.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/xs_value.h"
#include "views/editors/text_input.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QCalendarWidget>
#include <QLineEdit>
#include <QMenu>
#include <QWidgetAction>

namespace nacre {
namespace {

/// The pairs of a value and its id that the element's concept allows.
NodeList valueListOf(const Binding& binding)
{
    const Node content = definingContentOf(binding.owner(), binding.open().document().resolver());
    return content.child(Attr::ValueList).list(Attr::ValueReferencePairs);
}

TextInput::Mode modeFor(TextType type, Attr attr)
{
    if (attr == Attr::IdShort || attr == Attr::Id)
        return TextInput::Mode::WhenDone;
    return type == TextType::TypedValue || type == TextType::NonEmpty ? TextInput::Mode::Prose
                                                                      : TextInput::Mode::Line;
}

} // namespace

TextEditor::TextEditor(const Binding& binding)
    : FieldEditor(binding),
      m_input(new TextInput(modeFor(binding.field().text, binding.step().attr), binding.label()))
{
    rowOf({m_input}, this);
    setFocusProxy(m_input);
    connect(m_input, &TextInput::edited, this, [this](const QString& typed) {
        const QLocale& locale = this->binding().open().display().locale;
        this->binding().type(unlessEmpty(fromLocalText(typed, valueType(), locale)));
    });
    connect(m_input, &TextInput::left, this, &TextEditor::showValue);
    connect(m_input, &TextInput::menuRequested, this, [this](QMenu* menu) {
        const Binding& bound = this->binding();
        menu->addSeparator();
        menu->addAction(Tr::tr("Remove the Attribute"), this, [&bound] { bound.set({}); })
            ->setEnabled(!isAbsent(bound.value()) || bound.isMixed());
        if (ruleOf(bound.field().text, Version::V30).mayBeEmpty)
            menu->addAction(Tr::tr("Set to an Empty Text"), this,
                            [&bound] { bound.set(QString()); });
    });
}

QString TextEditor::valueType() const
{
    switch (binding().field().text) {
    case TextType::TypedValue:
        return binding().owner().text(Attr::ValueType);
    case TextType::DateTime:
    case TextType::UtcDateTime:
        return "xs:dateTime";
    case TextType::Duration:
        return "xs:duration";
    default:
        return {};
    }
}

QStringList TextEditor::choices() const
{
    const Node& owner = binding().owner();
    if (binding().step().attr == Attr::Category && owner.is(Class::DataElement))
        return {"CONSTANT", "PARAMETER", "VARIABLE"};
    if (!m_guide.choices.isEmpty() || !owner.is(Class::Property)
        || binding().step().attr != Attr::Value)
        return m_guide.choices;
    QStringList allowed;
    for (const Node& pair : valueListOf(binding()))
        allowed.append(pair.text(Attr::Value));
    return allowed;
}

QString TextEditor::placeholder() const
{
    if (binding().isMixed())
        return Tr::tr("several values");
    if (!isAbsent(binding().value()))
        return Tr::tr("an empty text");
    const QString example = m_guide.example.isEmpty() ? exampleOf(valueType()) : m_guide.example;
    const QLocale& locale = binding().open().display().locale;
    return example.isEmpty()
               ? QString()
               : Tr::tr("such as %1").arg(oneLine(toLocalText(example, valueType(), locale)));
}

void TextEditor::showValue()
{
    m_input->setText(toLocalText(binding().text(), valueType(), binding().open().display().locale));
}

void TextEditor::refresh()
{
    const QLocale& locale = binding().open().display().locale;
    if (!m_input->hasFocus()
        || fromLocalText(m_input->text(), valueType(), locale) != binding().text())
        showValue();
    m_input->setPlaceholder(placeholder());

    const bool isDate = valueType() == u"xs:date" || valueType() == u"xs:dateTime";
    const QString pickerName = isDate ? "calendar" : choices().isEmpty() ? "" : "chevron-down";
    if (pickerName == (m_picker ? m_picker->objectName() : ""))
        return;
    delete std::exchange(m_picker, nullptr);
    if (pickerName.isEmpty())
        return;
    m_picker = m_input->line().addAction(iconNamed(pickerName), QLineEdit::TrailingPosition);
    m_picker->setObjectName(pickerName);
    m_picker->setText(isDate ? Tr::tr("Pick a date") : Tr::tr("Pick a value"));
    m_picker->setShortcut(Qt::ALT | Qt::Key_Down);
    m_picker->setShortcutContext(Qt::WidgetShortcut);
    connect(m_picker, &QAction::triggered, this,
            isDate ? &TextEditor::offerCalendar : &TextEditor::offerChoices);
}

void TextEditor::setGuide(const Guide& guide)
{
    m_guide = guide;
    refresh();
}

void TextEditor::choose(const QString& value)
{
    const NodeList pairs = valueListOf(binding());
    const auto pair =
        std::ranges::find(pairs, value, [](const Node& each) { return each.text(Attr::Value); });
    if (pair == pairs.end() || !binding().isSingle() || !binding().owner().has(Attr::ValueId)) {
        binding().set(value);
        return;
    }
    // The id of the former value would contradict the new one.
    binding().change([&](Transaction& change) {
        change.set(binding().ownerPath(), Attr::Value, value);
        change.set(binding().ownerPath(), Attr::ValueId, pair->value(Attr::ValueId));
    });
}

void TextEditor::offerChoices()
{
    QMenu* menu = passingMenu(this);
    for (const QString& choice : choices())
        menu->addAction(plainMenuText(choice), this, [this, choice] { choose(choice); });
    menu->popup(mapToGlobal(rect().bottomLeft()));
}

void TextEditor::offerCalendar()
{
    QMenu* menu = passingMenu(this);
    auto* calendar = new QCalendarWidget;
    calendar->setAccessibleName(Tr::tr("Pick a date"));
    calendar->setSelectedDate(QDate::fromString(binding().text().left(10), Qt::ISODate));
    auto* holder = new QWidgetAction(menu);
    holder->setDefaultWidget(calendar);
    menu->addAction(holder);
    const auto take = [this, menu](QDate date) {
        // The time and the time zone stay.
        const QString present = binding().text();
        const QString midnight = valueType() == u"xs:date" ? "" : "T00:00:00Z";
        const QString rest =
            xs::isValid(present, valueType()) ? present.mid(present.indexOf('-', 1) + 6) : midnight;
        binding().set(date.toString(Qt::ISODate) + rest);
        menu->close();
    };
    connect(calendar, &QCalendarWidget::clicked, this, take);
    connect(calendar, &QCalendarWidget::activated, this, take);
    menu->popup(mapToGlobal(rect().bottomLeft()));
    calendar->setFocus();
}

} // namespace nacre
