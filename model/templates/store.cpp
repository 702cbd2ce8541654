#include "model/templates/store.h"

#include "model/base/atomic_file.h"
#include "model/base/data_folder.h"
#include "model/base/tr.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/package/plain_zip.h"
#include "model/storage/loading.h"
#include "model/templates/release.h"

#include <QBuffer>
#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QVersionNumber>

namespace nacre {
namespace {

constexpr int indexVersion = 1;
constexpr QStringView indexName = u"index.cache";

bool isZipName(const QString& name)
{
    return name.endsWith(u".zip", Qt::CaseInsensitive);
}

bool isAasName(const QString& name)
{
    const QString suffix = name.section('.', -1).toLower();
    return (suffix == u"aasx" || suffix == u"json" || suffix == u"xml")
           && !name.section('/', -1).startsWith(u"._");
}

Result<Node> loadEnvironment(const QString& path)
{
    const Result<LoadedFile> file = loadFile(path);
    return file ? Result<Node>(file->snapshot.environment) : file.failure();
}

/// The submodel without its elements, from the index if the file is unchanged.
Node headOf(const QFileInfo& file, const QJsonObject& index, QJsonObject& newIndex)
{
    const QString stamp =
        QString("%1 %2").arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch());
    QString head = index[file.fileName()]["head"].toString();
    if (index[file.fileName()]["stamp"] != stamp) {
        const Result<Node> environment = loadEnvironment(file.filePath());
        const Node submodel = environment ? environment->at(Step{Attr::Submodels, 0}) : Node();
        if (!submodel.is(Class::Submodel))
            return {};
        head = toBytes(submodel.without(Attr::SubmodelElements), {Syntax::Json});
    }
    newIndex.insert(file.fileName(), QJsonObject{{"stamp", stamp}, {"head", head}});
    const Result<Payload> payload = readPayload(head.toUtf8());
    return payload ? payload->environment.at(Step{Attr::Submodels, 0}) : Node();
}

} // namespace

TemplateStore::TemplateStore() : m_folder(dataFolder() + "/templates") {}

QList<TemplatePtr> TemplateStore::templates() const
{
    QFile indexFile(m_folder.filePath(indexName.toString()));
    const QJsonDocument stored =
        QJsonDocument::fromJson(indexFile.open(QIODevice::ReadOnly) ? indexFile.readAll() : "");
    indexFile.close();
    const QJsonObject index =
        stored["version"] == indexVersion ? stored["files"].toObject() : QJsonObject();

    QJsonObject newIndex;
    QList<TemplatePtr> templates;
    for (const QFileInfo& file : QDir(folder()).entryInfoList({"*.json"}, QDir::Files)) {
        const QString name = file.completeBaseName();
        const Node head = headOf(file, index, newIndex);
        Template::Summary summary = Template::Summary::of(
            name, head ? head : Node(Class::Submodel, {{Attr::IdShort, name}}));
        summary.file = file.filePath();
        if (const QString release = StoredName::parse(name).release; !release.isEmpty())
            summary.version = release;
        templates.append(std::make_shared<Template>(
            summary, [path = file.filePath()] { return loadEnvironment(path); }));
    }
    // The index only saves time, so a folder that cannot be written does no harm.
    if (newIndex != index)
        std::ignore = writeAtomically(
            indexFile.fileName(),
            QJsonDocument(QJsonObject{{"version", indexVersion}, {"files", newIndex}}).toJson());

    std::ranges::stable_sort(templates, std::greater(), [](const TemplatePtr& each) {
        return QVersionNumber::fromString(each->summary().version);
    });
    std::ranges::stable_sort(templates, std::less(),
                             [](const TemplatePtr& each) { return each->title("en").toLower(); });
    return templates;
}

Result<QString> TemplateStore::put(const Node& templateEnvironment, const QString& source) const
{
    if (!m_folder.mkpath("."))
        return Failure{Tr::tr("Cannot create the folder.")}.inFile(folder());
    const QString name =
        StoredName::of(templateEnvironment.at(Step{Attr::Submodels, 0}), source).toString();
    const Result<> written = writeAtomically(m_folder.filePath(name + ".json"),
                                             toBytes(templateEnvironment, {Syntax::Json}));
    return written ? Result<QString>(name) : written.failure();
}

Result<> TemplateStore::addEnvironment(const Node& environment, const QString& source,
                                       Intake& intake) const
{
    const NodeList found = templateEnvironmentsIn(environment);
    if (found.isEmpty())
        return Failure{Tr::tr("It holds no submodel.")};
    for (const Node& each : found) {
        const Result<QString> name = put(each, source);
        if (!name)
            return name.failure();
        intake.names.append(*name);
    }
    return Done{};
}

Result<Intake> TemplateStore::addZip(QIODevice& device, const Progress& progress) const
{
    Intake intake;
    const auto take = [&](const PlainFile& file) -> Result<> {
        const Result<QByteArray> bytes = file.content.read();
        const Result<Intake> added = bytes ? addBytes(*bytes, file.name) : bytes.failure();
        if (added)
            intake.names += added->names;
        else
            intake.skipped.append(added.failure().inFile(file.name));
        return Done{};
    };
    const Result<> read = readPlainZip(device, isAasName, take, progress);
    intake.names.removeDuplicates();
    return read ? Result<Intake>(intake) : read.failure();
}

Result<Intake> TemplateStore::addBytes(const QByteArray& bytes, const QString& fileName,
                                       const Progress& progress) const
{
    if (isZipName(fileName)) {
        QBuffer buffer;
        buffer.setData(bytes);
        buffer.open(QIODevice::ReadOnly);
        return addZip(buffer, progress);
    }
    Intake intake;
    const Result<LoadedFile> file = loadBytes(bytes);
    const Result<> added =
        file ? addEnvironment(file->snapshot.environment, fileName, intake) : file.failure();
    return added ? Result<Intake>(intake) : added.failure().inFile(fileName);
}

Result<Intake> TemplateStore::addFile(const QString& path, const Progress& progress) const
{
    if (isZipName(path)) {
        QFile file(path);
        const Result<Intake> intake =
            file.open(QIODevice::ReadOnly) ? addZip(file, progress) : Failure{file.errorString()};
        return intake ? intake : intake.failure().inFile(path);
    }
    Intake intake;
    const Result<Node> environment = loadEnvironment(path);
    const Result<> added =
        environment ? addEnvironment(*environment, path, intake) : environment.failure();
    return added ? Result<Intake>(intake) : added.failure().inFile(path);
}

Result<Intake> TemplateStore::add(const QString& path, const Progress& progress) const
{
    if (!QFileInfo(path).isDir())
        return addFile(path, progress);
    const QStringList files = templateFilesIn(path);
    Intake all;
    for (qsizetype index = 0; index < files.size(); ++index) {
        if (!progress.proceed(static_cast<double>(index) / static_cast<double>(files.size())))
            return Failure::cancellation();
        const Result<Intake> intake = addFile(files[index], {});
        all.names += intake ? intake->names : QStringList();
        all.skipped += intake ? intake->skipped : QList{intake.failure()};
    }
    all.names.removeDuplicates();
    return all;
}

Result<> TemplateStore::remove(const Template& stored) const
{
    QFile file(m_folder.filePath(stored.name() + ".json"));
    if (!file.remove())
        return Failure{file.errorString()}.inFile(file.fileName());
    return Done{};
}

QStringList templateFilesIn(const QString& folder)
{
    QStringList files;
    for (QDirIterator each(folder, QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
        if (const QString path = each.next(); isAasName(path) || isZipName(path))
            files.append(path);
    }
    files.sort();
    return files;
}

} // namespace nacre
