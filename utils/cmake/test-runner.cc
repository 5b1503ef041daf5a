// SPDX-License-Identifier: GPL-2.0-only

// Runs the module's test suites where there is no ns-3 tree, with the options of ns-3's own runner.

#include "ns3/test.h"

int
main(int argc, char* argv[])
{
    return ns3::TestRunner::Run(argc, argv);
}
