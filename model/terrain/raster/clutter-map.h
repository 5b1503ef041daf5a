// SPDX-License-Identifier: GPL-2.0-only

#ifndef CLUTTER_MAP_H
#define CLUTTER_MAP_H

#include "elevation-map.h"
#include "land-cover-classes.h"

#include <mutex>
#include <set>
#include <string>
#include <tuple>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * How to get clutter heights from a raster.
 */
struct ClutterOptions
{
    RasterOptions raster;                       //!< How to read it
    RasterTerrainModel::LandCoverScheme scheme; //!< Of its classes, if it holds classes
    ClassHeights heights;                       //!< In place of the scheme's

    /**
     * \param other other options
     * \return an order, for use as a key
     */
    bool operator<(const ClutterOptions& other) const
    {
        return std::tie(raster, scheme, heights) <
               std::tie(other.raster, other.scheme, other.heights);
    }
};

/**
 * \ingroup pathloss
 * The heights of trees and buildings, from classes of land cover or from a model of the surface.
 * Models and threads share one.
 */
class ClutterMap
{
  public:
    /**
     * \param path a file or folder
     * \param options how to read it
     * \throws Error if it cannot be used
     */
    ClutterMap(const std::string& path, const ClutterOptions& options);

    /// \return whether the file names a coordinate system
    bool IsOnEarth() const;

    /// \return the step that suits this kind of clutter (m)
    double GetStep() const;

    /**
     * \param line a line
     * \param[in,out] profile evenly spaced points along it with their ground, which get clutter
     */
    void Cover(const ElevationMap::Line& line, PathProfile& profile) const;

  private:
    /// \copydoc Cover()
    void ConvertClasses(const ElevationMap::Line& line, PathProfile& profile) const;

    /// \copydoc Cover()
    void SubtractGround(const ElevationMap::Line& line, PathProfile& profile) const;

    /**
     * Tell the user of a point without a usable value, once for each such value.
     * \param line a line
     * \param profile the points along it, with the file's values in place of their clutter
     * \param index the point
     */
    void TellOfBareGround(const ElevationMap::Line& line,
                          const PathProfile& profile,
                          std::size_t index) const;

    std::string m_path;     //!< As the user gave it
    ElevationMap m_map;     //!< Its values
    bool m_holdsClasses;    //!< Or else the heights of the surface
    ClassHeights m_heights; //!< Of the classes

    mutable std::mutex m_mutex;                       //!< Guards m_told
    mutable std::set<double> m_told;                  //!< The values that were told of
    mutable std::atomic<bool> m_toldOfSinking{false}; //!< Whether a surface too low was told of
};

} // namespace ns3::pathloss::detail

#endif // CLUTTER_MAP_H
