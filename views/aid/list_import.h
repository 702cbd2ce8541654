#pragma once

#include "model/aid/register_list.h"

namespace nacre {

class OpenDocument;

/// Shows the list, lets the user say what its columns mean, and appends its rows as one undo step.
void importRegisterList(OpenDocument& open, const Path& assetInterface, aid::RegisterList list);
void importRegisterFile(OpenDocument& open, const Path& assetInterface, const QString& file);
/// Asks for the file first.
void askAndImportRegisterFile(OpenDocument& open, const Path& assetInterface);

} // namespace nacre
