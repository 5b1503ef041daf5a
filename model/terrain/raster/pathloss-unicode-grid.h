// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_UNICODE_GRID_H
#define PATHLOSS_UNICODE_GRID_H

#include <string>

namespace ns3::pathloss::detail
{

/**
 * \param file a file or folder
 * \return whether it is an ESRI text grid with a byte-order mark or in UTF-16, as some editors save
 *         it and GDAL does not read it
 */
bool IsUnicodeGrid(const std::string& file);

/**
 * \param file such a grid, or a text file that goes with it
 * \return its text as UTF-8 with no mark
 * \throws Error if it is too large to hold in memory
 */
std::string DecodeGrid(const std::string& file);

/// Such a grid as plain text in GDAL's memory. It stays readable, once open. Needs GDAL.
class PlainGridCopy
{
  public:
    /** \param file a file for which IsUnicodeGrid() holds */
    explicit PlainGridCopy(const std::string& file);
    ~PlainGridCopy();
    PlainGridCopy(const PlainGridCopy&) = delete;
    PlainGridCopy& operator=(const PlainGridCopy&) = delete;

    /** \return the name to open it by */
    std::string GetName() const;

  private:
    std::string m_folder; //!< Holds the grid and its companions
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_UNICODE_GRID_H
