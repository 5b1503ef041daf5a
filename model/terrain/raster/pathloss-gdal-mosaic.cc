// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-gdal-access.h"

#ifdef PATHLOSS_HAVE_GDAL

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cpl_minixml.h>
#include <cpl_string.h>

namespace ns3::pathloss::detail
{

namespace
{

/// What a gap in a mosaic is made to read as. It is lower than any height.
constexpr const char* GAP_VALUE = "-32768";

/// A place in a virtual raster's XML that names another file.
struct MosaicSource
{
    CPLXMLNode* parent;         //!< Says how the file is used, as SimpleSource does
    CPLXMLNode* name;           //!< Its child with the file's name
    std::filesystem::path path; //!< The file
};

/// The XML of a virtual raster (VRT).
struct Mosaic
{
    /** \param file a virtual raster */
    explicit Mosaic(const std::filesystem::path& file)
        : tree(CPLParseXMLFile(file.c_str())),
          band(tree ? CPLGetXMLNode(tree.get(), "=VRTDataset.VRTRasterBand") : nullptr)
    {
        if (!tree)
        {
            Refuse(file.string(), ": cannot be read", GdalScope::GetReason(), "; build it again");
        }
        std::vector<std::pair<CPLXMLNode*, CPLXMLNode*>> pending{{tree.get(), tree.get()}};
        while (!pending.empty())
        {
            const auto [parent, node] = pending.back();
            pending.pop_back();
            if (node->psNext)
            {
                pending.emplace_back(parent, node->psNext);
            }
            if (node->psChild)
            {
                pending.emplace_back(node, node->psChild);
            }
            if (EQUAL(node->pszValue, "SourceFilename") || EQUAL(node->pszValue, "SourceDataset"))
            {
                const std::filesystem::path name = CPLGetXMLValue(node, nullptr, "");
                const bool relative = CPLTestBool(CPLGetXMLValue(node, "relativeToVRT", "0"));
                sources.push_back({parent, node, relative ? file.parent_path() / name : name});
            }
        }
    }

    CPLXMLTreeCloser tree;             //!< The whole
    CPLXMLNode* band;                  //!< Its first band, or null
    std::vector<MosaicSource> sources; //!< The files that it draws on
};

/**
 * \param parent an element
 * \param name a child to take out of it, if it is there
 */
void
RemoveXmlChild(CPLXMLNode* parent, const char* name)
{
    if (CPLXMLNode* child = CPLGetXMLNode(parent, name))
    {
        CPLRemoveXMLChild(parent, child);
        CPLDestroyXMLNode(child);
    }
}

/**
 * Let a source be a mosaic with marked gaps, which then stay gaps.
 * \param source the source
 * \param xml the mosaic, which GDAL takes in place of a name
 */
void
InlineMosaic(const MosaicSource& source, const std::string& xml)
{
    CPLSetXMLValue(source.parent, source.name->pszValue, xml.c_str());
    RemoveXmlChild(source.parent, "SourceProperties"); // They name the old type of its values.
    if (EQUAL(source.parent->pszValue, "SimpleSource"))
    {
        CPLFree(source.parent->pszValue);
        source.parent->pszValue = CPLStrdup("ComplexSource");
    }
    const char* noData = EQUAL(source.parent->pszValue, "GDALWarpOptions")
                             ? "BandList.BandMapping.SrcNoDataReal"
                             : "NODATA";
    if (!CPLGetXMLNode(source.parent, noData))
    {
        CPLSetXMLValue(source.parent, noData, GAP_VALUE);
    }
}

/** \param options those of a warped raster, which is 0 round its source unless they say otherwise
 */
void
MarkWarpedMargin(CPLXMLNode* options)
{
    for (CPLXMLNode* option = options->psChild; option; option = option->psNext)
    {
        if (EQUAL(CPLGetXMLValue(option, "name", ""), "INIT_DEST"))
        {
            CPLRemoveXMLChild(options, option);
            CPLDestroyXMLNode(option);
            break;
        }
    }
    CPLAddXMLAttributeAndValue(CPLCreateXMLElementAndValue(options, "Option", GAP_VALUE),
                               "name",
                               "INIT_DEST");
}

/**
 * \param file a virtual raster
 * \param outer those that lead to it, which ends a cycle
 * \return as MarkGaps()
 */
std::optional<std::string>
MarkNestedGaps(const std::filesystem::path& file, std::set<std::filesystem::path> outer)
{
    const std::filesystem::path target = std::filesystem::canonical(file);
    const Mosaic mosaic(target);
    const std::string kind = mosaic.band ? CPLGetXMLValue(mosaic.band, "subClass", "") : "none";
    CPLXMLNode* warp = CPLGetXMLNode(mosaic.tree.get(), "=VRTDataset.GDALWarpOptions");
    if (!outer.insert(target).second || !(kind.empty() || kind == "VRTSourcedRasterBand" || warp))
    {
        return std::nullopt;
    }

    bool holdsMarked = false;
    for (const MosaicSource& source : mosaic.sources)
    {
        CPLSetXMLValue(source.parent, source.name->pszValue, source.path.c_str());
        CPLSetXMLValue(source.name, "#relativeToVRT", "0");
        if (IdentifyDriver(source.path.string()) == "VRT")
        {
            if (const auto inner = MarkNestedGaps(source.path, outer))
            {
                InlineMosaic(source, *inner);
                holdsMarked = true;
            }
        }
    }
    if (!CPLGetXMLNode(mosaic.band, "NoDataValue"))
    {
        CPLSetXMLValue(mosaic.band, "NoDataValue", GAP_VALUE);
        if (warp)
        {
            MarkWarpedMargin(warp);
        }
    }
    else if (!holdsMarked)
    {
        return std::nullopt;
    }
    if (!EQUAL(CPLGetXMLValue(mosaic.band, "dataType", ""), "Float64"))
    {
        CPLSetXMLValue(mosaic.band, "#dataType", "Float32");
        if (warp)
        {
            CPLSetXMLValue(warp, "WorkingDataType", "Float32");
        }
    }
    const std::unique_ptr<char, void (*)(void*)> text(CPLSerializeXMLTree(mosaic.tree.get()),
                                                      &VSIFree);
    return text.get();
}

} // namespace

void
CheckSourcesAreLocal(const std::filesystem::path& file, std::set<std::filesystem::path>& seen)
{
    const Mosaic mosaic(file);
    for (const MosaicSource& source : mosaic.sources)
    {
        std::error_code error;
        const auto canonical = std::filesystem::canonical(source.path, error);
        if (error)
        {
            Refuse(file.string(),
                   ": its source \"",
                   CPLGetXMLValue(source.name, nullptr, ""),
                   "\" is not a file on this machine, and only local files are read");
        }
        if (seen.insert(canonical).second)
        {
            const std::string driver = IdentifyDriver(source.path.string());
            CheckDriverIsLocal(source.path.string(), driver);
            if (driver == "VRT")
            {
                CheckSourcesAreLocal(canonical, seen);
            }
        }
    }
}

std::optional<std::string>
MarkGaps(const std::filesystem::path& file)
{
    return MarkNestedGaps(file, {});
}

std::vector<std::string>
ListCopiedTiles(const std::filesystem::path& file)
{
    std::vector<std::string> tiles;
    std::set<std::filesystem::path> seen;
    for (std::vector pending{file}; !pending.empty();)
    {
        const std::filesystem::path next = pending.back();
        pending.pop_back();
        if (!seen.insert(std::filesystem::canonical(next)).second)
        {
            continue;
        }
        if (IdentifyDriver(next.string()) != "VRT")
        {
            tiles.push_back(next.string());
            continue;
        }
        const Mosaic mosaic(std::filesystem::canonical(next));
        if (seen.size() > 1 && mosaic.band &&
            (CPLGetXMLNode(mosaic.band, "UnitType") || CPLGetXMLNode(mosaic.band, "Scale")))
        {
            tiles.push_back(next.string()); // It speaks for its own tiles.
            continue;
        }
        for (const MosaicSource& source : mosaic.sources)
        {
            const auto changesValues = [&source](const char* name) {
                return CPLGetXMLNode(source.parent, name) != nullptr;
            };
            const auto changes = {"ScaleRatio", "ScaleOffset", "Exponent", "LUT"};
            if (!mosaic.band || CPLGetXMLNode(mosaic.band, "PixelFunctionType") ||
                std::any_of(changes.begin(), changes.end(), changesValues))
            {
                return {};
            }
            pending.push_back(source.path);
        }
    }
    return tiles;
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_HAVE_GDAL
