// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_SAMPLE_PROFILES_H
#define PATHLOSS_SAMPLE_PROFILES_H

#include "../model/support/pathloss-lanes.h"
#include "pathloss-test-files.h"

#include "ns3/pathloss-path-profile.h"

#include <cmath>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace ns3::pathloss::test
{

/**
 * \param length the path's length (m)
 * \param steps how many equal steps it has
 * \param terrain what lies at each distance
 * \return the profile
 */
inline PathProfile
SampleProfile(double length, int steps, const std::function<TerrainPoint(double)>& terrain)
{
    PathProfile profile;
    for (int i = 0; i <= steps; ++i)
    {
        profile.Add(length * i / steps, terrain(length * i / steps));
    }
    return profile;
}

/**
 * \param length the path's length (m)
 * \param steps how many equal steps it has
 * \param zone the zone of every point
 * \return a profile at sea level
 */
inline PathProfile
FlatProfile(double length, int steps, Zone zone = Zone::INLAND)
{
    return SampleProfile(length, steps, [=](double) { return TerrainPoint{0, 0, zone}; });
}

/** \return 80 km of hills, with 10 km of coastal land first and woods in the middle */
inline PathProfile
HillyProfile()
{
    return SampleProfile(80e3, 320, [](double x) {
        return TerrainPoint{300 + 150 * std::sin(x / 5000) + 40 * std::sin(x / 700),
                            x > 20e3 && x < 60e3 ? 15.0 : 0.0,
                            x < 10e3 ? Zone::COASTAL_LAND : Zone::INLAND};
    });
}

/**
 * \param rockHeight the height of a rock 6 km from the transmitter (m)
 * \return 60 km across a strait, whose coasts are 1.5 km and 2.5 km from the ends
 */
inline PathProfile
StraitProfile(double rockHeight)
{
    return SampleProfile(60e3, 60, [=](double x) {
        return TerrainPoint{x == 6e3 ? rockHeight : 0,
                            0,
                            x < 2e3 || x > 57e3 ? Zone::COASTAL_LAND : Zone::SEA};
    });
}

/**
 * Check that the scans give the same bits with narrower vectors as with the processor's widest.
 * \param test the running case
 * \param compute gives some numbers
 * \param name what they are
 */
inline void
ExpectSameAtEveryWidth(Case& test,
                       const std::function<std::vector<double>()>& compute,
                       const std::string& name)
{
    using detail::ScanWidth;
    const std::vector<double> widest = compute();
    for (const ScanWidth width : {ScanWidth::AVX2, ScanWidth::PLAIN})
    {
        const ScanWidth before = std::exchange(detail::g_widestScan, width);
        test.Expect(compute() == widest, name + " with narrower vectors");
        detail::g_widestScan = before;
    }
}

/**
 * Read a reference file without the module's own reader.
 * \param path a file of plain comma-separated values
 * \return the cells of each row after the first
 */
inline std::vector<std::vector<std::string>>
ReadPlainRows(const std::string& path)
{
    auto rows = ReadCsvRows(path);
    if (!rows.empty())
    {
        rows.erase(rows.begin());
    }
    return rows;
}

/**
 * \param path one of the profiles that come with the validation cases of ITU-R P.452
 * \return the profile
 */
inline PathProfile
ReadValidationProfile(const std::string& path)
{
    PathProfile profile;
    for (const auto& row : ReadPlainRows(path))
    {
        profile.Add(1000 * std::stod(row.at(0)),
                    {std::stod(row.at(1)), std::stod(row.at(2)), Zone(std::stoi(row.at(4)))});
    }
    return profile;
}

} // namespace ns3::pathloss::test

#endif // PATHLOSS_SAMPLE_PROFILES_H
