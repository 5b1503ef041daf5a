// SPDX-License-Identifier: GPL-2.0-only

#ifndef LONGLEY_RICE_PROPAGATION_LOSS_MODEL_H
#define LONGLEY_RICE_PROPAGATION_LOSS_MODEL_H

#include "ns3/pathloss-p452.h"
#include "ns3/terrain-propagation-loss-model.h"

#include <memory>

namespace ns3
{

namespace pathloss::detail::itm
{
struct Setup;
struct Result;
} // namespace pathloss::detail::itm

/**
 * \ingroup pathloss
 * Longley and Rice's Irregular Terrain Model (ITM), version 1.2.2, along a profile of the bare
 * ground or for an area of known irregularity. It has no buildings, trees, gases or rain.
 *
 * The loss is the one that is not exceeded for TimePercent of the time, at LocationPercent of the
 * locations, in SituationPercent of the situations. The method's own warnings are range reports.
 */
class LongleyRicePropagationLossModel : public TerrainPropagationLossModel
{
  public:
    /// The Mode attribute.
    enum Mode
    {
        POINT_TO_POINT, //!< From the profile between the antennas
        AREA,           //!< From TerrainIrregularity and the siting
    };

    /// The Climate attribute, with the method's numbers.
    enum Climate
    {
        EQUATORIAL = 1,
        CONTINENTAL_SUBTROPICAL,
        MARITIME_SUBTROPICAL,
        DESERT,
        CONTINENTAL_TEMPERATE,
        MARITIME_TEMPERATE_LAND,
        MARITIME_TEMPERATE_SEA,
    };

    /// The Variability attribute, with the method's numbers.
    enum Variability
    {
        SINGLE_MESSAGE, //!< SituationPercent covers time and location too
        ACCIDENTAL,     //!< SituationPercent covers location too
        MOBILE,         //!< TimePercent covers location too
        BROADCAST,      //!< Each percentage stands by itself
    };

    /// The LocationVariability attribute.
    enum LocationVariability
    {
        LOCATION_AUTO, //!< On for an area, and off along a profile
        LOCATION_ON,   //!< The loss varies between locations
        LOCATION_OFF,  //!< Both ends are at known places
    };

    /// The BaseSiting and TerminalSiting attributes, with the method's numbers.
    enum Siting
    {
        RANDOM,       //!< Anywhere
        CAREFUL,      //!< On high ground
        VERY_CAREFUL, //!< On the best high ground
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    LongleyRicePropagationLossModel();
    ~LongleyRicePropagationLossModel() override;

  private:
    void Prepare() override;
    double GetPathLoss(const pathloss::TerrainPath& path) const override;

    bool NeedsLatitude() const override
    {
        return false;
    }

    /// Warn of a setting that the others leave without effect.
    void WarnOfIdleSettings();

    /** \param result a path's, whose quantities are checked as the method's warnings ask */
    void CheckResult(const pathloss::detail::itm::Result& result) const;

    Mode m_mode{};                               //!< The Mode attribute
    pathloss::Polarization m_polarization{};     //!< The Polarization attribute
    double m_permittivity{};                     //!< The GroundPermittivity attribute
    double m_conductivity{};                     //!< The GroundConductivity attribute (S/m)
    double m_n0{};                               //!< The N0 attribute
    Climate m_climate{CONTINENTAL_TEMPERATE};    //!< The Climate attribute
    double m_timePercent{};                      //!< The TimePercent attribute
    double m_locationPercent{};                  //!< The LocationPercent attribute
    double m_situationPercent{};                 //!< The SituationPercent attribute
    Variability m_variability{};                 //!< The Variability attribute
    LocationVariability m_locationVariability{}; //!< The LocationVariability attribute
    bool m_situationVariability{};               //!< The SituationVariability attribute
    double m_irregularity{};                     //!< The TerrainIrregularity attribute (m)
    Siting m_baseSiting{};                       //!< The BaseSiting attribute
    Siting m_terminalSiting{};                   //!< The TerminalSiting attribute

    std::unique_ptr<const pathloss::detail::itm::Setup> m_setup; //!< What every link shares
    unsigned m_toldOfIdle{0}; //!< A bit for each idle setting that has been warned of
};

} // namespace ns3

#endif // LONGLEY_RICE_PROPAGATION_LOSS_MODEL_H
