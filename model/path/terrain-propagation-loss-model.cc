// SPDX-License-Identifier: GPL-2.0-only

#include "terrain-propagation-loss-model.h"

#include "../terrain/pathloss-between.h"
#include "link-cache.h"

#include "ns3/flat-terrain-model.h"
#include "ns3/pathloss-terrain-file.h"

#include <algorithm>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(TerrainPropagationLossModel);

namespace
{

/// An antenna that is lower, or under the ground, is lifted to this height (m).
constexpr double MIN_ANTENNA_HEIGHT = 0.01;

/// What OutOfRange is told of such an antenna.
constexpr Ranged HEIGHT_ABOVE_GROUND{"antenna height above the ground", Unit::METRE};

/**
 * \param end one end of a link
 * \return whether it may well be asked for again: it is not on the move, nor a pixel of a map
 */
bool
StandsStill(const End& end)
{
    return end.mobility && end.mobility->GetVelocity().GetLength() == 0;
}

} // namespace

TypeId
TerrainPropagationLossModel::GetTypeId()
{
    static TypeId tid = TypeId("ns3::TerrainPropagationLossModel")
                            .SetParent<PathLossModel>()
                            .SetGroupName("PathLoss");
    return tid;
}

Attributes
TerrainPropagationLossModel::AddTerrainAttributes(Attributes attributes)
{
    using Model = TerrainPropagationLossModel;
    return attributes
        .Pointer("TerrainModel",
                 "The terrain. With neither this nor TerrainFile, the ground is flat.",
                 &Model::m_terrainModel)
        .Text("TerrainFile",
              "An elevation raster, a folder of tiles or a profile, in place of TerrainModel.",
              &Model::m_terrainFile)
        .Choice("HeightReference",
                "What a node's z, BaseHeight and TerminalHeight are measured from.",
                &Model::m_heightReference,
                {{GROUND, "Ground"}, {SEA_LEVEL, "SeaLevel"}})
        .Number(
            "SamplingStep",
            "The distance between the points of a path's profile, in m. 0 means the terrain's own.",
            &Model::m_samplingStep,
            0,
            Unit::METRE,
            Limits{0.01, PathProfile::MAX_LENGTH}.OrZero())
        .Count("CacheSize",
               "How many links between stationary nodes to keep, at about 100 bytes each. 0 keeps "
               "none.",
               &Model::m_cacheSize,
               1000000,
               {});
}

TerrainPropagationLossModel::TerrainPropagationLossModel(const ModelFacts& facts)
    : PathLossModel(facts, Reads::POSITIONS),
      m_cache(std::make_unique<LinkCache>())
{
    DeclarePhysical();
}

TerrainPropagationLossModel::~TerrainPropagationLossModel() = default;

Ptr<TerrainModel>
TerrainPropagationLossModel::GetTerrain() const
{
    EnsurePrepared();
    return m_terrain;
}

TerrainPath
TerrainPropagationLossModel::GetPath(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    const auto [first, second] = GetEnds(*this, a, b);
    return GetPath(first, second);
}

TerrainPath
TerrainPropagationLossModel::GetPath(const End& a, const End& b) const
{
    double lowerHeight = 0;
    TerrainPath path = TracePath(GetLink(Orient(a, b)), lowerHeight, true);
    CheckRange(HEIGHT_ABOVE_GROUND, lowerHeight, {MIN_ANTENNA_HEIGHT});
    return path;
}

void
TerrainPropagationLossModel::Prepare()
{
    m_cache->Clear();
    TakeZAsItIs(m_heightReference == SEA_LEVEL);
    m_altitudeRanges = GetFacts().ranges;
    m_altitudeRanges.baseHeight = m_altitudeRanges.terminalHeight = {};
    if (m_terrainModel && !m_terrainFile.empty())
    {
        Refuse(GetInstanceTypeId().GetName(),
               ": both TerrainModel and TerrainFile=",
               m_terrainFile,
               " are set; give only one");
    }
    if (m_terrainModel)
    {
        m_ownTerrain = nullptr;
    }
    else if (!m_ownTerrain || m_ownTerrainFile != m_terrainFile)
    {
        m_ownTerrain = m_terrainFile.empty() ? Ptr<TerrainModel>(CreateObject<FlatTerrainModel>())
                                             : OpenTerrain(m_terrainFile);
        m_ownTerrainFile = m_terrainFile;
    }
    m_terrain = m_terrainModel ? m_terrainModel : m_ownTerrain;
}

Traits
TerrainPropagationLossModel::GetTraits() const
{
    Traits traits = PathLossModel::GetTraits().With(EXTRA_HILLS, true, "Leave KnifeEdge out.");
    traits.datum = m_heightReference == SEA_LEVEL ? Datum::SEA_LEVEL : Datum::GROUND;
    return traits;
}

Prediction
TerrainPropagationLossModel::Predict(const Link& link) const
{
    const uint64_t revision = m_cacheSize > 0 ? m_terrain->GetRevision() : 0;
    if (revision != m_cachedRevision)
    {
        m_cache->Clear();
        m_cachedRevision = revision;
    }

    const Vector& base = link.base.position;
    const Vector& terminal = link.terminal.position;
    const LinkCache::Key key{base.x,
                             base.y,
                             link.baseHeight,
                             terminal.x,
                             terminal.y,
                             link.terminalHeight};
    const LinkCache::Entry* result = m_cache->Find(key);
    if (!result)
    {
        LinkCache::Entry& draft = m_cache->GetDraft();
        draft.outside.clear();
        double lowerHeight = 0;
        const TerrainPath path = TracePath(link, lowerHeight, NeedsLatitude());
        CheckPathRange(HEIGHT_ABOVE_GROUND, lowerHeight, {MIN_ANTENNA_HEIGHT});
        if (m_heightReference == SEA_LEVEL)
        {
            // The ranges are of heights above the ground, which only the path knows.
            CheckPathRange(BASE_HEIGHT, path.baseHeight, GetFacts().ranges.baseHeight);
            CheckPathRange(TERMINAL_HEIGHT, path.terminalHeight, GetFacts().ranges.terminalHeight);
        }
        draft.loss = GetPathLoss(path);
        draft.sigma = GetPathSigma(path);
        if (revision != 0 && StandsStill(link.base) && StandsStill(link.terminal))
        {
            m_cache->Add(key, draft, m_cacheSize);
        }
        result = &draft;
    }
    Prediction prediction(result->loss, result->sigma);
    prediction.ranges = m_heightReference == SEA_LEVEL ? &m_altitudeRanges : nullptr;
    if (!result->outside.empty())
    {
        // A copy, since a listener to the trace source may change the model or ask it again.
        for (const auto& [quantity, value, range] : std::vector(result->outside))
        {
            CheckRange(quantity, value, range);
        }
    }
    return prediction;
}

double
TerrainPropagationLossModel::GetPathSigma(const TerrainPath& /* path */) const
{
    return GetOkumuraSigma(GetCarrier(), OkumuraArea::SUBURBAN);
}

bool
TerrainPropagationLossModel::NeedsLatitude() const
{
    return true;
}

void
TerrainPropagationLossModel::CheckPathRange(const Ranged& quantity,
                                            double value,
                                            const Range& range) const
{
    if (!range.Contains(value))
    {
        m_cache->GetDraft().outside.push_back({quantity, value, range});
    }
}

PathProfile
TerrainPropagationLossModel::SampleTerrain(const TerrainModel& terrain,
                                           const Vector& from,
                                           const Vector& to,
                                           double step) const
{
    return terrain.GetProfile(from, to, step);
}

TerrainPath
TerrainPropagationLossModel::TracePath(const Link& link,
                                       double& lowerHeight,
                                       bool withLatitude) const
{
    const Vector& base = link.base.position;
    const Vector& terminal = link.terminal.position;
    TerrainPath path{SampleTerrain(*m_terrain, base, terminal, m_samplingStep),
                     link.baseHeight,
                     link.terminalHeight,
                     std::nullopt};
    if (m_heightReference == SEA_LEVEL)
    {
        path.baseHeight -= path.profile.ground.front();
        path.terminalHeight -= path.profile.ground.back();
    }
    lowerHeight = std::min(path.baseHeight, path.terminalHeight);
    path.baseHeight = std::max(path.baseHeight, MIN_ANTENNA_HEIGHT);
    path.terminalHeight = std::max(path.terminalHeight, MIN_ANTENNA_HEIGHT);

    if (const std::optional<LocalFrame> frame = withLatitude ? m_terrain->GetFrame() : std::nullopt)
    {
        path.latitude = frame->ToGeoPoint(GetPositionBetween(base, terminal, 0.5)).latitude;
    }
    return path;
}

} // namespace ns3
