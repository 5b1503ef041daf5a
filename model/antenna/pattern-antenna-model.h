// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATTERN_ANTENNA_MODEL_H
#define PATTERN_ANTENNA_MODEL_H

#include "pathloss-antenna-pattern.h"

#include "ns3/antenna-model.h"
#include "ns3/pathloss-attributes.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * The antenna of a site on a coverage map, for a simulation: a maker's MSI (Planet) file or a
 * parabolic beam, with an azimuth and a tilt.
 *
 * \code
 * lte->SetEnbAntennaModelType("ns3::PatternAntennaModel");
 * lte->SetEnbAntennaModelAttribute("File", StringValue("panel.msi"));
 * lte->SetEnbAntennaModelAttribute("Azimuth", DoubleValue(120));
 * \endcode
 */
class PatternAntennaModel : public AntennaModel, public pathloss::detail::Configurable
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    double GetGainDb(Angles angles) override;

  private:
    void NotifyAttributeChanged() override;

    std::string m_file;                 //!< The File attribute
    double m_azimuth{0};                //!< The Azimuth attribute (degrees)
    double m_tilt{0};                   //!< The Tilt attribute (degrees)
    double m_gain{0};                   //!< The Gain attribute (dBi)
    double m_beamwidth{65};             //!< The Beamwidth attribute (degrees)
    double m_verticalBeamwidth{360};    //!< The VerticalBeamwidth attribute (degrees)
    pathloss::AntennaPattern m_pattern; //!< What the attributes describe
};

} // namespace ns3

#endif // PATTERN_ANTENNA_MODEL_H
