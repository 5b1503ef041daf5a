#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Run `ns3-pathloss profile` as a user does.

PATHLOSS_PROGRAM names the program, and PATHLOSS_FEATURES what it was built with.
"""

import json
import os
import shutil
import struct
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

PROGRAM = os.path.abspath(os.environ["PATHLOSS_PROGRAM"])
FEATURES = os.environ.get("PATHLOSS_FEATURES", "").split()

# The two edges of NTIA TR-25-580, 240 m and 200 m above a level ray, at a wavelength of 0.2 m.
TWO_HILLS = "distance (km),height (m)\n0,0\n1.5,0\n1.6,340\n1.7,0\n3.9,0\n4,300\n4.1,0\n5.6,0\n"
LINK = ["--frequency=1498962290", "--base=100", "--terminal=100", "--k-factor=1e9"]


class Profile(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        (self.folder / "hills.csv").write_text(TWO_HILLS)

    def profile(self, *words: str) -> "subprocess.CompletedProcess[str]":
        return subprocess.run([PROGRAM, "profile", *words], cwd=self.folder, capture_output=True,
                              encoding="utf-8", timeout=300, check=False)

    def result(self, *words: str) -> Any:
        done = self.profile(*words, "--format=json")
        self.assertEqual(done.returncode, 0, done.stderr)
        return json.loads(done.stdout)

    def test_each_method_and_the_edges(self) -> None:
        result = self.result("--terrain=hills.csv", *LINK)
        self.assertEqual((result["distance_m"], result["points"]), (5600, 8))
        self.assertEqual([[round(value) for value in edge.values()] for edge in result["edges"]],
                         [[1600, 240], [4000, 200]])
        methods = {row["method"]: row for row in result["methods"]}
        self.assertEqual(len(methods), 8)
        for name, excess in [("FreeSpace", 0), ("EpsteinPeterson", 70.517), ("Deygout", 73.292),
                             ("Bullington", 43.168), ("Fcc", 70.517),
                             ("DeltaBullington", 43.168 + 10 + 0.02 * 5.6)]:
            self.assertAlmostEqual(methods[name]["excess_db"], excess, delta=0.1, msg=name)
            # Free space is 20 log(4 pi 5600 / 0.2).
            self.assertAlmostEqual(methods[name]["loss_db"], 110.927 + excess, delta=0.1, msg=name)

    def test_part_of_a_table_backwards(self) -> None:
        result = self.result("--terrain=hills.csv", "--from-xy=5.6km,0", "--to-xy=2km,0", *LINK)
        self.assertEqual(result["distance_m"], 3600)
        self.assertEqual([round(edge["edge_distance_m"]) for edge in result["edges"]], [1600])

    def test_time_percent_and_step(self) -> None:
        # From the separate program that the suite pathloss-p452 describes.
        (self.folder / "flat.csv").write_text("distance (km),height (m)\n0,0\n100,0\n")
        link = ["--terrain=flat.csv", "--step=1km", "--frequency=2GHz", "--base=10"]
        for percent, loss in [(50, 194.202853), (0.2, 139.052880)]:
            result = self.result(*link, f"--time-percent={percent}")
            self.assertEqual(result["points"], 101)
            self.assertAlmostEqual(result["methods"][-1]["loss_db"], loss, delta=1e-6)

    @unittest.skipUnless("gdal" in FEATURES, "needs a build with GDAL")
    def test_latitude_and_longitude(self) -> None:
        # An SRTM tile 10 m high, with a ridge of 500 m along 0.5 degrees north.
        plain, ridge = (struct.pack(">h", height) * 1201 for height in (10, 500))
        (self.folder / "N00E010.hgt").write_bytes(plain * 600 + ridge + plain * 600)
        result = self.result("--terrain=N00E010.hgt", "--from=0.45,10.2", "--to=0.6,10.2")
        # A degree of latitude is 110574 m at the equator.
        self.assertAlmostEqual(result["distance_m"], 0.15 * 110574, delta=2)
        [edge] = result["edges"]
        self.assertAlmostEqual(edge["edge_distance_m"], 0.05 * 110574, delta=50)
        self.assertIn("--to=LAT,LON",
                      self.profile("--terrain=N00E010.hgt", "--from=0.45,10.2").stderr)

    def test_the_picture(self) -> None:
        self.result("--terrain=hills.csv", "--output=path.svg", *LINK)
        drawn = self.folder / ("path.svg" if shutil.which("gnuplot") else "path.svg.plt")
        for text in ["hills.csv", "Ground", "Direct ray", "First Fresnel zone", "Edges",
                     "EpsteinPeterson: 181.4 dB", "ItuR452 at 50 %"]:
            self.assertTrue(text in drawn.read_text(), text)
        self.assertIn("\n1.6 340", (self.folder / "path.svg.dat").read_text())

    def test_mistakes_get_one_line(self) -> None:
        table = "--terrain=hills.csv"
        for words, text in [(["--base=30"], "--terrain"),
                            (["--terrain=missing.csv"], "missing.csv"),
                            ([table, "--from=1,2"], "--from-xy"),
                            ([table, "--from=1,2", "--from-xy=1,0"], "only one"),
                            ([table, "--to-xy=9km,0"], "hills.csv"),
                            ([table, "--to-xy=0,0"], "1 m apart"),
                            ([table, "--frequency=900"], "Hz"),
                            ([table, "--base=0"], "--base"),
                            ([table, "--time-percent=90"], "--time-percent"),
                            ([table, "--output=path.jpg"], ".png")]:
            with self.subTest(words=words):
                done = self.profile(*words)
                self.assertEqual((done.returncode, done.stdout), (1, ""))
                self.assertEqual(len(done.stderr.splitlines()), 1, done.stderr)
                self.assertIn(text, done.stderr)


if __name__ == "__main__":
    unittest.main()
