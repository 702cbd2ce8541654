#pragma once

#include "views/extension/open_document.h"

#include <QWidget>

class QVBoxLayout;

namespace nacre {

class ChildForm;

class MarkList;
class NodeForm;
class Section;

/// Everything about one selection: what matters most first, and the rest folded away.
class Page : public QWidget
{
public:
    Page(OpenDocument& open, const QList<SelectedItem>& selection, QWidget* parent);

    /// Whether the page for this selection would be built the same.
    bool fits(const QList<SelectedItem>& selection) const;
    bool shows(const Path& node) const;
    void reveal(const Path& field);
    void focusFirstField();

private:
    /// Some attributes of one node, shown at once or in a section that makes its form when opened.
    struct Group {
        Path node;
        QList<Attr> attrs;
        Section* section = nullptr;
        NodeForm* form = nullptr;
    };

    void buildForOne();
    void buildForConcepts();
    void buildForSeveral();
    void addContent();
    void addAttributes();
    int labelWidth() const;
    void addForm(const Path& node, const QList<Attr>& attrs, const QList<Attr>& rare = {});
    void addSection(const QString& id, const QString& title, const QList<Attr>& attrs);
    void addPreview();
    const Group* groupOf(const Path& field) const;
    void showMarks();

    OpenDocument& m_open;
    QList<Path> m_paths;
    QList<std::uint64_t> m_structure;
    QVBoxLayout* m_layout;
    QList<Group> m_groups;
    MarkList* m_marks;
    ChildForm* m_children = nullptr;
    QWidget* m_content = nullptr; ///< A table, or a feature's own, in place of that form.
};

} // namespace nacre
