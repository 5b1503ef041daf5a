// SPDX-License-Identifier: GPL-2.0-only

#ifndef ELEVATION_TILE_H
#define ELEVATION_TILE_H

#include "value-meaning.h"

#include <array>
#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * A rectangle of cells.
 */
struct CellWindow
{
    int column; //!< Of its first cell
    int row;    //!< Of its first cell
    int width;  //!< In cells
    int height; //!< In cells
};

/**
 * \ingroup pathloss
 * One elevation file, which is open only while it is being read. Not for several threads at once.
 */
class ElevationTile
{
  public:
    /// GDAL's affine transform from the corner of a cell to map coordinates.
    using Transform = std::array<double, 6>;

    /**
     * \param path an elevation file, or a folder of them
     * \return the files, in the order of their names
     * \throws Error if there is none, one cannot be used, or the module was built without GDAL
     */
    static std::vector<ElevationTile> Find(const std::string& path);

    /**
     * \param file a file
     * \return whether GDAL is there and knows its format
     */
    static bool IsRaster(const std::string& file);

    /// \return the bytes that GDAL keeps of what it has read, from all files
    static std::size_t GetBufferedBytes();

    /**
     * Open the file if it is closed.
     * \throws Error if it is truncated, or has changed since it was found
     */
    void Open();

    /// Free this file's share of GetBufferedBytes().
    void DropBuffers();

    /// Close the file until it is next read.
    void Close();

    /**
     * \param window cells of this tile
     * \return their values as stored, row by row, with NaN where the file has no data
     * \throws Error if they cannot be read
     */
    std::vector<float> Read(const CellWindow& window);

    std::string file;      //!< Its absolute name
    int width{0};          //!< In cells
    int height{0};         //!< In cells
    Transform transform{}; //!< Where the cells lie
    std::string crs;       //!< Its coordinate system as WKT, or empty if it names none
    ValueMeaning meaning;  //!< Of its values

  private:
    /**
     * Read what a file says about itself.
     * \param name the file
     */
    explicit ElevationTile(const std::string& name);

    std::shared_ptr<void> m_dataset; //!< GDAL's handle, while the file is open
    bool m_complete{false};          //!< Whether the file is known to be of its full length
};

} // namespace ns3::pathloss::detail

#endif // ELEVATION_TILE_H
