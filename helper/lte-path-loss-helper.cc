// SPDX-License-Identifier: GPL-2.0-only

#include "lte-path-loss-helper.h"

#include "pathloss-attachment.h"
#include "pathloss-private-members.h"

#include "ns3/double.h"
#include "ns3/lte-enb-net-device.h"
#include "ns3/lte-enb-phy.h"
#include "ns3/lte-helper.h"
#include "ns3/lte-spectrum-value-helper.h"
#include "ns3/lte-ue-net-device.h"
#include "ns3/lte-ue-phy.h"
#include "ns3/node-list.h"
#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-types.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"
#include "ns3/spectrum-channel.h"

#include <array>
#include <map>

namespace ns3
{
namespace pathloss::detail
{
namespace
{

/// The two directions, in the order in which LteHelper makes their models.
enum LteDirection
{
    LTE_DOWNLINK,
    LTE_UPLINK,
};

/// One value for each LteDirection.
template <typename T>
using PerDirection = std::array<T, 2>;

/// One call of Install(): keeps the two chains in step with the network until the simulation ends.
class LteInstallation : public Object
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("ns3::LtePathLossHelperInstallation")
                                .SetParent<Object>()
                                .SetGroupName("PathLoss")
                                .HideFromDocumentation();
        return tid;
    }

    /**
     * \param lte the network's helper
     * \param chains the chains
     * \param givenFrequency the user's frequency in Hz, which the chains already have
     * \param memory the helper's
     */
    LteInstallation(Ptr<LteHelper> lte,
                    const PerDirection<Ptr<PropagationLossModel>>& chains,
                    std::optional<double> givenFrequency,
                    std::shared_ptr<HelperMemory> memory)
        : m_lte(lte),
          m_chains(chains),
          m_givenFrequency(givenFrequency),
          m_memory(std::move(memory))
    {
    }

    /** \return the direction of the next model that LteHelper makes, and its chain */
    std::pair<LteDirection, Ptr<PropagationLossModel>> TakeChain()
    {
        if (m_taken > LTE_UPLINK || !m_lte)
        {
            Refuse("LtePathLossHelper: this LteHelper is a copy, or belongs to a simulation that "
                   "has ended. Create a new one, and call Install() with it.");
        }
        const auto direction = static_cast<LteDirection>(m_taken++);
        return {direction, m_chains[direction]};
    }

    /**
     * Follow the carrier, unless the user gave a frequency.
     * \param direction a direction
     * \param frequency its carrier in Hz
     */
    void Tune(LteDirection direction, double frequency)
    {
        if (m_givenFrequency || frequency == m_tuned[direction])
        {
            return;
        }
        if (frequency <= 0)
        {
            Refuse("LtePathLossHelper: an eNB's ",
                   direction == LTE_DOWNLINK ? "DlEarfcn" : "UlEarfcn",
                   " lies in none of ns-3's LTE bands. Choose one that does.");
        }
        m_tuned[direction] = frequency;
        m_memory->Tune(m_chains[direction], frequency);
        if (direction == LTE_DOWNLINK)
        {
            m_memory->deviceFrequency = frequency;
        }
    }

    /// Look at the network once the script has stopped adding to it.
    void ScheduleSurvey()
    {
        if (!m_surveyIsDue)
        {
            m_surveyIsDue = true;
            Simulator::ScheduleNow(&LteInstallation::SurveyAtStart, Ptr<LteInstallation>(this));
        }
    }

    /// Mark the network's nodes, and follow its carriers.
    void Survey()
    {
        for (auto node = NodeList::Begin(); node != NodeList::End(); ++node)
        {
            bool hasEnb = false;
            bool hasUe = false;
            for (uint32_t i = 0; i < (*node)->GetNDevices(); ++i)
            {
                const auto enb = DynamicCast<LteEnbNetDevice>((*node)->GetDevice(i));
                if (enb && IsOfThisNetwork(enb->GetPhy()))
                {
                    hasEnb = true;
                    NoteCarriers(*enb);
                }
                const auto ue = DynamicCast<LteUeNetDevice>((*node)->GetDevice(i));
                hasUe = hasUe || (ue && IsOfThisNetwork(ue->GetPhy()));
            }
            MarkByDevices(*node, hasEnb, hasUe);
        }
        if (!m_carriers.empty())
        {
            // Cell identifiers count up, and ns-3 keeps the carrier that was installed last.
            Tune(LTE_DOWNLINK, m_carriers.rbegin()->second[LTE_DOWNLINK]);
            Tune(LTE_UPLINK, m_carriers.rbegin()->second[LTE_UPLINK]);
        }
    }

  private:
    void DoDispose() override
    {
        m_lte = nullptr;
        m_chains = {};
        Object::DoDispose();
    }

    /// Survey(), and tell the user of what they may not expect.
    void SurveyAtStart()
    {
        m_surveyIsDue = false;
        if (!m_lte->GetDownlinkSpectrumChannel())
        {
            return; // The first eNB will ask again.
        }
        for (const auto& [channel, chain] :
             {std::pair(m_lte->GetDownlinkSpectrumChannel(), m_chains[LTE_DOWNLINK]),
              std::pair(m_lte->GetUplinkSpectrumChannel(), m_chains[LTE_UPLINK])})
        {
            if (!ChainHolds(channel->GetPropagationLossModel(), chain))
            {
                return WarnOfLosing(channel->GetPropagationLossModel());
            }
        }
        Survey();
        TellOfCarriers();
    }

    /// Say once where the models' frequency is not the carrier's.
    void TellOfCarriers()
    {
        for (const auto& [cell, carrier] : m_carriers)
        {
            const PerDirection<double> used =
                m_givenFrequency ? PerDirection<double>{*m_givenFrequency, *m_givenFrequency}
                                 : m_tuned;
            if (m_toldOfCarriers || carrier == used)
            {
                continue;
            }
            m_toldOfCarriers = true;
            Warn(m_givenFrequency
                     ? Concat("LtePathLossHelper: the loss is that of the given Frequency, ",
                              FormatQuantity(*m_givenFrequency, Unit::HERTZ),
                              ", in both directions, although the EARFCNs say ",
                              Describe(carrier),
                              ".")
                     : Concat("LtePathLossHelper: the carriers differ, but a channel has one "
                              "frequency. Every cell gets the loss of the last one installed, ",
                              Describe(used),
                              ", although cell ",
                              cell,
                              " is at ",
                              Describe(carrier),
                              ". Give each band an LteHelper of its own."));
        }
    }

    /**
     * \param carrier two frequencies in Hz
     * \return them, for a message
     */
    static std::string Describe(const PerDirection<double>& carrier)
    {
        return FormatQuantity(carrier[LTE_DOWNLINK], Unit::HERTZ) + " down and " +
               FormatQuantity(carrier[LTE_UPLINK], Unit::HERTZ) + " up";
    }

    /**
     * \param phy the PHY of an eNB or a UE
     * \return whether this LteHelper made it, and not another of the same script
     */
    bool IsOfThisNetwork(Ptr<LtePhy> phy) const
    {
        return phy->GetDownlinkSpectrumPhy()->GetChannel() == m_lte->GetDownlinkSpectrumChannel();
    }

    /** \param enb an eNB of this network */
    void NoteCarriers(const LteEnbNetDevice& enb)
    {
        for (const auto& [index, carrier] : enb.GetCcMap())
        {
            m_carriers[carrier->GetCellId()] = {
                LteSpectrumValueHelper::GetCarrierFrequency(carrier->GetDlEarfcn()),
                LteSpectrumValueHelper::GetCarrierFrequency(carrier->GetUlEarfcn())};
        }
    }

    Ptr<LteHelper> m_lte;                                //!< The network's helper
    PerDirection<Ptr<PropagationLossModel>> m_chains;    //!< The chains
    std::optional<double> m_givenFrequency;              //!< The user's frequency, in Hz
    std::shared_ptr<HelperMemory> m_memory;              //!< The helper's
    PerDirection<double> m_tuned{-1, -1};                //!< The carriers that the chains follow
    std::map<uint16_t, PerDirection<double>> m_carriers; //!< Each cell's carriers, in Hz
    int m_taken{0};                                      //!< The chains that LteHelper has taken
    bool m_surveyIsDue{false};                           //!< Whether a survey is scheduled
    bool m_toldOfCarriers{false};                        //!< Whether TellOfCarriers() has spoken
};

/// Takes the place of a loss model's attribute, and tells the user who sets it where it belongs.
class MisplacedAttributeChecker : public EmptyAttributeChecker
{
  public:
    /** \param name the attribute's name */
    explicit MisplacedAttributeChecker(std::string name)
        : m_name(std::move(name))
    {
    }

    /** \param name the name of an attribute that LteHelper was given for its path-loss model */
    [[noreturn]] static void RefuseAttribute(const std::string& name)
    {
        Refuse("LtePathLossHelper: after Install(), LteHelper::SetPathlossModelAttribute() cannot "
               "set ",
               name,
               ". Give it to the path-loss helper's SetModel(), before Install().");
    }

    bool Check(const AttributeValue& /* value */) const override
    {
        RefuseAttribute(m_name);
    }

  private:
    std::string m_name; //!< The attribute's name
};

/**
 * \param tid the class that LteHelper takes for its path-loss model
 * \return it with the attributes of every loss model, for which ns-3 would otherwise abort
 */
TypeId
AddMisplacedAttributes(TypeId tid)
{
    for (const TypeId& model : ListTypes(PropagationLossModel::GetTypeId()))
    {
        for (const auto& attribute : ListAttributes(model))
        {
            if (!HasAttribute(tid, attribute.name))
            {
                tid.AddAttribute(attribute.name,
                                 "Not here: give it to LtePathLossHelper.",
                                 0,
                                 EmptyAttributeValue(),
                                 MakeEmptyAttributeAccessor(),
                                 Create<MisplacedAttributeChecker>(attribute.name));
            }
        }
    }
    return tid;
}

/**
 * What LteHelper takes for its path-loss model.
 *
 * LteHelper makes its channels late, so that their type and fading can be chosen until the first
 * eNB. It then creates one object for each direction, asks it with GetObject() for a loss model,
 * and sets its Frequency for each carrier. This object has the chain aggregated to it: the channel
 * gets the chain itself, and the Frequency arrives here, to be passed to every model or to none.
 */
class LteCarrierListener : public Object
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId()
    {
        static TypeId tid = AddMisplacedAttributes(
            TypeId("ns3::LtePathLossHelperListener")
                .SetParent<Object>()
                .SetGroupName("PathLoss")
                .HideFromDocumentation()
                .AddConstructor<LteCarrierListener>()
                .AddAttribute("Installation",
                              "The call of LtePathLossHelper::Install() that this serves.",
                              PointerValue(),
                              MakePointerAccessor(&LteCarrierListener::m_installation),
                              MakePointerChecker<LteInstallation>())
                .AddAttribute("Frequency",
                              "The carrier of the eNB that is being installed (Hz).",
                              TypeId::ATTR_SET | TypeId::ATTR_CONSTRUCT,
                              DoubleValue(0),
                              MakeDoubleAccessor(&LteCarrierListener::SetFrequency),
                              MakeDoubleChecker<double>()));
        return tid;
    }

  private:
    void NotifyConstructionCompleted() override
    {
        m_isConstructed = true;
        if (m_installation)
        {
            const auto [direction, chain] = m_installation->TakeChain();
            m_direction = direction;
            AggregateObject(chain);
        }
    }

    /** \param frequency a carrier in Hz */
    void SetFrequency(double frequency)
    {
        if (m_isConstructed)
        {
            m_installation->Tune(m_direction, frequency);
            m_installation->ScheduleSurvey();
        }
        else if (frequency != 0)
        {
            MisplacedAttributeChecker::RefuseAttribute("Frequency");
        }
    }

    Ptr<LteInstallation> m_installation;    //!< The installation that this serves
    LteDirection m_direction{LTE_DOWNLINK}; //!< The direction that it serves
    bool m_isConstructed{false}; //!< Whether a Frequency comes from an eNB, and not from the user
};

} // namespace
} // namespace pathloss::detail

using namespace pathloss::detail;

LtePathLossHelper::LtePathLossHelper()
    : PathLossHelper(2)
{
}

void
LtePathLossHelper::Install(Ptr<LteHelper> lte) const
{
    if (!lte)
    {
        Refuse("LtePathLossHelper: Install() was given a null LteHelper. Create it first.");
    }
    const PerDirection<Ptr<PropagationLossModel>> chains{
        CreateFor(Devices::TELL_ROLES_AND_CARRIER),
        CreateFor(Devices::TELL_ROLES_AND_CARRIER)};
    const std::optional<double> frequency = GetGivenFrequency();
    if (const auto changed = FindChangedDefaultFrequency(); changed && !frequency)
    {
        Warn("LtePathLossHelper: the EARFCN overrides the default that was set for " +
             changed->GetName() + "::Frequency. To keep it, give the Frequency to the helper.");
    }

    // LteHelper's default goes without a word.
    const TypeId old = LossFactoryOf(*lte).GetTypeId();
    if (old != FriisPropagationLossModel::GetTypeId() && old != LteCarrierListener::GetTypeId())
    {
        WarnOfReplacing(old.GetName());
    }
    else if (const auto channel = lte->GetDownlinkSpectrumChannel();
             channel && !IsLone(channel->GetPropagationLossModel(), old))
    {
        TellOfReplacing(channel->GetPropagationLossModel());
    }

    const auto installation = CreateObject<LteInstallation>(lte, chains, frequency, GetMemory());
    if (lte->GetDownlinkSpectrumChannel())
    {
        for (const auto& [channel, chain] :
             {std::pair(lte->GetDownlinkSpectrumChannel(), chains[LTE_DOWNLINK]),
              std::pair(lte->GetUplinkSpectrumChannel(), chains[LTE_UPLINK])})
        {
            RemoveSpectrumModels(*channel, old);
            SetChain(*channel, chain);
        }
        installation->Survey();
    }
    else
    {
        lte->SetPathlossModelType(LteCarrierListener::GetTypeId());
        lte->SetPathlossModelAttribute("Installation", PointerValue(installation));
    }
    installation->ScheduleSurvey();
    Simulator::ScheduleDestroy(&Object::Dispose, installation);
}

} // namespace ns3
