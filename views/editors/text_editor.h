#pragma once

#include "views/editors/field_editor.h"

namespace nacre {

class TextInput;

/// For a text attribute. A typed value is shown and typed in the user's locale.
class TextEditor : public FieldEditor
{
public:
    explicit TextEditor(const Binding& binding);

    void refresh() override;
    void setGuide(const Guide& guide) override;

private:
    QString valueType() const;
    QStringList choices() const;
    QString placeholder() const;
    void showValue();
    void choose(const QString& value);
    void offerChoices();
    void offerCalendar();

    TextInput* m_input;
    QAction* m_picker = nullptr;
    Guide m_guide;
};

} // namespace nacre
