// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATH_LOSS_HELPER_H
#define PATH_LOSS_HELPER_H

#include "ns3/node-container.h"
#include "ns3/nstime.h"
#include "ns3/pathloss-description.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-role.h"
#include "ns3/propagation-loss-model.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ns3
{

class SpectrumChannel;

namespace pathloss::detail
{
class LinkLog;
struct HelperMemory;
struct MapMaker;
} // namespace pathloss::detail

/**
 * \ingroup pathloss
 * Describes a chain of loss models once, and makes a copy of it for each channel.
 *
 * \code
 * PathLossHelper pathLoss;
 * pathLoss.SetModel("ns3::ErcegPropagationLossModel", "Terrain", StringValue("B"));
 * pathLoss.EnableShadowing("DecorrelationDistance", DoubleValue(20));
 * pathLoss.AddModel("ns3::NakagamiPropagationLossModel");
 * pathLoss.Install(spectrumChannel);
 * \endcode
 *
 * Names and values are checked as they are given, and a bad one throws a pathloss::Error. A chain
 * that has no median, several, or no frequency is warned of when it is made. A chain
 * that has been made does not follow later changes to the helper, and outlives it.
 */
class PathLossHelper
{
  public:
    PathLossHelper();

    /**
     * Choose the first model of the chain, in place of an earlier choice.
     * \param model any PropagationLossModel, as pathloss::ParseModel() takes it: a name such as
     *        "ns3::ErcegPropagationLossModel", text such as "Erceg[Terrain=B]", or several
     *        such joined by "+"
     * \param attributes pairs of an attribute's name and its value; of several models, the first's
     */
    template <typename... Attributes>
    void SetModel(const std::string& model, const Attributes&... attributes)
    {
        m_first = Describe(model, attributes...);
    }

    /**
     * Give some links another model than that of SetModel(). They keep the models of AddModel(),
     * and share one shadowing with all others. Create() marks those nodes that have no role as
     * bases; a stack's helper marks them by their devices.
     * \param bases the links whose base is one of these nodes are meant; of two terminals, either
     * \param model as SetModel() takes it
     * \param attributes pairs of an attribute's name and its value
     */
    template <typename... Attributes>
    void SetModelFor(const NodeContainer& bases,
                     const std::string& model,
                     const Attributes&... attributes)
    {
        m_classes.emplace_back(bases, Describe(model, attributes...));
    }

    /**
     * As SetModelFor(), for the links between two terminals. Two unmarked nodes count as terminals
     * if both are under 10 m.
     * \param model as SetModel() takes it
     * \param attributes pairs of an attribute's name and its value
     */
    template <typename... Attributes>
    void SetPeerModel(const std::string& model, const Attributes&... attributes)
    {
        m_peers = Describe(model, attributes...);
    }

    /**
     * Add a model to the end of the chain.
     * \param model any PropagationLossModel, as SetModel() takes it
     * \param attributes pairs of an attribute's name and its value
     */
    template <typename... Attributes>
    void AddModel(const std::string& model, const Attributes&... attributes)
    {
        const Descriptions added = Describe(model, attributes...);
        m_added.insert(m_added.end(), added.begin(), added.end());
    }

    /**
     * Put a CorrelatedShadowingLossModel around the chain's first PathLossModel, whose sigma it
     * then follows. If the chain has none, it goes around the first model or stands alone.
     * \param attributes pairs of a name and a value, for the CorrelatedShadowingLossModel
     */
    template <typename... Attributes>
    void EnableShadowing(const Attributes&... attributes)
    {
        m_shadowing = Describe("ns3::CorrelatedShadowingLossModel", attributes...).front();
    }

    /**
     * Set the frequency of every model in the chain that is not given one of its own. Without this
     * call they take the first Frequency that any of them was given, or else the default of the
     * path-loss model.
     * \param frequency the carrier frequency in Hz
     */
    void SetFrequency(double frequency);

    /**
     * Write the parts of each link's loss to a CSV file: when the link is first seen, and when its
     * loss has changed. The file takes its name at Simulator::Destroy(), or else at the exit.
     * \param path the file; one that cannot be written is refused at once
     * \param interval the least time between two rows of one link
     */
    void EnableLog(const std::string& path, Time interval = Seconds(1));

    /**
     * \return a new chain, for a YansWifiChannel or anything else. Every chain of one helper sees
     *         the same shadowing and line of sight from this module's models.
     */
    Ptr<PropagationLossModel> Create() const;

    /**
     * Give a channel a new chain in place of its PropagationLossModel, and take away any
     * FriisSpectrumPropagationLossModel, which would count the path loss a second time.
     * \param channel the channel
     */
    void Install(Ptr<SpectrumChannel> channel) const;

    /**
     * Fix the random streams of the chains made so far or, if there are none, of the next
     * installation. This module's models get the same streams in every chain, later ones included.
     * Other models, such as fading, get streams of their own in each.
     * \param stream the first stream number to use
     * \return how many were used
     */
    int64_t AssignStreams(int64_t stream);

    /**
     * Mark nodes, so that the models need not tell a link's base by its height.
     * \param nodes the nodes, which need not have their mobility models yet
     * \param role their role
     */
    static void SetRole(const NodeContainer& nodes, pathloss::Role role);

  protected:
    /// What a stack's devices tell its helper.
    enum class Devices
    {
        TELL_NOTHING,           //!< There are none
        TELL_ROLES,             //!< Which nodes are bases
        TELL_ROLES_AND_CARRIER, //!< That, and the frequency
    };

    /**
     * \param chainsPerInstall how many chains one installation takes
     * \param isForRooms whether the shadowing's defaults are to suit short links and floors
     */
    explicit PathLossHelper(unsigned chainsPerInstall, bool isForRooms = false);

    /**
     * \param devices what the caller will learn from its devices
     * \param extend if given, what adds to the chain before it is checked and logged
     * \return a new chain, as Create() does
     */
    Ptr<PropagationLossModel> CreateFor(
        Devices devices,
        const std::function<void(Ptr<PropagationLossModel>)>& extend = {}) const;

    /** \return what this helper shares with its copies and installations */
    std::shared_ptr<pathloss::detail::HelperMemory> GetMemory() const;

    /** \return the frequency in Hz that the user gave to the helper or to one of its models */
    std::optional<double> GetGivenFrequency() const;

    /** \return the class of a model whose default Frequency the user has changed, if any */
    std::optional<TypeId> FindChangedDefaultFrequency() const;

    /**
     * Tell the user that a model is being replaced, unless this helper made it.
     * \param old the model, or null
     */
    void TellOfReplacing(Ptr<PropagationLossModel> old) const;

  private:
    friend struct pathloss::detail::MapMaker;

    using Descriptions = pathloss::detail::ChainDescription; //!< How to make some models
    using Models = std::vector<Ptr<PropagationLossModel>>;   //!< The models of a chain, in order

    /**
     * \param model a model or a chain
     * \return its description, which has been checked
     */
    static Descriptions Describe(const std::string& model);

    /**
     * \copydoc Describe(const std::string&)
     * \param attributes pairs of a name and a value, for its first model
     */
    template <typename... Attributes>
    static Descriptions Describe(const std::string& model, const Attributes&... attributes)
    {
        Descriptions chain = Describe(model);
        chain.front().Set(attributes...);
        return chain;
    }

    /// A chain that has been made.
    struct Made
    {
        Ptr<PropagationLossModel> head; //!< Its first model
        Models models;                  //!< Those that take streams, in the order that they do
    };

    /** \return every model that was described, those of SetModel() and AddModel() first */
    Descriptions ListModels() const;

    /**
     * \param wrapped what the shadowing is to wrap, or null if that is a choice between classes
     * \param frequency the given one in Hz, if there is one
     * \return the shadowing of EnableShadowing(), to go around it
     */
    pathloss::detail::Description DescribeShadowing(const pathloss::detail::Description* wrapped,
                                                    std::optional<double> frequency) const;

    /**
     * \param chain a chain whose shadowing gets the defaults of this helper's stack
     * \return its models
     */
    Models CreateModels(Descriptions chain) const;

    /**
     * \param frequency the given one in Hz, if there is one
     * \return a new chain, whose streams are not assigned
     */
    Made Build(std::optional<double> frequency) const;

    /** \copydoc Build() It has a model for each class of link. */
    Made BuildClasses(std::optional<double> frequency) const;

    /** \param chain a new chain, which gets its streams */
    void GiveStreams(const Made& chain) const;

    /**
     * Tell the user, once, what is wrong with a chain.
     * \param head its first model
     * \param frequency the given one in Hz, if there is one
     * \param needsFrequency whether it is a fault to have none
     */
    void Check(const Ptr<PropagationLossModel>& head,
               std::optional<double> frequency,
               bool needsFrequency) const;

    Descriptions m_first;                                          //!< From SetModel()
    Descriptions m_added;                                          //!< From AddModel()
    std::optional<pathloss::detail::Description> m_shadowing;      //!< From EnableShadowing()
    std::vector<std::pair<NodeContainer, Descriptions>> m_classes; //!< From SetModelFor()
    Descriptions m_peers;                                          //!< From SetPeerModel()
    std::shared_ptr<pathloss::detail::LinkLog> m_log;              //!< From EnableLog()
    std::optional<double> m_frequency;                             //!< From SetFrequency(), in Hz

    unsigned m_chainsPerInstall{1}; //!< How many chains one installation takes
    bool m_isForRooms{false};       //!< Whether the shadowing suits short links and floors
    std::shared_ptr<pathloss::detail::HelperMemory> m_memory; //!< See GetMemory()
    mutable std::vector<Made> m_chains;    //!< The chains made so far, for AssignStreams()
    std::optional<int64_t> m_commonStream; //!< The first stream of this module's models
    mutable int64_t m_spareStream{0};      //!< The next stream kept for a later chain's others
    int64_t m_endStream{0};                //!< One past the last such stream
};

} // namespace ns3

#endif // PATH_LOSS_HELPER_H
