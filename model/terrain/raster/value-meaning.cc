// SPDX-License-Identifier: GPL-2.0-only

#include "value-meaning.h"

#include "../../support/pathloss-text.h"

#include "ns3/pathloss-quantity.h"

#include <algorithm>
#include <cctype>
#include <map>

namespace ns3::pathloss::detail
{

std::optional<double>
ValueMeaning::GetMetresPerUnit() const
{
    // What rasters say beside the usual names
    static const std::map<std::string, double> units{{"", 1},
                                                     {"masl", 1},
                                                     {"mamsl", 1},
                                                     {"dm", 0.1},
                                                     {"centimetre", 0.01},
                                                     {"f", INTERNATIONAL_FOOT},
                                                     {"internationalfoot", INTERNATIONAL_FOOT},
                                                     {"usft", US_SURVEY_FOOT},
                                                     {"ftus", US_SURVEY_FOOT},
                                                     {"footus", US_SURVEY_FOOT},
                                                     {"ussurveyfoot", US_SURVEY_FOOT},
                                                     {"ussurveyfeet", US_SURVEY_FOOT}};

    std::string name = ToLowerCase(unit);
    const auto isMark = [](unsigned char c) { return !std::isalnum(c); };
    name.erase(std::remove_if(name.begin(), name.end(), isMark), name.end());
    if (const NamedUnit* usual = FindUnit(name); usual && usual->dimension == Dimension::LENGTH)
    {
        return usual->factor;
    }
    const auto known = units.find(name);
    return known == units.end() ? std::nullopt : std::optional(known->second);
}

} // namespace ns3::pathloss::detail
