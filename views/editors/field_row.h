#pragma once

#include "views/editors/field_editor.h"

class QGridLayout;
class QLabel;

namespace nacre {

class MarkList;
class Preview;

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
    void showLabel(const QString& text);
    void showUnit(const QString& unit);
    void showPicture();
    void setQuiet(bool isQuiet);
    QWidget* input() const;
    bool showsValue() const;
    bool concerns(const Mark& mark) const;
    QString labelText(const Guide& guide) const;

    Binding m_binding;
    Look m_look;
    QGridLayout* m_layout;
    QLabel* m_label;
    QLabel* m_unit = nullptr;
    QWidget* m_unitField = nullptr; ///< In place of that label, on the element's own page.
    QLabel* m_help = nullptr;
    MarkList* m_marks = nullptr;
    Preview* m_picture = nullptr;
    Node m_pictured; ///< The Blob that it shows.
    FieldEditor* m_editor = nullptr;
    EditorKind m_kind = EditorKind::Text;
    Guide m_guide;
    QString m_labelText;
};

/// What to call an element in a form: its readable label, unless its template has a better one.
QString formLabelOf(const OpenDocument& open, const Path& element);

} // namespace nacre
