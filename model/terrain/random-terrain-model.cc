// SPDX-License-Identifier: GPL-2.0-only

#include "random-terrain-model.h"

#include "ns3/pathloss-link.h"
#include "ns3/pathloss-random-field.h"

#include <algorithm>
#include <cmath>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(RandomTerrainModel);

/// What is random about one landscape.
struct RandomTerrainModel::Draws
{
    RandomField ground{Purpose::GROUND_HEIGHT, RandomField::Texture::SMOOTH}; //!< In units of sigma
    RandomKey buildings{Purpose::BUILDING_HEIGHT}; //!< What each lot's draws start from
};

TypeId
RandomTerrainModel::GetTypeId()
{
    using Model = RandomTerrainModel;
    static TypeId tid =
        Attributes(TypeId("ns3::RandomTerrainModel")
                       .SetParent<TerrainModel>()
                       .SetGroupName("PathLoss")
                       .AddConstructor<Model>())
            .Number("MeanHeight",
                    "The mean height of the ground above sea level, in m.",
                    &Model::m_meanHeight,
                    100,
                    Unit::METRE,
                    {-500, 9000})
            .Number("HeightSigma",
                    "The standard deviation of the ground's height, in m.",
                    &Model::m_heightSigma,
                    20,
                    Unit::METRE,
                    {0, 3000})
            .Number("CorrelationDistance",
                    "The distance at which two heights of the ground correlate at 0.5, in m.",
                    &Model::m_correlationDistance,
                    1000,
                    Unit::METRE,
                    {1, 1e6})
            .Number("BuildingCoverage",
                    "The share of the ground that is built on, in percent.",
                    &Model::m_buildingCoverage,
                    10,
                    Unit::PERCENT,
                    {0, 100})
            .Number("BuildingHeight",
                    "The mean of the buildings' Rayleigh-distributed heights, in m.",
                    &Model::m_buildingHeight,
                    8,
                    Unit::METRE,
                    {0, 1000})
            .Number("BuildingSize",
                    "The side of a building, in m.",
                    &Model::m_buildingSize,
                    30,
                    Unit::METRE,
                    {1, 1e4})
            .Count("Landscape",
                   "Which of the landscapes of one seed and run to take.",
                   &Model::m_landscape,
                   0,
                   {});
    return tid;
}

RandomTerrainModel::RandomTerrainModel() = default;

RandomTerrainModel::~RandomTerrainModel() = default;

TerrainPoint
RandomTerrainModel::GetPoint(const Vector& position) const
{
    CheckPositions(*this, position, {});
    Draws& draws = GetDraws();
    TerrainPoint point{m_meanHeight +
                       m_heightSigma * draws.ground.AtPlace({position.x, position.y, 0})};

    // Lots are centred on the axes, so that a path along one does not run between two rows of them.
    RandomSequence lot(draws.buildings.Get());
    lot.AbsorbReal(std::floor(position.x / m_buildingSize + 0.5));
    lot.AbsorbReal(std::floor(position.y / m_buildingSize + 0.5));
    if (100 * lot.NextUniform() < m_buildingCoverage)
    {
        // A Rayleigh variable of mean m exceeds h with the chance exp(-(pi/4) (h/m)^2).
        point.clutter = m_buildingHeight * std::sqrt(-4 / PI * std::log(lot.NextUniform()));
    }
    return point;
}

bool
RandomTerrainModel::HasClutter() const
{
    return m_buildingCoverage > 0 && m_buildingHeight > 0;
}

double
RandomTerrainModel::GetResolution() const
{
    const double hills = m_correlationDistance / 20;
    return HasClutter() ? std::min(hills, m_buildingSize / 2) : hills;
}

uint64_t
RandomTerrainModel::GetRevision() const
{
    // The key changes with the run, which a second simulation in one process may have set.
    return TerrainModel::GetRevision() + GetDraws().buildings.Get() / 2;
}

void
RandomTerrainModel::NotifyAttributeChanged()
{
    TerrainModel::NotifyAttributeChanged();
    m_draws.reset();
}

RandomTerrainModel::Draws&
RandomTerrainModel::GetDraws() const
{
    // Not in the constructor: on a command line, the terrain may be made before RngRun is read.
    if (!m_draws)
    {
        m_draws = std::make_unique<Draws>();
        m_draws->ground.SetDecorrelationDistance(m_correlationDistance);
        m_draws->ground.SetStream(m_landscape);
        m_draws->buildings.SetStream(m_landscape);
    }
    return *m_draws;
}

} // namespace ns3
