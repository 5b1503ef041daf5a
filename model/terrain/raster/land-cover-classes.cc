// SPDX-License-Identifier: GPL-2.0-only

#include "land-cover-classes.h"

#include "../../support/pathloss-text.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <filesystem>
#include <sstream>

namespace ns3::pathloss::detail
{

namespace
{

// The representative clutter heights of ITU-R P.1812, section 3.2.1 (m)
constexpr double OPEN_HEIGHT = 0;      //!< Water, and open or rural land
constexpr double SUBURBAN_HEIGHT = 10; //!< Suburban
constexpr double URBAN_HEIGHT = 15;    //!< Urban, trees and forest

constexpr double MAX_CLASS = 9000;        //!< A raster's larger values count as "no data"
constexpr double MAX_CLASS_HEIGHT = 1000; //!< No building is taller (m)

/// CORINE's codes. Its European raster holds their place in this list, from 1.
constexpr std::array<int, 44> CORINE_CODES{111, 112, 121, 122, 123, 124, 131, 132, 133, 141, 142,
                                           211, 212, 213, 221, 222, 223, 231, 241, 242, 243, 244,
                                           311, 312, 313, 321, 322, 323, 324, 331, 332, 333, 334,
                                           335, 411, 412, 421, 422, 423, 511, 512, 521, 522, 523};

} // namespace

ClassHeights
GetClassHeights(RasterTerrainModel::LandCoverScheme scheme)
{
    ClassHeights heights;
    const auto add = [&heights](double height, std::initializer_list<float> classes) {
        for (const float code : classes)
        {
            heights[code] = height;
        }
    };
    if (scheme == RasterTerrainModel::WORLD_COVER)
    {
        add(OPEN_HEIGHT, {20, 30, 40, 60, 70, 80, 90, 95, 100});
        add(URBAN_HEIGHT, {10, 50});
    }
    else if (scheme == RasterTerrainModel::NLCD)
    {
        add(OPEN_HEIGHT, {11, 12, 31, 51, 52, 71, 72, 73, 74, 81, 82, 90, 95});
        add(SUBURBAN_HEIGHT, {21, 22, 23});
        add(URBAN_HEIGHT, {24, 41, 42, 43});
    }
    else if (scheme == RasterTerrainModel::CORINE)
    {
        add(SUBURBAN_HEIGHT, {112});
        add(URBAN_HEIGHT, {111, 121, 311, 312, 313});
        float place = 0;
        for (const int code : CORINE_CODES)
        {
            heights[++place] = heights.emplace(code, OPEN_HEIGHT).first->second;
        }
    }
    return heights;
}

ClassHeights
ParseClassHeights(const std::string& text)
{
    std::string spaced = text;
    std::replace_if(
        spaced.begin(),
        spaced.end(),
        [](char c) { return c == ',' || c == ';'; },
        ' ');
    ClassHeights heights;
    std::istringstream items(spaced);
    for (std::string item; items >> item;)
    {
        const std::size_t colon = item.find(':');
        const auto code = ParseNumber(item.substr(0, colon));
        const auto height = ParseNumber(colon == std::string::npos ? "" : item.substr(colon + 1));
        if (!code || std::abs(*code) > MAX_CLASS || !(height >= 0 && height <= MAX_CLASS_HEIGHT))
        {
            Refuse("ns3::RasterTerrainModel: ClutterHeights has ",
                   Quote(item),
                   "; give each class with its height of 0 to ",
                   MAX_CLASS_HEIGHT,
                   " m, as in 42:20,52:1.5");
        }
        heights[static_cast<float>(*code)] = *height;
    }
    return heights;
}

RasterTerrainModel::LandCoverScheme
RecogniseScheme(const std::string& file, const std::set<float>& classes)
{
    const std::string name = ToLowerCase(std::filesystem::canonical(file).filename().string());
    const auto mentions = [&name](const char* word) {
        return name.find(word) != std::string::npos;
    };
    // Most other schemes count from 1 as CORINE's raster does, so small values prove nothing.
    // Nor do 90 and 95 alone, which WorldCover and NLCD share.
    const auto isShared = [](float code) { return code == 90 || code == 95; };
    const bool areTelling = !std::all_of(classes.begin(), classes.end(), isShared) &&
                            *classes.rbegin() > float{CORINE_CODES.size()};
    for (const auto& [scheme, isNamed] :
         {std::pair{RasterTerrainModel::WORLD_COVER, mentions("worldcover")},
          {RasterTerrainModel::NLCD, mentions("nlcd")},
          {RasterTerrainModel::CORINE, mentions("corine") || mentions("clc")}})
    {
        const ClassHeights known = GetClassHeights(scheme);
        const auto isKnown = [&known](float code) { return known.count(code) > 0; };
        if ((isNamed || areTelling) && std::all_of(classes.begin(), classes.end(), isKnown))
        {
            return scheme;
        }
    }

    constexpr std::size_t MAX_LISTED = 20;
    std::vector<std::string> listed;
    for (auto code = classes.begin(); code != classes.end() && listed.size() < MAX_LISTED; ++code)
    {
        listed.push_back(Concat(*code));
    }
    Refuse(file,
           ": its classes (",
           listed.empty() ? "none was found" : Join(listed, ", "),
           classes.size() > MAX_LISTED ? " and more" : "",
           ") do not tell which land cover this is; set ns3::RasterTerrainModel::LandCoverScheme "
           "to WorldCover, Nlcd or Corine, or to Custom with ClutterHeights");
}

} // namespace ns3::pathloss::detail
