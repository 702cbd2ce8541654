#pragma once

#include "model/base/tr.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"

#include <QFileInfo>

// Jobs that read or write one file. Their work gives a Result. Each gives its value, or none after
// a failure, which the user has been told. An empty path, as from a cancelled dialog, gives none.

namespace nacre {

class OpenDocument;

/// `title` and `headline` get the file's name for their %1.
template <typename Work>
auto runFileJob(QWidget* parent, const QString& path, const QString& title, const QString& headline,
                const Work& work) -> std::optional<std::remove_cvref_t<decltype(*work(Progress()))>>
{
    if (path.isEmpty())
        return std::nullopt;
    const QString name = QFileInfo(path).fileName();
    auto result = runJob(parent, title.arg(name), work);
    if (result)
        return std::move(*result);
    showFailure(parent, headline.arg(name), result.failure());
    return std::nullopt;
}

template <typename Read>
auto runOpening(QWidget* parent, const QString& path, const Read& read)
{
    return runFileJob(parent, path, Tr::tr("Opening %1"), Tr::tr("%1 could not be opened."), read);
}

template <typename Write>
auto runWriting(QWidget* parent, const QString& path, const Write& write)
{
    return runFileJob(parent, path, Tr::tr("Writing %1"), Tr::tr("%1 could not be written."),
                      write);
}

/// Writes the file, and says so in the status bar. False if it was not written.
bool exportBytes(OpenDocument& open, const QString& path, const QByteArray& bytes);

} // namespace nacre
