#include "model/storage/sample.h"

#include "model/package/part_names.h"
#include "model/storage/loading.h"

#include <QDir>
#include <QFile>

namespace nacre {

namespace {

QByteArray sampleFile(const QString& name)
{
    QFile file(":/sample/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

Snapshot sampleDocument()
{
    Snapshot sample{loadBytes(sampleFile("pump.json"))->snapshot.environment};
    for (const QString& name : QDir(":/sample/files").entryList()) {
        const Attachment file = Attachment::make("/aasx/files/" + name, contentTypeFor(name),
                                                 sampleFile("files/" + name));
        sample.package.parts.insert(
            partKey(file.part.name),
            file.withRole(PartRole::Thumbnail, file.part.contentType == "image/png"));
    }
    return sample;
}

} // namespace nacre
