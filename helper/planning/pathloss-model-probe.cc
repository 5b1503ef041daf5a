// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-model-probe.h"

#include "../../model/chain/pathloss-model-recipe.h"
#include "../../model/support/pathloss-text.h"
#include "pathloss-chain-runner.h"
#include "pathloss-foreign-models.h"

#include "ns3/pathloss-factory.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

/// Notes whether a model leaves its ranges while this object lives.
class ViolationWatch
{
  public:
    /** \param model the model to watch; may be null */
    explicit ViolationWatch(const Ptr<PathLossModel>& model)
        : m_model(model),
          m_callback(MakeCallback(&ViolationWatch::Note, this))
    {
        if (m_model)
        {
            m_model->TraceConnectWithoutContext("RangeViolation", m_callback);
        }
    }

    ~ViolationWatch()
    {
        if (m_model)
        {
            m_model->TraceDisconnectWithoutContext("RangeViolation", m_callback);
        }
    }

    /** \return whether the model has stayed in its ranges; nothing if there is no model */
    std::optional<bool> IsInRange() const
    {
        return m_model ? std::optional(m_inRange) : std::nullopt;
    }

  private:
    /// The trace sink.
    void Note(const RangeViolation&)
    {
        m_inRange = false;
    }

    Ptr<PathLossModel> m_model;                       //!< The model
    Callback<void, const RangeViolation&> m_callback; //!< Calls Note()
    bool m_inRange{true};                             //!< Whether Note() has not been called
};

/**
 * \param runner a chain
 * \return the first of our median models in it, or null
 */
Ptr<PathLossModel>
FindMedianModel(const ChainRunner& runner)
{
    for (const auto& model : runner.GetModels())
    {
        if (const auto median = DynamicCast<PathLossModel>(model))
        {
            return median;
        }
    }
    return nullptr;
}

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
    const auto created = CreateLossModel(ParseModel(m_modelString));
    const std::string_view text = Trim(model);
    m_name = GetShortName(created->GetInstanceTypeId());
    m_name += text.substr(std::min(text.find('['), text.size()));
    m_runner = std::make_unique<ChainRunner>(created);

    LinkSetting given = setting;
    if (const LinkSetting own = GetForeignSetting(created); own.baseHeight)
    {
        // The model holds its heights as attributes, and the string may have overruled the setting.
        given = own;
    }
    m_setting = m_runner->Resolve(given);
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
    m_runner->Restore();
    if (quiet)
    {
        m_runner->Ignore(OUT_OF_RANGE_WARN);
        m_runner->Ignore(OUT_OF_RANGE_ABORT);
    }
}

ModelProbe::Sample
ModelProbe::GetSample(double distance, double bearing)
{
    const Vector base{0, 0, *m_setting.baseHeight};
    const Vector terminal = PlaceTerminal(m_setting, distance, bearing);
    const double rise = std::abs(base.z - terminal.z);
    const ViolationWatch watch(FindMedianModel(*m_runner));

    LinkLoss link{};
    if (const auto plain = m_runner->GetPlainModel())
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
        link = m_runner->GetLossAndSigma(base, terminal);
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
    const auto plain = m_runner->GetPlainModel();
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
        const std::vector<double> batch = m_runner->GetLosses(0, base, terminals);
        for (std::size_t i = 0; i < batch.size(); ++i)
        {
            // Our models take even a distance that no two positions at these heights have.
            const bool tooShort = plain && terminals[i].x == 0;
            losses.push_back(tooShort ? plain->GetLossAndSigma(distances[first + i]).loss
                                      : batch[i]);
        }
    }
    return losses;
}

bool
ModelProbe::VariesAtOneDistance()
{
    if (m_runner->IsOverTerrain())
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
