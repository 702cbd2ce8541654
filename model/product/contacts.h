#pragma once

#include "model/product/vocabulary.h"

namespace nacre::product {

/// One line of a contact's card.
struct ContactDetail {
    const Term* term;
    Element element;
    QString text;                   ///< With an ECLASS code put into words.
    const Term* lineType = nullptr; ///< Whether a number or address is the office's, or another.

    QString label() const;
};

/// A person or an office.
struct Contact {
    Element element;
    QList<ContactDetail> details; ///< In the order of a card, with the empty ones.

    /// The first filled detail of a kind that contacts.terms lists, such as "city".
    QString text(const QString& kind) const;
    /// The person, else the department, the role or the company.
    QString title() const;
    bool isEmpty() const;
};

QList<Contact> contactsOf(const Source& source, const Element& submodel);

/// As vCard 3.0 (RFC 2426), which more address books read than 4.0. Empty contacts are left out.
QByteArray toVCards(const QList<Contact>& contacts);

} // namespace nacre::product
