// SPDX-License-Identifier: GPL-2.0-only

// What --PrintAttributes shows: each attribute's default and help text.

#include "pathloss-test-support.h"

#include <algorithm>
#include <cctype>
#include <set>

namespace ns3::pathloss::test
{
namespace
{

using Attribute = TypeId::AttributeInformation;

/// Whether a help text has "in" and a unit, as whole words.
bool
NamesUnit(const std::string& help, const std::string& unit)
{
    const std::string phrase = " in " + unit;
    for (auto at = help.find(phrase); at != std::string::npos; at = help.find(phrase, at + 1))
    {
        if (!std::isalpha(static_cast<unsigned char>(help[at + phrase.size()])))
        {
            return true;
        }
    }
    return false;
}

/// Whether an attribute reads its own default with a unit's symbol behind it.
bool
TakesSymbol(const Attribute& attribute, const std::string& symbol)
{
    const std::string initial = attribute.initialValue->SerializeToString(attribute.checker);
    try
    {
        return bool(attribute.checker->CreateValidValue(StringValue(initial + symbol)));
    }
    catch (const Error&)
    {
        return false;
    }
}

/// Whether a number's help names the unit that the number is read in.
bool
ExplainsUnit(const Attribute& attribute)
{
    const auto names = [&](std::initializer_list<const char*> units) {
        return std::any_of(units.begin(), units.end(), [&](const char* unit) {
            return NamesUnit(attribute.help, unit);
        });
    };
    static const std::set<std::string> pureNumbers{"Exponent1",
                                                   "Exponent2",
                                                   "FrequencyExponent",
                                                   "GroundPermittivity",
                                                   "HeightExponent",
                                                   "KFactor",
                                                   "ReflectionCoefficient",
                                                   "SiteCorrelation"};
    return TakesSymbol(attribute, "Hz")    ? names({"Hz"})
           : TakesSymbol(attribute, "m")   ? names({"m"})
           : TakesSymbol(attribute, "dB")  ? names({"dB", "dBi", "dBd"})
           : TakesSymbol(attribute, "dBm") ? names({"dBm"})
           : TakesSymbol(attribute, "deg") ? names({"degrees"})
           : TakesSymbol(attribute, "%")
               ? names({"percent"})
               : names({"hPa", "degrees Celsius", "N-units", "S/m", "mm/h"}) ||
                     attribute.help.find("per square kilometre") != std::string::npos ||
                     pureNumbers.count(attribute.name) > 0;
}

void
ExplainsEveryAttribute(Case& test)
{
    int numbers = 0;
    for (uint16_t i = 0; i < TypeId::GetRegisteredN(); ++i)
    {
        const TypeId type = TypeId::GetRegistered(i);
        if (type.GetGroupName() != "PathLoss")
        {
            test.Expect(!detail::IsKindOf(type, LinkLossModel::GetTypeId()),
                        type.GetName() + " is not in the group PathLoss");
            continue;
        }
        for (std::size_t n = 0; n < type.GetAttributeN(); ++n)
        {
            const Attribute attribute = type.GetAttribute(n);
            const std::string what = type.GetAttributeFullName(n) + " (" + attribute.help + ")";
            test.Expect(attribute.help.size() > 10 && attribute.help.back() == '.',
                        what + " needs a sentence of help");
            test.Expect(TakesSymbol(attribute, ""), what + " must take the default that is shown");
            if (attribute.checker->GetValueTypeName() == "ns3::DoubleValue")
            {
                ++numbers;
                test.Expect(ExplainsUnit(attribute), what + " needs its unit, as in \"in m\"");
            }
        }
    }
    test.Expect(numbers > 100, "the module's attributes were found");
}

Suite g_attributeHelpSuite("pathloss-attribute-help",
                           {{"every attribute is explained, with its unit",
                             ExplainsEveryAttribute}});

} // namespace
} // namespace ns3::pathloss::test
