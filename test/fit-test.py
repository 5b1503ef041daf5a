#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Run `ns3-pathloss fit` as a user does. PATHLOSS_PROGRAM names the program."""

import csv
import io
import json
import math
import os
import random
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any, Iterable, List, Sequence, Tuple

PROGRAM = os.path.abspath(os.environ["PATHLOSS_PROGRAM"])
LINK = ["--frequency=1800MHz", "--base=30", "--terminal=1.5"]
DISTANCES = [100, 700, 5000]

# The pasted lines go at LINES. It prints the loss at each of DISTANCES.
SCRIPT = """
#include "ns3/constant-position-mobility-model.h"
#include "ns3/double.h"
#include "ns3/path-loss-helper.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/string.h"
#include <cmath>
#include <iostream>
using namespace ns3;
void Print(Ptr<PropagationLossModel> model)
{
    for (double d : {DISTANCES})
    {
        auto base = CreateObject<ConstantPositionMobilityModel>();
        auto terminal = CreateObject<ConstantPositionMobilityModel>();
        base->SetPosition({0, 0, 30});
        terminal->SetPosition({0, std::sqrt(d * d - 28.5 * 28.5), 1.5});
        std::cout << -model->CalcRxPower(0, base, terminal) << "\\n";
    }
}
int main()
{
LINES
}
"""


def true_loss(distance: float) -> float:
    return 139 + 33 * math.log10(distance / 1000)


def simulate(count: int, sigma: float, exponent: float) -> List[Tuple[float, float]]:
    """Return (distance, loss) from 100 m to 10 km, with 130 dB at 1 km."""
    draws = random.Random(1)
    decades = [draws.uniform(-1, 1) for _ in range(count)]
    return [(1000 * 10**x, 130 + 10 * exponent * x + draws.gauss(0, sigma)) for x in decades]


class FitTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        # Pairs 3 dB either side of the line, so that the fit is known exactly.
        self.write("distance_m,loss_db",
                   [(d, true_loss(d) + off) for d in range(100, 5001, 100) for off in (-3, 3)])

    def write(self, header: str, rows: Iterable[Sequence[float]]) -> None:
        lines = [header] + [",".join(f"{value:.7f}" for value in row) for row in rows]
        (self.folder / "drive.csv").write_text("\n".join(lines) + "\n")

    def run_program(self, *words: str) -> "subprocess.CompletedProcess[str]":
        return subprocess.run([PROGRAM, *words], cwd=self.folder, capture_output=True, text=True)

    def output(self, *words: str) -> str:
        result = self.run_program(*words)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout

    def fit(self, *options: str) -> Any:
        return json.loads(self.output("fit", "drive.csv", "--format=json", *options))

    def test_json(self) -> None:
        fit = self.fit(*LINK)
        self.assertEqual(fit["samples"], 100)
        self.assertAlmostEqual(fit["loss_at_1km_db"], 139, 5)
        self.assertAlmostEqual(fit["exponent"], 3.3, 5)
        self.assertAlmostEqual(fit["sigma_db"], 3 * math.sqrt(100 / 98), 5)
        order = [(not row["suited"], row["rmse_db"]) for row in fit["models"]]
        self.assertEqual(order, sorted(order))
        # COST-231 Hata is 136.197 dB at 1 km here, and 35.225 dB a decade.
        decades = sum(math.log10(d / 1000) for d in range(100, 5001, 100)) / 50
        hata = next(row for row in fit["models"] if row["model"] == "Cost231Hata")
        self.assertAlmostEqual(hata["bias_db"], 136.197 - 139 + 2.225 * decades, 2)

    def test_other_formats(self) -> None:
        table = self.output("fit", "drive.csv", *LINK)
        self.assertTrue(table.rstrip().endswith(self.fit(*LINK)["script"].rstrip()))
        row = next(csv.DictReader(io.StringIO(self.output("fit", "drive.csv", "--format=csv"))))
        self.assertAlmostEqual(float(row["exponent"]), 3.3, 5)

    def test_csv_keeps_the_columns_of_release_1_0(self) -> None:
        values = ("samples,unusable_rows,measured_from,distance_from,min_distance_m,max_distance_m,"
                  "loss_at_1km_db,exponent,sigma_db,held_out_rmse_db,decorrelation_distance_m,"
                  "correlated_share,tuned_model,tuned_offset_db,tuned_slope_db_per_decade,"
                  "tuned_sigma_db,tuned_held_out_rmse_db,model_string,")
        ranked = "model,bias_db,rmse_db,in_range," + values + "script,"
        for options, start in (([], values + "models,script,"), (LINK, ranked),
                               (LINK + ["--find-antenna"], ranked)):
            text = self.output("fit", "drive.csv", "--format=csv", *options)
            self.assertEqual(text[:len(start)], start)
            row = next(csv.DictReader(io.StringIO(text)))
            self.assertEqual((row["samples"], row["left_out_rows"]), ("100", "0"))

    def test_model_string_gives_the_fitted_loss(self) -> None:
        for options in ([], LINK + ["--model=Hata[CitySize=Large]"], LINK + ["--model=Cost231"]):
            rows = json.loads(self.output(
                "loss", "--model=" + self.fit(*options)["model_string"], "--format=json",
                "--distance=" + ",".join(map(str, DISTANCES))))
            for distance, row in zip(DISTANCES, rows):
                self.assertAlmostEqual(row["loss_db"], true_loss(distance), 2, options)

    @unittest.skipUnless("PATHLOSS_CXX" in os.environ, "no compiler was named")
    def test_pasted_lines_give_the_fitted_loss(self) -> None:
        scripts = [self.fit(*options)["script"] for options in (LINK + ["--model=Cost231Hata"], [])]
        scripts += [script.replace("// pathLoss.", "pathLoss.") for script in scripts]
        source = SCRIPT.replace("DISTANCES", ", ".join(map(str, DISTANCES))).replace(
            "LINES", "".join("{\n" + s + "\nPrint(pathLoss.Create());\n}\n" for s in scripts))
        (self.folder / "script.cc").write_text(source)
        compiler, flags, libraries = (shlex.split(os.environ["PATHLOSS_" + name])
                                      for name in ("CXX", "CXXFLAGS", "LDFLAGS"))
        subprocess.run(compiler + flags + ["script.cc", "-o", "script"] + libraries,
                       cwd=self.folder, check=True)
        losses = subprocess.check_output([self.folder / "script"], text=True).split()
        self.assertEqual(len(losses), 4 * len(DISTANCES))
        errors = [abs(float(loss) - true_loss(d)) for loss, d in zip(losses, 4 * DISTANCES)]
        half = len(errors) // 2
        self.assertLess(max(errors[:half]), 0.005)
        self.assertTrue(0.1 < max(errors[half:]) < 5 * 3, "shadowing of 3 dB is added")

    def test_power_without_eirp(self) -> None:
        self.write("dist,RSSI", [(d / 1000, 43 - loss) for d, loss in simulate(50, 0, 3)])
        fit = self.fit("--distance-unit=km", *LINK)
        self.assertAlmostEqual(fit["exponent"], 3, 4)
        for key in ("loss_at_1km_db", "models", "tuned_model", "script"):
            self.assertIsNone(fit[key])
        fit = self.fit("--distance-unit=km", "--eirp=43dBm")
        self.assertAlmostEqual(fit["loss_at_1km_db"], 130, 4)

    def test_floor(self) -> None:
        samples = simulate(10000, 8, 3.5)
        limit = round(sorted(loss for _, loss in samples)[7000])
        self.write("d_m,loss", [row for row in samples if row[1] <= limit])
        self.assertLess(self.fit()["exponent"], 3.2)
        for options in ([f"--floor={limit}"], ["--floor"], [f"--floor={20 - limit}", "--eirp=20"]):
            self.assertAlmostEqual(self.fit(*options)["exponent"], 3.5, delta=0.1)
        self.write("d_m,rssi",
                   [(d, round(-loss)) for d, loss in samples if round(loss) <= limit])
        self.assertAlmostEqual(self.fit(f"--floor={-limit}dBm")["exponent"], 3.5, delta=0.1)

    def test_coordinates(self) -> None:
        # Along the equator, a degree is 111319.49 m.
        self.write("Longitude,Latitude,Path loss",
                   [(5 + d / 111319.49, 0, true_loss(math.hypot(d, 28.5)))
                    for d in range(20, 2000, 20)])
        fit = self.fit("--site=0,5", *LINK)
        self.assertAlmostEqual(fit["loss_at_1km_db"], 139, 2)
        self.assertAlmostEqual(fit["exponent"], 3.3, 3)

    def test_a_column_that_is_passed_over_is_named(self) -> None:
        self.write("lon,lat,distance,loss", [(5 + i / 1000, 0, i, 100 + i) for i in range(1, 20)])
        self.assertIn("--distance-unit", self.run_program("fit", "drive.csv", "--site=0,5").stderr)

    def test_plot(self) -> None:
        report = self.output("fit", "drive.csv")
        self.assertLess(report.index("--output=NAME.png"), report.index("PathLossHelper"))
        self.fit("--output=fit.svg", "--model=Erceg", *LINK)
        self.assertIn("Erceg, tuned", (self.folder / "fit.svg.plt").read_text())
        if not shutil.which("gnuplot"):
            self.skipTest("gnuplot is not installed")
        self.assertIn("exponent 3.30", (self.folder / "fit.svg").read_text())

    def test_bad_input_gets_one_line(self) -> None:
        for words, cause in ((["none.csv"], "cannot open"),
                             (["drive.csv", "--model=Ercge", *LINK], "Erceg"),
                             (["drive.csv", "--model=Erceg"], "--frequency"),
                             (["drive.csv", "--frequency=900"], "Hz"),
                             (["drive.csv", "--site=1,2"], "latitude"),
                             (["drive.csv", "--floor=-120"], "--eirp"),
                             (["drive.csv", "--floor=20"], "every sample"),
                             (["drive.csv", "--loss-column=1"], "wrong kind of unit"),
                             (["drive.csv", "--where=cell"], "COLUMN=VALUE"),
                             (["drive.csv", "--where=cell=1"], "--where: drive.csv has no column"),
                             (["drive.csv", "--where=1=7"], "no row matches"),
                             (["drive.csv", "--from=2km", "--to=1km"], "swap"),
                             (["drive.csv", "--from=20km"], "no row lies within"),
                             (["drive.csv", "--by=distance"], "do not vary"),
                             (["drive.csv", "--average=0"], "--average"),
                             (["drive.csv", "--snr-column=1"], "--power-column"),
                             (["drive.csv", "--tilt=4"], "--base and --terminal"),
                             (["drive.csv", "--azimuth=40"], "site"),
                             (["drive.csv", "--beamwidth=65"], "azimuth"),
                             (["drive.csv", "--find-antenna"], "site"),
                             (["drive.csv", "--output=fit.pdf"], ".png")):
            result = self.run_program("fit", *words)
            self.assertEqual((result.returncode, result.stdout), (1, ""), words)
            self.assertEqual(result.stderr.count("\n"), 1, result.stderr)
            self.assertIn(cause, result.stderr)


if __name__ == "__main__":
    unittest.main()
