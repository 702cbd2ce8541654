#include "views/editors/reference_editor.h"

#include "model/base/tr.h"
#include "model/dictionaries/picking.h"
#include "model/editing/actions/creating.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/concept_texts.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "views/editors/concept_completer.h"
#include "views/editors/node_form.h"
#include "views/editors/reference_picker.h"
#include "views/editors/tab_order.h"
#include "views/editors/text_input.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"

#include <QLineEdit>
#include <QMenu>

namespace nacre {
namespace {

/// Name and unit, then the definition.
QString meaningOf(const Node& description, const QString& language)
{
    const Node content = iec61360Of(description);
    QString text = conceptName(description, language);
    if (const QString unit = content.text(Attr::Unit).trimmed(); !unit.isEmpty())
        text = Tr::tr("%1, in %2").arg(text, unit);
    const QString definition = conceptDefinition(description, language);
    return definition.isEmpty() ? oneLine(text) : oneLine(text) + '\n' + oneLine(definition, 1100);
}

/// To be found by name and id, and completed to the id.
QList<ConceptCompleter::Offer> conceptOffersOf(const OpenDocument& open)
{
    QList<ConceptCompleter::Offer> offers;
    for (const Node& each : open.environment().list(Attr::ConceptDescriptions))
        offers.append({conceptName(each, open.display().language) + " · " + each.text(Attr::Id),
                       each.text(Attr::Id)});
    return offers;
}

} // namespace

ReferenceEditor::ReferenceEditor(const Binding& binding)
    : FieldEditor(binding),
      m_input(new TextInput(TextInput::Mode::Line, binding.label())),
      m_goTo(iconButton("go", Tr::tr("Go to the target"),
                        [this] { this->binding().open().reveal(target().value_or(Path())); })),
      m_more(iconButton("more", Tr::tr("More for this reference"), [this] { showMenu(); })),
      m_meaning(quietLabel())
{
    QToolButton* pickButton = iconButton("search", Tr::tr("Pick a target"), [this] { pick(); });
    QHBoxLayout* line = rowOf({m_input, pickButton, m_goTo, m_more});
    line->setSpacing(0);
    columnOf({m_meaning}, this)->insertLayout(0, line);
    m_meaning->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_meaning->setIndent(3);
    setFocusProxy(m_input);
    connect(m_input, &TextInput::edited, this, [this](const QString& id) {
        prepareCompleter();
        typeId(id);
    });
}

std::optional<Path> ReferenceEditor::target() const
{
    const std::optional<Path> path =
        binding().open().document().resolver().resolve(binding().node());
    return path == binding().ownerPath() ? std::nullopt : path;
}

void ReferenceEditor::refresh()
{
    const OpenDocument& open = binding().open();
    const Node reference = binding().node();
    const std::optional<Path> path = target();
    const bool isConcept = path && open.at(*path).is(Class::ConceptDescription);
    const bool isTypable =
        reference.list(Attr::Keys).size() <= 1
        && (!path || !isModelReference(reference) || isConcept || m_input->hasFocus());
    const bool showsPath = path && !isTypable;
    m_input->line().setReadOnly(!isTypable);
    m_input->setText(showsPath ? idShortPathOf(open.environment(), *path)
                               : referenceText(reference));
    m_input->setToolTip(plainToolTip(referenceText(reference)));
    m_input->setPlaceholder(binding().isMixed() ? Tr::tr("several values")
                            : namesConcept(binding().step().attr)
                                ? Tr::tr("Type an id, or a concept's name")
                                : Tr::tr("Pick a target, or type an id"));
    m_goTo->setEnabled(path.has_value());
    m_meaning->setText(isConcept ? meaningOf(open.at(*path), open.display().language) : QString());
    m_meaning->setHidden(!isConcept);
    if (!reference)
        showKeys(false);
}

void ReferenceEditor::typeId(const QString& id)
{
    const Node reference = binding().node();
    const Node& key = reference.at(Step{Attr::Keys, 0});
    if (id.isEmpty() && binding().step().index < 0)
        binding().type({});
    else if (key)
        binding().type(reference.with(Attr::Keys, NodeList{key.with(Attr::Value, id)}));
    else
        binding().type(build::externalReference(id));
}

void ReferenceEditor::prepareCompleter()
{
    if (m_input->line().completer() || !namesConcept(binding().step().attr))
        return;
    auto* completer =
        new ConceptCompleter(binding().open(), m_input->line(), conceptOffersOf(binding().open()),
                             ConceptCompleter::Completes::ToId);
    connect(completer, &ConceptCompleter::picked, this,
            [this](const QString& id, const std::optional<dictionaries::Entry>& entry) {
                if (entry && binding().isSingle() && binding().step().attr == Attr::SemanticId)
                    binding().change([&](Transaction& change) {
                        dictionaries::giveMeaning(change, binding().ownerPath(), *entry);
                    });
                else
                    typeId(id);
            });
}

void ReferenceEditor::pick()
{
    const Node present = binding().node();
    if (const Node picked = pickReference(binding().open(), binding().step().attr, present))
        binding().set(picked.with(Attr::Foreign, present.value(Attr::Foreign)));
}

bool ReferenceEditor::canCreateConcept() const
{
    return binding().isSingle() && binding().step().attr == Attr::SemanticId
           && binding().owner().is(Class::Referable)
           && !binding().open().document().resolver().conceptOf(binding().owner());
}

void ReferenceEditor::showMenu()
{
    QMenu* menu = passingMenu(this);
    if (canCreateConcept())
        menu->addAction(Tr::tr("Create Concept"), this, [this] {
            OpenDocument& open = binding().open();
            const Path element = binding().ownerPath();
            open.document().perform(Tr::tr("Create Concept"), [&](Transaction& change) {
                createConcept(change, element, preferences::ids(), open.display().language);
            });
        });
    QAction* keys =
        menu->addAction(Tr::tr("Show Type and Keys"), this, [this] { showKeys(!m_keys); });
    keys->setCheckable(true);
    keys->setChecked(m_keys != nullptr);
    keys->setEnabled(binding().isSingle() && binding().node());
    menu->addAction(Tr::tr("Remove"), this, [this] { binding().set({}); })
        ->setEnabled(binding().node() || binding().isMixed());
    menu->popup(m_more->mapToGlobal(m_more->rect().bottomLeft()));
}

void ReferenceEditor::showKeys(bool shown)
{
    if (shown && !m_keys) {
        m_keys = NodeForm::nested(binding().open(), binding().path());
        layout()->addWidget(m_keys);
        m_keys->show();
        mendTabOrder(this);
    } else if (!shown) {
        retire(std::exchange(m_keys, nullptr));
    }
}

void ReferenceEditor::reveal(const Path& steps)
{
    const bool isInLine = steps.size() < 2 || !binding().node()
                          || (steps.last().attr == Attr::Value && !m_input->line().isReadOnly());
    if (isInLine) {
        FieldEditor::reveal(steps);
        return;
    }
    showKeys(true);
    m_keys->reveal(steps.sliced(1));
}

} // namespace nacre
