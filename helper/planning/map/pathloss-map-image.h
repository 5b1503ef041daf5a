// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MAP_IMAGE_H
#define PATHLOSS_MAP_IMAGE_H

#include "pathloss-map-writer.h"

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * A writer that shows a map in colours. It holds the whole map, so of a large one it takes every
 * n-th pixel as a cell.
 */
class ImageMapWriter : public MapWriter
{
  public:
    /**
     * \param map the map, which must outlive the writer
     * \param path the file
     * \param mostCells the most cells along a side
     */
    ImageMapWriter(const CoverageMap& map, const std::string& path, std::size_t mostCells);

    void Encode(const MapRow& row, std::string& bytes) const override;
    void Append(std::string_view bytes) override;
    void Commit() final;

  protected:
    /// The values at the two ends of the colours.
    struct Scale
    {
        double min; //!< The darkest
        double max; //!< The lightest
    };

    /// The colour of what misses the threshold, as 0xRRGGBB.
    static constexpr unsigned NOT_COVERED = 0xc8c8c8;

    /**
     * Write the file, now that all cells are there.
     * \param coverage a sentence that gives the covered share; empty if there is no threshold
     */
    virtual void Draw(const std::string& coverage) = 0;

    /** \return whether the colours stand for sites, and not for a scale of values */
    bool ShowsServers() const;

    /**
     * \param value a value of the map's quantity
     * \return its colour, as 0xRRGGBB
     */
    unsigned GetColour(double value) const;

    /**
     * \param column a cell's column, from 0 in the west
     * \param row its row, from 0 in the north
     * \return its colour, as 0xRRGGBB; nothing if it has no value or is not covered
     */
    std::optional<unsigned> GetCellColour(std::size_t column, std::size_t row) const;

    /**
     * \param rgb a colour, as 0xRRGGBB
     * \param other another
     * \param share how much of the other to take, from 0 to 1
     * \return the mixture
     */
    static unsigned MixColours(unsigned rgb, unsigned other, double share);

    const std::size_t m_stride;  //!< The map's pixels along a cell's side
    const std::size_t m_columns; //!< The cells in a row
    const std::size_t m_rows;    //!< The cells in a column
    const double m_cellSize;     //!< A cell's side (m)
    const Vector m_corner;       //!< The north-west corner of the first cell
    Scale m_scale{};             //!< Set before Draw()

  private:
    /// Fit the scale to all but the extremes, such as the few pixels under a mast.
    void FitScale();

    std::vector<float> m_cells; //!< Row by row from the north; NaN where there is no colour
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MAP_IMAGE_H
