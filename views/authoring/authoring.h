#pragma once

#include "model/authoring/new_product.h"
#include "views/extension/open_document.h"

namespace nacre {

class MainWindow;

/// With the window's templates and the user's preferences.
authoring::Author authorFor(MainWindow& window, const DisplayOptions& display);
authoring::Author authorFor(const OpenDocument& open);

/// Remembered from the last new product. The logo is not read; see companyLogoPath().
authoring::Company rememberedCompany();
QString companyLogoPath();
void rememberCompany(const authoring::Company& company, const QString& logoPath);

} // namespace nacre
