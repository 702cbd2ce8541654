#pragma once

#include "model/base/result.h"
#include "model/document/file_formats.h"

#include <QCommandLineParser>

class QJsonDocument;

namespace nacre {
struct LoadedFile;
}

namespace nacre::cli {

enum class Exit : std::uint8_t { Done = 0, Finding = 1, Failed = 2 };

/// A sub-command. Each has a file of its own, and a row in commands.cpp.
struct Command {
    QString name;
    QString summary;
    /// Adds the options and positional arguments.
    void (*describe)(QCommandLineParser&);
    Exit (*run)(const QCommandLineParser&);
};

/// In the order of --help.
QList<Command> allCommands();

// Results go to standard output, messages to standard error. Control characters that came from
// a file are made harmless.
void printResult(const QString& line);
void printResult(const QJsonDocument& json);
void printMessage(const QString& line);
void printNotices(const QString& file, const QList<Notice>& notices);
/// The notices of a file that has just been read, and why its version was guessed.
void printOpeningNotes(const QString& file, const LoadedFile& loaded);
/// Prints the failure, and gives Exit::Failed.
Exit fail(const Failure& failure);
/// For arguments that make no sense.
Exit failUsage(const QString& problem);

/// Writes the file, and prints what its format could not hold.
Result<> saveWithNotices(const Snapshot& snapshot, const QString& path, const FileFormat& format);

/// Spares the program the freeing of a large document just before it ends. Only the latest is kept.
void keepUntilExit(const Node& environment);

QCommandLineOption jsonOption();
QCommandLineOption intoOption();
/// The document that --into names, or else `blank`.
Result<Snapshot> importTargetOf(const QCommandLineParser& arguments, const Snapshot& blank);
QCommandLineOption metamodelOption(const QString& description);
/// The value of --metamodel, if it was given.
Result<std::optional<Version>> metamodelOf(const QCommandLineParser& arguments);

} // namespace nacre::cli
