#include "views/authoring/value_entry.h"

#include "model/authoring/technical_values.h"
#include "model/base/cells.h"
#include "model/base/tr.h"
#include "model/dictionaries/picking.h"
#include "views/editors/concept_completer.h"
#include "views/editors/shared_dictionaries.h"
#include "views/templates/shared_library.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/widgets.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QCompleter>
#include <QKeyEvent>
#include <QLineEdit>
#include <QToolButton>

namespace nacre {

ValueEntry::ValueEntry(OpenDocument& open, Path submodel)
    : m_open(open), m_submodel(std::move(submodel)), m_name(new QLineEdit), m_value(new QLineEdit)
{
    m_name->setAccessibleName(Tr::tr("Name of a new value"));
    m_name->setPlaceholderText(Tr::tr("New value, such as Supply voltage"));
    m_value->setAccessibleName(Tr::tr("Value with its unit"));
    setPicked({});
    QToolButton* add = iconButton("add", Tr::tr("Add the value"), [this] { addTyped(); });
    add->setFocusPolicy(Qt::NoFocus);
    rowOf({m_name, m_value, add}, this);
    setFocusProxy(m_name);
    m_name->installEventFilter(this);
    m_value->installEventFilter(this);
    connect(m_name, &QLineEdit::returnPressed, m_value, qOverload<>(&QWidget::setFocus));
    connect(m_value, &QLineEdit::returnPressed, this, [this] { addTyped(); });
}

bool ValueEntry::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == m_name && event->type() == QEvent::FocusIn && !m_name->completer())
        offerNames();
    if (event->type() == finishTypingEvent() && !m_value->text().trimmed().isEmpty())
        addTyped();
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return false;
    const auto& key = static_cast<const QKeyEvent&>(*event);
    // With nothing typed here, Undo is the document's.
    if (event->type() == QEvent::ShortcutOverride)
        return (key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo))
               && static_cast<QLineEdit*>(watched)->text().isEmpty();
    if (watched == m_value)
        return key.key() == Qt::Key_Tab && addTyped();
    if (!key.matches(QKeySequence::Paste) || !QApplication::clipboard()->text().contains('\t'))
        return false;
    addRows(parseCells(QApplication::clipboard()->text()));
    return true;
}

void ValueEntry::offerNames()
{
    QList<ConceptCompleter::Offer> own;
    for (const QString& name :
         authoring::knownValueNames(m_open.environment(), m_open.display().language))
        own.append({name, name});
    auto* completer =
        new ConceptCompleter(m_open, *m_name, own, ConceptCompleter::Completes::ToName);
    connect(completer, &ConceptCompleter::picked, this,
            [this](const QString&, const std::optional<dictionaries::Entry>& entry) {
                setPicked(entry);
            });
    connect(m_name, &QLineEdit::textEdited, this, [this] { setPicked({}); });
}

void ValueEntry::setPicked(const std::optional<dictionaries::Entry>& entry)
{
    m_picked = entry;
    QStringList choices;
    for (const dictionaries::Choice& each : entry.value_or(dictionaries::Entry()).choices)
        choices.append(dictionaries::bestText(each.names, m_open.display().language));
    delete m_value->completer();
    if (!choices.isEmpty()) {
        m_value->setCompleter(new QCompleter(choices, m_value));
        m_value->completer()->setCaseSensitivity(Qt::CaseInsensitive);
    }
    if (!entry)
        m_value->setPlaceholderText(Tr::tr("24 V, or -10 … 120 °C"));
    else
        m_value->setPlaceholderText(entry->unit.isEmpty() ? choices.mid(0, 8).join(", ")
                                                          : Tr::tr("In %1").arg(entry->unit));
}

bool ValueEntry::addPicked()
{
    Transaction change(m_open.document().snapshot());
    const Result<Path> done =
        dictionaries::addProperty(change, m_submodel, *m_picked, m_value->text(),
                                  SharedDictionaries::of(m_open).library(), authorFor(m_open));
    if (!done) {
        showFailure(this, Tr::tr("Nothing was added."), done.failure());
        return false;
    }
    m_name->clear();
    m_value->clear();
    setPicked({});
    m_open.document().commit(Tr::tr("Add technical values"), change);
    m_name->setFocus();
    emit added();
    return true;
}

bool ValueEntry::addTyped()
{
    if (m_picked)
        return addPicked();
    if (m_name->text().trimmed().isEmpty() || !addRows({{m_name->text(), m_value->text()}}))
        return false;
    const QString value = m_value->text().trimmed();
    const bool isText =
        authoring::Quantity::parse(value, m_open.display().locale).valueType == u"xs:string";
    if (isText && std::ranges::any_of(value.left(2), [](QChar c) { return c.isDigit(); }))
        m_open.say(Tr::tr("“%1” is entered as text, since it is not clearly a number or a range.")
                       .arg(value));
    m_name->clear();
    m_value->clear();
    m_name->setFocus();
    return true;
}

bool ValueEntry::addRows(const QList<QStringList>& rows)
{
    Transaction change(m_open.document().snapshot());
    const Result<> done =
        authoring::addTechnicalValues(change, m_submodel, rows, authorFor(m_open));
    if (!done) {
        showFailure(this, Tr::tr("Nothing was added."), done.failure());
        return false;
    }
    m_open.document().commit(Tr::tr("Add technical values"), change);
    emit added();
    return true;
}

} // namespace nacre
