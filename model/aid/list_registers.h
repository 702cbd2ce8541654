#pragma once

#include "model/aid/register_list.h"

namespace nacre::aid {

bool hasHexAddresses(const RegisterList& list);

/// Turns the addresses, functions, quantities and types of a Modbus list into those of AID.
void planRegisters(ListPlan& plan, const RegisterList& list);

QString unknownTypeMessage(const QString& word);

} // namespace nacre::aid
