#pragma once

class QWidget;

namespace nacre {

/// Gives the window the user's dictionaries and the concepts of its templates.
void reloadDictionaries(QWidget& window);
/// The dialog in which dictionaries are added and removed.
void manageDictionaries(QWidget& window, QWidget* parent);

} // namespace nacre
