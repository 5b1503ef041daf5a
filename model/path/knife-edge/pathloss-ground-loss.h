// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_GROUND_LOSS_H
#define PATHLOSS_GROUND_LOSS_H

#include "pathloss-diffraction.h"

#include "ns3/pathloss-ranges.h"

// Knife edges have no term for the loss of a wave that runs close over level ground.

namespace ns3::pathloss::detail
{

/// The methods differ by this much among themselves over hills, so less is not worth a word (dB).
constexpr double MAX_MISSED_GROUND_LOSS = 10;

/// The values of FindMissedGroundLoss() at which knife edges are suitable.
constexpr Range MISSED_GROUND_LOSSES{-INFINITY, MAX_MISSED_GROUND_LOSS};

/// What OutOfRange is told of the others.
constexpr Ranged MISSED_GROUND_LOSS{"missing ground loss",
                                    Unit::DECIBEL,
                                    /* mayAbort */ false,
                                    " Knife edges suit hills, and give too little loss over level "
                                    "ground: there choose ItuR1812, LongleyRice or ItuR452."};

/**
 * \param profile a sound profile with an inner point
 * \param parameters a sound link
 * \param excess a method's loss over free space (dB)
 * \return how much more the smooth earth under the path costs by ITU-R P.452 (dB); where that is
 *         within MISSED_GROUND_LOSSES, perhaps only an upper bound
 */
double FindMissedGroundLoss(const PathProfile& profile,
                            const DiffractionParameters& parameters,
                            double excess);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_GROUND_LOSS_H
