#pragma once

#include "model/validation/rules/rules.h"

/// The checks for a handover: what real programs refuse although the metamodel allows it.
/// tests/interop asks those programs about each.
namespace nacre::rules {

/// One bit for each program.
enum Receiver : unsigned {
    // These read metamodel 3.0.
    Basyx1 = 1U << 0,
    TestEngines = 1U << 1,
    AasCore30 = 1U << 2,
    Aas4j1 = 1U << 3,
    // These read 3.1.
    Basyx2 = 1U << 4,
    AasCore31 = 1U << 5,
    Aas4j3 = 1U << 6,

    Basyx = Basyx1 | Basyx2,
    AasCore = AasCore30 | AasCore31,
    Aas4j = Aas4j1 | Aas4j3,
    Of30 = Basyx1 | TestEngines | AasCore30 | Aas4j1,
    Of31 = Basyx2 | AasCore31 | Aas4j3,
};

struct Refusal {
    const char* code;
    unsigned receivers;
    const char* topic;
};

/// Adds an error that names the receivers.
Problem& addRefusal(Report& report, const Refusal& refusal, std::optional<Attr> attr,
                    const QString& message);
/// The same, but only if one of them reads the document's version.
void refuse(Inspection& inspection, Refusal refusal, std::optional<Attr> attr,
            const QString& message, const QList<Fix>& fixes);

void checkContentForHandover(const Node& node, Inspection& inspection);
void checkTypesForHandover(const Node& node, Inspection& inspection);
/// For a File or a picture. Gives false if that leaves the usual check of its part to be done.
bool checkFileForHandover(const Node& node, Attr attr, Inspection& inspection);
void checkDocumentForHandover(Inspection& inspection);

} // namespace nacre::rules
