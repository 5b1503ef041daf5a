// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-support.h"

#include <cmath>

/**
 * \file
 * \ingroup pathloss
 * The two closed-form models of "Propagation models for coexistence studies", at 3.5 GHz, where
 * free space is 43.3291 dB at 1 m.
 */

namespace ns3::pathloss::test
{
namespace
{

constexpr double SIGMA = 8.7570; //!< Okumura's urban sigma

void
CheckDualSlope(Case& test)
{
    // The breakpoint is 4 * 30 * 1.5 / 0.085655 = 2101.454 m, where free space is 109.7795 dB.
    ExpectLosses(test,
                 {
                     {"DualSlope", 30, 1.5, 2100, 43.3291 + 20 * 3.322219, SIGMA},
                     {"DualSlope", 30, 1.5, 2110, 109.7795 + 40 * 0.001763, SIGMA},
                     {"DualSlope", 30, 1.5, 21014.54, 109.7795 + 40, SIGMA},
                     {"DualSlope[Exponent1=2.5|Exponent2=3|Breakpoint=100|ClutterLoss=12]",
                      30,
                      10,
                      1e4,
                      43.3291 + 50 + 60 + 12,
                      SIGMA},
                     // It has no floor at free space, only at 0 dB.
                     {"DualSlope[Exponent1=1.5]", 30, 10, 100, 43.3291 + 30, SIGMA},
                     {"DualSlope", 30, 30, 1e-3, 0, SIGMA},
                 });
}

double
ToLoss(double intensity)
{
    return -10 * std::log10(0.085655 * 0.085655 * intensity);
}

void
CheckBlaunstein(Case& test)
{
    // Each sum is (A.2) + (A.3) + (A.4), with gamma0 = 0.0038197 /m and F integrated numerically.
    ExpectLosses(
        test,
        {
            // F = 5.625 m, then 13.5 m with the terminal under the lowest roof.
            {"Blaunstein", 30, 10, 1000, ToLoss(4.4274e-11 + 2.9273e-13 + 2.005e-12), SIGMA},
            {"Blaunstein", 30, 1.5, 1000, ToLoss(7.9684e-12 + 9.4822e-15 + 1.0446e-10), SIGMA},
            // n = 3 is a mean height of 10 m; F = 8.4805 m.
            {"Blaunstein[HeightExponent=3]",
             20,
             1.5,
             2000,
             ToLoss(1.672e-12 + 7.4347e-15 + 1.5164e-10),
             SIGMA},
            {"Blaunstein[MeanBuildingHeight=10]",
             20,
             1.5,
             2000,
             ToLoss(1.672e-12 + 7.4347e-15 + 1.5164e-10),
             SIGMA},
            // Level antennas: F = 0, and P_h = 0.75 in the exponent.
            {"Blaunstein", 10, 10, 3000, ToLoss(1.3265e-11 + 5.9145e-12 + 2.1443e-13), SIGMA},
            // Both above every roof.
            {"Blaunstein", 30, 27, 1000, ToLoss(1.0341e-9 + 1.5969e-10 + 1.8421e-9), SIGMA},
        });
    test.ExpectRefusal([] { Make("Blaunstein[MinBuildingHeight=30]")->GetRanges(); },
                       {"MinBuildingHeight=30", "MaxBuildingHeight"});
    test.ExpectRefusal([] { Make("Blaunstein[MeanBuildingHeight=25]")->GetRanges(); },
                       {"MeanBuildingHeight=25", "between"});
}

void
CheckTwoRayLimit(Case& test)
{
    ExpectLosses(test,
                 {
                     // Far out, the two-ray law is 40 log d - 20 log(h1 h2).
                     {"Blaunstein[BuildingDensity=0]", 30, 1.5, 1e6, 240 - 20 * 1.653213, SIGMA},
                     // At the breakpoint the rays add, 6 dB under free space.
                     {"Blaunstein[BuildingDensity=0|FreeSpaceFloor=false]",
                      30,
                      1.5,
                      2101.454,
                      109.7795 - 6.0206,
                      SIGMA},
                     {"Blaunstein[BuildingDensity=0]", 30, 1.5, 2101.454, 109.7795, SIGMA},
                 });
}

Suite g_coexistenceSuite("pathloss-coexistence-models",
                         {{"dual slope", CheckDualSlope},
                          {"Blaunstein", CheckBlaunstein},
                          {"Blaunstein with no buildings is two rays", CheckTwoRayLimit}});

} // namespace
} // namespace ns3::pathloss::test
