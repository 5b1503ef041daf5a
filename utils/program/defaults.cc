// SPDX-License-Identifier: GPL-2.0-only

#include "defaults.h"

#include "../../model/support/pathloss-text.h"

#include "ns3/config.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-factory.h"
#include "ns3/string.h"

namespace ns3::pathloss::program
{

std::vector<std::string>
ApplyDefaults(const std::vector<std::string>& words)
{
    using namespace detail;
    constexpr std::string_view PREFIX = "--ns3::";
    std::vector<std::string> others;
    for (const std::string& word : words)
    {
        if (word.rfind(PREFIX, 0) != 0)
        {
            others.push_back(word);
            continue;
        }
        const std::size_t equals = word.find('=');
        const std::size_t colons = word.rfind("::", equals);
        if (equals == std::string::npos || colons < PREFIX.size())
        {
            Refuse("cannot read ", Quote(word), "; write --ns3::Class::Attribute=value");
        }
        const TypeId tid = FindType(word.substr(2, colons - 2), Object::GetTypeId());
        const std::string name = word.substr(colons + 2, equals - colons - 2);
        const StringValue value(word.substr(equals + 1));

        ObjectFactory trial;
        trial.SetTypeId(tid);
        SetChecked(trial, name, value);
        if (!Config::SetDefaultFailSafe(tid.GetName() + "::" + name, value))
        {
            Refuse("ns-3 cannot set the default ", Quote(word), "; give it in the model's string");
        }
    }
    return others;
}

} // namespace ns3::pathloss::program
