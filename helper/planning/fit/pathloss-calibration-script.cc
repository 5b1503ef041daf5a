// SPDX-License-Identifier: GPL-2.0-only

#include "../../../model/support/pathloss-text.h"
#include "pathloss-calibration.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>
#include <iomanip>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

/// The model that a calibration comes to, which both the string and the script spell out.
struct CalibratedModel
{
    std::string type;                                    //!< Its class
    std::string inner;                                   //!< Its Model attribute, if it has one
    std::vector<std::pair<std::string, double>> numbers; //!< Its other attributes
};

double
RoundForScript(double value)
{
    return std::round(value * 1e5) / 1e5;
}

/// Whether a calibration comes to any model.
bool
OffersModel(const Calibration& calibration)
{
    return calibration.lossAt1Km && (calibration.tuning || calibration.exponent > 0);
}

/// The tuned model, or the plain line as ns-3's LogDistance if none was tuned.
CalibratedModel
DescribeCalibrated(const Calibration& calibration)
{
    if (!calibration.tuning)
    {
        // ns-3's line is level closer in than its reference. So that is 1 m, unless a sample is
        // nearer, or the line would be a gain there.
        const auto getLoss = [&calibration](double distance) {
            return *calibration.lossAt1Km + 10 * calibration.exponent * std::log10(distance / 1e3);
        };
        const double noLoss = 1e3 * std::pow(10, -getLoss(1e3) / (10 * calibration.exponent));
        const double reference =
            std::min(std::max(1.0, std::ceil(noLoss)), calibration.minDistance);
        return {"ns3::LogDistancePropagationLossModel",
                "",
                {{"Exponent", RoundForScript(calibration.exponent)},
                 {"ReferenceDistance", reference},
                 {"ReferenceLoss", RoundForScript(getLoss(reference))}}};
    }
    const Calibration::Tuning& tuning = *calibration.tuning;
    return {"ns3::TunedPropagationLossModel",
            tuning.model,
            {{"Frequency", tuning.setting.frequency.value_or(0)},
             {"BaseHeight", tuning.setting.baseHeight.value_or(0)},
             {"TerminalHeight", tuning.setting.terminalHeight.value_or(0)},
             {"Offset", tuning.offset},
             {"Slope", tuning.slope},
             {"Sigma", tuning.sigma},
             {"MinDistance", calibration.minDistance},
             {"MaxDistance", calibration.maxDistance}}};
}

std::string
QuoteForCpp(std::string_view text)
{
    return Concat(std::quoted(ToPrintable(text)));
}

std::string
WriteNumberAttribute(const std::string& name, double value)
{
    return QuoteForCpp(name) + ", DoubleValue(" + FormatRounded(value) + ')';
}

} // namespace

std::string
GetModelString(const Calibration& calibration)
{
    if (!OffersModel(calibration))
    {
        return "";
    }
    const CalibratedModel model = DescribeCalibrated(calibration);
    std::vector<std::string> items(model.inner.empty() ? 0 : 1, "Model=" + model.inner);
    for (const auto& [name, value] : model.numbers)
    {
        items.push_back(name + '=' + FormatRounded(value));
    }
    return model.type + '[' + Join(items, "|") + ']';
}

std::string
GetLineString(const Calibration& calibration)
{
    Calibration line = calibration;
    line.tuning.reset();
    return GetModelString(line);
}

std::string
detail::GetScriptLines(const Calibration& calibration)
{
    if (!OffersModel(calibration))
    {
        return "";
    }
    const CalibratedModel model = DescribeCalibrated(calibration);
    std::vector<std::string> arguments{QuoteForCpp(model.type)};
    std::vector<std::string> shadowing;
    if (calibration.tuning)
    {
        arguments.push_back("\"Model\", StringValue(" + QuoteForCpp(model.inner) + ')');
    }
    else
    {
        shadowing.push_back(WriteNumberAttribute("Sigma", RoundForScript(calibration.sigma)));
    }
    for (const auto& [name, value] : model.numbers)
    {
        arguments.push_back(WriteNumberAttribute(name, value));
    }
    if (const auto distance = calibration.decorrelationDistance)
    {
        shadowing.push_back(WriteNumberAttribute("DecorrelationDistance", *distance));
    }
    return "PathLossHelper pathLoss; // or LtePathLossHelper, or WimaxPathLossHelper\n"
           "pathLoss.SetModel(" +
           Join(arguments, ",\n                  ") +
           ");\n"
           "// That is the median loss. To add the shadowing that was measured:\n"
           "// pathLoss.EnableShadowing(" +
           Join(shadowing, ", ") + ");\n";
}

} // namespace ns3::pathloss
