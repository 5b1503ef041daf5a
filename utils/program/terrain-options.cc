// SPDX-License-Identifier: GPL-2.0-only

#include "terrain-options.h"

#include "../../helper/planning/output/pathloss-output-file.h"
#include "../../helper/planning/pathloss-planning-chain.h"

#include "ns3/double.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-terrain-file.h"
#include "ns3/raster-terrain-model.h"
#include "ns3/string.h"

#include <algorithm>

namespace ns3::pathloss::program
{

Option
GetLandCoverOption()
{
    return {"land-cover",
            "FILE",
            "A raster of WorldCover, NLCD or CORINE classes, to add trees and buildings to the "
            "terrain"};
}

Option
GetSurfaceOption()
{
    return {"surface", "FILE", "A raster of roof and treetop heights, instead of --land-cover"};
}

void
CheckClutterOptions(const Arguments& arguments)
{
    if (arguments.Has("land-cover") && arguments.Has("surface"))
    {
        arguments.Reject("surface", "--land-cover gives the clutter too; give only one");
    }
    for (const char* option : {"land-cover", "surface"})
    {
        if (!arguments.Has(option))
        {
            continue;
        }
        if (!arguments.Has("terrain"))
        {
            arguments.Reject(option, "clutter needs a terrain; give --terrain too");
        }
        for (const std::string& output : arguments.GetTexts("output"))
        {
            detail::CheckNotInput(output, arguments.GetText(option));
        }
    }
}

Ptr<TerrainModel>
OpenTerrainOption(const Arguments& arguments)
{
    CheckClutterOptions(arguments);
    const Ptr<TerrainModel> terrain = OpenTerrain(arguments.GetText("terrain"));
    for (const auto& [option, attribute] :
         {std::pair{"land-cover", "LandCoverFile"}, {"surface", "SurfaceFile"}})
    {
        if (!arguments.Has(option))
        {
            continue;
        }
        if (!DynamicCast<RasterTerrainModel>(terrain))
        {
            arguments.Reject(option, "--terrain is a profile; give it a column of clutter heights");
        }
        terrain->SetAttribute(attribute, StringValue(arguments.GetText(option)));
    }
    return terrain;
}

Ptr<TerrainModel>
OpenMapTerrain(const Arguments& arguments, const detail::ChainDescription& chain, bool needsFrame)
{
    if (!arguments.Has("terrain"))
    {
        CheckClutterOptions(arguments);
        return nullptr;
    }
    if (std::none_of(chain.begin(), chain.end(), detail::IsOverTerrain))
    {
        arguments.Reject(
            "model",
            "with --terrain, choose LongleyRice, ItuR1812, ItuR452, KnifeEdge or Fcc; "
            "or add diffraction to this model, as in 'Hata+KnifeEdge[ExcessOnly=true]'");
    }
    const Ptr<TerrainModel> terrain = OpenTerrainOption(arguments);
    if (!DynamicCast<RasterTerrainModel>(terrain))
    {
        arguments.Reject("terrain", "that is a profile, and a map needs an elevation raster");
    }
    const auto seesClutter = [](const detail::Description& model) {
        return IsOverTerrain(model) &&
               model.GetTypeId().GetName() != "ns3::LongleyRicePropagationLossModel";
    };
    if (terrain->HasClutter() && std::none_of(chain.begin(), chain.end(), seesClutter))
    {
        detail::Warn("LongleyRice uses the bare ground only, so the clutter has no effect; "
                     "ItuR1812 uses it");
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
