// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TRAITS_H
#define PATHLOSS_TRAITS_H

#include "ns3/propagation-loss-model.h"

#include <array>
#include <cstddef>
#include <optional>

namespace ns3::pathloss
{
struct Explanation;
}

namespace ns3::pathloss::detail
{

/// What a model contributes to a chain.
enum class Part
{
    MEDIAN,   //!< The whole median loss between two antennas
    ADDITION, //!< A loss on top of a median, such as a wall's
    OTHER,    //!< Fading, a cut-off, or the sum of the models inside it
    UNKNOWN,  //!< The model is another module's
};

/// The losses that some medians include, and that another model adds by itself.
enum Extra : std::size_t
{
    EXTRA_SHADOWING,
    EXTRA_WALLS,
    EXTRA_CLUTTER,
    EXTRA_HILLS,
    EXTRA_RAIN,
    EXTRA_COUNT, //!< How many there are
};

/// Each Extra.
inline constexpr std::array<Extra, EXTRA_COUNT> EXTRAS{EXTRA_SHADOWING,
                                                       EXTRA_WALLS,
                                                       EXTRA_CLUTTER,
                                                       EXTRA_HILLS,
                                                       EXTRA_RAIN};

/// What a model measures the antennas' heights from.
enum class Datum
{
    GROUND,    //!< The ground under each
    SEA_LEVEL, //!< The sea
    ANY,       //!< Either will do
};

/// What a chain needs to know of a model with its present attributes, be it ours or ns-3's.
struct Traits
{
    Part part; //!< What it contributes

    /// For each Extra that it includes, a sentence on how to leave that out; empty if the Extra is
    /// all that the model adds. Null for the others.
    std::array<const char*, EXTRA_COUNT> includes{};

    bool usesCarrier{true}; //!< Whether its Frequency attribute, if it has one, should be set
    double ownCarrier{0};   //!< If it ignores the carrier, the one in Hz that it holds for; else 0
    Datum datum{Datum::GROUND}; //!< Of its BaseHeight and TerminalHeight, if it has them, and of z

    /**
     * \param extra a loss
     * \param included whether the model includes it
     * \param remedy how to leave it out, if it is not all that the model adds
     * \return these traits with that loss
     */
    constexpr Traits With(Extra extra, bool included, const char* remedy = "") const
    {
        Traits traits = *this;
        traits.includes[extra] = included ? remedy : nullptr;
        return traits;
    }
};

/// A model that cannot be a LinkLossModel, and only hands each link to a chain of others.
class ChainFacade
{
  public:
    virtual ~ChainFacade() = default;

    /** \return the first model of that chain */
    virtual Ptr<PropagationLossModel> GetModel() const = 0;
};

/// A signal on its way through a chain.
struct Signal
{
    double power{0};       //!< In dBm
    double sigma{0};       //!< The shadowing's in dB, from the first model that reported one; or 0
    bool hasMedian{false}; //!< Whether it has passed a median
    Explanation* explanation{nullptr}; //!< Where each model is to note its part, or null
    bool isReal{true};                 //!< False if the link is only looked at: nothing may change
};

/// What the checks of a chain keep with each of this module's models.
struct ChainNotes
{
    std::array<bool, EXTRA_COUNT> included{}; //!< The losses that some model of its chain includes
    std::array<bool, EXTRA_COUNT> told{};     //!< Those that the user knows to count twice
    const void* checkedWith{nullptr};         //!< The head of the last chain that it was checked in
    bool isPlaced{false};     //!< Whether it has been seen on a channel, or serves a map or a curve
    bool hasFrequency{false}; //!< Whether anybody has set its Frequency
    std::optional<double> firstFrequency{}; //!< The one that it was made with, if not the default
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_TRAITS_H
