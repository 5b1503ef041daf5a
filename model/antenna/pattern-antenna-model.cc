// SPDX-License-Identifier: GPL-2.0-only

#include "pattern-antenna-model.h"

#include "pathloss-msi-file.h"

#include <cmath>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(PatternAntennaModel);

TypeId
PatternAntennaModel::GetTypeId()
{
    using Model = PatternAntennaModel;
    static TypeId tid =
        Attributes(TypeId("ns3::PatternAntennaModel")
                       .SetParent<AntennaModel>()
                       .SetGroupName("PathLoss")
                       .AddConstructor<Model>())
            .Text("File",
                  "An MSI (Planet) file. Without one, the two beamwidths give a parabolic beam.",
                  &Model::m_file)
            .Number("Azimuth",
                    "Where the antenna points, in degrees clockwise from the y axis (north).",
                    &Model::m_azimuth,
                    0,
                    Unit::DEGREE,
                    {-720, 720})
            .Number("Tilt",
                    "How far the antenna points below the horizon, in degrees.",
                    &Model::m_tilt,
                    0,
                    Unit::DEGREE,
                    {-90, 90})
            .Number("Gain",
                    "The gain at the peak, in dBi. With a File, 0 means the gain that it states.",
                    &Model::m_gain,
                    0,
                    Unit::DECIBEL,
                    {-100, 100})
            .Number("Beamwidth",
                    "The horizontal width between the 3 dB points, in degrees. 360 means no beam.",
                    &Model::m_beamwidth,
                    65,
                    Unit::DEGREE,
                    BEAMWIDTH_LIMITS)
            .Number("VerticalBeamwidth",
                    "The vertical width between the 3 dB points, in degrees. 360 means no beam.",
                    &Model::m_verticalBeamwidth,
                    AntennaPattern::ALL_ROUND,
                    Unit::DEGREE,
                    BEAMWIDTH_LIMITS);
    return tid;
}

void
PatternAntennaModel::NotifyAttributeChanged()
{
    if (m_file.empty())
    {
        m_pattern = AntennaPattern::Parabolic(m_beamwidth, m_verticalBeamwidth);
    }
    else if (m_file != m_pattern.GetFile())
    {
        m_pattern = AntennaPattern::Read(m_file);
    }
}

double
PatternAntennaModel::GetGainDb(Angles angles)
{
    // ns-3's angles run anticlockwise from the x axis, and down from the zenith. Between two nodes
    // at one point they are not numbers.
    const auto convert = [](double angle) {
        return std::isnan(angle) ? 0 : 90 - RadiansToDegrees(angle);
    };
    const double gain =
        m_pattern.GetGain({convert(angles.GetAzimuth()), convert(angles.GetInclination())},
                          {m_azimuth, m_tilt});
    return m_gain == 0 ? gain : gain - m_pattern.GetPeakGain() + m_gain;
}

} // namespace ns3
