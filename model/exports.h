#pragma once

#include "model/storage/file_formats.h"

namespace nacre {

extern const FileFormat turtleFormat;
extern const FileFormat valueOnlyFormat;

/// Every format that Nacre writes. It stands above the folders, since any of them may offer one.
QList<const FileFormat*> allFormats();

} // namespace nacre
