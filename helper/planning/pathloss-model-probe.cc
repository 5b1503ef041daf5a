// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-model-probe.h"

#include "../../model/chain/pathloss-chain-making.h"
#include "pathloss-planning-chain.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

/// Notes whether some models leave their ranges while this object lives.
class ViolationWatch
{
  public:
    /** \param models the models to watch; must outlive this */
    explicit ViolationWatch(const std::vector<Ptr<PathLossModel>>& models)
        : m_models(models),
          m_callback(MakeCallback(&ViolationWatch::Note, this))
    {
        for (const auto& model : m_models)
        {
            model->TraceConnectWithoutContext("RangeViolation", m_callback);
        }
    }

    ~ViolationWatch()
    {
        for (const auto& model : m_models)
        {
            model->TraceDisconnectWithoutContext("RangeViolation", m_callback);
        }
    }

    /** \return whether the models have stayed in their ranges; nothing if there are none */
    std::optional<bool> IsInRange() const
    {
        return m_models.empty() ? std::nullopt : std::optional(m_inRange);
    }

  private:
    /// The trace sink.
    void Note(const RangeViolation&)
    {
        m_inRange = false;
    }

    const std::vector<Ptr<PathLossModel>>& m_models;  //!< The models
    Callback<void, const RangeViolation&> m_callback; //!< Calls Note()
    bool m_inRange{true};                             //!< Whether Note() has not been called
};

/**
 * \param setting the heights
 * \param distance the straight line between the antennas (m)
 * \param bearing radians from the x axis
 * \return the terminal's position; under the base if the distance is too short for the heights
 */
Vector
PlaceTerminal(const LinkSetting& setting, double distance, double bearing = 0)
{
    if (!(distance > 0 && std::isfinite(distance)))
    {
        Refuse("ModelProbe: a distance of ", distance, " m is no link; give one above 0");
    }
    const double rise = *setting.baseHeight - *setting.terminalHeight;
    const double ground = std::sqrt(std::max(0.0, Square(distance) - Square(rise)));
    return {ground * std::cos(bearing), ground * std::sin(bearing), *setting.terminalHeight};
}

} // namespace

ModelProbe::Quiet::Quiet(ModelProbe& probe)
    : m_probe(probe),
      m_wasQuiet(probe.m_quiet)
{
    m_probe.SetQuiet(true);
}

ModelProbe::Quiet::~Quiet()
{
    m_probe.SetQuiet(m_wasQuiet);
}

ModelProbe::ModelProbe(const std::string& model, const LinkSetting& setting)
{
    for (const auto& [place, height] : {std::pair{"the base's height", setting.baseHeight},
                                        {"the terminal's height", setting.terminalHeight}})
    {
        CheckLimits(place, height.value_or(1), Unit::METRE, LENGTH_LIMITS);
    }
    m_modelString = CompleteModelString(model, setting);
    const auto created = CreateChain(m_modelString);
    for (const Description& each : DescribeChain(model))
    {
        m_name += (m_name.empty() ? "" : "+") + each.GetName();
    }
    m_chain = std::make_unique<PlanningChain>(created);

    LinkSetting given = setting;
    if (const LinkSetting own = ReadSetting(*created);
        LookUpNs3Model(created->GetInstanceTypeId()).heights[0])
    {
        // The model holds its heights as attributes, and the string may have overruled the setting.
        given = own;
    }
    m_setting = m_chain->Resolve(given);
}

ModelProbe::ModelProbe(ModelProbe&&) noexcept = default;
ModelProbe& ModelProbe::operator=(ModelProbe&&) noexcept = default;
ModelProbe::~ModelProbe() = default;

const std::string&
ModelProbe::GetName() const
{
    return m_name;
}

const std::string&
ModelProbe::GetModelString() const
{
    return m_modelString;
}

const LinkSetting&
ModelProbe::GetSetting() const
{
    return m_setting;
}

void
ModelProbe::SetQuiet(bool quiet)
{
    m_quiet = quiet;
    m_chain->Restore();
    if (quiet)
    {
        m_chain->Ignore(OUT_OF_RANGE_WARN);
        m_chain->Ignore(OUT_OF_RANGE_ABORT);
    }
}

ModelProbe::Sample
ModelProbe::GetSample(double distance, double bearing)
{
    const Vector base{0, 0, *m_setting.baseHeight};
    const Vector terminal = PlaceTerminal(m_setting, distance, bearing);
    const double rise = std::abs(base.z - terminal.z);
    const ViolationWatch watch(m_chain->GetFormulas());

    LinkLoss link{};
    if (const auto plain = m_chain->GetPlainModel())
    {
        link = bearing == 0 || distance < rise
                   ? plain->GetLossAndSigma(distance)
                   : plain->GetLossAndSigma({base, Role::BASE}, {terminal, Role::TERMINAL});
    }
    else
    {
        if (distance < rise && !m_quiet && !m_toldOfShortLink)
        {
            m_toldOfShortLink = true;
            Warn(Concat(m_name,
                        ": the antennas' heights keep them ",
                        rise,
                        " m apart, so a shorter distance gets the loss of that one"));
        }
        const Signal signal = m_chain->Probe(0, base, {terminal}).front();
        link = {0 - signal.power, signal.sigma};
    }
    return {link.loss,
            link.sigma > 0 ? std::optional(link.sigma) : std::nullopt,
            watch.IsInRange()};
}

std::vector<double>
ModelProbe::GetLosses(const std::vector<double>& distances)
{
    constexpr std::size_t BATCH = 4096;
    const Vector base{0, 0, *m_setting.baseHeight};
    const auto plain = m_chain->GetPlainModel();
    std::vector<double> losses;
    losses.reserve(distances.size());
    std::vector<Vector> terminals;
    for (std::size_t first = 0; first < distances.size(); first += BATCH)
    {
        terminals.clear();
        for (std::size_t i = first; i < std::min(first + BATCH, distances.size()); ++i)
        {
            terminals.push_back(PlaceTerminal(m_setting, distances[i]));
        }
        const std::vector<Signal> batch = m_chain->Probe(0, base, terminals);
        for (std::size_t i = 0; i < batch.size(); ++i)
        {
            // Our models take even a distance that no two positions at these heights have.
            const bool tooShort = plain && terminals[i].x == 0;
            losses.push_back(tooShort ? plain->GetLossAndSigma(distances[first + i]).loss
                                      : 0 - batch[i].power);
        }
    }
    return losses;
}

bool
ModelProbe::VariesAtOneDistance()
{
    if (!m_chain->ListModelsOverTerrain().empty())
    {
        return false;
    }

    const Quiet quiet(*this);
    bool varies = false;
    for (const double ground : {11.0, 47.0, 130.0, 370.0, 1100.0})
    {
        const double distance =
            std::hypot(ground, *m_setting.baseHeight - *m_setting.terminalHeight);
        const double first = GetSample(distance).loss;
        for (int radians = 1; radians < 32 && !varies; ++radians)
        {
            varies = std::abs(GetSample(distance, radians).loss - first) > 1e-6;
        }
    }
    return varies;
}

} // namespace ns3::pathloss
