#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace nacre {

/// Someone who drops a package does not mean to attach it, wherever it lands.
bool isPackageName(const QString& path);
/// Lets one local file be dropped on the widget or on any in it. Other drops go to its parents.
void acceptFileDrop(QWidget& widget, std::function<void(const QString& path)> take);

} // namespace nacre
