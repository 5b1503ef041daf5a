// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-antennas.h"
#include "pathloss-test-files.h"
#include "pathloss-test-support.h"

#include "ns3/parabolic-antenna-model.h"
#include "ns3/pattern-antenna-model.h"

#include <boost/algorithm/string/replace.hpp>

namespace ns3::pathloss::test
{
namespace
{

using boost::algorithm::replace_all_copy;

/// The pattern in a file with this text.
AntennaPattern
ReadText(Case& test, const std::string& text)
{
    return AntennaPattern::Read(WriteFile(test, "antenna.msi", text));
}

void
ParabolicBeams(Case& test)
{
    const auto sector = AntennaPattern::Parabolic(65, 7);
    test.ExpectNear(sector.GetGain({350, -4}, {350, 4}), 0, 1e-12, "on the beam");
    test.ExpectNear(sector.GetGain({22.5, -4}, {350, 4}), -3, 1e-12, "half a width, across north");
    test.ExpectNear(sector.GetGain({22.5, -7.5}, {350, 4}), -6, 1e-12, "in both planes");
    test.ExpectNear(sector.GetGain({170, -60}, {350, 4}), -20, 1e-12, "the floor is for the sum");
    test.ExpectNear(AntennaPattern().GetGain({170, -60}, {0, 4}), 0, 0, "isotropic");
    test.ExpectRefusal([] { AntennaPattern::Parabolic(65, 0); }, {"vertical beamwidth"});
}

void
AxesOfAFile(Case& test)
{
    const AntennaPattern panel = ReadText(test, MakeMsiText());
    const auto loss = [&panel](double bearing, double elevation, double tilt = 0) {
        return 17.15 - panel.GetGain({bearing, elevation}, {100, tilt});
    };
    test.Expect(panel.GetFrequency() == 1800e6 && panel.GetElectricalTilt() == 4 &&
                    panel.IsDirectional(),
                "what the file says");
    test.ExpectNear(loss(100, -4), 0, 1e-9, "the peak");
    test.ExpectNear(loss(130.5, -4), 3.05, 1e-9, "to the right, between two samples");
    test.ExpectNear(loss(70, -4), 6, 1e-9, "to the left");
    test.ExpectNear(loss(280, -4), 18, 1e-9, "behind");
    test.ExpectNear(loss(100, -10), 6, 1e-9, "below");
    test.ExpectNear(loss(100, 2), 3, 1e-9, "above");
    test.ExpectNear(loss(100, -10, 6), 0, 1e-9, "a mechanical tilt lowers the beam");
    test.ExpectNear(loss(190, 0, 6), loss(190, 0), 1e-9, "but not along its hinge");
}

void
FilesAsMakersWriteThem(Case& test)
{
    const std::string plain = MakeMsiText();
    const std::size_t horizontal = plain.find("HORIZONTAL");
    const std::size_t vertical = plain.find("VERTICAL");
    std::string wide = "\xFF\xFE";
    for (const char c : plain)
    {
        wide += {c, '\0'};
    }
    const Warnings warnings;
    int number = 0;
    for (const std::string& text :
         {MakeMsiText(0.5),
          MakeMsiText(2),
          MakeMsiText(1, -180),
          MakeMsiText(1, 0, -1),
          wide,
          "\xEF\xBB\xBF\n\n" + replace_all_copy(plain, "\n", " \r\n"),
          replace_all_copy(replace_all_copy(plain, ".", ","), " ", "\t"),
          replace_all_copy(plain, " ", ","),
          replace_all_copy(plain, " ", ";"),
          replace_all_copy(plain, "GAIN 15 dBd", "GAIN 15"),
          replace_all_copy(plain, "GAIN 15 dBd", "Gain (dBi): 17,15"),
          replace_all_copy(plain,
                           "GAIN 15 dBd",
                           "gain 17.15dBi\nCOMMENT gain 3\nVERTICAL BEAMWIDTH 7"),
          replace_all_copy(plain, "VERTICAL 360", "360 0\nVertical"),
          plain.substr(vertical) + plain.substr(horizontal, vertical - horizontal) +
              plain.substr(0, horizontal)})
    {
        const AntennaPattern panel = ReadText(test, text);
        const std::string which = "form " + std::to_string(++number);
        test.ExpectNear(panel.GetGain({-31, -4}, {}), 17.15 - 6.2, 1e-9, which);
        test.ExpectNear(panel.GetGain({0, 7}, {}), 17.15 - 5.5, 1e-9, which);
    }
    test.Expect(warnings.Count() == 0, "all were sound");
    test.Expect(ReadText(test, plain.substr(horizontal)).GetPeakGain() == 0, "no gain");
    test.ExpectText(warnings.GetText(), {"GAIN"});

    const auto refuse = [&](const std::string& text, const char* part) {
        test.ExpectRefusal([&] { ReadText(test, text); }, {"antenna.msi", part});
    };
    refuse("x,y\n1,2\n", "HORIZONTAL");
    refuse(plain.substr(0, vertical), "VERTICAL");
    refuse(plain.substr(0, plain.rfind("359")), "cut short");
    refuse(plain + plain, "a second HORIZONTAL");
    refuse(replace_all_copy(plain, "\n30 3\n", "\n30 n/a\n"), "line 36");
    refuse(replace_all_copy(plain, "\n30 3\n", "\n31 3\n"), "twice");
    refuse(replace_all_copy(plain, "\n30 3\n", "\n30 -3\n"), "both signs");
    refuse(replace_all_copy(plain, "15 dBd", "15 dBm"), "line 3");
    refuse("HORIZONTAL\n0 0\n10 1\nVERTICAL\n0 0\n", "whole circle");
}

void
RealFiles(Case& test)
{
    const std::string folder = test.FindReferenceData("antennas");
    if (folder.empty())
    {
        return;
    }
    // The values are those on the files' own lines.
    const auto panel = AntennaPattern::Read(folder + "/SV460-SF2SNM_0890_00T.msi");
    test.ExpectNear(panel.GetGain({0, 0}, {}), 17.15, 1e-9, "15 dBd");
    test.ExpectNear(panel.GetGain({10, 0}, {}), 17.15 - 5.7, 0.01, "horizontal 10");
    test.ExpectNear(panel.GetGain({330, 0}, {}), 17.15 - 17.6, 0.02, "horizontal 330");
    test.ExpectNear(panel.GetGain({0, -45}, {}), 17.15 - 7.6, 1e-9, "vertical 45");
    test.ExpectNear(panel.GetGain({0, 45}, {}), 17.15 - 6.4, 1e-9, "vertical 315");
    test.ExpectNear(panel.GetGain({180, -30}, {}), 17.15 - 18.6, 1e-9, "vertical 150");

    // Its two cuts disagree by 0.1 dB where they cross.
    const auto rod = AntennaPattern::Read(folder + "/anonymous.msi");
    test.Expect(!rod.IsDirectional() && rod.GetFrequency() == 2450e6, "an omnidirectional antenna");
    test.ExpectNear(rod.GetGain({0, 0}, {}), 9.84 - 0.27, 1e-9, "horizontal 0");
    test.ExpectNear(rod.GetGain({0, -30}, {}), 9.84 - 17.72 - 0.1, 1e-9, "vertical 30");
}

void
InNs3(Case& test)
{
    const auto ours = CreateObjectWithAttributes<PatternAntennaModel>("Azimuth", DoubleValue(120));
    const auto theirs = CreateObjectWithAttributes<ParabolicAntennaModel>("Orientation",
                                                                          DoubleValue(-30),
                                                                          "Beamwidth",
                                                                          DoubleValue(65));
    for (int degrees = -180; degrees < 180; degrees += 10)
    {
        const Angles angles(DegreesToRadians(degrees), 2);
        test.ExpectNear(ours->GetGainDb(angles),
                        theirs->GetGainDb(angles),
                        1e-6,
                        "ns-3's parabola");
    }

    ours->SetAttribute("File", StringValue(WriteFile(test, "panel.msi", MakeMsiText())));
    const Angles east(0, DegreesToRadians(94));
    test.ExpectNear(ours->GetGainDb(east), 17.15 - 6, 1e-6, "30 degrees to the left");
    ours->SetAttribute("Gain", DoubleValue(10));
    test.ExpectNear(ours->GetGainDb(east), 10 - 6, 1e-6, "with another gain");
    test.Expect(std::isfinite(ours->GetGainDb(Angles(Vector(), Vector()))),
                "two nodes at one point");
    test.ExpectRefusal([&] { ours->SetAttribute("Tilt", DoubleValue(100)); }, {"Tilt"});
    test.ExpectRefusal([&] { ours->SetAttribute("File", StringValue("lost.msi")); }, {"lost.msi"});
}

/// Antenna patterns.
const Suite g_antennaSuite("pathloss-antenna",
                           {{"Parabolic beams", ParabolicBeams},
                            {"The axes of a file", AxesOfAFile},
                            {"Files as makers write them", FilesAsMakersWriteThem},
                            {"Real files", RealFiles},
                            {"As an antenna of ns-3", InNs3}});

} // namespace
} // namespace ns3::pathloss::test
