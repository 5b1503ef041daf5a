// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PATH_PROFILE_H
#define PATHLOSS_PATH_PROFILE_H

#include <cstddef>
#include <cstdint>
#include <vector>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * The radio-climatic zones of ITU-R P.452, numbered as its profile files number them.
 */
enum class Zone : uint8_t
{
    COASTAL_LAND = 1, //!< A1
    INLAND = 2,       //!< A2
    SEA = 3,          //!< B
};

/**
 * \ingroup pathloss
 * What lies at one place.
 */
struct TerrainPoint
{
    double ground{0};        //!< Height of the bare ground above sea level (m)
    double clutter{0};       //!< Height of buildings or trees above the ground (m)
    Zone zone{Zone::INLAND}; //!< Radio-climatic zone
};

/**
 * \ingroup pathloss
 * The terrain under a path, from one antenna (the first point) to the other (the last).
 *
 * The four columns have one entry for each point. The spacing need not be even, and the heights
 * do not include the earth's bulge.
 */
struct PathProfile
{
    /// The most points that a profile read from a file or sampled from terrain may have.
    static constexpr std::size_t MAX_POINTS = 1000000;
    /// The longest such profile (m), which is as far as ITU-R P.452 reaches.
    static constexpr double MAX_LENGTH = 1e7;

    std::vector<double> distance; //!< Along the ground from the first point (m): 0, then rising
    std::vector<double> ground;   //!< Height of the bare ground above sea level (m)
    std::vector<double> clutter;  //!< Height of buildings or trees above the ground (m)
    std::vector<Zone> zone;       //!< Radio-climatic zone

    /// \return the number of points
    std::size_t GetSize() const
    {
        return distance.size();
    }

    /// \return the distance from the first point to the last (m)
    double GetLength() const
    {
        return distance.empty() ? 0 : distance.back();
    }

    /**
     * \param index which point, from 0
     * \return what lies there
     */
    TerrainPoint GetPoint(std::size_t index) const
    {
        return {ground[index], clutter[index], zone[index]};
    }

    /**
     * Append a point.
     * \param pointDistance its distance from the first point (m)
     * \param point what lies there
     */
    void Add(double pointDistance, const TerrainPoint& point);

    /// \return the same path, seen from its other end
    PathProfile GetReversed() const;

    /**
     * Throw an Error that names the first faulty point, unless the columns are equally long, there
     * are at least two points, every number is finite, no clutter height is negative, and the
     * distances rise strictly from 0.
     */
    void Check() const;
};

} // namespace ns3::pathloss

#endif // PATHLOSS_PATH_PROFILE_H
