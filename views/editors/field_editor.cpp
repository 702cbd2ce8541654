#include "views/editors/field_editor.h"

#include "views/editors/choice_editor.h"
#include "views/editors/file_editors.h"
#include "views/editors/nested_editors.h"
#include "views/editors/reference_editor.h"
#include "views/editors/text_editor.h"
#include "views/editors/translation_editors.h"

namespace nacre {
namespace {

FieldEditor* construct(EditorKind kind, const Binding& binding)
{
    switch (kind) {
    case EditorKind::Choice:
        return new ChoiceEditor(binding);
    case EditorKind::Translation:
        return new TranslationEditor(binding);
    case EditorKind::Translations:
        return new TranslationsEditor(binding);
    case EditorKind::Reference:
        return new ReferenceEditor(binding);
    case EditorKind::File:
        return new FileEditor(binding);
    case EditorKind::Blob:
        return new BlobEditor(binding);
    case EditorKind::Object:
        return new ObjectEditor(binding);
    case EditorKind::List:
        return new ListEditor(binding);
    case EditorKind::Text:
        break;
    }
    return new TextEditor(binding);
}

} // namespace

FieldEditor::FieldEditor(Binding binding) : m_binding(std::move(binding))
{
    setObjectName(nameOf(m_binding.step().attr));
    connect(&m_binding.open(), &OpenDocument::refreshed, this, [this] { refresh(); });
}

void FieldEditor::reveal(const Path&)
{
    setFocus(Qt::TabFocusReason);
}

EditorKind editorKindOf(const Binding& binding)
{
    const Field& field = binding.field();
    if (field.shape == Shape::List && binding.step().index < 0) {
        if (!isA(field.target, Class::AbstractLangString))
            return EditorKind::List;
        // Several elements are set in one language, and each keeps its others.
        return binding.isSingle() ? EditorKind::Translations : EditorKind::Translation;
    }
    if (field.shape != Shape::Text)
        return field.target == Class::Reference ? EditorKind::Reference : EditorKind::Object;
    if (field.text == TextType::Path)
        return EditorKind::File;
    if (field.text == TextType::Base64)
        return EditorKind::Blob;
    const bool isBoolean = field.text == TextType::TypedValue
                           && binding.owner().text(Attr::ValueType) == u"xs:boolean";
    return isBoolean || !ruleOf(field.text, Version::V30).literals.isEmpty() ? EditorKind::Choice
                                                                             : EditorKind::Text;
}

FieldEditor* createEditor(EditorKind kind, const Binding& binding)
{
    FieldEditor* editor = construct(kind, binding);
    editor->refresh();
    return editor;
}

} // namespace nacre
