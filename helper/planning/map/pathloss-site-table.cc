// SPDX-License-Identifier: GPL-2.0-only

#include "../../../model/antenna/pathloss-msi-file.h"
#include "../output/pathloss-output-file.h"
#include "pathloss-site-files.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <map>
#include <set>

namespace ns3::pathloss::detail
{

namespace
{

/// More sites than this make no map in any useful time.
constexpr std::size_t MOST_SITES = 100'000;

/// Reads the sites of a table.
class SiteTable
{
  public:
    /** \param table a table of sites; a warning names the columns that are not used */
    explicit SiteTable(TableReader& table)
        : m_table(table),
          m_used(table.GetColumns().size())
    {
        FindPosition();
        m_name = Find({"name", "site name", "site", "cell", "sector", "site id", "cell id", "id"});
        m_height = FindNumbers({"height", "antenna height", "z", "h"}, Dimension::LENGTH, "m");
        FindPower();
        FindAntenna();
        m_frequency = FindExtra({"frequency",
                                 "freq",
                                 "carrier frequency",
                                 "dl frequency",
                                 "downlink frequency",
                                 "tx frequency",
                                 "centre frequency",
                                 "center frequency"},
                                Dimension::FREQUENCY,
                                "Hz");

        std::vector<std::string> unused;
        for (std::size_t i = 0; i < m_used.size(); ++i)
        {
            if (!m_used[i] && !table.GetColumns()[i].title.empty())
            {
                unused.push_back(Quote(table.GetColumns()[i].title));
            }
        }
        if (!unused.empty())
        {
            Warn(table.GetName() + ": these columns are not used: " + Join(unused, ", "));
        }
    }

    /**
     * \param site the usual values
     * \return the current row's site; or nothing, and the row is counted as unusable
     */
    std::optional<Site> ReadRow(Site site)
    {
        bool usable = true;
        const auto read = [&](const Column& column, double& value) {
            const auto number = column ? m_table.GetNumber(*column) : value;
            usable = usable && number;
            value = number.value_or(value);
        };
        read(m_east, m_geographic ? site.place.emplace().longitude : site.position.x);
        read(m_north, m_geographic ? site.place->latitude : site.position.y);
        read(m_height, site.position.z);
        read(m_power, site.power);
        if (IsGiven(m_gain))
        {
            const auto gain = m_table.GetNumber(*m_gain);
            usable = usable && gain;
            site.gain = gain.value_or(0);
        }
        if (IsGiven(m_azimuth))
        {
            read(m_azimuth, site.azimuth.emplace());
            read(IsGiven(m_beamwidth) ? m_beamwidth : std::nullopt, site.beamwidth);
        }
        if (m_name)
        {
            site.name = m_table.GetText(*m_name);
        }
        if (!usable)
        {
            return std::nullopt;
        }

        ReadAntenna(site);
        ReadFrequency(site);
        const auto width = IsGiven(m_beamwidth) ? m_table.GetOptionalNumber(*m_beamwidth) : 0;
        if (width > 0 && width < AntennaPattern::ALL_ROUND && !site.azimuth && !site.pattern)
        {
            SetAside(m_beamwidth->index, "a site with no azimuth radiates all round; give one");
        }
        if (m_overRadiated)
        {
            site.gain = site.pattern ? site.pattern->GetPeakGain() : 0;
            site.power += *m_overRadiated - site.gain;
        }
        if (const std::string fault = FindFault(site); !fault.empty())
        {
            m_table.RejectRow(fault);
            return std::nullopt;
        }
        return site;
    }

    /**
     * Warn if x and y look like a GIS's longitude and latitude: they fit the globe, and are either
     * within a metre of each other or given to less than a millimetre in a small room.
     * \param sites all the sites
     */
    void WarnOfDegrees(const std::vector<Site>& sites) const
    {
        double spread = 0;
        bool isFine = false;
        for (const Site& site : sites)
        {
            const Vector& at = site.position;
            if (m_geographic || m_table.HasUnit(m_east->index) || std::abs(at.x) > 180 ||
                std::abs(at.y) > 180)
            {
                return;
            }
            const Vector apart = at - sites.front().position;
            spread = std::max({spread, std::abs(apart.x), std::abs(apart.y)});
            isFine = isFine || std::abs(std::remainder(at.x, 1e-3)) > 1e-9 ||
                     std::abs(std::remainder(at.y, 1e-3)) > 1e-9;
        }
        if (isFine ? spread < 20 : (spread > 0 && spread < 1))
        {
            Warn(m_table.GetName() +
                 ": x and y are read as metres, but they look like degrees; if they are, name the "
                 "columns longitude and latitude; if not, name them x (m) and y (m)");
        }
    }

  private:
    using Names = std::initializer_list<std::string_view>; //!< A column's, the best first
    using Column = std::optional<NumberColumn>;            //!< Numbers that a table may have

    /**
     * \param names what a column may be called
     * \return its index; it now counts as used
     */
    std::optional<std::size_t> Find(Names names)
    {
        const auto column = m_table.FindColumn(names);
        if (column)
        {
            m_used[*column] = true;
        }
        return column;
    }

    /**
     * \param names what a column may be called
     * \param dimension what it measures
     * \param unit its unit, if it gives none
     * \return the column
     */
    Column FindNumbers(Names names, Dimension dimension, std::string_view unit = "")
    {
        const auto column = Find(names);
        return column ? Column(m_table.AsNumbers(*column, dimension, unit)) : std::nullopt;
    }

    /**
     * \copydoc FindNumbers()
     * A site can do without this column, so a heading that makes no sense is only warned of.
     */
    Column FindExtra(Names names, Dimension dimension, std::string_view unit = "")
    {
        try
        {
            return FindNumbers(names, dimension, unit);
        }
        catch (const Error& error)
        {
            Warn(Concat(error.what(), ". The column is not used"));
            return std::nullopt;
        }
    }

    /// Find the two columns that every table needs.
    void FindPosition()
    {
        m_east = FindNumbers({"longitude", "lon", "long", "lng"}, Dimension::LONGITUDE);
        m_north = FindNumbers({"latitude", "lat"}, Dimension::LATITUDE);
        m_geographic = m_east && m_north;
        if (!m_geographic)
        {
            const auto x = m_table.FindColumn({"x"});
            m_geographic = x && m_table.GetColumns()[*x].unit == FindUnit("deg");
            m_east = FindNumbers({"x", "east", "easting"},
                                 m_geographic ? Dimension::LONGITUDE : Dimension::LENGTH,
                                 "m");
            m_north = FindNumbers({"y", "north", "northing"},
                                  m_geographic ? Dimension::LATITUDE : Dimension::LENGTH,
                                  "m");
        }
        if (!m_east || !m_north)
        {
            Refuse(m_table.GetName(),
                   ": sites need the columns x and y, or latitude and longitude; ",
                   m_table.HasHeader() ? "it has " + m_table.ListColumns()
                                       : "name the columns in a first row");
        }
    }

    /// Find the power and the gain, or the radiated power that stands for both.
    void FindPower()
    {
        m_power = FindNumbers({"power", "tx power", "transmit power"}, Dimension::POWER, "dBm");
        if (!m_power && (m_power = FindNumbers({"eirp"}, Dimension::POWER, "dBm")))
        {
            m_overRadiated = 0;
        }
        else if (!m_power && (m_power = FindExtra({"erp"}, Dimension::POWER, "dBm")))
        {
            m_overRadiated = DIPOLE_GAIN;
            if (!m_table.HasUnit(m_power->index)) // Licences give it in W, kW or dBW
            {
                Warn(m_table.GetName() + ": the ERP has no unit, and is read as dBm; end the "
                                         "column's name with (dBm), (dBW), (W) or (kW)");
            }
        }
        else if (const auto gain = Find({"gain", "antenna gain"}))
        {
            m_gain = m_table.AsNumbers(*gain, Dimension::GAIN);
        }
    }

    /// Find the columns of the antenna's shape and aim.
    void FindAntenna()
    {
        const Dimension angle = Dimension::ANGLE;
        m_azimuth = FindNumbers({"azimuth", "bearing"}, angle);
        m_beamwidth =
            FindNumbers({"beamwidth", "hpbw", "horizontal beamwidth", "h beamwidth", "hbw"}, angle);
        m_verticalBeamwidth = FindExtra({"vertical beamwidth", "v beamwidth", "vbw"}, angle);
        m_tilt = FindExtra({"tilt", "downtilt", "antenna tilt"}, angle);
        if (!m_tilt)
        {
            m_tilt =
                FindExtra({"mechanical tilt", "mechanical downtilt", "mech tilt", "m tilt"}, angle);
            m_electricalTilt =
                FindExtra({"electrical tilt", "electrical downtilt", "elec tilt", "e tilt"}, angle);
        }
        m_pattern = Find({"pattern", "antenna pattern", "pattern file", "antenna file", "msi"});
    }

    /**
     * \param column any column
     * \return whether the current row has something there
     */
    bool IsGiven(const Column& column) const
    {
        return column && !m_table.IsEmpty(column->index);
    }

    /**
     * Warn of a cell that the site must do without, once for each column.
     * \param column the cell's column
     * \param problem what is wrong, and the fix
     */
    void SetAside(std::size_t column, const std::string& problem)
    {
        if (m_warnedOf.insert(column).second)
        {
            Warn(Concat(m_table.GetName(),
                        ", line ",
                        m_table.GetLine(),
                        ": ",
                        QuoteCell(m_table.GetText(column)),
                        " in ",
                        QuoteCell(m_table.GetColumns()[column].title),
                        " is not used, nor any like it below: ",
                        problem));
        }
    }

    /**
     * \param column a column of angles that a site can do without
     * \param limits the values that make sense
     * \return the current row's angle, if it has one that does
     */
    std::optional<double> ReadExtraAngle(const Column& column, const Limits& limits)
    {
        const auto angle = IsGiven(column) ? m_table.GetOptionalNumber(*column) : std::nullopt;
        if (angle && limits.Contains(*angle))
        {
            return angle;
        }
        if (IsGiven(column))
        {
            SetAside(column->index, Concat("give ", limits.min, " to ", limits.max, " degrees"));
        }
        return std::nullopt;
    }

    /** \param site gets the current row's pattern, vertical beamwidth and tilt */
    void ReadAntenna(Site& site)
    {
        if (m_pattern && !m_table.IsEmpty(*m_pattern))
        {
            const std::string name = m_table.GetText(*m_pattern);
            const auto known = m_patterns.find(name);
            site.pattern =
                known != m_patterns.end()
                    ? known->second
                    : m_patterns.emplace(name, OpenPattern(name, site.pattern)).first->second;
        }
        site.verticalBeamwidth =
            ReadExtraAngle(m_verticalBeamwidth, BEAMWIDTH_LIMITS).value_or(site.verticalBeamwidth);
        site.tilt = ReadExtraAngle(m_tilt, {-90, 90}).value_or(site.tilt);
        const auto electrical = ReadExtraAngle(m_electricalTilt, {-90, 90});
        if (electrical && !site.pattern)
        {
            site.tilt += *electrical;
        }
        else if (electrical && std::abs(*electrical - site.pattern->GetElectricalTilt()) > 1.5)
        {
            SetAside(m_electricalTilt->index,
                     Concat("the pattern has its own electrical tilt of ",
                            site.pattern->GetElectricalTilt(),
                            " degrees; name the maker's file for this tilt"));
        }
    }

    /**
     * \param name a cell of the column of patterns
     * \param usual the pattern of a site whose cell is not used
     * \return the pattern in that file, which is looked for beside the table first
     */
    std::optional<AntennaPattern> OpenPattern(std::string name,
                                              const std::optional<AntennaPattern>& usual)
    {
        namespace fs = std::filesystem;
        std::replace(name.begin(), name.end(), '\\', '/');
        const fs::path beside = fs::path(m_table.GetName()).parent_path() / name;
        for (const std::string& path : {beside.string(), beside.string() + ".msi", name})
        {
            if (std::error_code ignored; fs::is_regular_file(path, ignored))
            {
                return AntennaPattern::Read(path);
            }
        }
        if (std::set<std::string>{".msi", ".pln", ".txt"}.count(GetExtension(name)) > 0)
        {
            Refuse(m_table.GetName(),
                   ", line ",
                   m_table.GetLine(),
                   ": there is no pattern file ",
                   Quote(beside.string()),
                   "; give its path from the table's folder");
        }
        // Many tables have a word or a type's name here.
        if (std::set<std::string>{"", "none", "omni", "isotropic"}.count(FoldName(name)) == 0)
        {
            SetAside(*m_pattern, "no such file is beside the table; name an MSI file");
            return usual;
        }
        return std::nullopt;
    }

    /** \param site gets the current row's frequency */
    void ReadFrequency(Site& site)
    {
        if (!IsGiven(m_frequency))
        {
            return;
        }
        double hertz = m_table.GetOptionalNumber(*m_frequency).value_or(0);
        // With no unit, 1800 can only be MHz, but 28 may be MHz or GHz.
        hertz *= !m_table.HasUnit(m_frequency->index) && hertz >= 100 && hertz < 1e5 ? 1e6 : 1;
        if (CARRIER_LIMITS.Contains(hertz))
        {
            site.frequency = hertz;
        }
        else
        {
            SetAside(m_frequency->index,
                     "give one carrier frequency, and end the column's name with (MHz) or (GHz)");
        }
    }

    TableReader& m_table;                 //!< The table
    std::vector<bool> m_used;             //!< For each column, whether it has been found
    std::set<std::size_t> m_warnedOf;     //!< The columns that SetAside() has named
    bool m_geographic{false};             //!< Whether a position is a longitude and a latitude
    std::optional<double> m_overRadiated; //!< If the power is EIRP or ERP: EIRP less it (dB)
    std::optional<std::size_t> m_name;    //!< The site's name
    std::optional<std::size_t> m_pattern; //!< Its pattern's file
    Column m_east;                        //!< x, or the longitude
    Column m_north;                       //!< y, or the latitude
    Column m_height;                      //!< The antenna's height
    Column m_power;                       //!< The power fed to it, or radiated
    Column m_gain;                        //!< Its gain
    Column m_azimuth;                     //!< Where it points
    Column m_beamwidth;                   //!< Its horizontal width
    Column m_verticalBeamwidth;           //!< Its vertical width
    Column m_tilt;                        //!< Its tilt, or the mechanical part
    Column m_electricalTilt;              //!< The other part
    Column m_frequency;                   //!< The carrier

    std::map<std::string, std::optional<AntennaPattern>> m_patterns; //!< Those seen, by their cells
};

} // namespace

std::vector<Site>
ReadSiteTable(TableReader& table, const Site& usual)
{
    SiteTable reader(table);
    std::vector<Site> sites;
    while (table.NextRow())
    {
        if (auto site = reader.ReadRow(usual))
        {
            sites.push_back(std::move(*site));
        }
        if (sites.size() > MOST_SITES)
        {
            Refuse(table.GetName(),
                   ": has more than ",
                   MOST_SITES,
                   " sites; keep those near the map");
        }
    }
    if (sites.empty())
    {
        Refuse(table.CountUnusableRows() > 0
                   ? table.DescribeUnusableRows() + "; no site is left"
                   : table.GetName() + ": has no site; add a row for each");
    }
    table.WarnOfUnusableRows();
    reader.WarnOfDegrees(sites);
    return sites;
}

} // namespace ns3::pathloss::detail
