#include "model/templates/release.h"

#include "model/editing/naming.h"
#include "model/metamodel/labels.h"
#include "model/templates/template.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace nacre {

QString releaseOf(const Node& submodel, const QString& filePath)
{
    static const QRegularExpression folders(
        R"((?:\A|/)(?:published|deprecated)/.*?/(\d\d?/\d\d?(?:/\d\d?)?)/[^/]+\z)");
    static const QRegularExpression firstCorrection(R"((?<=\d[./]\d)[./]0\z)");
    if (const QRegularExpressionMatch match = folders.match(filePath); match.hasMatch())
        return match.captured(1).remove(firstCorrection).replace('/', '.');
    // In a file's name, only numbers that go on from the stated version are surely one.
    QString stated = Template::Summary::of({}, submodel).version;
    static const QRegularExpression afterNumber(R"(IDTA[-_ ]?0\d{4}[-_](\d-\d(?:-[1-9])?)(?!\d))");
    if (stated.isEmpty())
        return afterNumber.match(filePath.section('/', -1)).captured(1).replace('-', '.');
    const QRegularExpression longer(R"((?<!\d))"
                                    + QRegularExpression::escape(stated).replace("\\.", "[-.]")
                                    + R"([-.]([1-9]\d?)(?!\d))");
    const QRegularExpressionMatch match = longer.match(filePath.section('/', -1));
    return stated.contains('.') && match.hasMatch() ? stated + '.' + match.captured(1) : stated;
}

bool isSideEdition(const QString& filePath)
{
    static const QRegularExpression mark("sample|example|forAASMetamodel",
                                         QRegularExpression::CaseInsensitiveOption);
    return filePath.section('/', -1).contains(mark);
}

StoredName StoredName::of(const Node& submodel, const QString& filePath)
{
    const QString meaning = Template::Summary::of({}, submodel).semanticIds.value(0);
    const QByteArray identity = (submodel.text(Attr::Id) + ' ' + meaning).toUtf8();
    const QString release = releaseOf(submodel, filePath);
    return {toIdShort(titleOf(submodel)).left(60),
            release.isEmpty() ? release : toIdShort('v' + release).sliced(1).replace('_', '.'),
            QCryptographicHash::hash(identity, QCryptographicHash::Sha256).toHex().left(6)};
}

StoredName StoredName::parse(const QString& name)
{
    static const QRegularExpression form(R"(\A(\w+)(?:-([\d.]+))?-([0-9a-f]{6})\z)");
    const QRegularExpressionMatch match = form.match(name);
    return match.hasMatch() ? StoredName{match.captured(1), match.captured(2), match.captured(3)}
                            : StoredName{name};
}

QString StoredName::toString() const
{
    return title + (release.isEmpty() ? "" : '-' + release) + '-' + hash;
}

} // namespace nacre
