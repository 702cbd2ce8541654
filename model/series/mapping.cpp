#include "model/series/mapping.h"

#include "model/base/atomic_file.h"
#include "model/base/input_file.h"
#include "model/base/tr.h"
#include "model/formats/encoding.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace nacre::series {
namespace {

constexpr int mappingVersion = 1;
constexpr QStringView mappingFormat = u"nacre-series-mapping";

} // namespace

Result<Mapping> Mapping::load(const QString& path)
{
    const Result<QByteArray> bytes = readWholeFile(path);
    const Result<QByteArray> utf8 = bytes ? decodeToUtf8(*bytes) : bytes;
    if (!utf8)
        return utf8.failure().inFile(path);
    QJsonParseError error;
    const QJsonDocument json = QJsonDocument::fromJson(*utf8, &error);
    if (json.isNull())
        return Failure{error.errorString(), placeInText(*utf8, error.offset)}.inFile(path);
    const auto conventions =
        tables::conventionsNamed(json["decimal"].toString(), json["dates"].toString());
    if (json["format"].toString() != mappingFormat || !conventions)
        return Failure{Tr::tr("This is no mapping of columns.")}.inFile(path);
    if (json["version"].toInt() != mappingVersion)
        return Failure{Tr::tr("A later version of Nacre has written this mapping.")}.inFile(path);
    Mapping mapping{{},
                    json["ids"].toString(IdGenerator::defaultPattern),
                    json["sheet"].toString(),
                    json["language"].toString(),
                    *conventions};
    const QJsonObject columns = json["columns"].toObject();
    for (auto column = columns.begin(); column != columns.end(); ++column)
        mapping.targets.insert(column.key(), column->toString());
    return mapping;
}

Result<> Mapping::save(const QString& path) const
{
    QJsonObject columns;
    for (const auto [heading, target] : targets.asKeyValueRange())
        columns.insert(heading, target);
    return writeAtomically(path, QJsonDocument(QJsonObject{{"format", mappingFormat.toString()},
                                                           {"version", mappingVersion},
                                                           {"columns", columns},
                                                           {"ids", idPattern},
                                                           {"sheet", sheet},
                                                           {"language", language},
                                                           {"decimal", nameOf(conventions.decimal)},
                                                           {"dates", nameOf(conventions.dates)}})
                                     .toJson());
}

} // namespace nacre::series
