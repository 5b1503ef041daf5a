// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MODEL_PROBE_H
#define PATHLOSS_MODEL_PROBE_H

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ns3::pathloss
{

namespace detail
{
class PlanningChain;
} // namespace detail

/**
 * \ingroup pathloss
 * The frequency and heights at which a model is tried. What is left out is the model's own.
 */
struct LinkSetting
{
    std::optional<double> frequency{};      //!< In Hz
    std::optional<double> baseHeight{};     //!< In metres
    std::optional<double> terminalHeight{}; //!< In metres
};

/**
 * \ingroup pathloss
 * Any loss model, ours or ns-3's, as a function of distance, with no simulation around it.
 *
 * The base stands at the origin and the terminal on the x axis. A distance is the straight line
 * between the antennas. The shadowing that some of ns-3's models add is off unless the model's
 * string asks for it. ns-3's 3GPP models need nodes, so probing one adds two to the NodeList.
 */
class ModelProbe
{
  public:
    /// What the model says of one link.
    struct Sample
    {
        double loss;                 //!< In dB
        std::optional<double> sigma; //!< Of the shadowing about it in dB, if the model has one
        std::optional<bool> inRange; //!< Whether the model is valid there, if it states its ranges
    };

    /// While one lives, its probe is quiet.
    class Quiet
    {
      public:
        /** \param probe the probe */
        explicit Quiet(ModelProbe& probe);
        ~Quiet();

        Quiet(const Quiet&) = delete;
        Quiet& operator=(const Quiet&) = delete;

      private:
        ModelProbe& m_probe; //!< The probe
        bool m_wasQuiet;     //!< Whether it was quiet before
    };

    /**
     * \param model a string such as "Erceg[Terrain=B]"
     * \param setting the frequency and heights, except those that the string sets
     * \throws Error if the string is wrong, or the model cannot run at that frequency
     */
    explicit ModelProbe(const std::string& model, const LinkSetting& setting = {});

    /// Takes over another's model.
    ModelProbe(ModelProbe&&) noexcept;

    /** \return this, which has taken over another's model */
    ModelProbe& operator=(ModelProbe&&) noexcept;

    ~ModelProbe();

    /** \return the string, with the model's short name */
    const std::string& GetName() const;

    /** \return the string with the full name and the setting's attributes, for a simulation */
    const std::string& GetModelString() const;

    /** \return the values in force; no frequency if the model has no such attribute */
    const LinkSetting& GetSetting() const;

    /** \param quiet whether to go on outside the model's ranges, and say nothing of it */
    void SetQuiet(bool quiet);

    /**
     * \param distance in metres
     * \param bearing the terminal's direction, in radians anticlockwise from the x axis
     * \return the link's loss and what else is known of it
     */
    Sample GetSample(double distance, double bearing = 0);

    /**
     * \param distances in metres
     * \return the loss at each in dB, by the model's call for many terminals if it has one
     */
    std::vector<double> GetLosses(const std::vector<double>& distances);

    /**
     * \return whether links of one length differ, as they do when line of sight is drawn at random
     * or follows the streets. Ground is not tried off the x axis, and does not count.
     */
    bool VariesAtOneDistance();

  private:
    std::string m_name;                             //!< The string, with the short name
    std::string m_modelString;                      //!< The string that made the model
    LinkSetting m_setting;                          //!< The values in force
    bool m_quiet{false};                            //!< Whether warnings are held back
    bool m_toldOfShortLink{false};                  //!< Whether a lengthened link was warned of
    std::unique_ptr<detail::PlanningChain> m_chain; //!< Holds and runs the model
};

} // namespace ns3::pathloss

#endif // PATHLOSS_MODEL_PROBE_H
