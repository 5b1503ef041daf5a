// SPDX-License-Identifier: GPL-2.0-only

#ifndef RASTER_TERRAIN_MODEL_H
#define RASTER_TERRAIN_MODEL_H

#include "ns3/terrain-model.h"

#include <atomic>
#include <memory>
#include <string>
#include <vector>

namespace ns3
{

namespace pathloss::detail
{
class ClutterMap;
class ElevationMap;
} // namespace pathloss::detail

/**
 * \ingroup pathloss
 * Real ground, from an elevation file or a folder of tiles that GDAL reads.
 *
 * x is east and y north, in metres from the origin. The ground is interpolated between the centres
 * of the cells. Blocks of cells are read as paths reach them, into a cache that is shared by all
 * terrains that read the same file in the same way.
 *
 * A second raster, of land cover or of the surface with its trees and roofs, gives the clutter.
 */
class RasterTerrainModel : public TerrainModel
{
  public:
    /// The values of the HeightUnit attribute.
    enum HeightUnit
    {
        AUTO,
        METRE,
        FOOT,
        SURVEY_FOOT,
    };

    /// The values of the Sea attribute.
    enum Sea
    {
        AT_ZERO,
        BELOW_ZERO,
        NO_SEA,
    };

    /// The values of the LandCoverScheme attribute.
    enum LandCoverScheme
    {
        AUTO_SCHEME,
        WORLD_COVER,
        NLCD,
        CORINE,
        CUSTOM,
    };

    /// The value of OriginLatitude and OriginLongitude that stands for the map's centre.
    static constexpr double CENTRE = 999;

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    pathloss::TerrainPoint GetPoint(const Vector& position) const override;
    double GetResolution() const override;
    bool HasClutter() const override;
    std::optional<pathloss::LocalFrame> GetFrame() const override;

    /**
     * \param from as for GetProfile()
     * \param to as for GetProfile()
     * \param step as for GetProfile()
     * \return for each point of that profile, whether its height comes from a filled void
     */
    std::vector<bool> FindFilledVoids(const Vector& from, const Vector& to, double step = 0) const;

  private:
    pathloss::PathProfile Sample(const Vector& from, const Vector& to, double step) const override;
    void NotifyAttributeChanged() override;

    /** \return the map, which is opened with the rest on the first call after a change */
    const pathloss::detail::ElevationMap& GetMap() const;

    /// Set m_map, m_clutter and m_frame from the attributes.
    void Open() const;

    /**
     * \param from one position
     * \param to another
     * \param[in,out] profile evenly spaced points between them, which get what lies there
     */
    void ReadGround(const Vector& from, const Vector& to, pathloss::PathProfile& profile) const;

    /**
     * Tell the user, once, if a point that is taken for sea lies beside ground too high for that.
     * \param from one position
     * \param to another
     * \param profile the heights between them, as the file has them from this point on
     * \param index a point with no height, or a height of 0
     */
    void CheckShore(const Vector& from,
                    const Vector& to,
                    const pathloss::PathProfile& profile,
                    std::size_t index) const;

    std::string m_file;               //!< The File attribute
    double m_originLatitude{CENTRE};  //!< The OriginLatitude attribute (degrees)
    double m_originLongitude{CENTRE}; //!< The OriginLongitude attribute (degrees)
    HeightUnit m_heightUnit{AUTO};    //!< The HeightUnit attribute
    Sea m_sea{AT_ZERO};               //!< The Sea attribute
    bool m_missingIsSea{false};       //!< The MissingIsSea attribute
    double m_maxVoidWidth{0};         //!< The MaxVoidWidth attribute (m)
    uint32_t m_cacheSize{0};          //!< The CacheSize attribute (MiB)

    std::string m_landCoverFile;                    //!< The LandCoverFile attribute
    LandCoverScheme m_landCoverScheme{AUTO_SCHEME}; //!< The LandCoverScheme attribute
    std::string m_clutterHeights;                   //!< The ClutterHeights attribute
    std::string m_surfaceFile;                      //!< The SurfaceFile attribute

    mutable std::shared_ptr<const pathloss::detail::ElevationMap> m_map;   //!< The heights
    mutable std::shared_ptr<const pathloss::detail::ClutterMap> m_clutter; //!< Or null
    mutable std::optional<pathloss::LocalFrame> m_frame; //!< How x and y lie on them
    mutable bool m_open{false};                          //!< Whether those follow the attributes
    mutable std::atomic<bool> m_toldOfPit{false}; //!< Whether a gap in high ground was told of
};

} // namespace ns3

#endif // RASTER_TERRAIN_MODEL_H
