#pragma once

#include "views/extension/open_document.h"

#include <QWidget>

class QLabel;
class QVBoxLayout;

namespace nacre {

class Preview;

/// A button that offers what can be added at the path.
QWidget* addButtonFor(OpenDocument& open, const Path& path);

/// A shell's picture beside its submodels.
class ShellOverview : public QWidget
{
public:
    ShellOverview(OpenDocument& open, Path shell);

private:
    void refresh();

    OpenDocument& m_open;
    Path m_shell;
    Preview* m_picture;
    QVBoxLayout* m_links;
    QList<std::pair<Path, QString>> m_submodels;
};

/// What the whole document holds, for when nothing is selected.
class DocumentOverview : public QWidget
{
public:
    explicit DocumentOverview(OpenDocument& open);
};

} // namespace nacre
