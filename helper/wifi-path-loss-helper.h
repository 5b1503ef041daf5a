// SPDX-License-Identifier: GPL-2.0-only

#ifndef WIFI_PATH_LOSS_HELPER_H
#define WIFI_PATH_LOSS_HELPER_H

#include "path-loss-helper.h"

#include "ns3/net-device-container.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * Attaches a chain of loss models to the channels of Wi-Fi devices, with Yans or spectrum PHYs.
 *
 * \code
 * WifiPathLossHelper pathLoss;
 * pathLoss.SetModel("ItuIndoorOffice");
 * pathLoss.EnableShadowing();
 * pathLoss.Install(devices);
 * \endcode
 *
 * Rooms and floors are its usual case, so its shadowing has SigmaDistance=10 and
 * BaseHeightCounts=true unless it is given other values.
 */
class WifiPathLossHelper : public PathLossHelper
{
  public:
    WifiPathLossHelper();

    using PathLossHelper::Install;

    /**
     * Give each channel of the devices a chain in place of its loss. Its delay and fading stay.
     *
     * Each link gets the carrier that its transmitter is on at that moment, unless this helper was
     * given a Frequency. By the start of the simulation the unmarked nodes on those channels are
     * marked: access points as bases, and stations, ad hoc and mesh nodes as terminals.
     *
     * \param devices what WifiHelper::Install() or MeshHelper::Install() returned
     */
    void Install(const NetDeviceContainer& devices) const;
};

} // namespace ns3

#endif // WIFI_PATH_LOSS_HELPER_H
