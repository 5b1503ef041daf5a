// SPDX-License-Identifier: GPL-2.0-only

#ifndef BLAUNSTEIN_PROPAGATION_LOSS_MODEL_H
#define BLAUNSTEIN_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * Blaunstein's parametric model: the mean power among randomly placed buildings, from the direct
 * and ground rays and from single and double scattering.
 *
 * The printed equations are damaged, so this is a reconstruction. The manual lists each repair.
 */
class BlaunsteinPropagationLossModel : public PathLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    BlaunsteinPropagationLossModel();

  private:
    void Prepare() override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;

    /**
     * \param z a height in metres
     * \return P_h(z), the share of buildings that are taller
     */
    double GetShareAbove(double z) const;

    /**
     * \param z1 the lower antenna's height in metres
     * \param z2 the higher antenna's
     * \return F(z1, z2) / (z2 - z1), the mean of P_h between them
     */
    double GetMeanShareAbove(double z1, double z2) const;

    double m_density{};          //!< The BuildingDensity attribute, per square kilometre
    double m_wallLength{};       //!< The WallLength attribute, in metres
    double m_reflection{};       //!< The ReflectionCoefficient attribute
    double m_verticalLength{};   //!< The VerticalCorrelationLength attribute, in metres
    double m_horizontalLength{}; //!< The HorizontalCorrelationLength attribute, in metres
    double m_lowest{};           //!< The MinBuildingHeight attribute, in metres
    double m_highest{};          //!< The MaxBuildingHeight attribute, in metres
    double m_givenMean{};        //!< The MeanBuildingHeight attribute, in metres
    double m_givenExponent{};    //!< The HeightExponent attribute
    bool m_freeSpaceFloor{};     //!< The FreeSpaceFloor attribute
    double m_mean{};             //!< The mean height in use, in metres
    double m_exponent{};         //!< The n in use
};

} // namespace ns3

#endif // BLAUNSTEIN_PROPAGATION_LOSS_MODEL_H
