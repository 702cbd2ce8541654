#pragma once

#include "model/product/sheet.h"
#include "model/product/vocabulary.h"

namespace nacre::product {

/// A shell with its submodels, or the submodels that no shell has.
struct Product {
    Element shell;
    QList<Element> submodels;

    static Product of(const Source& source, const Path& shell);
    /// The one that the shell, submodel or element at `path` belongs to.
    static Product around(const Source& source, const Path& path);

    QList<Element> submodelsOf(Kind kind) const;
    /// Such as "fact/serial-number": from the nameplate, or else from the technical data.
    Element fact(const QString& term) const;
    /// Order code, serial number and the like, as far as they are filled in.
    Sheet mainFacts(const Source& source) const;
    /// The designation, or else the shell's name.
    QString title(const Source& source) const;
    std::optional<Part> picture(const Source& source) const;
    Sheet technicalProperties(const Source& source) const;
};

QList<Product> productsOf(const Source& source);

/// One line about what a submodel holds, such as "12 documents".
QString summaryOf(const Source& source, const Element& submodel);

} // namespace nacre::product
