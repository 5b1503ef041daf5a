// SPDX-License-Identifier: GPL-2.0-only

// Random attributes and positions on every loss model of the module. The environment variable
// PATHLOSS_HARD_LINKS sets the number of links, and PATHLOSS_HARD_SEED picks other ones.

#include "pathloss-model-variants.h"
#include "pathloss-test-buildings.h"
#include "pathloss-test-files.h"

#include "ns3/channel-condition-model.h"
#include "ns3/pathloss-role.h"
#include "ns3/terrain-propagation-loss-model.h"

#include <array>
#include <cmath>
#include <cstdlib>
#include <iomanip>
#include <iostream>
#include <limits>
#include <random>

namespace ns3::pathloss::test
{
namespace
{

using detail::Concat;
using Attribute = TypeId::AttributeInformation;
using Real = std::numeric_limits<double>;

constexpr int LINKS_PER_TRIAL = 50;

/// A whole number from the environment.
uint64_t
ReadSetting(const char* name, uint64_t otherwise)
{
    const char* text = std::getenv(name);
    return text && *text ? detail::ParseQuantity(text, detail::Unit::NONE, name) : otherwise;
}

bool
Contains(const std::string& text, const std::string& part)
{
    return text.find(part) != std::string::npos;
}

/// Random choices that are the same with every standard library, as its distributions are not.
class Dice
{
  public:
    explicit Dice(uint64_t seed)
        : m_engine(seed)
    {
    }

    double Between(double low, double high)
    {
        const double share = (m_engine() >> 11) * 0x1p-53;
        return (1 - share) * low + share * high;
    }

    bool OneIn(uint64_t count)
    {
        return m_engine() % count == 0;
    }

    template <typename T>
    T Pick(const std::vector<T>& choices)
    {
        return choices[m_engine() % choices.size()];
    }

    /// A number between two powers of ten, often a power itself, as limits and breaks are.
    double Magnitude(double low, double high)
    {
        const double exponent = Between(low, high);
        return std::pow(10, OneIn(3) ? std::round(exponent) : exponent);
    }

    /// A number of either sign and any size that a double has.
    double Wild()
    {
        const double size = OneIn(4)   ? Pick<double>({0, Real::denorm_min(), Real::max()})
                            : OneIn(3) ? Magnitude(-308, 308)
                                       : Magnitude(-7, 13);
        return OneIn(3) ? -size : size;
    }

  private:
    std::mt19937_64 m_engine; //!< The source
};

/// The limits that a number's checker publishes, to six digits; nothing for other attributes.
std::optional<detail::Limits>
FindLimits(const Attribute& attribute)
{
    std::istringstream text(attribute.checker->GetUnderlyingTypeInformation());
    std::string type;
    detail::Limits limits;
    char colon = 0;
    text >> type >> limits.min >> colon >> limits.max;
    return type == "double" || type == "uint32_t" ? std::optional(limits) : std::nullopt;
}

/// Every class of the module that can be created.
std::vector<TypeId>
ListOurTypes(TypeId kind = Object::GetTypeId())
{
    std::vector<TypeId> types;
    for (const TypeId& type : detail::ListTypes(kind))
    {
        if (type.GetGroupName() == "PathLoss" &&
            !Contains(type.GetName(), "Adapter") /* its Frequency is ns-3's */)
        {
            types.push_back(type);
        }
    }
    return types;
}

/// Writes model strings with random attributes, so that a failure can be pasted into a script.
class ModelWriter
{
  public:
    ModelWriter(Case& test, Dice& dice)
        : m_test(test),
          m_dice(dice),
          m_profile(WriteFile(test,
                              "hard-profile.csv",
                              "distance (m),height (m),clutter (m)\n"
                              "0,10,0\n0.5,10,30\n400,900,0\n401,-50,0\n30000,0,5\n")),
          m_raster(WriteFile(test,
                             "hard-raster.asc",
                             "ncols 3\nnrows 3\nxllcenter 6.9\nyllcenter 44.9\ncellsize 0.1\n"
                             "NODATA_value -9999\n0 800 -20\n5 300 4000\n0 0 -9999\n"))
    {
    }

    /// A class with some of its attributes set. Values that it refuses are left out.
    std::string Write(TypeId type, int depth = 0)
    {
        const int rarity = m_dice.Pick<int>({1, 2, 5});
        std::string settings;
        for (const Attribute& attribute : detail::ListAttributes(type))
        {
            if (attribute.name != "File" && !m_dice.OneIn(rarity))
            {
                continue;
            }
            const std::string value = WriteValue(type, attribute, depth);
            try
            {
                ObjectFactory factory(type.GetName());
                detail::SetChecked(factory, attribute.name, StringValue(value));
                settings += (settings.empty() ? "" : "|") + attribute.name + "=" + value;
            }
            catch (const Error& error)
            {
                m_test.ExpectText(error.what(), {type.GetName() + "::" + attribute.name});
            }
        }
        return type.GetName() + "[" + settings + "]";
    }

  private:
    std::string WriteValue(TypeId type, const Attribute& attribute, int depth)
    {
        if (const auto limits = FindLimits(attribute))
        {
            return Concat(std::setprecision(17), PickNumber(attribute, *limits));
        }
        if (attribute.name == "OutOfRange")
        {
            return m_dice.OneIn(10) ? "Abort" : m_dice.OneIn(2) ? "Warn" : "Ignore";
        }
        if (const auto choices = ListChoices(attribute); !choices.empty())
        {
            return m_dice.Pick(choices);
        }
        if (const auto* pointer =
                dynamic_cast<const ns3::PointerChecker*>(PeekPointer(attribute.checker)))
        {
            return Write(m_dice.Pick(ListOurTypes(pointer->GetPointeeTypeId())), depth + 1);
        }
        if (attribute.name == "Model")
        {
            const TypeId inner = m_dice.Pick(ListOurTypes(LinkLossModel::GetTypeId()));
            const bool plain = depth > 1 || Variant{inner, ""}.IsOverTerrain();
            return plain ? inner.GetName() : Write(inner, depth + 1);
        }
        if (attribute.name == "File")
        {
            return Contains(type.GetName(), "Raster") ? m_raster : m_profile;
        }
        if (attribute.name == "LandCoverFile" || attribute.name == "SurfaceFile")
        {
            return m_dice.OneIn(4) ? m_raster : "";
        }
        if (attribute.name == "ClutterHeights")
        {
            return m_dice.Pick<std::string>({"", "", "10:25", "10:-5", "forest"});
        }
        m_test.Expect(attribute.name == "TerrainFile", "no values are known for " + attribute.name);
        return m_dice.OneIn(4) ? m_dice.Pick<std::string>({m_profile, m_raster}) : "";
    }

    double PickNumber(const Attribute& attribute, const detail::Limits& limits)
    {
        const double initial =
            std::stod(attribute.initialValue->SerializeToString(attribute.checker));
        const auto value = m_dice.Pick<double>({limits.min,
                                                limits.max,
                                                m_dice.Between(limits.min, limits.max),
                                                initial * m_dice.Magnitude(-1, 1),
                                                m_dice.Magnitude(-3, 3),
                                                m_dice.Wild()});
        return attribute.checker->GetValueTypeName() == "ns3::UintegerValue" ? std::round(value)
                                                                             : value;
    }

    Case& m_test;          //!< The running case
    Dice& m_dice;          //!< The choices
    std::string m_profile; //!< A profile with a cliff in it
    std::string m_raster;  //!< A raster with sea, a peak and a void
};

/// A place near another, far from it, or the same in some of its coordinates.
Vector
PickPosition(Dice& dice, const Vector& other)
{
    const auto pick = [&dice](double same, double usual) {
        const double value = dice.OneIn(5)   ? same
                             : dice.OneIn(5) ? dice.Wild()
                             : dice.OneIn(5) ? same + dice.Wild()
                                             : usual;
        return std::isfinite(value) ? value : same;
    };
    if (dice.OneIn(12))
    {
        return dice.OneIn(3) ? Vector() : other;
    }
    const double reach = dice.Magnitude(0, 4);
    return {pick(other.x, dice.Between(-reach, reach)),
            pick(other.y, dice.Between(-reach, reach)),
            pick(other.z, dice.OneIn(8) ? dice.Between(-30, 0) : dice.Magnitude(-0.5, 2.5))};
}

/// One model with one choice of attributes.
class Trial
{
  public:
    Trial(Case& test, Dice& dice, std::string text)
        : m_test(test),
          m_dice(dice),
          m_text(std::move(text))
    {
    }

    /// \return how many links had a loss; none if the attributes contradict each other
    int Run()
    {
        try
        {
            m_model = Make<LinkLossModel>(m_text);
            m_median = DynamicCast<PathLossModel>(m_model);
            Inspect();
        }
        catch (const Error& error)
        {
            ExpectNamed(error, m_text);
            return 0;
        }

        std::array<Ptr<MobilityModel>, 4> nodes;
        for (auto& node : nodes)
        {
            node = At(0, 0, 0);
            if (m_dice.OneIn(3))
            {
                SetRole(node, m_dice.Pick<Role>({Role::BASE, Role::RELAY, Role::TERMINAL}));
            }
        }
        int losses = 0;
        for (int link = 0; link < LINKS_PER_TRIAL; ++link)
        {
            const auto& a = nodes[m_dice.Pick<int>({0, 1})];
            const auto& b = nodes[m_dice.Pick<int>({2, 3})];
            do
            {
                if (m_dice.OneIn(2))
                {
                    a->SetPosition(PickPosition(m_dice, a->GetPosition()));
                }
                b->SetPosition(PickPosition(m_dice, (m_dice.OneIn(2) ? a : b)->GetPosition()));
            } while (IsTooSlow(a->GetPosition(), b->GetPosition()));
            losses += TryLink(a, b);
        }
        return losses;
    }

  private:
    /// Find what the model may refuse and what it costs. Throws if its attributes are refused.
    void Inspect()
    {
        m_mayRefuse = Contains(m_text, "Abort");
        static const auto overTerrain = ListOurTypes(TerrainPropagationLossModel::GetTypeId());
        for (const TypeId& type : overTerrain)
        {
            if (Contains(m_text, type.GetName()))
            {
                m_mayRefuse = true;
                m_step = 30;
            }
        }
        if (const auto model = DynamicCast<TerrainPropagationLossModel>(m_model))
        {
            DoubleValue step;
            model->GetAttribute("SamplingStep", step);
            m_step = step.Get() > 0 ? step.Get() : model->GetTerrain()->GetResolution();
        }
        if (!m_mayRefuse)
        {
            m_model->GetLoss(At(0, 0, 30), At(500, 0, 2));
        }
    }

    /// Profiles of up to a million points are taken the more seldom the longer they are.
    bool IsTooSlow(const Vector& a, const Vector& b)
    {
        const double length = std::hypot(a.x - b.x, a.y - b.y);
        return length <= PathProfile::MAX_LENGTH &&
               m_dice.Between(0, std::min<double>(length / m_step, PathProfile::MAX_POINTS)) > 200;
    }

    /// \return whether the link had a loss
    bool TryLink(const Ptr<MobilityModel>& a, const Ptr<MobilityModel>& b)
    {
        const auto describe = [&] {
            return Concat(std::setprecision(17),
                          m_text,
                          " from ",
                          a->GetPosition(),
                          " (role ",
                          static_cast<int>(GetRole(a)),
                          ") to ",
                          b->GetPosition(),
                          " (role ",
                          static_cast<int>(GetRole(b)),
                          ")");
        };
        try
        {
            const double loss = -m_model->CalcRxPower(0, a, b);
            const double sigma = m_median && m_dice.OneIn(4) ? m_median->GetSigma(a, b) : 0;
            const bool mayGain = !m_median || Variant{m_model->GetInstanceTypeId(), ""}.MayGain();
            if (!std::isfinite(loss + sigma) || sigma < 0 || (loss < 0 && !mayGain))
            {
                m_test.Expect(false, Concat(describe(), ": ", loss, " dB, sigma ", sigma));
            }
            else if (m_model->IsOrderFree() && m_dice.OneIn(4) && m_model->GetLoss(b, a) != loss)
            {
                m_test.Expect(false, describe() + " is not reciprocal");
            }
            return true;
        }
        catch (const Error& error)
        {
            if (!m_mayRefuse)
            {
                m_test.Expect(false, Concat(describe(), " is refused: ", error.what()));
            }
            ExpectNamed(error, m_text);
            return false;
        }
    }

    /// A refusal names one of the model's classes, or the terrain or the file that is at fault.
    void ExpectNamed(const Error& error, const std::string& what)
    {
        const std::string message = error.what();
        const std::size_t start = std::min(message.find("ns3::"), message.size());
        const std::string name = message.substr(start, message.find("Model", start) - start);
        if (!(!name.empty() && Contains(m_text, name)) && !Contains(name, "Terrain") &&
            !Contains(message, "hard-profile.csv") && !Contains(message, "hard-raster.asc"))
        {
            m_test.Expect(false, what + " is refused without its name: " + message);
        }
    }

    Case& m_test;                    //!< The running case
    Dice& m_dice;                    //!< The choices
    std::string m_text;              //!< The model and its attributes
    Ptr<LinkLossModel> m_model;      //!< The model
    Ptr<PathLossModel> m_median;     //!< The same, if it gives a median loss
    bool m_mayRefuse{false};         //!< Whether a link with finite ends may be refused
    double m_step{Real::infinity()}; //!< The step of its profiles in m, if it has any
};

/// Half of the links, shared out evenly among the models.
template <bool WITH_BUILDINGS>
void
TryRandomLinks(Case& test)
{
    if (WITH_BUILDINGS)
    {
        AddBuilding({-3, 8, -3, 8, 0, 40}, 12);
        AddBuilding({10, 3000, -3000, 3000, -10, 20}, 3);
        AddBuilding({-1e300, -1e5, -1e300, 1e300, 0, 1e300}, 60000);
    }
    Dice dice(2 * ReadSetting("PATHLOSS_HARD_SEED", 1) + WITH_BUILDINGS);
    ModelWriter writer(test, dice);
    const std::vector<TypeId> types = ListOurTypes(LinkLossModel::GetTypeId());
    const uint64_t links = ReadSetting("PATHLOSS_HARD_LINKS", 100'000) / 2 / types.size();
    uint64_t allTried = 0;
    uint64_t allLosses = 0;
    for (const TypeId& type : types)
    {
        // Settings that are refused at once try no link, so trials go on until enough have a loss.
        uint64_t losses = 0;
        uint64_t tried = 0;
        for (; losses <= links && tried < 20 * (links + 1000); tried += LINKS_PER_TRIAL)
        {
            const Warnings outOfRange;
            losses += Trial(test, dice, writer.Write(type)).Run();
        }
        test.Expect(losses > links, type.GetName() + " refuses nearly everything");
        allTried += tried;
        allLosses += losses;
    }
    std::cout << allLosses << " of " << allTried << " links on " << types.size()
              << " models had a loss, and the rest were refused\n";
}

void
RefusesBeyondLimits(Case& test)
{
    for (const TypeId& type : ListOurTypes())
    {
        const Ptr<Object> object = ObjectFactory(type.GetName()).Create();
        for (const Attribute& attribute : detail::ListAttributes(type))
        {
            const auto expectRefusal = [&](const AttributeValue& value) {
                test.ExpectRefusal([&] { object->SetAttribute(attribute.name, value); },
                                   {type.GetName() + "::" + attribute.name});
            };
            if (!ListChoices(attribute).empty())
            {
                expectRefusal(StringValue("Neither"));
                expectRefusal(StringValue(""));
                expectRefusal(DoubleValue(1));
            }
            const auto limits = FindLimits(attribute);
            if (!limits)
            {
                continue;
            }
            for (const double value : {limits->min - 1e-4 * std::abs(limits->min) - 1e-300,
                                       limits->max + 1e-4 * std::abs(limits->max) + 1e-300,
                                       Real::infinity(),
                                       -Real::infinity(),
                                       Real::quiet_NaN()})
            {
                expectRefusal(DoubleValue(value));
                expectRefusal(StringValue(Concat(std::setprecision(17), value)));
            }
        }
    }
}

void
RefusesPositionsThatAreNotFinite(Case& test)
{
    const Warnings outOfRange;
    for (const TypeId& type : ListOurTypes(LinkLossModel::GetTypeId()))
    {
        const auto model = Make<LinkLossModel>(type.GetName());
        for (const double bad : {Real::quiet_NaN(), Real::infinity(), -Real::infinity()})
        {
            for (const auto& end : {At(bad, 0, 2), At(500, bad, 2), At(500, 0, bad)})
            {
                // Twice, so that the model keeps its line for these heights.
                model->CalcRxPower(0, At(0, 0, 30), At(500, 0, 2));
                model->CalcRxPower(0, At(0, 0, 30), At(500, 0, 2));
                test.ExpectRefusal([&] { model->CalcRxPower(0, At(0, 0, 30), end); },
                                   {type.GetName(), "NaN or infinite"});
                test.ExpectRefusal([&] { model->CalcRxPower(0, end, end); },
                                   {type.GetName(), "NaN or infinite"});
            }
        }
    }
}

Suite g_hardInputSuite("pathloss-hard-input",
                       {{"random links in the open", TryRandomLinks<false>},
                        {"random links among buildings", TryRandomLinks<true>},
                        {"values beyond the limits are refused", RefusesBeyondLimits},
                        {"positions must be finite", RefusesPositionsThatAreNotFinite}});

} // namespace
} // namespace ns3::pathloss::test
