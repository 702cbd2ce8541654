#pragma once

#include "model/product/product.h"

class QPagedPaintDevice;

// A data sheet for customers: nameplate, technical data, documents, parts, carbon footprint and
// contacts. Other submodels may be for internal use, so they are only named.

namespace nacre::product {

/// One page that needs no other file, and loads nothing.
QString reportHtml(const Source& source, const QList<Product>& products);
/// Needs a QGuiApplication.
void printReport(const Source& source, const QList<Product>& products, QPagedPaintDevice& paper);
/// As PDF or HTML, by the file's ending.
Result<> saveReport(const Source& source, const QList<Product>& products, const QString& path);

} // namespace nacre::product
