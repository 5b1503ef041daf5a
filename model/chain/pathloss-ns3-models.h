// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_NS3_MODELS_H
#define PATHLOSS_NS3_MODELS_H

#include "ns3/object-factory.h"
#include "ns3/pathloss-ranges.h"
#include "ns3/pathloss-traits.h"
#include "ns3/propagation-loss-model.h"

#include <optional>

/**
 * \file
 * \ingroup pathloss
 * All that this module knows of ns-3's own loss models.
 */

namespace ns3::pathloss::detail
{

/// One row of the table of ns-3's models. It holds for the classes that derive from it too.
struct Ns3Model
{
    /// What a model wants of each end of a link.
    enum class Needs
    {
        POSITION,      //!< Any MobilityModel
        BUILDING_INFO, //!< One with a MobilityBuildingInfo
        NODE,          //!< The very one of a Node
    };

    /// A loss that a model can include.
    struct Switch
    {
        const char* remedy{};                    //!< How to leave it out; null if it never has it
        std::array<const char*, 3> attributes{}; //!< It is out while these are 0; if none, never
    };

    const char* name;             //!< The short name of its class
    Part part;                    //!< What it contributes to a chain
    Needs needs{Needs::POSITION}; //!< What it wants of each end
    bool isLawOfDistance{true};   //!< Whether its loss follows from the link's length
    Switch shadowing{};           //!< Its own shadowing
    Switch walls{};               //!< Its own loss into buildings
    Range frequencies{};          //!< Outside these it ends the process

    /// The attributes for the base's and the terminal's height, if it does not read the nodes' z
    std::array<const char*, 2> heights{};

    /// The condition model that it gets if it has none, without which it would crash
    const char* conditionModel{};

    bool isFading{false};   //!< Whether it draws anew on each call
    bool hasClutter{false}; //!< Whether it was measured among buildings

    /// If it ignores the carrier, the one in Hz that it holds for, while its reference loss is
    /// ns-3's
    double ownCarrier{0};

    /// What to do about a carrier that it ignores
    const char* carrierRemedy{"Choose a model that follows the carrier, or accept the error."};
};

/**
 * \param tid the class of a loss model that is not ours
 * \return its row; that of a class from another module has Part::UNKNOWN
 */
const Ns3Model& LookUpNs3Model(TypeId tid);

/**
 * \param model a loss model that is not ours
 * \return what it is to a chain, with its present attributes
 */
Traits GetNs3Traits(const PropagationLossModel& model);

/**
 * \param model any loss model
 * \return whether a call may use up random numbers, or is not known not to
 */
bool MayDraw(const PropagationLossModel& model);

/**
 * \param factory a factory for any loss model
 * \return the model, with what ns-3 leaves out of it
 */
Ptr<PropagationLossModel> CreateLossModel(const ObjectFactory& factory);

/**
 * Refuse a link on which one of ns-3's 3GPP models would crash: it files its draws by node number.
 * \param model any loss model
 * \param a one end
 * \param b the other
 */
void CheckHasNodes(const PropagationLossModel& model,
                   const MobilityModel& a,
                   const MobilityModel& b);

/**
 * Refuse a model that would end the process when it is asked for a map or a curve.
 * \param tid a loss model's class
 * \param frequency its frequency in Hz, if that is known
 */
void CheckCanProbe(TypeId tid, std::optional<double> frequency);

/**
 * \param model any loss model, which gets its own copy of a condition model that remembers links.
 *        That copy draws anew whenever it is asked
 */
void DetachConditionModel(PropagationLossModel& model);

/**
 * Set up a model to be asked about many links through one pair of nodes, while no time passes.
 * \param model any loss model
 * \return whether its ends need nodes
 */
bool PrepareForProbing(PropagationLossModel& model);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_NS3_MODELS_H
