// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-drive-antenna.h"

#include "log/pathloss-drive-samples.h"
#include "pathloss-drive-rays.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <functional>

namespace ns3::pathloss
{

using namespace detail;

DriveAntenna
TakeOutAntenna(DriveTest& test, const LinkSetting& setting, DriveAntenna antenna)
{
    const RayFinder rays(test, setting);
    rays.Check(antenna);
    if (LacksAzimuth(antenna))
    {
        Refuse("the antenna has a horizontal beam; give its azimuth, or have that found");
    }
    antenna = CompleteAntenna(antenna);
    auto& samples = test.samples;
    const auto end = antenna.azimuth
                         ? std::remove_if(samples.begin(), samples.end(), std::not_fn(HasPlace))
                         : samples.end();
    if (const auto dropped = static_cast<std::size_t>(samples.end() - end); dropped > 0)
    {
        Warn(Concat(dropped,
                    " rows have no coordinates, so the antenna's gain towards them is not "
                    "known, and they are not used"));
        test.unusableRows += dropped;
        samples.erase(end, samples.end());
    }
    const AimedPattern pattern(antenna);
    for (auto& sample : samples)
    {
        const double loss = pattern.GetLoss(rays.Find(sample));
        sample.loss -= loss;
        sample.removed += static_cast<float>(loss);
    }
    return antenna;
}

} // namespace ns3::pathloss
