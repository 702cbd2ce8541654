#pragma once

#include "model/storage/loading.h"

#include <QRandomGenerator>

namespace nacre::test {

// These throw if their input is bad, which fails the test.

/// JSON or XML. JSON may use single quotes, which keeps tests readable.
Snapshot parse(QByteArray text);
/// A document with one submodel, "urn:sm" named "Data", that holds these JSON elements.
Snapshot withElements(const QByteArray& elements);
QByteArray readFile(const QString& path);
void writeFile(const QString& path, const QByteArray& bytes);

/// A valid package: a shell "Motor", its submodel "Data" with several kinds of element, a
/// concept with a unit, and an attachment.
Snapshot motor();

/// The path of what an idShort path names, such as "Data/Limits/MaxSpeed" or "Data/Modes/0".
Path pathTo(const Node& environment, const QString& idShortPath);

/// A node with randomly chosen attributes of the class table, and awkward texts in them.
Node randomNode(Class type, QRandomGenerator& random, int depth = 6);

using ZipEntries = QList<std::pair<QString, QByteArray>>;
QByteArray zipOf(const ZipEntries& entries);
QMap<QString, QByteArray> unzip(const QByteArray& zip);

/// A path below the reference material beside the project; empty if that is not there.
QString sharedData(const QString& path);

} // namespace nacre::test
