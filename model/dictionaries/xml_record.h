#pragma once

#include "model/base/result.h"

#include <QXmlStreamReader>

#include <vector>

namespace nacre::dictionaries {

/// One small element of a large XML file that is read as a stream. Names are local ones, since
/// the namespaces of dictionaries and catalogues vary.
struct XmlRecord {
    QString name = {};
    QXmlStreamAttributes attributes = {};
    QString text = {};
    std::vector<XmlRecord> children = {};

    /// From the start tag at which the reader stands to its end tag. A fault stays in the reader.
    static XmlRecord read(QXmlStreamReader& reader);

    QString attribute(QStringView localName) const;
    /// An empty record if there is none.
    const XmlRecord& child(QStringView childName) const;
    QList<const XmlRecord*> all(QStringView childName) const;
    /// At any depth.
    QList<const XmlRecord*> below(QStringView descendantName) const;
};

/// The reader's error, with its line.
Failure failureOf(const QXmlStreamReader& reader);
/// "de" for "de", "de-DE", "deu" or "ger". For anything else, build::unknownLanguage.
QString languageTagOf(const QString& code);

} // namespace nacre::dictionaries
