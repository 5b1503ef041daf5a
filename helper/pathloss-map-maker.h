// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MAP_MAKER_H
#define PATHLOSS_MAP_MAKER_H

#include "path-loss-helper.h"

namespace ns3::pathloss::detail
{

/// Makes a helper's chains for maps, and leaves the helper and the user's objects as they were.
struct MapMaker
{
    /**
     * \param models a helper
     * \param base the node of a site, which chooses the class of its links; or null
     * \param siteFrequency the site's own carrier in Hz, which overrules any other
     * \return a new chain, with the carrier of the helper's devices if it was given none
     */
    static Ptr<PropagationLossModel> Create(const PathLossHelper& models,
                                            const Ptr<Node>& base = nullptr,
                                            std::optional<double> siteFrequency = {});

    /**
     * \param models a helper
     * \param base the node of a site, or null
     * \return a number that is the same for the sites of one class
     */
    static std::size_t FindClass(const PathLossHelper& models, const Ptr<Node>& base);

    /** \param models a helper whose maps are to say nothing of a missing frequency */
    static void AcceptDefaultFrequency(PathLossHelper& models);
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MAP_MAKER_H
