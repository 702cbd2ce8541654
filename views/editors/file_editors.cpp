#include "views/editors/file_editors.h"

#include "model/base/tr.h"
#include "model/editing/actions/attaching.h"
#include "model/metamodel/traversal.h"
#include "views/actions/file_transfer.h"
#include "views/editors/text_input.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/file_drop.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QLineEdit>

namespace nacre {
namespace {

/// A picture's path belongs to its shell.
Path holderOfFile(const Binding& binding)
{
    return enclosingReferable(binding.open().environment(), binding.ownerPath());
}

void attachAt(FieldEditor& editor, const QString& path)
{
    attachFiles(editor.binding().open(), {holderOfFile(editor.binding())}, {path},
                AfterAttaching::Stay);
}

} // namespace

void askAndAttach(FieldEditor& editor)
{
    const Binding& binding = editor.binding();
    const QString filter =
        holderOfFile(binding) == binding.ownerPath() ? QString() : pictureFilter();
    attachAt(editor, askForFile(binding.open().widget(), Tr::tr("Attach a File"), filter));
}

FileEditor::FileEditor(const Binding& binding)
    : FieldEditor(binding),
      m_input(new TextInput(TextInput::Mode::Line, binding.label())),
      m_open(iconButton("external", Tr::tr("Open in another program"), [this] { openTarget(); })),
      m_save(
          iconButton("save", Tr::tr("Save a copy"), [this] { savePart(this, attachment()->part); }))
{
    QToolButton* attach =
        iconButton("attach", Tr::tr("Attach a file"), [this] { askAndAttach(*this); });
    attach->setEnabled(binding.isSingle());
    rowOf({m_input, attach, m_open, m_save}, this)->setSpacing(0);
    setFocusProxy(m_input);
    if (binding.isSingle())
        acceptFileDrop(*this, [this](const QString& path) { attachAt(*this, path); });
    connect(m_input, &TextInput::edited, this,
            [this](const QString& text) { this->binding().type(unlessEmpty(text)); });
}

const Attachment* FileEditor::attachment() const
{
    return binding().open().document().package().findByValue(binding().text());
}

void FileEditor::refresh()
{
    m_input->setText(binding().text());
    m_input->setPlaceholder(binding().isMixed() ? Tr::tr("several values")
                                                : Tr::tr("Attach a file, or type a link"));
    m_open->setEnabled(attachment() || isWebLink(binding().text()));
    m_save->setEnabled(attachment() != nullptr);
}

void FileEditor::openTarget()
{
    if (const Attachment* file = attachment())
        openPart(binding().open(), file->part);
    else
        openLink(binding().text());
}

BlobEditor::BlobEditor(const Binding& binding)
    : FieldEditor(binding),
      m_size(plainLabel()),
      m_save(iconButton("save", Tr::tr("Save a copy"),
                        [this] { savePart(this, partOfBlob(this->binding().owner())); })),
      m_clear(
          iconButton("close", Tr::tr("Remove the content"), [this] { this->binding().set({}); }))
{
    QToolButton* load =
        textButton("attach", Tr::tr("Load a file…"), [this] { askAndAttach(*this); });
    load->setEnabled(binding.isSingle());
    m_size->setWordWrap(false);
    rowOf({m_size, nullptr, load, m_save, m_clear}, this);
    setFocusProxy(load);
}

void BlobEditor::refresh()
{
    const bool isSet = !isAbsent(binding().value());
    m_size->setText(isSet ? valueText(binding().owner(), binding().open().display())
                          : Tr::tr("No content"));
    m_save->setEnabled(isSet);
    m_clear->setEnabled(isSet);
}

} // namespace nacre
