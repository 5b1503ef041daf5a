// SPDX-License-Identifier: GPL-2.0-only

#include "model-options.h"

namespace ns3::pathloss::program
{

namespace
{

/**
 * \param arguments what the user gave
 * \return the loss and sigma at each distance
 */
Report
RunLoss(const Arguments& arguments)
{
    const std::vector<double> distances = arguments.GetLengths("distance");
    ModelProbe probe = MakeProbe(arguments, arguments.GetText("model"));
    Report::Table table{"losses", {"distance_m", "loss_db", "sigma_db"}, {}};
    for (const double distance : distances)
    {
        const ModelProbe::Sample sample = probe.GetSample(distance);
        table.rows.push_back({{distance, 1}, sample.loss, sample.sigma});
    }
    WarnIfOneDraw(probe);

    Report report;
    report.AddTable(std::move(table));
    return report;
}

/// The loss command.
const Registration g_loss({
    "loss",
    "",
    "Give a model's loss and shadowing sigma at one distance or several",
    "loss --model='Erceg[Terrain=B]' --frequency=3.5GHz --base=30 --terminal=2 --distance=1km",
    WithLinkOptions({
        {"model", "MODEL", "A model's name, with optional [Attribute=value|...]", "Erceg"},
        {"distance",
         "M,...",
         "The 3D distance between the antennas, or a list of them",
         "",
         Option::Use::REPEATED},
    }),
    &RunLoss,
});

} // namespace

} // namespace ns3::pathloss::program
