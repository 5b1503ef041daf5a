// SPDX-License-Identifier: GPL-2.0-only

#ifndef TERRAIN_PROPAGATION_LOSS_MODEL_H
#define TERRAIN_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"
#include "ns3/terrain-model.h"

#include <memory>
#include <optional>
#include <string>

namespace ns3
{

namespace pathloss
{

/**
 * \ingroup pathloss
 * One link over terrain, as a model sees it.
 */
struct TerrainPath
{
    PathProfile profile;            //!< From the base to the terminal: three points or more
    double baseHeight;              //!< Of its antenna above its ground (m), at least 0.01
    double terminalHeight;          //!< Likewise
    std::optional<double> latitude; //!< Of the path's centre (degrees), if the terrain knows it
};

namespace detail
{
class LinkCache;
}

} // namespace pathloss

/**
 * \ingroup pathloss
 * The base of the models whose loss follows from the terrain between the antennas.
 *
 * It gives each of them the attributes TerrainModel, TerrainFile, HeightReference, SamplingStep and
 * CacheSize. It keeps the loss between nodes that stand still, until an attribute of the model or
 * of its terrain changes.
 */
class TerrainPropagationLossModel : public PathLossModel
{
  public:
    /// The values of the HeightReference attribute.
    enum HeightReference
    {
        GROUND,
        SEA_LEVEL,
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ~TerrainPropagationLossModel() override;

    /** \return the terrain in use: that of TerrainModel or TerrainFile, or else flat ground */
    Ptr<TerrainModel> GetTerrain() const;

    /**
     * \param a one end
     * \param b the other
     * \return the profile and the heights that the link's loss is computed from
     */
    pathloss::TerrainPath GetPath(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const;

    /**
     * \param a one end, which needs no mobility model
     * \param b the other
     * \return as above
     */
    pathloss::TerrainPath GetPath(const pathloss::End& a, const pathloss::End& b) const;

  protected:
    /** \param facts what is fixed about the model; must outlive it */
    explicit TerrainPropagationLossModel(const pathloss::ModelFacts& facts);

    /**
     * Start a model's TypeId, as PathLossModel::Register() does, with this class's attributes too.
     * \param name the model's full name
     * \param facts what is fixed about it
     * \return its type, ready for its own attributes
     */
    template <typename Model>
    static pathloss::detail::Attributes Register(const char* name,
                                                 const pathloss::ModelFacts& facts)
    {
        return AddTerrainAttributes(
            PathLossModel::Register<Model, TerrainPropagationLossModel>(name, facts));
    }

    void Prepare() override;
    pathloss::detail::Traits GetTraits() const override;

    /**
     * \copydoc PathLossModel::Predict()
     * Runs for cached links too, so a model with ranges of its own checks them in an override.
     */
    pathloss::Prediction Predict(const pathloss::Link& link) const override;

    /**
     * CheckRange() for what GetPathLoss() finds along a path. The finding is kept with the link, so
     * a cached link reports it too.
     * \param quantity what it is
     * \param value its value
     * \param range its range
     */
    void CheckPathRange(const pathloss::detail::Ranged& quantity,
                        double value,
                        const pathloss::Range& range) const;

  private:
    /**
     * The model's method. It must depend on nothing but the path and the attributes.
     * \param path the link
     * \return its whole loss in dB
     */
    virtual double GetPathLoss(const pathloss::TerrainPath& path) const = 0;

    /**
     * \param path the link
     * \return the sigma of its shadowing in dB; Okumura's suburban one unless overridden
     */
    virtual double GetPathSigma(const pathloss::TerrainPath& path) const;

    /**
     * \param terrain the terrain in use
     * \param from the base's position
     * \param to the terminal's
     * \param step the SamplingStep attribute (m)
     * \return the path's profile; unless overridden, as the terrain gives it
     */
    virtual pathloss::PathProfile SampleTerrain(const TerrainModel& terrain,
                                                const Vector& from,
                                                const Vector& to,
                                                double step) const;

    /** \return whether GetPathLoss() needs the path's latitude, which takes time to find */
    virtual bool NeedsLatitude() const;

    /**
     * \param attributes a model's type
     * \return it with this class's attributes
     */
    static pathloss::detail::Attributes AddTerrainAttributes(
        pathloss::detail::Attributes attributes);

    /**
     * \param link a link
     * \param[out] lowerHeight the height in m of the lower antenna, before it is lifted to 1 cm
     * \param withLatitude whether to find the latitude
     * \return its path
     */
    pathloss::TerrainPath TracePath(const pathloss::Link& link,
                                    double& lowerHeight,
                                    bool withLatitude) const;

    Ptr<TerrainModel> m_terrainModel;          //!< The TerrainModel attribute
    std::string m_terrainFile;                 //!< The TerrainFile attribute
    HeightReference m_heightReference{GROUND}; //!< The HeightReference attribute
    double m_samplingStep{0};                  //!< The SamplingStep attribute (m)
    uint32_t m_cacheSize{0};                   //!< The CacheSize attribute

    Ptr<TerrainModel> m_ownTerrain;                       //!< What TerrainFile gave, or flat ground
    std::string m_ownTerrainFile;                         //!< The TerrainFile that it was made for
    Ptr<TerrainModel> m_terrain;                          //!< The terrain in use
    std::unique_ptr<pathloss::detail::LinkCache> m_cache; //!< Links that stand still
    mutable uint64_t m_cachedRevision{0};      //!< Of the terrain that they were computed on
    pathloss::ValidityRanges m_altitudeRanges; //!< The ranges without those of the heights
};

} // namespace ns3

#endif // TERRAIN_PROPAGATION_LOSS_MODEL_H
