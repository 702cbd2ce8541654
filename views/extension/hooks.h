#pragma once

#include "model/editing/actions/placement.h"
#include "model/storage/file_formats.h"
#include "model/storage/loading.h"

class QMenu;
class QMimeData;
class QWidget;

namespace nacre {

class OpenDocument;

struct Drop {
    const QMimeData& data;
    OpenDocument* target; ///< Null for a drop on the window, outside any tree or page.
    Destination destination = {};
    Qt::DropAction action = Qt::CopyAction;

    /// The local files among the data.
    QStringList files() const;
};

/// Of the handlers that accept a drop, the one with the highest priority gets it.
enum class DropPriority : std::uint8_t {
    OpenFile,   ///< Any file, as a document of its own.
    AttachFile, ///< Any file, into the document.
    OwnContent, ///< What is dragged within Nacre, or AAS content as text.
    ImportFile, ///< A file of a kind that a feature understands.
};

struct DropHandler {
    DropPriority priority;
    std::function<bool(const Drop&)> accepts;
    std::function<void(const Drop&)> perform;
};

/// A save or an export that is about to happen.
struct SaveJob {
    Snapshot snapshot;
    QString path;
    const FileFormat* format;
    bool isExport; ///< The document stays with its present file.
    /// Runs on a worker thread. Without it, saveFile() does the job.
    std::function<Result<QList<Notice>>(const SaveJob&, const Progress&)> write = {};
    bool isEncrypted = false; ///< What `write` makes of it.
    /// Runs after a success, when the document has its new file.
    std::function<void()> done = {};
};

/// Runs on a worker thread.
using FileReader = std::function<Result<LoadedFile>(const Progress&)>;

/// The places where features extend parts of the window that do not know them.
struct Hooks {
    std::vector<DropHandler> drops;
    /// Each adds entries to the Add menu for the selected item. Those of the last one come first.
    std::vector<std::function<void(OpenDocument&, const SelectedItem&, QMenu&)>> addMenu;
    /// May make a widget for the top of the page of a path; null if it has nothing to show.
    std::vector<std::function<QWidget*(OpenDocument&, const Path&)>> pageSections;
    /// The same for a widget that shows a container's elements, in place of the usual form.
    std::vector<std::function<QWidget*(OpenDocument&, const Path&)>> pageContents;
    /// May ask the user and change the job; false stops it.
    std::vector<std::function<bool(OpenDocument&, SaveJob&)>> beforeSave;

    /// May take over Save, and then gives whether the document was saved.
    std::vector<std::function<std::optional<bool>(OpenDocument&)>> savers;
    /// May give another way to read a file than loadFile(), such as one with a key. The first that
    /// gives one wins.
    std::vector<std::function<FileReader(const QString& path)>> readers;

    void fillAddMenu(OpenDocument& open, const SelectedItem& selected, QMenu& menu) const;
    /// Where no feature has a reader, `usual`, and without that loadFile().
    FileReader readerFor(const QString& path, const FileReader& usual) const;
    /// Null if nobody wants the drop.
    const DropHandler* handlerFor(const Drop& drop,
                                  DropPriority highest = DropPriority::ImportFile) const;
    /// Hands the drop to its handler; false if it has none.
    bool perform(const Drop& drop) const;
};

} // namespace nacre
