#pragma once

#include "model/product/sheet.h"

namespace nacre::product {

/// A mark of conformity or approval, such as CE.
struct Marking {
    Element element;
    QString name;
    Element picture;
    QString text; ///< What stands beside it, such as the number of a notified body.
};

struct Nameplate {
    Element logo;
    Element manufacturer;
    Element designation;
    Element uri;
    Sheet facts;   ///< Order code, serial number and the like, in their usual order.
    Sheet address; ///< Street, postcode, city, state and country, as far as it has them.
    QList<Marking> markings;
    Sheet rest; ///< Every value that the members above do not show.
};

/// In the oldest nameplates, a marking may be there to say that the product does not carry it.
bool isCarried(const Element& marking);
Nameplate nameplateOf(const Source& source, const Element& submodel);

} // namespace nacre::product
