#pragma once

#include "views/editors/field_editor.h"

class QLabel;
class QToolButton;

namespace nacre {

class TextInput;

/// For the value of a File, and the path of a picture: an attachment's name or a link.
class FileEditor : public FieldEditor
{
public:
    explicit FileEditor(const Binding& binding);

    void refresh() override;

private:
    const Attachment* attachment() const;
    void openTarget();

    TextInput* m_input;
    QToolButton* m_open;
    QToolButton* m_save;
};

/// For the value of a Blob, which is loaded from and saved to files rather than typed.
class BlobEditor : public FieldEditor
{
public:
    explicit BlobEditor(const Binding& binding);

    void refresh() override;

private:
    QLabel* m_size;
    QToolButton* m_save;
    QToolButton* m_clear;
};

/// Asks for a file, which becomes the value or picture that the editor shows.
void askAndAttach(FieldEditor& editor);

} // namespace nacre
