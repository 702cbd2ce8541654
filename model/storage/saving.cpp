#include "model/storage/saving.h"

#include "model/base/atomic_file.h"
#include "model/base/tr.h"
#include "model/editing/dependencies.h"
#include "model/package/part_names.h"

namespace nacre {

Result<QList<Notice>> saveFile(const Snapshot& snapshot, const QString& path,
                               const FileFormat& format, const Progress& progress)
{
    QList<Notice> notices;
    const Result<> written = writeAtomically(
        path, [&](QIODevice& device) { return format.write(snapshot, device, progress, notices); });
    if (!written)
        return written.failure();
    return notices + noticesOfSaving(snapshot, format);
}

QList<Notice> noticesOfSaving(const Snapshot& snapshot, const FileFormat& format)
{
    QList<Notice> notices;
    const auto attachments = static_cast<int>(snapshot.package.attachments().size());
    if (attachments > 0 && !format.holdsAttachments)
        notices.append({"attachments-left-out",
                        Tr::tr("%1 cannot hold attachments, so they are left out (%2).")
                            .arg(format.displayName(), QString::number(attachments))});
    if (snapshot.package.signedOriginal
        && (&format != &aasxFormat || !(keepsSignature(snapshot) || amendsSignedFile(snapshot))))
        notices.append({"signature-dropped",
                        Tr::tr("The signature of the original does not hold for this file, so it "
                               "is left out.")});
    return notices;
}

Snapshot excerptOf(const Snapshot& snapshot, const Node& submodel)
{
    const NodeList concepts = conceptsUsedBy({submodel}, Resolver(snapshot.environment));
    Snapshot excerpt{Node(Class::Environment, {{Attr::Submodels, NodeList{submodel}},
                                               {Attr::ConceptDescriptions, unlessEmpty(concepts)}}),
                     snapshot.dialect};
    excerpt.package.payloadName = snapshot.package.payloadName;
    for (const Attachment& used : attachmentsUsedBy({submodel}, snapshot.package))
        excerpt.package.parts.insert(partKey(used.part.name),
                                     Attachment{used.part}.withRole(PartRole::Attachment));
    return excerpt;
}

} // namespace nacre
