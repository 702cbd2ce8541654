#pragma once

namespace nacre {

class MainWindow;

/// New Product, New Variant and New Instance of This Type.
void installProductDialogs(MainWindow& window);

} // namespace nacre
