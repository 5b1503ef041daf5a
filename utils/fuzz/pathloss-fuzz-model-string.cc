// SPDX-License-Identifier: GPL-2.0-only

// libFuzzer target: any text either makes a loss model or is refused with a pathloss::Error.

#include "../../model/chain/pathloss-chain-making.h"
#include "pathloss-fuzz.h"

#include "ns3/clutter-propagation-loss-model.h"
#include "ns3/path-loss-model.h"

#include <cmath>

using namespace ns3;
using namespace ns3::pathloss::detail;

namespace
{

void
MakeModel(std::string_view text)
{
    if (text.find("File") != std::string_view::npos)
    {
        return; // It would open whatever path the fuzzer made up
    }
    const auto model = CreateChain(text);
    if (const auto ours = DynamicCast<PathLossModel>(model))
    {
        const double loss = ours->GetLossAndSigma(1000).loss;
        Require(std::isfinite(loss) &&
                (loss >= 0 || DynamicCast<ClutterPropagationLossModel>(ours)));
    }
    model->Dispose();
}

} // namespace

extern "C" int
LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    return TryInput(data, size, MakeModel);
}
