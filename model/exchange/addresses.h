#pragma once

#include "model/authoring/author.h"
#include "model/templates/guidance.h"

// In a table, an element goes by its idShorts: "Nameplate/Markings[0]/MarkingName". Where they do
// not tell two apart, a submodel has its shell's name before it, as in "Pump:Nameplate", and
// anything else a number after it, as in "Weight#2".

namespace nacre::exchange {

/// An element that a table can name.
struct Field {
    QString address;
    Node node;     ///< For one that the document lacks, as its template would add it.
    Path path;     ///< Empty for such a one.
    QString label; ///< For people.
    int depth;     ///< 0 for a submodel.
    TemplatePart part = {};
};

/// The submodels and all in them, in order, with the values that their templates offer and they
/// lack.
QList<Field> fieldsOf(const product::Source& source, const TemplateLibrary& library,
                      const QList<Path>& submodels);
QList<Path> allSubmodelsOf(const Node& environment);
/// Empty if neither the document nor the template states one.
QString unitOf(const Field& field, const Resolver& resolver);

/// How far an address has led.
struct Reached {
    Path path;
    QStringList rest = {};  ///< The names for which there is no element, nor a model for one.
    QList<Path> added = {}; ///< What was added on the way, outer ones first.
};

/// Follows the address. It adds what is missing if the template has it, or if it is one more of
/// something that is there, as "Markings[2]" and "Contact02" are.
Reached reach(Transaction& change, const QString& address, const authoring::Author& author);

} // namespace nacre::exchange
