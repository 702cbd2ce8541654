#pragma once

#include "views/editors/field_editor.h"

class QGridLayout;
class QLabel;

namespace nacre {

class ElidedLabel;
class MarkList;

/// One line of a form: label, editor and unit, and below them help and marks.
class FieldRow : public QWidget
{
public:
    struct Look {
        int labelWidth;          ///< 0 for no label.
        bool isOverview = false; ///< Stands for its whole element, in a container's form.
    };

    FieldRow(const Binding& binding, Look look);

    FieldEditor& editor() const { return *m_editor; }

private:
    void refresh();
    void showAdvice();
    bool showsValue() const;
    bool concerns(const Mark& mark) const;
    QString labelText(const Guide& guide) const;

    Binding m_binding;
    Look m_look;
    QGridLayout* m_layout;
    ElidedLabel* m_label;
    QLabel* m_unit = nullptr;
    QLabel* m_help = nullptr;
    MarkList* m_marks = nullptr;
    FieldEditor* m_editor = nullptr;
    EditorKind m_kind = EditorKind::Text;
    Guide m_guide;
};

/// What to call an element in a form: its display name, its template's label, or its idShort.
QString formLabelOf(const OpenDocument& open, const Path& element);

} // namespace nacre
