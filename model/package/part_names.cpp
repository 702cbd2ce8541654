#include "model/package/part_names.h"

#include <QRegularExpression>
#include <QUrl>

namespace nacre {
namespace {

/// Leaves alone a percent sign that starts no escape, where QUrl would garble it.
QString percentDecoded(QString text)
{
    static const QRegularExpression loneSign("%(?![0-9A-Fa-f]{2})");
    if (!text.contains('%'))
        return text;
    const QByteArray bytes =
        QByteArray::fromPercentEncoding(text.replace(loneSign, "%25").toUtf8());
    return bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes);
}

} // namespace

QString toPartName(const QString& spelling, const QString& source)
{
    QString path = percentDecoded(spelling).replace('\\', '/');
    if (!path.startsWith('/'))
        path.prepend(source.left(source.lastIndexOf('/') + 1));
    QStringList segments;
    for (QString& segment : path.split('/')) {
        if (segment == ".." && !segments.isEmpty())
            segments.removeLast();
        // OPC forbids a dot at the end of a segment.
        while (segment.endsWith('.'))
            segment.chop(1);
        if (!segment.isEmpty())
            segments.append(segment);
    }
    return '/' + segments.join('/');
}

QString partKey(const QString& partName)
{
    return partName.normalized(QString::NormalizationForm_C).toLower();
}

QString encodePartName(const QString& partName)
{
    return QString::fromLatin1(QUrl::toPercentEncoding(partName, "/!$&'()*+,;=:@"));
}

QString plainPartName(const QString& partName)
{
    static const QRegularExpression unsafe(R"([\p{Z}\p{Cc}"#%<>?\[\]^`{|}])");
    return QString(partName).replace(unsafe, "_");
}

QString fileNameOf(const QString& partName)
{
    return partName.mid(partName.lastIndexOf('/') + 1);
}

QString extensionOf(const QString& partName)
{
    const QString name = fileNameOf(partName);
    return name.contains('.') ? name.section('.', -1).toLower() : QString();
}

QString uniquePartName(const QString& wanted, const std::function<bool(const QString&)>& isTaken)
{
    const qsizetype end =
        fileNameOf(wanted).contains('.') ? wanted.lastIndexOf('.') : wanted.size();
    QString name = wanted;
    for (int number = 2; isTaken(name); ++number)
        name = QString(wanted).insert(end, QString("_%1").arg(number));
    return name;
}

QString relationshipsPartOf(const QString& source)
{
    return source.left(source.lastIndexOf('/')) + "/_rels/" + fileNameOf(source) + ".rels";
}

QString sourceOfRelationships(const QString& partName)
{
    static const QRegularExpression pattern(R"(\A(.*/)_rels/([^/]*)\.rels\z)",
                                            QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = pattern.match(partName);
    return match.captured(1) + match.captured(2);
}

} // namespace nacre
