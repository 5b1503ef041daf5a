// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-explanation.h"

#include "../support/pathloss-text.h"
#include "pathloss-chain.h"

namespace ns3::pathloss
{

using namespace detail;

Explanation
Explain(Ptr<PropagationLossModel> chain, Ptr<MobilityModel> a, Ptr<MobilityModel> b)
{
    if (!chain)
    {
        Refuse("pathloss::Explain() was given a null chain. Give it the channel's loss model.");
    }
    const auto [from, to] = GetEnds(*chain, a, b);
    CheckPositions(*chain, from.position, to.position);
    Signal signal;
    signal.isReal = false;
    return Chain(chain).Explain(signal, from, to);
}

std::ostream&
operator<<(std::ostream& stream, const Explanation& explanation)
{
    const auto print = [&stream](std::string name, const std::string& value) {
        name.resize(std::max<std::size_t>(name.size() + 1, 16), ' ');
        stream << name << value << '\n';
    };
    print("model", explanation.model.empty() ? "none" : explanation.model);
    if (explanation.frequency)
    {
        print("frequency", FormatQuantity(*explanation.frequency, Unit::HERTZ));
    }
    print("distance", FormatQuantity(explanation.distance, Unit::METRE));
    print("base height", FormatQuantity(explanation.baseHeight, Unit::METRE));
    print("terminal height", FormatQuantity(explanation.terminalHeight, Unit::METRE));
    if (explanation.lineOfSight)
    {
        print("condition", *explanation.lineOfSight ? "LOS" : "NLOS");
    }
    for (const auto& [name, loss] : {std::pair{"median", explanation.median},
                                     {"walls", explanation.walls},
                                     {"added", explanation.added},
                                     {"shadowing", explanation.shadowing},
                                     {"total", explanation.total}})
    {
        print(name, FormatFixed(loss, 2) + " dB");
    }
    for (const RangeViolation& violation : explanation.outOfRange)
    {
        print("out of range",
              Concat(violation.quantity,
                     " ",
                     violation.value,
                     " (range: ",
                     FormatRange(violation.range, Unit::NONE),
                     ")"));
    }
    for (const std::string& model : explanation.leftOut)
    {
        print("left out", model);
    }
    return stream;
}

} // namespace ns3::pathloss
