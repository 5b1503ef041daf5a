// SPDX-License-Identifier: GPL-2.0-only

#ifndef WIMAX_PATH_LOSS_HELPER_H
#define WIMAX_PATH_LOSS_HELPER_H

#include "path-loss-helper.h"

#include "ns3/net-device-container.h"

#include <type_traits>

namespace ns3
{

/**
 * \ingroup pathloss
 * Attaches a chain of loss models to a WiMAX network, and makes its loss take effect.
 *
 * \code
 * WimaxPathLossHelper pathLoss;
 * pathLoss.SetModel("ns3::ErcegPropagationLossModel", "Frequency", DoubleValue(3.5e9));
 * pathLoss.EnableShadowing();
 * pathLoss.Install(devices);
 * \endcode
 *
 * The carrier frequency is the model's. The WiMAX PHY's own is not used.
 */
class WimaxPathLossHelper : public PathLossHelper
{
  public:
    using PathLossHelper::Install;

    /**
     * Give a new chain to each channel that the devices are on.
     *
     * This holds for every device of those channels, later ones too: its block errors are switched
     * on, and its node, if unmarked, becomes a base, a terminal or (with both kinds of device) a
     * relay. Subscriber stations do not hear one another.
     *
     * \param devices WiMAX devices, from any overload of WimaxHelper::Install()
     */
    void Install(const NetDeviceContainer& devices) const;

    /**
     * Give a new chain to the channel that one device is on.
     * \param device a WiMAX device
     */
    template <typename Device, typename = std::enable_if_t<std::is_base_of_v<NetDevice, Device>>>
    void Install(Ptr<Device> device) const
    {
        Install(NetDeviceContainer(device));
    }

    /**
     * SimpleOfdmWimaxPhy puts the noise floor 30 dB too low: at -129 dBm for 10 MHz and a noise
     * figure of 5 dB, where -99 dBm is right. Install() corrects that unless it is told not to.
     * \param correct whether later calls of Install() correct it
     */
    void SetNoiseCorrection(bool correct);

    /**
     * \param device a device of a channel that Install() was called for
     * \return the channel's chain, for which ns-3 has no getter
     */
    static Ptr<PropagationLossModel> GetModel(Ptr<NetDevice> device);

  private:
    bool m_correctNoise{true}; //!< From SetNoiseCorrection()
};

} // namespace ns3

#endif // WIMAX_PATH_LOSS_HELPER_H
