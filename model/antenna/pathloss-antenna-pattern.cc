// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-antenna-pattern.h"

#include "pathloss-msi-file.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-math.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

constexpr double PARABOLIC_FLOOR = 20; //!< The most that a parabolic pattern loses (dB)
constexpr double MOST_RIPPLE = 6;      //!< Of an omnidirectional antenna (dB)

/**
 * \param angle from the beam's axis (degrees)
 * \param beamwidth between the 3 dB points (degrees)
 * \return the attenuation in one plane, with no floor (dB)
 */
double
GetParabola(double angle, double beamwidth)
{
    return beamwidth == AntennaPattern::ALL_ROUND ? 0 : 12 * Square(angle / beamwidth);
}

} // namespace

/**
 * A pattern in three dimensions, made from a file's two cuts.
 *
 * The horizontal cut holds at the elevation of the main beam. Above and below it, the attenuation
 * changes as the vertical cut does: its front half ahead, its back half behind, a blend between.
 */
class AntennaPattern::Measured
{
  public:
    /** \param cuts what the file holds */
    explicit Measured(MsiFile cuts)
        : file(std::move(cuts))
    {
        // Makers scale the horizontal cut either to its own peak or to the antenna's.
        m_offset = std::min(0.0, file.vertical.GetLeast() - file.horizontal.GetLeast());

        for (int tenths = -900; tenths <= 900; ++tenths)
        {
            const double down = tenths / 10.0;
            const double more = file.vertical.At(down) - file.vertical.At(beam);
            beam = more < 0 || (more == 0 && std::abs(down) < std::abs(beam)) ? down : beam;
        }
        m_front = file.vertical.At(beam);
        // A null of the vertical cut just behind the beam must not lift all the rest of the back.
        m_back = std::min(file.vertical.At(180 - beam), file.horizontal.At(180) + m_offset);
    }

    /**
     * \param right degrees clockwise from the antenna's azimuth
     * \param elevation degrees above the horizon
     * \param tilt the mechanical tilt (degrees down)
     * \return the attenuation (dB)
     */
    double GetAttenuation(double right, double elevation, double tilt) const
    {
        double down = -elevation;
        if (tilt != 0)
        {
            // Turn the ray into the antenna's own axes.
            const double level = std::cos(elevation * RADIANS_PER_DEGREE);
            const double ahead = level * std::cos(right * RADIANS_PER_DEGREE);
            const double aside = level * std::sin(right * RADIANS_PER_DEGREE);
            const double up = std::sin(elevation * RADIANS_PER_DEGREE);
            const double cosine = std::cos(tilt * RADIANS_PER_DEGREE);
            const double sine = std::sin(tilt * RADIANS_PER_DEGREE);
            right = std::atan2(aside, ahead * cosine - up * sine) / RADIANS_PER_DEGREE;
            down =
                -std::asin(std::clamp(ahead * sine + up * cosine, -1.0, 1.0)) / RADIANS_PER_DEGREE;
        }
        const double frontShare = (1 + std::cos(right * RADIANS_PER_DEGREE)) / 2;
        return std::max(0.0,
                        file.horizontal.At(right) + m_offset +
                            frontShare * (file.vertical.At(down) - m_front) +
                            (1 - frontShare) * (file.vertical.At(180 - down) - m_back));
    }

    const MsiFile file; //!< The cuts
    double beam{0};     //!< How far the main beam is below the horizon (degrees)

  private:
    double m_offset; //!< Added to the horizontal cut, to bring it to the main beam (dB)
    double m_front;  //!< The vertical cut where it meets the horizontal one ahead (dB)
    double m_back;   //!< The same behind (dB)
};

AntennaPattern::AntennaPattern(MsiFile file)
    : m_measured(std::make_shared<const Measured>(std::move(file)))
{
}

AntennaPattern
AntennaPattern::Parabolic(double beamwidth, double verticalBeamwidth)
{
    CheckLimits("The horizontal beamwidth", beamwidth, Unit::DEGREE, BEAMWIDTH_LIMITS);
    CheckLimits("The vertical beamwidth", verticalBeamwidth, Unit::DEGREE, BEAMWIDTH_LIMITS);
    AntennaPattern pattern;
    pattern.m_beamwidth = beamwidth;
    pattern.m_verticalBeamwidth = verticalBeamwidth;
    return pattern;
}

AntennaPattern
AntennaPattern::Read(const std::string& path)
{
    return AntennaPattern(ReadMsiFile(TextSource(path)));
}

double
AntennaPattern::GetGain(const Direction& towards, const Aim& aim) const
{
    double right = towards.bearing - aim.azimuth;
    right -= 360 * std::floor(right / 360 + 0.5);
    if (m_measured)
    {
        return GetPeakGain() - m_measured->GetAttenuation(right, towards.elevation, aim.tilt);
    }
    return -std::min(GetParabola(right, m_beamwidth) +
                         GetParabola(towards.elevation + aim.tilt, m_verticalBeamwidth),
                     PARABOLIC_FLOOR);
}

double
AntennaPattern::GetPeakGain() const
{
    return m_measured ? m_measured->file.gain : 0;
}

std::string
AntennaPattern::GetFile() const
{
    return m_measured ? m_measured->file.name : "";
}

double
AntennaPattern::GetElectricalTilt() const
{
    return m_measured ? m_measured->beam : 0;
}

std::optional<double>
AntennaPattern::GetFrequency() const
{
    return m_measured ? m_measured->file.frequency : std::nullopt;
}

bool
AntennaPattern::IsDirectional() const
{
    if (!m_measured)
    {
        return m_beamwidth != ALL_ROUND;
    }
    const PatternCut& cut = m_measured->file.horizontal;
    return cut.GetMost() - cut.GetLeast() > MOST_RIPPLE;
}

} // namespace ns3::pathloss
