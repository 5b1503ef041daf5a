// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-support.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/node.h"
#include "ns3/pathloss-run.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iomanip>
#include <iostream>

namespace ns3::pathloss::test
{

using detail::Concat;

Case::Case(const std::string& name, Body body)
    : TestCase(name),
      m_body(std::move(body))
{
}

void
Case::Expect(bool condition, const std::string& what, Where where)
{
    if (!condition)
    {
        ReportTestFailure("condition", "false", "true", what, where.file, where.line);
    }
}

void
Case::ExpectNear(double actual,
                 double expected,
                 double tolerance,
                 const std::string& what,
                 Where where)
{
    if (!(std::abs(actual - expected) <= tolerance))
    {
        ReportTestFailure(
            "near",
            Concat(std::setprecision(17), actual),
            Concat(std::setprecision(17), expected, " +- ", std::setprecision(3), tolerance),
            what,
            where.file,
            where.line);
    }
}

void
Case::ExpectText(const std::string& text, std::initializer_list<std::string> parts, Where where)
{
    for (const std::string& part : parts)
    {
        Expect(text.find(part) != std::string::npos,
               Concat("'", part, "' is not in: ", text),
               where);
    }
}

void
Case::ExpectRefusal(const std::function<void()>& action,
                    std::initializer_list<std::string> parts,
                    Where where)
{
    try
    {
        action();
        Expect(false, "nothing was refused", where);
    }
    catch (const Error& error)
    {
        ExpectText(error.what(), parts, where);
    }
}

std::string
Case::FindReferenceData(const std::string& name)
{
    const char* folder = std::getenv("PATHLOSS_REFERENCE_DATA");
    if (!folder || !*folder)
    {
        std::cout << "SKIPPED " << GetName() << ": PATHLOSS_REFERENCE_DATA is not set\n";
        return "";
    }
    return std::string(folder) + "/" + name;
}

void
Case::DoRun()
{
    const uint32_t seed = RngSeedManager::GetSeed();
    const uint64_t run = RngSeedManager::GetRun();
    RngSeedManager::SetSeed(1);
    RngSeedManager::SetRun(1);
    try
    {
        m_body(*this);
    }
    catch (const std::exception& error)
    {
        Expect(false, Concat("uncaught: ", error.what()));
    }
    {
        // A case that wants to see the summary of its run ends that itself.
        const Warnings summary;
        Simulator::Destroy();
        detail::EndRun();
    }
    RngSeedManager::SetSeed(seed);
    RngSeedManager::SetRun(run);
}

Suite::Suite(const std::string& name,
             std::initializer_list<std::pair<const char*, Case::Body>> cases)
    : TestSuite(name, Type::UNIT)
{
    for (const auto& [caseName, body] : cases)
    {
        AddTestCase(new Case(caseName, body));
    }
}

Warnings::Warnings()
    : m_original(std::cerr.rdbuf(m_text.rdbuf()))
{
}

Warnings::~Warnings()
{
    std::cerr.rdbuf(m_original);
}

std::string
Warnings::GetText() const
{
    return m_text.str();
}

int
Warnings::Count() const
{
    const std::string text = GetText();
    return std::count(text.begin(), text.end(), '\n');
}

Ptr<MobilityModel>
At(double x, double y, double z)
{
    const auto mobility = CreateObject<ConstantPositionMobilityModel>();
    mobility->SetPosition({x, y, z});
    return mobility;
}

Ptr<MobilityModel>
OnNode(double x, double y, double z)
{
    const auto mobility = At(x, y, z);
    CreateObject<Node>()->AggregateObject(mobility);
    return mobility;
}

void
ExpectLosses(Case& test, std::initializer_list<KnownLoss> rows)
{
    for (const KnownLoss& row : rows)
    {
        const auto model = Make(row.model);
        model->SetAttribute("OutOfRange", StringValue("Ignore"));
        const auto base = At(0, 0, row.base);
        const auto terminal =
            At(std::sqrt(detail::Square(row.distance) - detail::Square(row.base - row.terminal)),
               0,
               row.terminal);
        const std::string what =
            Concat(row.model, " at ", row.base, ", ", row.terminal, " and ", row.distance, " m");
        test.ExpectNear(-model->CalcRxPower(0, base, terminal), row.loss, 0.001, what);
        test.ExpectNear(model->GetSigma(base, terminal), row.sigma, 0.001, "sigma of " + what);
    }
}

} // namespace ns3::pathloss::test
