// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-second-wall.h"

#include "pathloss-inspection.h"
#include "pathloss-model-holder.h"

#include "ns3/boolean.h"
#include "ns3/pathloss-error.h"

#include <set>

namespace ns3::pathloss::detail
{

namespace
{

/// The models, in one part of a chain, that add the wall of a building.
struct Walls
{
    bool penetration{false}; //!< Whether BuildingPenetration is among them
    std::string other;       //!< The class of one that has a wall of its own, if any
    bool switchable{false};  //!< Whether that one can leave its wall out

    /** \param model one more model */
    void Add(const Object& model)
    {
        const TypeId tid = model.GetInstanceTypeId();
        BooleanValue enabled(false);
        model.GetAttributeFailSafe("BuildingPenetrationLossesEnabled", enabled);
        if (enabled.Get() || HasAttribute(tid, "ShadowSigmaExtWalls"))
        {
            other = tid.GetName();
            switchable = enabled.Get();
        }
        penetration |= tid.GetName() == "ns3::BuildingPenetrationPropagationLossModel";
    }

    /**
     * \param head a chain, or null, whose models are added with those inside them
     * \param seen the models to pass over, which ends a cycle
     */
    void AddChain(Ptr<PropagationLossModel> head, std::set<const Object*>& seen)
    {
        for (; head && seen.insert(PeekPointer(head)).second; head = head->GetNext())
        {
            Add(*head);
            if (const auto* holder = dynamic_cast<const ModelHolder*>(PeekPointer(head)))
            {
                AddChain(holder->GetModel(), seen);
            }
        }
    }
};

} // namespace

bool
WarnOfSecondWall(PropagationLossModel& model, Ptr<PropagationLossModel> held)
{
    if (!model.GetNext())
    {
        return false;
    }
    std::set<const Object*> seen{&model};
    Walls here;
    here.Add(model);
    here.AddChain(held, seen);
    Walls behind;
    behind.AddChain(model.GetNext(), seen);

    const Walls& twice = here.penetration ? behind : here;
    if (twice.other.empty() || !(here.penetration || behind.penetration))
    {
        return false;
    }
    Warn(Concat(twice.other,
                ": BuildingPenetration is in the same chain, so a building's wall counts twice. ",
                twice.switchable ? "Set BuildingPenetrationLossesEnabled=false here, or leave"
                                 : "Leave",
                " that model out."));
    return true;
}

} // namespace ns3::pathloss::detail
