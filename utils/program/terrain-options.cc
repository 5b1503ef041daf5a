// SPDX-License-Identifier: GPL-2.0-only

#include "terrain-options.h"

#include "ns3/double.h"
#include "ns3/pathloss-terrain-file.h"
#include "ns3/pathloss-types.h"
#include "ns3/raster-terrain-model.h"
#include "ns3/terrain-propagation-loss-model.h"

#include <algorithm>

namespace ns3::pathloss::program
{

bool
IsOverTerrain(const detail::Description& model)
{
    return detail::IsKindOf(model.GetTypeId(), TerrainPropagationLossModel::GetTypeId());
}

Ptr<TerrainModel>
OpenMapTerrain(const Arguments& arguments, const detail::ChainDescription& chain, bool needsFrame)
{
    if (!arguments.Has("terrain"))
    {
        return nullptr;
    }
    if (std::none_of(chain.begin(), chain.end(), IsOverTerrain))
    {
        arguments.Reject("model",
                         "with --terrain, choose LongleyRice, ItuR1812, ItuR452, KnifeEdge or Fcc; "
                         "or put hills under this model, as in 'Hata+KnifeEdge[ExcessOnly=true]'");
    }
    const Ptr<TerrainModel> terrain = OpenTerrain(arguments.GetText("terrain"));
    if (!DynamicCast<RasterTerrainModel>(terrain))
    {
        arguments.Reject("terrain", "that is a profile, and a map needs an elevation raster");
    }
    if (needsFrame && !terrain->GetFrame())
    {
        arguments.Reject("terrain", "it names no coordinate system, so give the sites x and y");
    }
    if (arguments.Has("origin"))
    {
        const auto [latitude, longitude] = arguments.GetLatitudeLongitude("origin");
        terrain->SetAttribute("OriginLatitude", DoubleValue(latitude));
        terrain->SetAttribute("OriginLongitude", DoubleValue(longitude));
    }
    return terrain;
}

} // namespace ns3::pathloss::program
