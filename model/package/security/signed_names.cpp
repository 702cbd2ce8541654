#include "model/package/security/signed_names.h"

#include "model/formats/payload.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"

#include <QRegularExpression>

namespace nacre {
namespace {

QString skeletonOf(const QString& segment)
{
    static const QRegularExpression signs(R"([^\p{L}\p{N}]+)");
    // By way of capitals, which make “ß” into “SS”.
    return segment.normalized(QString::NormalizationForm_KD).toUpper().toCaseFolded().remove(signs);
}

/// With its escapes undone not at all, once, and more often.
QStringList readingsOf(const QString& spelling)
{
    QStringList readings{spelling, toPartName(spelling)};
    for (int round = 0; round < 2; ++round)
        readings.append(toPartName(readings.last()));
    readings.removeDuplicates();
    return readings;
}

QSet<QString> skeletonsOf(const QString& spelling)
{
    static const QRegularExpression scheme(R"(\A[A-Za-z][A-Za-z0-9+.-]*:)");
    const QString whole = spelling.trimmed();
    QSet<QString> skeletons;
    for (const QString& reading : readingsOf(whole) + readingsOf(QString(whole).remove(scheme))) {
        for (const QString& path : {reading, reading.section('#', 0, 0), reading.section('?', 0, 0),
                                    reading.section(';', 0, 0)}) {
            for (const QString& name : {fileNameOf(path), fileNameOf(toPartName(path))}) {
                if (!name.isEmpty())
                    skeletons.insert(skeletonOf(name));
            }
        }
    }
    return skeletons;
}

} // namespace

SignedNames::SignedNames(const StrictPackage& package, const Coverage& coverage)
{
    for (const StrictPackage::Entry& entry : package.entries()) {
        for (const StrictPackage::Link& link : entry.links) {
            if (coverage.covers(entry.name, link))
                m_names += skeletonsOf(link.target);
        }
    }
}

void SignedNames::addValuesOf(const Node& environment)
{
    QSet<QString> values;
    forEachNode(environment, [&](const Path&, const Node& node) {
        if (node.type() == Class::Resource)
            values.insert(node.text(Attr::Path));
        else if (node.type() == Class::File || node.text(Attr::ValueType) == u"xs:anyURI")
            values.insert(node.text(Attr::Value));
    });
    for (const QString& value : std::as_const(values))
        m_names += skeletonsOf(value);
}

bool SignedNames::addPayloadsOf(const StrictPackage& package)
{
    const QStringList names =
        aasxTargetsIn(package, "aas-spec") + aasxTargetsIn(package, "aas-spec-split");
    for (const QString& name : names) {
        const StrictPackage::Entry* entry = package.find(name);
        const Result<QByteArray> bytes = entry ? entry->item.content.read() : Failure{};
        const Result<Payload> payload = bytes ? readPayload(*bytes) : bytes.failure();
        if (!payload)
            return false;
        addValuesOf(payload->environment);
    }
    return !names.isEmpty();
}

bool SignedNames::mayMean(const QString& partName) const
{
    // Decrypting takes that ending off.
    static const QRegularExpression sealed(R"(\.p7m\z)", QRegularExpression::CaseInsensitiveOption);
    return m_names.intersects(skeletonsOf(encodePartName(partName)))
           || (partName.contains(sealed) && mayMean(QString(partName).remove(sealed)));
}

QStringList aasxTargetsIn(const StrictPackage& package, const QString& kind)
{
    QStringList names;
    for (const StrictPackage::Entry& entry : package.entries()) {
        for (const StrictPackage::Link& link : entry.links) {
            if (link.type.trimmed().endsWith("admin-shell.io/aasx/relationships/" + kind))
                names.append(entry.targetOf(link));
        }
    }
    names.removeDuplicates();
    return names;
}

} // namespace nacre
