#pragma once

#include "model/product/element.h"

namespace nacre::product {

/// One version of a document, such as the German edition of a manual.
struct ProductDocument {
    Element element; ///< The version, or the whole document if it has none.
    QString title;
    QString className;
    QStringList languages; ///< As the file writes them, such as "de".
    QString version;
    QString date;
    QList<Element> files;
    Element preview;

    /// "German, English". A code that names no language stays as it is.
    QString languagesInWords() const;
    /// Languages, version and date in one line.
    QString details() const;
    bool mentions(const QString& word) const;
};

QList<ProductDocument> documentsOf(const Source& source, const Element& submodel);
/// Without the blank ones, as a new template has.
QList<ProductDocument> filledDocumentsOf(const Source& source, const Element& submodel);
/// The ids by which other submodels can name its documents.
QStringList documentIdsOf(const Element& submodel);

} // namespace nacre::product
