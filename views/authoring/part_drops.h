#pragma once

namespace nacre {

class MainWindow;

/// Shells and packages that are dropped on a bill of material, or chosen in its Add menu, become
/// its parts.
void installPartDrops(MainWindow& window);

} // namespace nacre
