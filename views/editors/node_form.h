#pragma once

#include "views/extension/open_document.h"

#include <QWidget>

class QToolButton;

namespace nacre {

class FieldRow;

/// Rows for some attributes of a node, or of several nodes at once.
class NodeForm : public QWidget
{
public:
    /// `rare` attributes are shown if present, and otherwise on request. Forms with the same
    /// `leastLabelWidth` line up, unless a label needs more.
    NodeForm(OpenDocument& open, QList<Path> nodes, const QList<Attr>& attrs,
             const QList<Attr>& rare, int leastLabelWidth);
    /// For a part of an element, such as a qualifier: every attribute of its class.
    static NodeForm* nested(OpenDocument& open, const Path& node);
    /// The usual width, or more if a label of the class needs it.
    static int labelWidthFor(const QWidget& widget, std::optional<Class> type = {});

    bool covers(Attr attr) const { return m_attrs.contains(attr); }
    /// Puts the cursor into the field that `steps` lead to, or without any into the first.
    void reveal(const Path& steps);

private:
    /// Those without a row yet that the document's version has.
    QList<Attr> attrsOnRequest() const;
    void showRow(Attr attr);
    void showPresentRows();

    OpenDocument& m_open;
    QList<Path> m_nodes;
    QList<Attr> m_attrs;
    Class m_type;
    int m_labelWidth;
    QMap<qsizetype, FieldRow*> m_rows; ///< By position in m_attrs.
    QToolButton* m_showAll = nullptr;
};

/// The class's attributes with the value first and the rarely used last, without element lists.
QList<Attr> attrsByImportance(Class type);
/// Whether an engineer seldom needs it.
bool isRare(Class type, Attr attr);

} // namespace nacre
