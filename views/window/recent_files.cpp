#include "views/window/recent_files.h"

#include "views/widgets/preferences.h"

#include <QFileInfo>

namespace nacre {

QStringList recentFiles()
{
    return preferences::recentFiles.get();
}

void rememberFile(const QString& path)
{
    constexpr qsizetype mostRecentFiles = 10;
    const QString absolute = QFileInfo(path).absoluteFilePath();
    QStringList paths = recentFiles();
    paths.removeAll(absolute);
    paths.prepend(absolute);
    preferences::recentFiles.set(paths.mid(0, mostRecentFiles));
}

void forgetRecentFiles()
{
    preferences::recentFiles.set({});
    preferences::expandedRows.set({});
}

QStringList expandedRowsOf(const QString& path)
{
    return preferences::expandedRows.get().value(path).toStringList();
}

void rememberExpandedRows(const QString& path, const QStringList& rows)
{
    constexpr qsizetype mostRows = 500;
    QVariantMap byPath = preferences::expandedRows.get();
    byPath.insert(path, rows.mid(0, mostRows));
    const QStringList recent = recentFiles();
    byPath.removeIf([&](QVariantMap::iterator each) { return !recent.contains(each.key()); });
    preferences::expandedRows.set(byPath);
}

} // namespace nacre
