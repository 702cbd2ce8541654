#include "views/editors/translation_editors.h"

#include "model/base/tr.h"
#include "model/editing/actions/table.h"
#include "model/metamodel/meaning.h"
#include "views/editors/choice_editor.h"
#include "views/editors/tab_order.h"
#include "views/editors/text_input.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QLineEdit>

namespace nacre {
namespace {

QStringList commonLanguages()
{
    return {"en", "de", "fr", "es", "it", "nl", "pl", "pt", "zh", "ja", "ko"};
}

} // namespace

TranslationEditor::TranslationEditor(const Binding& binding)
    : FieldEditor(binding), m_input(new TextInput(TextInput::Mode::Prose, binding.label()))
{
    rowOf({m_input}, this);
    setFocusProxy(m_input);
    connect(m_input, &TextInput::edited, this, [this](const QString& text) {
        const Binding& bound = this->binding();
        const TableRemarks remarks{
            .keptLanguages = otherLanguagesOf(bound.list(), bound.open().display().language)};
        if (!remarks.keptLanguages.isEmpty())
            bound.open().say(remarks.message());
        bound.typeInEach([&](const NodeList& texts) {
            return withTranslation(texts, bound.field().target, bound.open().display().language,
                                   text);
        });
    });
}

void TranslationEditor::refresh()
{
    const QString& language = binding().open().display().language;
    QSet<QString> shown;
    for (const NodeList& each : binding().lists())
        shown.insert(each.value(translationIndex(each, language)).text(Attr::Text));
    m_input->setText(shown.size() == 1 ? *shown.cbegin() : QString());
    if (shown.size() > 1) {
        m_input->setPlaceholder(Tr::tr("several values"));
        return;
    }
    const NodeList texts = binding().list();
    const Node other = texts.value(bestLanguageIndex(texts, language));
    m_input->setPlaceholder(
        other ? oneLine(QString("(%1) %2").arg(other.text(Attr::Language), other.text(Attr::Text)))
              : QString());
}

TranslationsEditor::TranslationsEditor(const Binding& binding)
    : FieldEditor(binding), m_layout(columnOf({}, this))
{}

NodeList TranslationsEditor::texts() const
{
    NodeList nodes;
    for (const Line& line : m_lines) {
        if (line.node)
            nodes.append(line.node);
    }
    return nodes;
}

QString TranslationsEditor::freeLanguage() const
{
    QStringList languages = commonLanguages();
    languages.prepend(binding().open().display().language);
    for (const Line& line : m_lines)
        languages.removeAll(line.language->currentText());
    return languages.value(0);
}

void TranslationsEditor::refresh()
{
    const NodeList wanted = binding().list();
    if (wanted == texts() && !m_lines.isEmpty())
        return;
    while (m_lines.size() > std::max<qsizetype>(wanted.size(), 1))
        retire(m_lines.takeLast().widget);
    while (m_lines.size() < std::max<qsizetype>(wanted.size(), 1))
        addLine();
    for (qsizetype index = 0; index < m_lines.size(); ++index) {
        Line& line = m_lines[index];
        line.node = wanted.value(index);
        const QSignalBlocker quiet(line.language);
        if (line.node)
            line.language->setCurrentText(line.node.text(Attr::Language));
        line.text->setText(line.node.text(Attr::Text));
    }
}

void TranslationsEditor::addLine()
{
    auto* widget = new QWidget;
    auto* language = new CalmComboBox(Tr::tr("Language of %1").arg(binding().label()), 3);
    language->setEditable(true);
    language->setInsertPolicy(QComboBox::NoInsert);
    language->setCompleter(nullptr);
    language->addItems(commonLanguages());
    language->setCurrentText(freeLanguage());
    auto* text = new TextInput(TextInput::Mode::Prose, binding().label());
    QToolButton* button =
        m_lines.isEmpty() ? iconButton("add", Tr::tr("Add a language"), [this] { addEmptyLine(); })
                          : iconButton("close", Tr::tr("Remove this language"),
                                       [this, widget] { removeLine(widget); });
    QHBoxLayout* row = rowOf({text, language, button}, widget);
    row->setStretch(0, 1);
    row->setAlignment(language, Qt::AlignTop);
    row->setAlignment(button, Qt::AlignTop);
    m_layout->addWidget(widget);
    if (m_lines.isEmpty())
        setFocusProxy(text);
    m_lines.append({widget, language, text, {}});
    connect(text, &TextInput::edited, this, [this, widget] { editLine(widget); });
    connect(language, &QComboBox::currentTextChanged, this, [this, widget] { editLine(widget); });
    mendTabOrder(this);
}

void TranslationsEditor::addEmptyLine()
{
    addLine();
    m_lines.last().widget->show();
    m_lines.last().text->setFocus();
}

void TranslationsEditor::editLine(QWidget* widget)
{
    const auto line = std::ranges::find(m_lines, widget, &Line::widget);
    if (line == m_lines.end())
        return;
    const QString text = line->text->text();
    const Node before = line->node ? line->node : Node(binding().field().target);
    line->node =
        text.isEmpty()
            ? Node()
            : before.with(Attr::Language, line->language->currentText()).with(Attr::Text, text);
    binding().type(unlessEmpty(texts()));
}

void TranslationsEditor::removeLine(QWidget* widget)
{
    m_lines.removeIf([widget](const Line& line) { return line.widget == widget; });
    setFocus();
    retire(widget);
    binding().set(unlessEmpty(texts()));
}

void TranslationsEditor::reveal(const Path& steps)
{
    const Line& line = m_lines[std::clamp<qsizetype>(steps.value(0).index, 0, m_lines.size() - 1)];
    if (steps.value(1).attr == Attr::Language)
        line.language->setFocus(Qt::TabFocusReason);
    else
        line.text->setFocus(Qt::TabFocusReason);
}

} // namespace nacre
