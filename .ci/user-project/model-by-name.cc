// SPDX-License-Identifier: GPL-2.0-only

// A script that names a model only in a string. It uses no symbol of the module, so it fails if the
// linker drops the library.

#include "ns3/type-id.h"

#include <iostream>

int
main()
{
    ns3::TypeId model;
    const bool found = ns3::TypeId::LookupByNameFailSafe("ns3::ErcegPropagationLossModel", &model);
    std::cout << "Erceg is " << (found ? "found" : "NOT found") << " by its name\n";
    return found ? 0 : 1;
}
