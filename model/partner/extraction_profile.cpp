#include "model/partner/extraction_profile.h"

#include "model/base/atomic_file.h"
#include "model/base/input_file.h"
#include "model/base/tr.h"
#include "model/formats/encoding.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace nacre {
namespace {

constexpr int profileVersion = 1;

QJsonObject toJson(const ExtractionProfile& profile)
{
    const auto arrayOf = [](const QList<NamePath>& paths) {
        QJsonArray array;
        for (const NamePath& each : paths)
            array.append(QJsonArray::fromStringList(each));
        return array;
    };
    return {{"version", profileVersion},
            {"include", arrayOf(profile.include)},
            {"exclude", arrayOf(profile.exclude)},
            {"languages", QJsonArray::fromStringList(profile.languages)}};
}

QList<NamePath> namePathsIn(const QJsonValue& array)
{
    QList<NamePath> paths;
    for (const auto& each : array.toArray())
        paths.append(each.toVariant().toStringList());
    return paths;
}

} // namespace

Result<ExtractionProfile> ExtractionProfile::load(const QString& path)
{
    const Result<QByteArray> bytes = readWholeFile(path);
    const Result<QByteArray> text = bytes ? decodeToUtf8(*bytes) : bytes;
    if (!text)
        return text.failure().inFile(path);
    const QJsonObject stored = QJsonDocument::fromJson(*text).object();
    if (stored["version"].toInt() != profileVersion)
        return Failure{Tr::tr("This is not an export profile, or one from a newer Nacre.")}.inFile(
            path);
    const ExtractionProfile profile{namePathsIn(stored["include"]), namePathsIn(stored["exclude"]),
                                    stored["languages"].toVariant().toStringList()};
    // A member that is misspelled or misshapen would otherwise let more leave than was meant.
    const QJsonObject understood = toJson(profile);
    for (const QString& name : stored.keys()) {
        if (stored[name] != understood[name])
            return Failure{
                Tr::tr("The member “%1” of the profile is unknown, or has the wrong form.")
                    .arg(name)}
                .inFile(path);
    }
    return profile;
}

Result<> ExtractionProfile::save(const QString& path) const
{
    return writeAtomically(path, QJsonDocument(toJson(*this)).toJson());
}

} // namespace nacre
