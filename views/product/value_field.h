#pragma once

#include "views/extension/open_document.h"

#include <QWidget>

class QLabel;

namespace nacre {

class FieldEditor;
class MarkList;

/// An element's value as plain text. While it has the focus, it is the usual editor.
class ValueField : public QWidget
{
public:
    /// The name is for screen readers and the tooltip.
    ValueField(OpenDocument& open, Path element, const QString& name);

    /// Makes it bold. Since no name stands beside a title, an empty one shows its name.
    void makeTitle(double scale);

protected:
    void focusInEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    void beginEditing();
    void endEditing();

    OpenDocument& m_open;
    Path m_element;
    QLabel* m_label;
    MarkList* m_marks;
    FieldEditor* m_editor = nullptr;
    bool m_isTitle = false;
};

} // namespace nacre
