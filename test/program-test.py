#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Run the commands of ns3-pathloss as a user does, with good input and bad.

PATHLOSS_PROGRAM names the program, and PATHLOSS_FEATURES what it was built with.
"""

import csv
import io
import json
import math
import os
import pty
import re
import resource
import shutil
import signal
import struct
import subprocess
import tempfile
import time
import unittest
import zipfile
from pathlib import Path
from statistics import NormalDist
from typing import Any
from xml.etree import ElementTree

PROGRAM = os.path.abspath(os.environ["PATHLOSS_PROGRAM"])
FEATURES = os.environ.get("PATHLOSS_FEATURES", "").split()
COMMANDS = ["models", "loss", "compare", "range", "map", "profile", "fit"]

WIMAX_LINK = ["--frequency=3.5GHz", "--base=30", "--terminal=2"]
# Erceg B there at 1 km: free space to 92.613 m, 43.75 dB per decade, and 6 log(3.5 / 2).
ERCEG_AT_1_KM = 82.663 + 43.75 + 1.458

SITES = "name,x,y,height,power\nwest,-1000,0,30,43\neast,1000,200,40,40\n"
SITES_ON_EARTH = "name,latitude,longitude,height,power\na,-33.9,18.4,30,43\nb,-33.91,18.43,30,43\n"
# A map that takes many seconds, for the tests that stop it.
LONG_MAP = ["map", "--sites=sites.csv", "--size=9km", "--step=1", "--shadowing", "--threads=1",
            "--model=Erceg[OutOfRange=Ignore]"]

# Open MPI, kept to shared memory and the loopback interface. Other MPIs ignore these.
THIS_MACHINE_ONLY = {
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
    "OMPI_MCA_plm": "isolated",
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_btl_vader_single_copy_mechanism": "none",
    "OMPI_MCA_oob_tcp_if_include": "lo",
    "PRTE_MCA_rmaps_default_mapping_policy": ":oversubscribe",
}

needs_gnuplot = unittest.skipUnless(shutil.which("gnuplot"), "gnuplot is not installed")
needs_gdal = unittest.skipUnless("gdal" in FEATURES and shutil.which("gdallocationinfo"),
                                 "needs a build with GDAL, and its programs")
needs_mpi = unittest.skipUnless("mpi" in FEATURES and shutil.which("mpirun"),
                                "needs a build with MPI, and mpirun")


class ProgramTest(unittest.TestCase):
    """Gives each test a folder of its own, with a table of sites in it."""

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.write("sites.csv", SITES)

    def write(self, name: str, text: str, encoding: str = "utf-8") -> None:
        (self.folder / name).write_bytes(text.encode(encoding))

    def read(self, name: str) -> bytes:
        return (self.folder / name).read_bytes()

    def rows(self, name: str) -> list[dict[str, str]]:
        return list(csv.DictReader(io.StringIO(self.read(name).decode())))

    def files(self) -> list[str]:
        return sorted(os.listdir(self.folder))

    def execute(self, *words: str, **options: Any) -> "subprocess.CompletedProcess[str]":
        return subprocess.run(words, cwd=self.folder, capture_output=True, encoding="utf-8",
                              timeout=300, check=False, **options)

    def succeed(self, *words: str, **options: Any) -> "subprocess.CompletedProcess[str]":
        done = self.execute(PROGRAM, *words, **options)
        self.assertEqual(done.returncode, 0, done.stderr)
        return done

    def result(self, *words: str) -> Any:
        return json.loads(self.succeed(*words, "--format=json").stdout)

    def refuse(self, words: list[str], *parts: str, **options: Any) -> None:
        with self.subTest(words=words):
            done = self.execute(PROGRAM, *words, **options)
            self.assertEqual((done.returncode, done.stdout), (1, ""), done.stderr)
            self.assertEqual(len(done.stderr.splitlines()), 1, done.stderr)
            for part in parts:
                self.assertIn(part, done.stderr)

    def svg_texts(self, name: str) -> list[str]:
        texts = ElementTree.parse(self.folder / name).iter("{http://www.w3.org/2000/svg}text")
        return ["".join(text.itertext()).strip() for text in texts]


class CommandLine(ProgramTest):
    def test_help_lists_the_commands_and_each_has_an_example(self) -> None:
        overview = self.succeed("--help").stdout
        for command in COMMANDS:
            self.assertIn(f"\n  {command} ", overview)
            text = self.succeed(command, "--help").stdout
            self.assertIn(f"Example:\n  ns3-pathloss {command}", text)
            self.assertIn("--format=table|csv|json", text)

    def test_mistakes_get_one_line(self) -> None:
        loss = ["loss", "--distance=1km"]
        self.refuse([], "--help")
        self.refuse(["lose"], "Did you mean loss?")
        self.refuse(["loss"], "needs --distance")
        self.refuse(["loss", "--distance"], "needs a value")
        self.refuse(["loss", "--distanse=1"], "Did you mean --distance?")
        self.refuse(loss + ["Erceg"], "did not expect 'Erceg'")
        self.refuse(loss + ["--base=30", "--base=40"], "twice")
        self.refuse(loss + ["--format=xml"], "table, csv, json")
        self.refuse(loss + ["--frequency=900"], "--frequency", "Hz")
        self.refuse(loss + ["--frequency=2km"], "--frequency", "GHz")
        self.refuse(loss + ["--base=1,5"], "--base", "point")
        self.refuse(loss + ["--seed=0"], "--seed", "from 1")
        self.refuse(loss + ["--model=Ecreg"], "Did you mean Erceg?")
        self.refuse(loss + ["--model=ns3::Cost231HataPropogationLossModel"], "mean Cost231Hata?")
        self.refuse(loss + ["--model=Erceg[Terain=B]"], "Did you mean Terrain?")
        self.refuse(loss + ["--model=Erceg[Terrain=D]"], "Terrain", "B")
        self.refuse(loss + ["--model=Erceg[\n"], "bracket")
        self.refuse(loss + ["--model=OkumuraHata[Environment=Rural]"], "OpenAreas")
        self.refuse(loss + ["--model=ThreeGppUma", "--frequency=100MHz"], "500 MHz")
        self.refuse(loss + ["--model=Hata[OutOfRange=Abort]", "--frequency=5GHz"], "outside")
        for distance in ["0", "-5", "nan", "inf", "1e999", "1km,,2km", "3 miles"]:
            self.refuse(["loss", f"--distance={distance}"], "--distance")

    def test_defaults_of_attributes(self) -> None:
        loss = ["loss", "--distance=1km"]
        erceg = "--ns3::ErcegPropagationLossModel::"
        self.assertAlmostEqual(self.result(*loss, erceg + "Frequency=3.5GHz")[0]["loss_db"],
                               ERCEG_AT_1_KM, 2)
        self.refuse(loss + [erceg + "Terain=A"], "Did you mean Terrain?")
        self.refuse(loss + [erceg + "Frequency=900"], "Hz")
        self.refuse(loss + [erceg + "Terrain"], "Attribute=value")
        self.refuse(loss + ["--ns3::Terrain=A"], "Attribute=value")
        self.refuse(loss + ["--ns3::RasterTerrainModel::Sea=Dry"], "AtZero")
        self.refuse(loss + ["--ns3::OkumuraHataPropagationLossModel::Environment=Rural"], "Urban")

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_results_that_cannot_be_written_are_an_error(self) -> None:
        with open("/dev/full", "wb") as full:
            done = subprocess.run([PROGRAM, "models"], stdout=full, stderr=subprocess.PIPE,
                                  check=False)
        self.assertEqual(done.returncode, 1)
        self.assertIn(b"standard output", done.stderr)


class Models(ProgramTest):
    def test_catalogue(self) -> None:
        models = {model["model"]: model for model in self.result("models")}
        self.assertEqual(models["Hata"]["max_frequency_hz"], 1500e6)
        self.assertIsNone(models["Friis"]["max_frequency_hz"])
        self.assertIn("150 MHz to 1.5 GHz", self.succeed("models").stdout)

    def test_one_model(self) -> None:
        erceg = self.result("models", "erceg", "--base=100")
        defaults = {row["attribute"]: row["default"] for row in erceg["attributes"]}
        self.assertEqual((defaults["Terrain"], erceg["max_distance_m"]), ("B", 8000))
        self.assertIn("802.16", erceg["reference"])
        self.assertIs(erceg["valid"], False)
        self.refuse(["models", "Hatta"], "Did you mean Hata?")

    def test_valid_models(self) -> None:
        valid = [model["model"] for model in self.result("models", *WIMAX_LINK)]
        self.assertIn("Erceg", valid)
        self.assertNotIn("Hata", valid)
        self.assertNotIn("Tuned", valid)
        self.assertTrue(self.result("models", "Tuned[Model=Erceg]", *WIMAX_LINK)["valid"])
        self.assertNotIn("Cost231Hata", valid)


class Loss(ProgramTest):
    def test_formats_agree(self) -> None:
        words = ["loss", "--model", "Erceg[Terrain=B]", *WIMAX_LINK, "--distance=1km,10000"]
        as_csv = csv.DictReader(io.StringIO(self.succeed(*words, "--format=csv").stdout))
        rows = self.result(*words)
        self.assertEqual(rows, [{key: float(row[key]) for key in row} for row in as_csv])
        self.assertAlmostEqual(rows[0]["loss_db"], ERCEG_AT_1_KM, delta=0.002)
        self.assertAlmostEqual(rows[1]["loss_db"], ERCEG_AT_1_KM + 43.75, delta=0.002)
        done = self.succeed(*words)
        self.assertEqual(done.stdout.split(), ["distance_m", "loss_db", "sigma_db", "1000.0",
                                               "127.87", "9.60", "10000.0", "171.62", "9.60"])
        self.assertIn("10 km is outside", done.stderr)

    def test_an_option_that_has_no_effect_is_named(self) -> None:
        for model in ["LogDistance", "Erceg[Frequency=2GHz]"]:
            done = self.succeed("loss", f"--model={model}", "--frequency=3GHz", "--distance=1km")
            self.assertIn("does not use --frequency", done.stderr)

    def test_a_draw_is_named_and_follows_the_run(self) -> None:
        words = ["loss", "--model=ThreeGppUma", "--distance=" + ",".join(["100"] * 40)]
        self.assertIn("random draw", self.succeed(*words).stderr)
        self.assertEqual(self.result(*words, "--run=2"), self.result(*words, "--RngRun=2"))
        self.assertNotEqual(self.result(*words, "--run=2"), self.result(*words, "--run=3"))


class Compare(ProgramTest):
    WORDS = ["compare", "--model=Erceg", "--model=ThreeGppUma", *WIMAX_LINK]

    def test_table(self) -> None:
        rows = {(row["model"], row["distance_m"]): row for row in self.result(*self.WORDS)}
        self.assertAlmostEqual(rows["Erceg", 1000]["loss_db"], ERCEG_AT_1_KM, delta=0.002)
        self.assertEqual([rows["Erceg", d]["in_range"] for d in (100, 7000, 10000)],
                         [True, True, False])
        self.assertIsNone(rows["ThreeGppUma", 1000]["in_range"])
        self.assertIn("171.62 *", self.succeed(*self.WORDS).stdout)
        self.refuse(["compare"], "--model")
        self.refuse(self.WORDS + ["--from=2km", "--to=1km"], "--from")
        self.refuse(self.WORDS + ["--output=plot.jpg"], ".png or .svg")
        self.refuse(self.WORDS + ["--output=no/plot.png"], "folder")

    @needs_gnuplot
    def test_pictures(self) -> None:
        self.assertIn("--output=NAME.png", self.succeed("compare", "--model=Erceg").stdout)
        self.succeed(*self.WORDS, "--output=plot.png")
        self.assertEqual(self.read("plot.png")[:4], b"\x89PNG")
        self.succeed(*self.WORDS, "--output=plot.svg")
        self.assertIn("3.5 GHz, base 30 m, terminal 2 m", self.svg_texts("plot.svg"))
        self.assertIn(b"stroke-dasharray", self.read("plot.svg"))

    @needs_gnuplot
    def test_without_gnuplot_the_script_draws_it_later(self) -> None:
        done = self.succeed(*self.WORDS, "--output=plot.svg",
                            env={**os.environ, "PATH": str(self.folder)})
        self.assertIn("gnuplot-nox", done.stderr)
        self.assertEqual(self.files(), ["plot.svg.dat", "plot.svg.plt", "sites.csv"])
        self.assertEqual(self.execute("gnuplot", "plot.svg.plt").returncode, 0)
        self.assertIn("Erceg", self.svg_texts("plot.svg"))

    def test_a_failing_gnuplot_leaves_the_old_picture(self) -> None:
        self.write("gnuplot", "#!/bin/sh\necho half\necho no fonts >&2\nexit 1\n")
        (self.folder / "gnuplot").chmod(0o755)
        self.write("plot.png", "old")
        self.refuse(["compare", "--model=Friis", "--output=plot.png"], "no fonts",
                    env={**os.environ, "PATH": str(self.folder)})
        self.assertEqual(self.read("plot.png"), b"old")


class Range(ProgramTest):
    def test_edge_and_area(self) -> None:
        cell = self.result("range", *WIMAX_LINK, "--budget=140dB", "--coverage=95%")
        gauss, sigma, slope = NormalDist(), 9.6, 43.75
        self.assertAlmostEqual(cell["edge_margin_db"], sigma * gauss.inv_cdf(0.95), places=5)
        for basis in ["edge", "area"]:
            loss = ERCEG_AT_1_KM + slope * math.log10(cell[f"{basis}_radius_m"] / 1000)
            self.assertAlmostEqual(loss + cell[f"{basis}_margin_db"], 140, delta=0.002)
        # The closed form of the covered share of a disc under one slope.
        a = cell["area_margin_db"] / sigma
        b = 2 * sigma * math.log(10) / slope
        area = gauss.cdf(a) + math.exp(a * b + b * b / 2) * gauss.cdf(-a - b)
        self.assertAlmostEqual(area, 0.95, places=5)

    def test_warnings_and_mistakes(self) -> None:
        self.refuse(["range", "--budget=140", "--model=CorrelatedShadowing[Model=Erceg]"], "twice")
        self.assertIn("outside", self.succeed("range", "--budget=190").stderr)
        self.assertIn("8 dB", self.succeed("range", "--budget=120", "--model=Friis").stderr)
        self.refuse(["range"], "needs --budget")
        self.refuse(["range", "--budget=140", "--coverage=95"], "0.95 or 95%")
        self.refuse(["range", "--budget=140", "--sigma=-1"], "sigma")
        self.refuse(["range", "--budget=-100"], "budget")


class Map(ProgramTest):
    WORDS = ["map", "--sites=sites.csv", "--size=4km", "--step=50"]

    def test_csv_holds_the_model(self) -> None:
        summary = self.result(*self.WORDS, "--model=Friis", "--frequency=2GHz", "--terminal=2",
                              "--quantity=power", "--output=map.csv")
        rows = self.rows("map.csv")
        self.assertEqual((len(rows), rows[0]["x_m"], rows[0]["y_m"]), (6400, "-1975", "2075"))
        powers = [float(row["power_dbm"]) for row in rows]
        for row, power in zip(rows, powers):
            here = (float(row["x_m"]), float(row["y_m"]), 2)
            expected = max(dbm - 20 * math.log10(4 * math.pi * math.dist(here, at) / 0.149896229)
                           for at, dbm in [((-1000, 0, 30), 43), ((1000, 200, 40), 40)])
            self.assertAlmostEqual(power, expected, delta=1e-6)
        self.assertAlmostEqual(summary["mean_power_dbm"], sum(powers) / 6400, delta=1e-6)

    def test_gaps_in_the_table_are_named(self) -> None:
        for rows, fix, part in (("48,11,800\n48.01,11,\n", "--frequency=2GHz", "only some sites"),
                                ("48,11,800\n0,0,800\n", "--centre=0,0", "none is near the map")):
            self.write("gaps.csv", "lat,lon,frequency\n" + rows)
            words = ["map", "--sites=gaps.csv", "--step=1km", "--model=Friis", "--output=map.csv"]
            self.assertIn(part, self.succeed(*words).stderr)
            self.assertEqual(self.succeed(*words, fix).stderr, "")

    def test_shadowing_follows_the_run_and_not_the_threads(self) -> None:
        def draw(*words: str) -> bytes:
            self.succeed(*self.WORDS, "--output=map.csv", *words)
            return self.read("map.csv")

        first = draw("--shadowing", "--threads=1")
        self.assertEqual(first, draw("--shadowing", "--threads=3"))
        self.assertEqual(draw(), draw("--shadowing=Sigma=0"))
        others = [draw(), draw("--shadowing", "--run=2"), draw("--shadowing", "--stream=9")]
        self.assertEqual(len({first, *others}), 4)

    def test_models_of_ns3(self) -> None:
        for model in ["ThreeGppUma", "ThreeGppV2vUrban", "HybridBuildings", "Cost231"]:
            summary = self.result(*self.WORDS, f"--model={model}", "--frequency=2GHz",
                                  "--shadowing", "--output=map.csv")
            self.assertTrue(100 < summary["mean_loss_db"] < 170, summary)

    def test_sites_as_a_spreadsheet_saves_them(self) -> None:
        self.succeed(*self.WORDS, "--output=clean.csv")
        self.write("sites.csv", "Sites, 2026\r\n\r\nNAME;X (km);Y [m];Height;Power (dBm)\r\n"
                   '"west";-1,0;0;30;43,0\r\n;;;;\r\nlost;?;0;30;43\r\neast;1;200;40;40\r\n',
                   "utf-16")
        self.assertIn("line 6", self.succeed(*self.WORDS, "--output=map.csv").stderr)
        self.assertEqual(self.read("map.csv"), self.read("clean.csv"))

    @needs_gnuplot
    def test_names_stay_text(self) -> None:
        names = ["`touch ran`\"; !touch ran", "=1+1 @x 5%n <b>_ž"]
        self.write("sites.csv", "name,x,y\n" + "".join(
            '"{}",{},0\n'.format(name.replace('"', '""'), x) for name, x in zip(names, [0, 900])))
        self.succeed(*self.WORDS, "--quantity=server", "--output=map.svg", "--output=map.csv")
        self.assertNotIn("ran", self.files())
        texts = self.svg_texts("map.svg")
        self.assertLessEqual({*names, "Best server", "1 km"}, set(texts))
        self.assertEqual({(row["server"], row["server_name"]) for row in self.rows("map.csv")},
                         {("1", names[0]), ("2", "'" + names[1])})

    @needs_gnuplot
    def test_a_picture_of_one_pixel_names_no_site_outside_it(self) -> None:
        self.succeed(*self.WORDS[:2], "--size=100", "--step=100", "--output=map.svg")
        self.assertIn("Path loss (dB)", self.svg_texts("map.svg"))
        self.assertNotIn("west", self.svg_texts("map.svg"))

    @needs_gdal
    def test_geotiff_lands_in_the_right_place(self) -> None:
        self.write("sites.csv", SITES_ON_EARTH)
        self.succeed(*self.WORDS, "--shadowing", "--output=map.tif", "--output=map.csv")
        self.assertEqual(self.files(), ["map.csv", "map.tif", "sites.csv"])
        rows = self.rows("map.csv")[::97]
        places = "".join(f"{row['longitude']} {row['latitude']}\n" for row in rows)
        found = self.execute("gdallocationinfo", "-wgs84", "-valonly", "map.tif",
                             input=places + "18.43 -33.91\n").stdout.split()
        self.assertEqual(len(found), len(rows) + 1)
        for row, value in zip(rows, found):
            self.assertAlmostEqual(float(value), float(row["loss_db"]), delta=1e-4)
        self.assertLess(float(found[-1]), 100, "the loss is low under the second site")

    @needs_gdal
    def test_terrain_casts_a_shadow(self) -> None:
        # An SRTM tile of flat ground, with a wall 200 m high along 10.51 degrees east.
        row = struct.pack(">1201h", *(300 if column == 612 else 100 for column in range(1201)))
        (self.folder / "N45E010.hgt").write_bytes(row * 1201)
        self.write("sites.csv", "latitude,longitude,height\n45.5,10.5,30\n")
        words = ["map", "--sites=sites.csv", "--terrain=N45E010.hgt", "--output=map.csv"]
        for origin in [[], ["--origin=45.4,10.6"]]:
            self.succeed(*words, *origin, "--size=4km,2km", "--step=2km")
            west, east = (float(row["loss_db"]) for row in self.rows("map.csv"))
            # Free space at 3.5 GHz and 1 km is 43.33 + 60 dB.
            self.assertAlmostEqual(west, 103.33, delta=0.02)
            self.assertGreater(east, west + 30)
        self.succeed("map", "--sites=sites.csv", "--output=map.csv", "--size=4km,2km", "--step=2km",
                     "--model=Tuned[Model=KnifeEdge[TerrainModel=Raster[File=N45E010.hgt|"
                     "OriginLatitude=45.4|OriginLongitude=10.6]]|Offset=5|Frequency=3.5GHz]",
                     "--terminal=10")
        for row, untuned in zip(self.rows("map.csv"), [west, east]):
            self.assertAlmostEqual(float(row["loss_db"]), untuned + 5, delta=0.02)
        self.refuse(words + ["--size=200km", "--step=1km"], "N45E010.hgt")
        self.refuse(words + ["--model=Erceg"], "KnifeEdge")

    def test_a_threshold_is_reported_and_marked(self) -> None:
        for level, quantity, covers in [("-75dBm", "power", lambda value: value >= -75),
                                        ("110", "loss", lambda value: value <= 110),
                                        ("3 dB", "sinr", lambda value: value >= 3)]:
            summary = self.result(*self.WORDS, f"--quantity={quantity}", f"--threshold={level}",
                                  "--output=map.csv")
            rows = self.rows("map.csv")
            covered = [covers(float(row[summary["quantity"]])) for row in rows]
            self.assertEqual([row["covered"] == "1" for row in rows], covered)
            self.assertTrue(0.05 < summary["covered_share"] < 0.95, summary)
            self.assertAlmostEqual(summary["covered_share"], sum(covered) / 6400)
        summary = self.result(*self.WORDS, "--quantity=server", "--threshold=-75dBm",
                              "--output=map.csv")
        for cell, name in zip(summary["cells"], ["west", "east"]):
            own = [row["covered"] for row in self.rows("map.csv") if row["server_name"] == name]
            self.assertAlmostEqual(cell["share_of_cell"], own.count("1") / len(own))
            self.assertAlmostEqual(cell["cell_covered_km2"], own.count("1") * 0.05 ** 2)
        self.refuse(self.WORDS + ["--output=map.csv", "--threshold=-100"], "dBm")
        self.refuse(self.WORDS + ["--output=map.csv", "--threshold=3dB", "--quantity=power"],
                    "sinr")

    def test_sites_from_several_files(self) -> None:
        self.write("a.qth", "Hill\n48 0 0.0\n349 0 0.0\n30 meters\n")
        self.write("b.csv", "lat,lon,frequency (MHz)\n48.01,11,2100\n")
        summary = self.result("map", "--sites=a.qth", "--sites=b.csv", "--size=100",
                              "--output=map.csv")
        self.assertEqual([summary[key] for key in ("sites", "origin_longitude", "frequency_hz")],
                         [2, 11, None])

    @needs_gnuplot
    def test_a_picture_has_degrees_and_the_covered_share(self) -> None:
        self.write("sites.csv", SITES_ON_EARTH)
        share = self.result(*self.WORDS, "--threshold=-75dBm", "--output=map.svg")["covered_share"]
        caption = f"{math.floor(share * 1000) / 10} % of the map has at least -75 dBm"
        self.assertLessEqual({"18.40°E", "33.90°S", caption + "; the rest is grey"},
                             set(self.svg_texts("map.svg")))

    @needs_gnuplot
    def test_markers_leave_a_crowded_map_to_be_seen(self) -> None:
        self.write("sites.csv", "x,y\n" + "".join(f"{i % 50 * 80},{i // 50 * 100}\n"
                                                  for i in range(2000)))
        self.succeed(*self.WORDS[:3], "--step=1km", "--output=map.svg")
        radii = [float(found[1]) for mark in ElementTree.parse(self.folder / "map.svg").iter()
                 if (found := re.search(r"scale\((.*)\)", mark.get("transform", "")))]
        self.assertGreaterEqual(len(radii), 2000)
        self.assertLess(sum(math.pi * radius ** 2 for radius in radii), 0.03 * 800 * 800)

    @needs_gdal
    def test_kmz_lands_in_the_right_place(self) -> None:
        self.refuse(self.WORDS + ["--model=Friis", "--output=map.kmz"], "latitude")
        # Far from the origin the grid is turned against the meridians.
        self.write("sites.csv", "name,lat,lon,azimuth\n<a> & ]]>,60,13,50\n")
        self.succeed(*self.WORDS, "--origin=60,10", "--shadowing", "--threshold=-80dBm",
                     "--output=map.kmz", "--output=map.csv")
        rows = self.rows("map.csv")[::7]
        places = "".join(f"{row['longitude']} {row['latitude']}\n" for row in rows)
        opacity = self.execute("gdallocationinfo", "-wgs84", "-valonly", "-b", "4", "map.kmz",
                               input=places).stdout.split()
        self.assertEqual(set(opacity), {"0", "255"})
        self.assertEqual(opacity, ["255" if row["covered"] == "1" else "0" for row in rows])
        with zipfile.ZipFile(self.folder / "map.kmz") as archive:
            site = ElementTree.fromstring(archive.read("doc.kml")).findall(".//{*}Placemark")[0]
        self.assertEqual((site.findtext("{*}name"), site.findtext(".//{*}coordinates")),
                         ("<a> & ]]>", "13.0000000,60.0000000"))

    @needs_gdal
    def test_a_geotiff_takes_its_old_companions_with_it(self) -> None:
        words = [*self.WORDS, "--origin=0,0", "--output=map.tif"]
        for erdas in ["NO", "YES"]:
            self.succeed(*words)
            self.execute("gdaladdo", "-ro", "--config", "USE_RRD", erdas, "map.tif", "2")
            self.execute("gdalinfo", "-stats", "map.tif")
            old = self.files()
            self.assertEqual(len(old), 4)
            self.refuse(words + ["--threads=0"])
            self.assertEqual(self.files(), old)
            self.succeed(*words, "--quantity=power")
            self.assertEqual(self.files(), ["map.tif", "sites.csv"])
        self.write("map.aux", "LaTeX's")
        self.succeed(*words)
        self.assertIn("map.aux", self.files())

    def test_mistakes(self) -> None:
        self.write("empty.csv", "")
        self.write("names.csv", "name,height\na,30\n")
        words = ["map", "--sites=sites.csv", "--output=map.csv"]
        self.refuse(words[:2], "needs --output")
        self.refuse(words + ["--size=1000km", "--step=1"], "too large", "100000000")
        self.refuse(words + ["--step=0"], "--step")
        self.refuse(words + ["--quantity=rsrp"], "sinr")
        self.refuse(words + ["--origin=100,0"], "latitude")
        self.refuse(words + ["--shadowing=Sigmma=8"], "Did you mean Sigma?")
        self.refuse(words + ["--terrain=none.tif"], "none.tif")
        self.refuse(words + ["--output=./sites.csv"], "also an input")
        self.refuse(words + ["--output=map.jpg"], ".tif")
        self.refuse(words + ["--output=no/map.png"], "folder")
        for sites in ["none.csv", "empty.csv", "names.csv", "."]:
            self.refuse(["map", f"--sites={sites}", "--output=map.csv"], sites)
        self.assertEqual(self.files(), ["empty.csv", "names.csv", "sites.csv"])

    def test_a_pictures_data_and_script_replace_no_input(self) -> None:
        for beside in ["m.png.dat", "m.png.plt"]:
            self.write(beside, SITES)
            self.refuse(["map", "--sites=" + beside, "--output=m.png"], beside, "also an input")
            self.assertEqual(self.read(beside), SITES.encode())

    def test_a_full_disk_leaves_the_old_file(self) -> None:
        for name in ["map.csv"] + ["map.tif"] * ("gdal" in FEATURES):
            self.write(name, "old")
            self.refuse(self.WORDS + ["--model=Friis", "--origin=0,0", f"--output={name}"], name,
                        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000)))
            self.assertEqual(self.read(name), b"old")
        self.assertFalse([name for name in self.files() if name.startswith(".")])

    def test_an_interrupt_leaves_the_old_file(self) -> None:
        self.write("map.csv", "old")
        with subprocess.Popen([PROGRAM, *LONG_MAP, "--output=map.csv"], cwd=self.folder) as run:
            while run.poll() is None and not any(draft.stat().st_size > 1000
                                                 for draft in self.folder.glob(".pathloss-*")):
                time.sleep(0.01)
            run.terminate()
        self.assertEqual(run.returncode, -signal.SIGTERM)
        self.assertEqual((self.files(), self.read("map.csv")), (["map.csv", "sites.csv"], b"old"))

    def test_progress_shows_at_a_terminal_only(self) -> None:
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        words = [PROGRAM, *LONG_MAP, "--output=map.png"]
        with subprocess.Popen(words, cwd=self.folder, stderr=subprocess.PIPE) as piped, \
                subprocess.Popen(words, cwd=self.folder, stderr=terminal) as watched:
            os.close(terminal)
            try:
                shown = b""
                while shown.count(b" s left") < 3:
                    shown += os.read(screen, 1000)
            finally:
                watched.terminate()
                piped.terminate()
            self.assertIn(b"map [", shown)
            self.assertEqual(piped.communicate()[1], b"")


@needs_mpi
class MapUnderMpi(ProgramTest):
    WORDS = ["map", "--sites=sites.csv", "--size=4km", "--step=20", "--shadowing", "--format=json"]

    def launch(self, ranks: int, *words: str) -> "subprocess.CompletedProcess[str]":
        # Open MPI leaks from plug-ins that it has unloaded by the end, so no list can name them.
        no_leak_check = {"LSAN_OPTIONS": "detect_leaks=0"}
        return self.execute("mpirun", "-n", str(ranks), PROGRAM, *words, stdin=subprocess.DEVNULL,
                            env={**os.environ, **THIS_MACHINE_ONLY, **no_leak_check})

    def test_the_same_bytes_as_one_process(self) -> None:
        self.write("sites.csv", SITES_ON_EARTH)
        kinds = ["csv"] + ["tif"] * ("gdal" in FEATURES)
        for ranks, more in [(4, "--quantity=sinr"), (2, "--threshold=-75dBm"),
                            (3, "--model=ThreeGppUma")]:
            alone = self.succeed(*self.WORDS, more, *(f"--output=one.{kind}" for kind in kinds))
            shared = self.launch(ranks, *self.WORDS, more, *(f"--output=all.{k}" for k in kinds))
            self.assertEqual((shared.returncode, shared.stdout), (0, alone.stdout), shared.stderr)
            self.assertEqual(shared.stderr.count("is outside"), alone.stderr.count("is outside"))
            for kind in kinds:
                self.assertEqual(self.read(f"all.{kind}"), self.read(f"one.{kind}"))

    def test_an_error_ends_every_rank_and_is_said_once(self) -> None:
        for mistake in ["--output=no/map.csv", "--outptu=map.csv"]:
            done = self.launch(3, *self.WORDS, mistake)
            self.assertEqual((done.returncode, done.stderr.count("ns3-pathloss: error")), (1, 1))

    def test_ranks_must_agree(self) -> None:
        self.write("other.csv", SITES.replace("40,40", "40,41"))
        self.write("copy.csv", SITES)

        def launch(*other: str) -> "subprocess.CompletedProcess[str]":
            common = ["map", "--size=1km", "--shadowing"]
            return self.launch(1, *common, "--sites=sites.csv", "--output=map.csv",
                               ":", "-n", "1", PROGRAM, *common, *other)

        for *other, cause in [("--sites=sites.csv", "--output=map.csv", "--run=2", "run"),
                              ("--sites=sites.csv", "--output=two.csv", "output"),
                              ("--sites=other.csv", "--output=map.csv", "sites"),
                              ("--sites=sites.csv", "--output=map.csv", "--stream=5", "models")]:
            done = launch(*other)
            self.assertEqual(done.returncode, 1)
            self.assertRegex(done.stderr, f"ranks 0 and 1 differ in [^.]*{cause}")
        self.assertEqual(self.files(), ["copy.csv", "other.csv", "sites.csv"])
        agreed = launch("--sites=copy.csv", "--output=map.csv", "--threads=2")
        self.assertEqual(agreed.returncode, 0, agreed.stderr)

    def test_an_error_in_another_rank_reaches_the_user(self) -> None:
        words = [*self.WORDS, "--output=map.csv"]
        done = self.launch(1, *words, ":", "-n", "1", PROGRAM, *words, "--terrain=none.tif")
        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stderr, "none.tif.*rank 1")
        self.assertEqual(self.files(), ["sites.csv"])


if __name__ == "__main__":
    unittest.main()
