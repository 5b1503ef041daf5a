// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_ANTENNA_PATTERN_H
#define PATHLOSS_ANTENNA_PATTERN_H

#include <memory>
#include <optional>
#include <string>

namespace ns3::pathloss
{

namespace detail
{
struct MsiFile;
} // namespace detail

/**
 * \ingroup pathloss
 * How an antenna's gain depends on direction. A copy is cheap, and any thread may read one.
 *
 * \code
 * const auto sector = AntennaPattern::Parabolic(65, 7);
 * const double gain = sector.GetGain({130, -2}, {120, 4}); // -1.26 dB
 * \endcode
 */
class AntennaPattern
{
  public:
    /// Where a ray goes, as seen from the antenna.
    struct Direction
    {
        double bearing{0};   //!< Degrees clockwise from north
        double elevation{0}; //!< Degrees above the horizon, from -90 to 90
    };

    /// Where the antenna points.
    struct Aim
    {
        double azimuth{0}; //!< Degrees clockwise from north
        double tilt{0};    //!< Degrees below the horizon
    };

    /// The beamwidth of an antenna that radiates alike in every direction of a plane (degrees).
    static constexpr double ALL_ROUND = 360;

    /// An isotropic antenna.
    AntennaPattern() = default;

    /**
     * The pattern of 3GPP TR 36.814, with a peak of 0 dB. It loses 12 (angle / beamwidth)^2 dB in
     * each plane, and at most 20 dB in all. Its tilt is electrical: the same at every bearing.
     * \param beamwidth between the horizontal 3 dB points: 0.1 to 180 degrees, or ALL_ROUND
     * \param verticalBeamwidth the same in the vertical plane
     * \return the pattern
     */
    static AntennaPattern Parabolic(double beamwidth, double verticalBeamwidth = ALL_ROUND);

    /**
     * Read a maker's pattern. The file includes the electrical tilt, so the tilt of an Aim is
     * mechanical: it lowers the front of the pattern and raises the back.
     * \param path an MSI (Planet) file
     * \return the pattern
     */
    static AntennaPattern Read(const std::string& path);

    /** \param file what an MSI file holds */
    explicit AntennaPattern(detail::MsiFile file);

    /**
     * \param towards where the ray goes
     * \param aim where the antenna points
     * \return the gain along the ray (dBi)
     */
    double GetGain(const Direction& towards, const Aim& aim) const;

    /** \return the gain that a file states (dBi); 0 for any other pattern */
    double GetPeakGain() const;

    /** \return the file that it was read from; empty for any other pattern */
    std::string GetFile() const;

    /** \return how far a file's main beam is below the horizon (degrees); else 0 */
    double GetElectricalTilt() const;

    /** \return the frequency that a file states (Hz), if it states one */
    std::optional<double> GetFrequency() const;

    /** \return whether the gain varies by more than 6 dB around the horizon */
    bool IsDirectional() const;

  private:
    class Measured;

    double m_beamwidth{ALL_ROUND};              //!< Of a parabolic pattern (degrees)
    double m_verticalBeamwidth{ALL_ROUND};      //!< Of a parabolic pattern (degrees)
    std::shared_ptr<const Measured> m_measured; //!< A file's pattern; null for a parabolic one
};

} // namespace ns3::pathloss

#endif // PATHLOSS_ANTENNA_PATTERN_H
