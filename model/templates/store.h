#pragma once

#include "model/base/progress.h"
#include "model/templates/template.h"

#include <QDir>

namespace nacre {

/// What came of adding several files.
struct Intake {
    QStringList names;      ///< Of the templates that are now in the store.
    QList<Failure> skipped; ///< The files that gave none.
};

/// The user's own templates: a folder with one AAS JSON file for each, and an index that saves
/// reading them all.
class TemplateStore
{
public:
    /// The one in the user's data folder, which the window and the command line share.
    TemplateStore();
    explicit TemplateStore(const QString& folder) : m_folder(folder) {}

    QString folder() const { return m_folder.path(); }
    /// By title, the newest version first. A file that cannot be read is listed with its failure.
    QList<TemplatePtr> templates() const;

    /// Replaces a template with the same name, release and id. The path of the file that it came
    /// from may tell the release. Gives the name.
    Result<QString> put(const Node& templateEnvironment, const QString& source = {}) const;
    /// The content of an AAS file or a zip of them.
    Result<Intake> addBytes(const QByteArray& bytes, const QString& fileName,
                            const Progress& progress = {}) const;
    /// An AAS file, a zip of them, or a folder with either at any depth.
    Result<Intake> add(const QString& path, const Progress& progress = {}) const;
    Result<> remove(const Template& stored) const;

private:
    Result<> addEnvironment(const Node& environment, const QString& source, Intake& intake) const;
    Result<Intake> addZip(QIODevice& device, const Progress& progress) const;
    Result<Intake> addFile(const QString& path, const Progress& progress) const;

    QDir m_folder;
};

/// The AAS files and zips in a folder, at any depth.
QStringList templateFilesIn(const QString& folder);

} // namespace nacre
