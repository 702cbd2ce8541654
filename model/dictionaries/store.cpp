#include "model/dictionaries/store.h"

#include "model/base/atomic_file.h"
#include "model/base/data_folder.h"
#include "model/base/input_file.h"
#include "model/base/tr.h"
#include "model/dictionaries/readers.h"
#include "model/package/zip_archive.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTemporaryFile>

namespace nacre::dictionaries {
namespace {

constexpr int deepestZip = 3;
constexpr qint64 largestZippedFile = qint64{4} << 30;

bool mayBeDictionaryFile(const QString& name)
{
    static const QStringList suffixes{"xml", "csv", "xls", "zip"};
    const QFileInfo file(name);
    // macOS puts "._NAME" beside each file of a zip.
    return suffixes.contains(file.suffix().toLower()) && !file.fileName().startsWith('.');
}

/// Walks through files and zips, and hands each to its reader.
struct SourceWalk {
    Collector collector;
    QSet<QString> systems;
    QSet<QString> releases;

    /// `shownAs` is the name for messages. False if it is nothing that Nacre knows.
    Result<bool> read(const QString& path, const QString& shownAs, int depth,
                      const Progress& progress)
    {
        const qsizetype earlierNotices = collector.notices.size();
        Result<bool> known = readByContent(path, shownAs, depth, progress);
        if (!known)
            return known;
        if (!*known) {
            collector.notices.append(
                {"file-skipped", Tr::tr("%1 is left out, since it is no file "
                                        "of ECLASS or IEC CDD that Nacre knows.")
                                     .arg(shownAs)});
            return false;
        }
        for (qsizetype index = earlierNotices; index < collector.notices.size(); ++index) {
            if (Notice& notice = collector.notices[index]; notice.code == u"rows-skipped")
                notice = {"file-incomplete", shownAs + ": " + notice.message};
        }
        static const QRegularExpression release(R"(ecl[a@]ss[-_ ]?(\d{1,2})[._](\d)(?!\d))",
                                                QRegularExpression::CaseInsensitiveOption);
        if (const auto match = release.match(shownAs.section('/', -1)); match.hasMatch())
            releases.insert(match.captured(1) + '.' + match.captured(2));
        if (!collector.system.isEmpty())
            systems.insert(collector.system);
        return true;
    }

    Result<bool> readByContent(const QString& path, const QString& shownAs, int depth,
                               const Progress& progress)
    {
        Result<std::unique_ptr<QFile>> file = openForReading(path);
        if (!file)
            return file.failure().inFile(shownAs);
        const QByteArray start = (*file)->peek(16);
        if (ZipArchive::looksLikeZip(start))
            return depth < deepestZip ? readZip(std::move(*file), shownAs, depth, progress) : false;
        const Result<bool> known =
            start.startsWith("\xD0\xCF\x11\xE0") ? readCddExport(path, collector)
            : start.contains('<')                ? readEclassXml(**file, collector, progress)
                                                 : readEclassCsv(**file, collector, progress);
        return known ? known : known.failure().inFile(shownAs);
    }

    Result<bool> readZip(std::unique_ptr<QFile> file, const QString& shownAs, int depth,
                         const Progress& progress)
    {
        const auto zip = ZipArchive::open(std::move(file));
        if (!zip)
            return zip.failure().inFile(shownAs);
        const QList<ZipArchive::Entry>& entries = (*zip)->entries();
        const auto count = double(entries.size());
        for (qsizetype index = 0; index < entries.size(); ++index) {
            if (!mayBeDictionaryFile(entries[index].name))
                continue;
            const QString name = shownAs + '/' + entries[index].name;
            const Progress stage = progress.stage(double(index) / count, double(index + 1) / count);
            QTemporaryFile unpacked;
            if (const Result<> done = unpack(**zip, index, unpacked, stage); !done)
                return done.failure().inFile(name);
            if (Result<bool> known = read(unpacked.fileName(), name, depth + 1, stage); !known)
                return known;
        }
        return true;
    }

    /// Into a file, since FreeXL reads nothing else and the XML files can be huge.
    static Result<> unpack(const ZipArchive& zip, qsizetype entry, QTemporaryFile& file,
                           const Progress& progress)
    {
        if (zip.entries()[entry].size > largestZippedFile)
            return Failure{Tr::tr("It unpacks to more than 4 GB. Unpack it, and add the folder.")};
        bool isWritten = file.open();
        Result<> streamed = zip.stream(entry, [&](QByteArrayView chunk) {
            isWritten = isWritten && file.write(chunk.data(), chunk.size()) == chunk.size();
            return isWritten && progress.proceed(0);
        });
        if (!progress.proceed(0))
            return Failure::cancellation();
        return isWritten && file.flush() ? streamed : Failure{file.errorString()};
    }
};

QStringList sourceFilesIn(const QStringList& paths)
{
    QStringList files;
    for (const QString& path : paths) {
        QStringList found;
        for (QDirIterator each(path, QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
            if (const QString file = each.next(); mayBeDictionaryFile(file))
                found.append(file);
        }
        found.sort();
        files += QFileInfo(path).isDir() ? found : QStringList{path};
    }
    return files;
}

Result<Dictionary::Summary> summaryFor(const SourceWalk& walk, const QString& name,
                                       const QString& firstPath)
{
    if (walk.collector.entries.empty())
        return Failure{
            Tr::tr("No property or class of ECLASS (XML or CSV) or of IEC CDD (.xls) "
                   "was found. A table must begin with its own headings, such as IrdiPR.")}
            .inFile(firstPath);
    if (walk.systems.size() > 1 || walk.releases.size() > 1)
        return Failure{Tr::tr("These files belong to several dictionaries or releases. Add each "
                              "on its own.")};
    const QString& system = walk.collector.system;
    const QString release = walk.releases.values().value(0);
    const QString detail =
        release.isEmpty() ? QFileInfo(QDir(firstPath).absolutePath()).completeBaseName() : release;
    const QString given = cleanText(name);
    return Dictionary::Summary{given.isEmpty() ? cleanText(system + ' ' + detail) : given, system,
                               release};
}

} // namespace

Store::Store() : m_folder(dataFolder() + "/dictionaries") {}

QString Store::pathOf(const QString& name) const
{
    return m_folder.filePath(QString::fromLatin1(name.toLower().toUtf8().toPercentEncoding())
                             + ".dictionary");
}

QList<Dictionary> Store::dictionaries(QList<Failure>* failures) const
{
    QList<Dictionary> found;
    for (const QString& file : m_folder.entryList({"*.dictionary"}, QDir::Files, QDir::Name)) {
        if (const Result<Dictionary> opened = Dictionary::open(m_folder.filePath(file)))
            found.append(*opened);
        else if (failures)
            failures->append(opened.failure());
    }
    std::stable_sort(found.begin(), found.end(), [](const Dictionary& a, const Dictionary& b) {
        return a.summary().release.toDouble() > b.summary().release.toDouble();
    });
    return found;
}

Result<Addition> Store::add(const QStringList& paths, const QString& name,
                            const Progress& progress) const
{
    SourceWalk walk;
    const QStringList files = sourceFilesIn(paths);
    const double share = 0.9 / double(std::max<qsizetype>(files.size(), 1));
    for (qsizetype index = 0; index < files.size(); ++index) {
        const Progress stage = progress.stage(share * double(index), share * double(index + 1));
        if (const Result<bool> known = walk.read(files[index], files[index], 0, stage); !known)
            return known.failure();
    }
    const Result<Dictionary::Summary> summary = summaryFor(walk, name, paths.value(0));
    if (!summary)
        return summary.failure();
    const QByteArray index = Dictionary::indexOf(*summary, walk.collector.resolve());
    const Result<Dictionary> indexed = Dictionary::fromIndex(index);
    if (!indexed || !progress.proceed(0.99))
        return indexed ? Failure::cancellation() : indexed.failure();
    const QString path = pathOf(summary->name);
    if (QFile::exists(path))
        walk.collector.notices.append(
            {"replaced", Tr::tr("It replaces the dictionary of the same name. To have several "
                                "languages or segments in one, add their files together.")});
    m_folder.mkpath(".");
    if (const Result<> written = writeAtomically(path, index); !written)
        return written.failure().inFile(path);
    return Addition{indexed->summary(), walk.collector.notices};
}

Result<> Store::remove(const QString& name) const
{
    QFile file(pathOf(name));
    if (!file.exists())
        return Failure{Tr::tr("None of your dictionaries is called “%1”.").arg(name)};
    if (!file.remove())
        return Failure{file.errorString()}.inFile(file.fileName());
    return Done{};
}

} // namespace nacre::dictionaries
