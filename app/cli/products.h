#pragma once

#include "app/cli/command.h"
#include "model/product/product.h"

// What show, report and label have in common.

namespace nacre::cli {

struct ChosenProducts {
    product::Source source;
    QList<product::Product> products;
};

/// Adds --shell, --language and the argument FILE.
void describeProductChoice(QCommandLineParser& parser);
/// From the first argument: all of its products, or those that --shell names.
Result<ChosenProducts> openProducts(const QCommandLineParser& arguments);

} // namespace nacre::cli
