// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MAP_WRITER_H
#define PATHLOSS_MAP_WRITER_H

#include "pathloss-coverage-map.h"

#include <cstring>
#include <string_view>

namespace ns3::pathloss::detail
{

/// One row of a map, from west to east.
struct MapRow
{
    std::size_t number;         //!< From 0 in the north
    std::vector<double> values; //!< The map's quantity
    std::vector<bool> covered;  //!< Whether each pixel meets the threshold; empty if there is none
};

/**
 * \ingroup pathloss
 * Writes a map to one kind of file, a few rows at a time. Encoding is a step of its own so that the
 * threads and processes that compute the rows share that work too.
 */
class MapWriter
{
  public:
    /**
     * \param map the map, which must outlive the writer
     * \param path the file
     */
    MapWriter(const CoverageMap& map, const std::string& path);
    virtual ~MapWriter() = default;

    /**
     * Encode one row. Any thread of any process may call this.
     * \param row the row
     * \param bytes what to append it to
     */
    virtual void Encode(const MapRow& row, std::string& bytes) const = 0;

    /// Start the file. Only the process that writes calls this and what follows.
    virtual void Open() = 0;

    /** \param bytes the next rows, encoded */
    virtual void Append(std::string_view bytes) = 0;

    /**
     * Put the finished file in its place.
     */
    virtual void Commit() = 0;

  protected:
    const CoverageMap& m_map; //!< The map
    std::string m_path;       //!< The file's path
};

/// A function that makes one kind of MapWriter, from the arguments of its constructor.
using MapWriterMaker = std::unique_ptr<MapWriter>(const CoverageMap& map, const std::string& path);

MapWriterMaker MakeCsvWriter;     //!< One CSV line for each pixel
MapWriterMaker MakeGeoTiffWriter; //!< A GeoTIFF; a build without GDAL refuses
MapWriterMaker MakeKmzWriter;     //!< An overlay for Google Earth; a build without GDAL refuses
MapWriterMaker MakePictureWriter; //!< A PNG or SVG picture with a legend, a scale and the sites

/**
 * \param path a map's file
 * \return what makes the writer that its extension asks for; any other extension is refused
 */
MapWriterMaker* ChooseMapWriter(const std::string& path);

/// What a map's quantity is called.
struct QuantityNames
{
    const char* column;  //!< In a table
    const char* caption; //!< In a legend
    const char* unit;    //!< Its unit
};

/**
 * \param quantity what a map holds
 * \return its names
 */
QuantityNames GetNames(CoverageMap::Quantity quantity);

/**
 * Refuse a file that only a build with GDAL can write.
 * \param path the file
 */
[[noreturn]] void RefuseMapWithoutGdal(const std::string& path);

/**
 * Append a value's bytes.
 * \param bytes what to append to
 * \param value a number, or a plain struct of numbers
 */
template <typename Plain>
void
AppendBytes(std::string& bytes, const Plain& value)
{
    bytes.append(reinterpret_cast<const char*>(&value), sizeof(value));
}

/**
 * \param bytes what AppendBytes() has appended to; the value is removed from their front
 * \return the value
 */
template <typename Plain>
Plain
TakeBytes(std::string_view& bytes)
{
    Plain value;
    std::memcpy(&value, bytes.data(), sizeof(value));
    bytes.remove_prefix(sizeof(value));
    return value;
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MAP_WRITER_H
