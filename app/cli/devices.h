#pragma once

#include "app/cli/command.h"
#include "model/live/live_values.h"

namespace nacre::cli {

// What the commands share that read devices and map their datapoints.

void addDeviceOptions(QCommandLineParser& parser);
/// Without an address.
Result<aid::Access> accessOf(const QCommandLineParser& arguments);
/// Says which mappings are not run, or may not fit.
void printMappingRemarks(const live::LiveValues& values);

/// `aid map`.
Exit mapInterface(const QString& input, const QString& output, const Path& assetInterface,
                  const QCommandLineParser& arguments);
/// `aid read` with --snapshot or --record.
Exit keepLiveValues(const Snapshot& document, const QList<Path>& interfaces,
                    const aid::Access& given, const QCommandLineParser& arguments);

} // namespace nacre::cli
