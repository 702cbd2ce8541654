#include "model/formats/iri.h"

#include <QRegularExpression>

namespace nacre {
namespace {

QString withEscaped(QString text, const QRegularExpression& forbidden)
{
    for (QRegularExpressionMatch match = forbidden.match(text); match.hasMatch();) {
        const QByteArray escape = match.captured().toUtf8().toPercentEncoding();
        text.replace(match.capturedStart(), match.capturedLength(), escape);
        match = forbidden.match(text, match.capturedStart() + escape.size());
    }
    return text;
}

} // namespace

bool hasScheme(const QString& iri)
{
    static const QRegularExpression scheme(R"(\A[A-Za-z][A-Za-z0-9+.-]*:)");
    return iri.contains(scheme);
}

QString iriOf(const QString& id)
{
    static const QRegularExpression irdi(R"(\A\d{4}[-/][^:]*#)");
    static const QRegularExpression parts(
        R"(\A([A-Za-z][A-Za-z0-9+.-]*:)?(?:(//)([^/?#]*))?([^#]*)(#?)(.*)\z)",
        QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression illegal(
        R"([\x00-\x20\x7f-\x9f"#<>\[\\\]^`{|}\p{Co}\p{Cn}\x{fff0}-\x{ffff}]|%(?![0-9A-Fa-f]{2}))");
    static const QRegularExpression soundAuthority(R"(\A([^@]*@)?([^:@]*)(:\d*)?\z)");
    static const QRegularExpression numericHost(R"(\A\[[0-9A-Fa-f:.]+\](:\d*)?\z)");
    static const QRegularExpression separator("[:@]");

    const QString wellFormed = QString::fromUtf8(id.toUtf8());
    const QRegularExpressionMatch match =
        parts.match(wellFormed.contains(irdi) ? "urn:irdi:" + wellFormed : wellFormed);
    QString authority = match.captured(3);
    if (!authority.contains(numericHost))
        authority = withEscaped(authority, illegal);
    if (!authority.contains(numericHost) && !authority.contains(soundAuthority))
        authority = withEscaped(authority, separator);
    QString path = withEscaped(match.captured(4), illegal);
    // A colon would make the start of a relative one look like a scheme.
    if (!match.hasCaptured(1) && path.section('/', 0, 0).contains(':'))
        path.replace(':', "%3A");
    return match.captured(1) + match.captured(2) + authority + path + match.captured(5)
           + withEscaped(match.captured(6), illegal);
}

} // namespace nacre
