// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_RANGE_TALLY_H
#define PATHLOSS_RANGE_TALLY_H

#include "pathloss-ranges.h"

#include "ns3/object.h"

#include <array>
#include <cstdint>
#include <vector>

/**
 * \file
 * \ingroup pathloss
 * How often, and how far, a run left the models' ranges. It is summed up when the run ends.
 */

namespace ns3::pathloss::detail
{

/// How far under free space an empirical loss may lie, in dB: a reflection can double the field.
inline constexpr double PLAUSIBLE_GAIN = 6;

/// How far a loss lies under free space.
inline constexpr Ranged UNDER_FREE_SPACE{"loss under free space", Unit::DECIBEL, false};

/// What has been seen of one quantity outside its range.
struct Tally
{
    Ranged quantity;                       //!< What it is
    uint64_t count{0};                     //!< In how many evaluations it was outside
    uint64_t lastWasOutside{0};            //!< 1 if it was in the last one, else 0
    Range worst{Range().max, Range().min}; //!< The least value under, and the greatest over
    Range limit{};                         //!< The ends of the range that those two passed
    bool told{false};                      //!< Whether it has been warned of
};

/// The tallies of one model object. Those of one class are added up for the summary.
class Tallies
{
  public:
    /** \param model the model, for its name */
    explicit Tallies(const Object& model);
    ~Tallies();

    Tallies(const Tallies&) = delete;
    Tallies& operator=(const Tallies&) = delete;

    /// Count one evaluation.
    void CountEvaluation()
    {
        if (evaluations++ == 0)
        {
            Enlist();
        }
    }

    /**
     * \param quantity one of the model's own
     * \return its tally, which is added if it is new
     */
    Tally& Obtain(const Ranged& quantity);

    /// The quantities that every link has
    std::array<Tally, 4> common{{{FREQUENCY}, {BASE_HEIGHT}, {TERMINAL_HEIGHT}, {DISTANCE}}};
    uint64_t evaluations{0}; //!< How many there have been in this simulation
    bool isSummarised{true}; //!< Whether they count for the summary

  private:
    /// Enter these tallies for the summary.
    void Enlist();

    /// Add these tallies to those of their class, and start again. The list must be locked.
    void HandIn();

    /// Print the summary, and start again.
    static void Summarise();

    const Object& m_model;    //!< The model
    std::string m_name;       //!< Its class, which ns-3 may have forgotten by the exit
    std::vector<Tally> m_own; //!< The model's own quantities that have left their ranges
};

/**
 * \param value a value
 * \param unit its unit
 * \return it with three digits, and the unit
 */
std::string FormatWorst(double value, Unit unit);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_RANGE_TALLY_H
