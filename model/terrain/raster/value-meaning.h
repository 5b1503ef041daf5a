// SPDX-License-Identifier: GPL-2.0-only

#ifndef VALUE_MEANING_H
#define VALUE_MEANING_H

#include <optional>
#include <string>

namespace ns3::pathloss::detail
{

constexpr double INTERNATIONAL_FOOT = 0.3048;    //!< In metres
constexpr double US_SURVEY_FOOT = 1200.0 / 3937; //!< In metres

/**
 * \ingroup pathloss
 * What a raster says of its values.
 */
struct ValueMeaning
{
    double scale{1};     //!< A height is a stored value times this, plus the offset
    double offset{0};    //!< See scale
    std::string unit{};  //!< Of the heights, as the file spells it, or empty
    bool isBytes{false}; //!< Whether they are stored as 0 to 255, as a picture's are
    bool isDepth{false}; //!< Whether they count downwards

    /// \return the metres in the unit; 1 if there is none, and nothing if it is not known
    std::optional<double> GetMetresPerUnit() const;
};

} // namespace ns3::pathloss::detail

#endif // VALUE_MEANING_H
