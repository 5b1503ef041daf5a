// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-drive-rays.h"

#include "log/pathloss-drive-samples.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-math.h"

namespace ns3::pathloss::detail
{

DriveAntenna
CompleteAntenna(DriveAntenna antenna)
{
    constexpr double USUAL_BEAMWIDTH = 65;         // Of a macro cell's sector, in degrees
    constexpr double USUAL_VERTICAL_BEAMWIDTH = 7; // Likewise
    if (antenna.azimuth && !antenna.pattern)
    {
        antenna.beamwidth = antenna.beamwidth.value_or(USUAL_BEAMWIDTH);
    }
    if (antenna.tilt && !antenna.pattern)
    {
        antenna.verticalBeamwidth = antenna.verticalBeamwidth.value_or(USUAL_VERTICAL_BEAMWIDTH);
    }
    return antenna;
}

bool
LacksAzimuth(const DriveAntenna& antenna)
{
    constexpr double NONE = AntennaPattern::ALL_ROUND;
    return !antenna.azimuth && (antenna.pattern ? antenna.pattern->IsDirectional()
                                                : antenna.beamwidth.value_or(NONE) != NONE);
}

AimedPattern::AimedPattern(const DriveAntenna& antenna)
    : m_pattern(antenna.pattern.value_or(AntennaPattern())),
      m_aim{antenna.azimuth.value_or(0), antenna.tilt.value_or(0)}
{
    constexpr double NONE = AntennaPattern::ALL_ROUND;
    if (!antenna.pattern)
    {
        m_pattern = AntennaPattern::Parabolic(antenna.azimuth ? *antenna.beamwidth : NONE,
                                              antenna.verticalBeamwidth.value_or(NONE));
    }
    m_peak = m_pattern.GetPeakGain();
}

double
AimedPattern::GetLoss(const AntennaPattern::Direction& towards) const
{
    return m_peak - m_pattern.GetGain(towards, m_aim);
}

RayFinder::RayFinder(const DriveTest& test, const LinkSetting& setting)
    : m_hasSite(test.site.has_value())
{
    if (setting.baseHeight && setting.terminalHeight)
    {
        m_rise = *setting.baseHeight - *setting.terminalHeight;
    }
    if (m_rise && !test.terrainFile.empty())
    {
        m_ground.emplace(test);
    }
}

bool
RayFinder::HasBearings() const
{
    return m_hasSite;
}

bool
RayFinder::HasElevations() const
{
    return m_rise.has_value();
}

void
RayFinder::Check(const DriveAntenna& antenna) const
{
    if (antenna.pattern && (antenna.beamwidth || antenna.verticalBeamwidth))
    {
        Refuse("the antenna's pattern has its own beamwidths; give the one or the others");
    }
    if (antenna.azimuth && !HasBearings())
    {
        Refuse("the antenna's azimuth needs the place of one base, and coordinates in the "
               "rows; give the site");
    }
    if ((antenna.tilt || antenna.verticalBeamwidth || antenna.pattern) && !HasElevations())
    {
        Refuse("the antenna's vertical pattern needs the heights of the base and the terminal; "
               "give both");
    }
    CheckLimits("the antenna's azimuth", antenna.azimuth.value_or(0), Unit::DEGREE, {-360, 360});
    CheckLimits("the antenna's tilt", antenna.tilt.value_or(0), Unit::DEGREE, {-90, 90});
}

AntennaPattern::Direction
RayFinder::Find(const DriveTest::Sample& sample) const
{
    const bool placed = m_hasSite && HasPlace(sample);
    const double rise = m_rise.value_or(0);
    const double ground = std::sqrt(std::max(0.0, Square(sample.distance) - Square(rise)));
    const double drop = rise + (m_ground && placed ? m_ground->GetDrop(sample) : 0);
    return {placed ? GetBearing(sample) : 0, -std::atan2(drop, ground) * 180 / PI};
}

} // namespace ns3::pathloss::detail
