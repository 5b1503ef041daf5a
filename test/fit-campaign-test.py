#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Give `ns3-pathloss fit` logs as loggers write them. PATHLOSS_PROGRAM names the program.

Unless a test says otherwise, the truth is 125 dB at 1 km with exponent 3.5.
"""

import json
import math
import os
import random
import re
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any, Iterable, List, Sequence, Tuple

PROGRAM = os.path.abspath(os.environ["PATHLOSS_PROGRAM"])
HEIGHTS = ["--base=30", "--terminal=1.5"]
SITE = "--site=0,10"


def truth(distance: float) -> float:
    return 125 + 35 * math.log10(distance / 1000)


def spaced(first: float, last: float, count: int) -> List[float]:
    return [first * (last / first)**(i / (count - 1)) for i in range(count)]


def place(distance: float, bearing: float = 90) -> Tuple[float, float]:
    """From the site. On the equator a degree is 110574.28 m north and 111319.49 m east."""
    angle = math.radians(bearing)
    return distance * math.cos(angle) / 110574.28, 10 + distance * math.sin(angle) / 111319.49


def shadowed(count: int, sigma: float = 8) -> List[Tuple[float, float]]:
    """Return (distance, loss) from 100 m to 10 km, in no order."""
    draws = random.Random(1)
    distances = [1000 * 10**draws.uniform(-1, 1) for _ in range(count)]
    return [(d, truth(d) + draws.gauss(0, sigma)) for d in distances]


def drive_in_shadow(seed: int) -> List[Tuple[float, float, float]]:
    """Return (lat, lon, loss) on a road past the site, in 8 dB of shadow that halves in 150 m."""
    draws = random.Random(seed)
    rho = 2**(-10 / 150)
    shadow = draws.gauss(0, 8)
    rows = []
    for east in range(-2000, 2001, 10):
        shadow = rho * shadow + draws.gauss(0, 8 * math.sqrt(1 - rho**2))
        where = place(math.hypot(east, 150), math.degrees(math.atan2(east, 150)))
        rows.append((*where, truth(math.hypot(east, 150, 28.5)) + shadow))
    return rows


class Campaign(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.warnings: List[str] = []

    def write(self, header: str, rows: Iterable[Sequence[Any]]) -> None:
        lines = [",".join(f"{cell:.8f}" if isinstance(cell, float) else str(cell) for cell in row)
                 for row in rows]
        (self.folder / "log.csv").write_text("\n".join([header, *lines, ""]))

    def run_json(self, *words: str) -> Any:
        result = subprocess.run([PROGRAM, *words, "--format=json"], cwd=self.folder,
                                capture_output=True, text=True)
        self.assertEqual(result.returncode, 0, result.stderr)
        self.warnings = [line for line in result.stderr.splitlines()
                         if "without --frequency" not in line]
        return json.loads(result.stdout)

    def fit(self, *options: str) -> Any:
        return self.run_json("fit", "log.csv", *options)

    def losses(self, model: str, distances: Iterable[float]) -> List[float]:
        rows = self.run_json("loss", "--model=" + model,
                             "--distance=" + ",".join(f"{d:.3f}" for d in distances))
        return [row["loss_db"] for row in rows]

    def expect_truth(self, fit: Any, tolerance: float = 0.01) -> None:
        self.assertAlmostEqual(fit["exponent"], 3.5, delta=tolerance)
        self.assertAlmostEqual(fit["loss_at_1km_db"], 125, delta=5 * tolerance)

    def expect_warnings(self, *parts: str) -> None:
        """With no parts, that there was none."""
        self.assertEqual(bool(self.warnings), bool(parts), self.warnings)
        for part in parts:
            self.assertIn(part, "\n".join(self.warnings))

    def advice(self, option: str) -> str:
        """The option as the first warning spells it, read as a shell would."""
        found = re.search(option + r"=('[^']*'|[^\s,]+)", self.warnings[0])
        assert found, self.warnings
        return shlex.split(found.group(0))[0]


class Rows(Campaign):
    def write_two_carriers(self) -> None:
        self.write("distance (m),path loss,cell id,frequency (MHz)",
                   [(d, truth(d) + 20, 11, 3500) for d in spaced(100, 1000, 6)] +
                   [(d, truth(d), 22, 800) for d in spaced(400, 5000, 6)])

    def test_mixed_rows_are_named_and_the_advice_works(self) -> None:
        self.write_two_carriers()
        self.assertLess(self.fit()["exponent"], 2.2)
        self.expect_warnings("'cell id' has '11', '22'", "'frequency (MHz)'", "--by='cell id'")
        fit = self.fit(self.advice("--where"))
        self.assertEqual((fit["samples"], round(fit["loss_at_1km_db"], 3)), (6, 145))
        self.expect_warnings()

    def test_where(self) -> None:
        self.write_two_carriers()
        for value in ("800", "800.0", "0.8GHz"):
            self.expect_truth(self.fit("--where=Frequency=" + value))
        self.assertEqual(self.fit("--where=cell id=11", "--where=3=22")["samples"], 12)
        both = self.fit("--where=cell id=11", "--where=cell id=22", "--where=frequency=800")
        self.assertEqual((both["samples"], both["unusable_rows"]), (6, 0))
        self.fit("--where=cell id=11", "--frequency=800MHz", *HEIGHTS)
        self.expect_warnings("measured at 3.5 GHz")
        self.write("d_m,loss,f (MHz)",
                   [(d, truth(d), f) for d in (100, 300, 900) for f in (800, '"3,500"')])
        self.assertEqual(self.fit("--where=f=3500")["samples"], 3)

    def test_where_follows_the_files_decimal_comma(self) -> None:
        for tags in (["1,800", "1800", "2,5"], ["1800", "1,800", "2,5"]):
            rows = [f"{d};{round(truth(d))};{tag}\n" for d in (100, 300, 900) for tag in tags]
            (self.folder / "log.csv").write_text("d_m;loss;tag\n" + "".join(rows))
            self.assertEqual(self.fit("--where=tag=1.8")["samples"], 3)

    def test_by(self) -> None:
        self.write_two_carriers()
        fit = self.fit("--by=cell id", "--frequency=800MHz", *HEIGHTS)
        self.expect_truth(fit)
        self.expect_warnings()
        self.assertEqual([(g["group"], round(g["group_loss_at_1km_db"], 3),
                           round(g["group_exponent"], 3), round(g["offset_db"], 3))
                          for g in fit["groups"]], [("11", 145, 3.5, 20), ("22", 125, 3.5, 0)])

    def test_which_columns_deny_one_link(self) -> None:
        for name, values, denies in (("frequency", (868.1, 868.5), False),
                                     ("frequency", (868, 2400), True),
                                     ("PCI", (7, "-"), False),
                                     ("EARFCN", (6300, 1300), True),
                                     ("gateway_id", ("b827eb", "a84041"), True),
                                     ("Rx height (m)", (1.5, 10), True),
                                     ("height", range(500, 540), False),
                                     ("tx_power", (2, 14), True)):
            self.write("d_m,rsrp," + name, [(d, -truth(d), values[i % len(values)])
                                            for i, d in enumerate(spaced(100, 5000, 40))])
            self.fit("--eirp=0")
            self.expect_warnings(*[name] * denies)
            self.fit("--eirp=0", "--ignore-column=" + name)
            self.expect_warnings()

    def test_a_sector_number_does_not_name_a_cell(self) -> None:
        for site in ("Node", "NODEHEX", "RAWCELLID"):  # As G-NetTrack writes them
            self.write("d_m,Level,CellID," + site,
                       [(d, -truth(d) - 9 * (i % 3), 1 + i % 2, 70 + i % 3)
                        for i, d in enumerate(spaced(100, 5000, 60))])
            self.fit("--eirp=0")
            self.assertEqual(self.advice("--by"), "--by=" + site)
            self.fit("--eirp=0", "--where=CellID=1")
            self.expect_warnings(f"'{site}' has")
        self.write("d_m,rssi,node", [(d, -truth(d), d) for d in (100, 300, 900) * 9])
        self.fit("--eirp=0")
        self.expect_warnings()

    def test_from_and_to(self) -> None:
        self.write("d_m,loss", [(d, truth(min(max(d, 300), 2000))) for d in range(100, 3001, 100)])
        fit = self.fit("--from=300", "--to=2km")
        self.expect_truth(fit)
        self.assertEqual((fit["samples"], fit["unusable_rows"]), (18, 0))

    def test_both_ends(self) -> None:
        moving = [(place(d, 40), -truth(d)) for d in spaced(100, 2000, 5)]
        for header in ("sender lat,sender long,rx lat,rx long", "lat1,lon1,lat2,lon2",
                       "latitude,longitude,gwLat,gwLon", "tx_lat,tx_lon,rx_lat,rx_lon"):
            self.write(header + ",rssi", [(*end, 0, 10, power) for end, power in moving])
            # The end that stands still is the base, or this sector would point away.
            self.expect_truth(self.fit("--eirp=0", "--azimuth=40"))
            self.expect_warnings()
        self.write("p,q,r,s,rssi", [(*end, 0, 10, power) for end, power in moving])
        named = ["--eirp=0", "--latitude-column=p", "--longitude-column=q"]
        self.expect_truth(self.fit(*named, SITE))
        self.expect_truth(self.fit(*named, "--base-latitude-column=3", "--base-longitude-column=4"))

    def test_an_odometer_is_set_aside(self) -> None:
        self.write("lat,lon,Distance (m),RSRP",
                   [(*place(d), 2001 - d, -truth(d)) for d in spaced(2000, 100, 6)])
        self.assertIsNone(self.fit(SITE, "--eirp=0")["model_string"], "its loss would fall")
        self.expect_truth(self.fit(SITE, "--eirp=0", self.advice("--ignore-column")))
        self.expect_warnings()


class Loggers(Campaign):
    def test_rssi_includes_the_noise(self) -> None:
        noise = -117
        rows = [(d, 10 * math.log10(10**((14 - truth(d)) / 10) + 10**(noise / 10)),
                 14 - truth(d) - noise) for d in spaced(300, 5000, 12)]
        self.write("distance (m),rssi,snr", rows)
        fit = self.fit("--eirp=14")
        self.expect_truth(fit)
        self.expect_warnings()
        self.assertEqual(fit["snr_from"], "snr")
        self.assertIn("noise is taken out", fit["notes"])
        self.assertLess(self.fit("--eirp=14", "--ignore-column=snr")["exponent"], 2.1)

        self.write("distance (m),GW RSSI,GW SNR,ED SNR", [(*row, 5) for row in rows])
        self.expect_truth(self.fit("--eirp=14"))
        self.write("distance (m),RSRP,SNR", rows)
        self.assertIsNone(self.fit("--eirp=14")["snr_from"])
        self.expect_truth(self.fit("--eirp=14", "--snr-column=SNR"))

    def test_a_stuck_value(self) -> None:
        self.write("d_m,Level", [(d, -24 if i % 3 == 1 else 30 - truth(d))
                                 for i, d in enumerate(spaced(200, 3000, 18))])
        fit = self.fit("--eirp=30")
        self.expect_truth(fit)
        self.assertEqual((fit["samples"], fit["left_out_rows"]), (12, 6))
        self.expect_warnings("6 repeats of -24 dBm", "--keep-all")
        self.assertEqual(self.fit("--eirp=30", "--keep-all")["samples"], 18)

    def test_a_stuck_value_among_the_real_ones(self) -> None:
        self.write("d_m,rsrp", [(d, -113 if i % 5 == 0 else round(-loss))
                                for i, (d, loss) in enumerate(shadowed(5000))])
        self.expect_truth(self.fit("--eirp=0"), 0.1)
        self.expect_warnings("-113 dBm", "placeholder")

    def test_a_pile_at_the_floor(self) -> None:
        self.write("d_m,rsrp", [(d, max(round(-loss), -140)) for d, loss in shadowed(5000)])
        self.assertLess(self.fit("--eirp=0", "--keep-all")["exponent"], 3)
        for options in ([], ["--floor"], ["--floor=-140dBm"]):
            self.expect_truth(self.fit("--eirp=0", *options), 0.1)
            self.expect_warnings("-140 dBm", "floor")

    def test_a_pile_that_only_the_whole_file_shows(self) -> None:
        # The first cell has nothing else, and the others have it three times each.
        self.write("d_m,Level,cell", [(d, -24, 0) for d in (300, 900)] +
                   [(d, -24 if i % 4 == 0 else -truth(d), 1 + i // 12)
                    for i, d in enumerate(spaced(200, 3000, 120))])
        for options in ([], ["--floor=-200dBm", "--find-antenna", *HEIGHTS]):
            fit = self.fit("--eirp=0", "--by=cell", *options)
            self.expect_truth(fit)
            self.expect_warnings("32 rows are left out: 32 repeats of -24 dBm")

    def test_one_groups_floor_is_kept_in_the_others(self) -> None:
        self.write("d_m,rsrp,cell", [(d, max(round(-loss), -130 - 70 * (i % 2)), i % 2)
                                     for i, (d, loss) in enumerate(shadowed(4000))])
        fit = self.fit("--eirp=0", "--by=cell")
        self.expect_warnings("-130 dBm", "floor")
        self.assertEqual(fit["groups"][1]["group_samples"], 2000)

    def test_a_stale_fix(self) -> None:
        for sigma, stale in ((0, 1), (8, 1), (8, 30)):
            rows = [(*place(d), -loss) for d, loss in shadowed(200, sigma) if d < 2000]
            self.write("lat,lon,RSRP", rows)
            clean = self.fit(SITE, "--eirp=0")
            self.write("lat,lon,RSRP", [(*place(60e3), -101 - i % 3) for i in range(stale)] + rows)
            fit = self.fit(SITE, "--eirp=0")
            self.assertEqual({**fit, "left_out_rows": 0}, clean)
            self.expect_warnings("line 2,", "60 km")

    def test_a_wild_power(self) -> None:
        for distance, loss in ((5000, 70), (150, 165)):
            self.write("d_m,loss", shadowed(300) + [(distance, loss)])
            self.assertEqual(self.fit()["left_out_rows"], 1)
            self.expect_warnings("line 302,")

    def test_a_long_stop(self) -> None:
        drive = [(*place(d), -truth(d)) for d in range(200, 2001, 20)]
        # Half the stop is 3 dB over the line and half 9 dB. No other row is within 10 m of it.
        stop = [(*place(100), -truth(100) - 3 - 6 * (i % 2)) for i in range(400)]
        self.write("lat,lon,RSRP", stop + drive)
        self.assertLess(self.fit(SITE, "--eirp=0")["exponent"], 3)
        self.expect_warnings("one place has 81 %")
        averaged = self.fit(SITE, "--eirp=0", self.advice("--average"))
        self.expect_warnings()
        self.write("lat,lon,RSRP", [(*place(100), -truth(100) - 6)] + drive)
        once = self.fit(SITE, "--eirp=0")
        for key in ("samples", "exponent", "loss_at_1km_db", "sigma_db"):
            self.assertAlmostEqual(averaged[key], once[key], 5)

    def test_places_without_coordinates(self) -> None:
        self.write("d_m,loss", [(d, truth(d) + off) for off in (-4, 4) for d in (100, 200, 900)])
        fit = self.fit("--average=10")
        self.assertEqual((fit["samples"], round(fit["sigma_db"], 5)), (3, 0))


class Antennas(Campaign):
    def test_under_the_beam(self) -> None:
        def beam(distance: float) -> float:
            return min(12 * ((math.degrees(math.asin(38.5 / distance)) - 4) / 7)**2, 20)

        self.write("d_m,loss", [(d, truth(d) + beam(d)) for d in spaced(60, 1500, 14)])
        heights = ["--base=40", "--terminal=1.5"]
        self.assertAlmostEqual(self.fit(*heights)["exponent"], 1.67, 2)
        self.expect_warnings("well under", "antenna")
        for options in (["--tilt=4", "--vertical-beamwidth=7"], ["--find-antenna"]):
            self.expect_truth(self.fit(*heights, *options))
            self.expect_warnings()

    def test_a_sector_by_beamwidth_and_by_file(self) -> None:
        def beam(angle: float) -> float:
            return min(12 * (math.remainder(angle, 360) / 90)**2, 20)

        self.write("lat,lon,loss",
                   [(*place(d, 37 * i), truth(math.hypot(d, 28.5)) + beam(37 * i - 300))
                    for i, d in enumerate(spaced(100, 3000, 200))])
        (self.folder / "a.msi").write_text("\n".join(
            ["NAME a", "GAIN 15 dBi", "HORIZONTAL 360", *(f"{i} {beam(i):.4f}" for i in range(360)),
             "VERTICAL 360", *(f"{i} {0 if i <= 90 or i >= 270 else 20}" for i in range(360)), ""]))
        for shape in ("--beamwidth=90", "--pattern=a.msi"):
            for aim in ("--azimuth=300", "--find-antenna"):
                fit = self.fit(SITE, *HEIGHTS, shape, aim)
                self.expect_truth(fit, 0.05)
                self.assertEqual(fit["azimuth_deg"], 300)
                self.assertLess(fit["sigma_db"], 0.2)

    def test_patches_of_shadow_are_no_sector(self) -> None:
        # With these seeds a sector lowers the held-out error on most stretches.
        for seed in (9, 55, 56):
            self.write("lat,lon,loss", drive_in_shadow(seed))
            fit = self.fit(SITE, *HEIGHTS, "--find-antenna")
            self.assertEqual((fit["azimuth_deg"], fit["tilt_deg"]), (None, None), seed)

    def test_the_picture(self) -> None:
        self.write("lat,lon,loss", [(*place(d, 7 * i), loss)
                                    for i, (d, loss) in enumerate(shadowed(300) + [(5000, 60)])])
        self.fit(SITE, "--output=fit.svg")
        picture = self.folder / "fit.svg"
        text = (picture if picture.exists() else self.folder / "fit.svg.plt").read_text()
        for part in ("Medians", "Sigma, ", "Left out (1)", "Bearing from the base"):
            self.assertIn(part, text)


class Offers(Campaign):
    def test_open_country(self) -> None:
        # Hata at 868 MHz, 30 m and 1.5 m: 125.99 dB at 1 km in town, 28.35 dB less in the open.
        self.write("d_m,loss", [(d, 97.64 + 35.225 * math.log10(d / 1000))
                                for d in spaced(1000, 5000, 8)])
        fit = self.fit("--frequency=868MHz", *HEIGHTS)
        self.expect_warnings()
        self.assertEqual([fit["models"][0]["model"], fit["tuned_model"], fit["prefer"]],
                         ["Hata[Environment=Open]"] * 2 + ["tuned"])
        self.assertLess(fit["models"][0]["rmse_db"], 0.1)

    def test_a_model_of_another_link_does_not_win(self) -> None:
        distances = spaced(200, 2000, 8)
        for name in ("ItuIndoorOffice", "ThreeGppIndoorOffice[ChannelConditionModel=NeverLos]",
                     "ItuPedestrian", "WinnerB1[Condition=Nlos]"):
            rows = self.run_json("loss", "--model=" + name, "--frequency=2GHz", *HEIGHTS,
                                 "--distance=" + ",".join(f"{d:.3f}" for d in distances))
            self.write("d_m,loss", [(row["distance_m"], row["loss_db"]) for row in rows])
            fit = self.fit("--frequency=2GHz", *HEIGHTS)
            source = next(row for row in fit["models"] if row["model"] == name)
            self.assertEqual((round(source["rmse_db"], 2), source["suited"]), (0, False))
            self.assertNotIn(name, (fit["models"][0]["model"], fit["tuned_model"]))

    def test_what_is_offered_rises(self) -> None:
        self.write("d_m,loss", [(165, 76), (800, 96), (1000, 103), (1500, 114), (2000, 119),
                                (5000, 131), (10000, 139), (19000, 146)])
        link = ["--frequency=868MHz", "--base=12", "--terminal=3"]
        for options in ([], ["--model=Blaunstein"]):
            fit = self.fit(*link, *options)
            self.expect_warnings(*["not offered"] * len(options))
            losses = self.losses(fit["model_string"], spaced(165, 19000, 200))
            self.assertEqual(losses, sorted(losses))

    def test_the_line_is_preferred_to_a_worse_model(self) -> None:
        self.write("d_m,loss", [(d, truth(d)) for d in spaced(100, 10000, 40)])
        fit = self.fit("--frequency=2GHz", *HEIGHTS, "--model=Ecc33")  # Which is curved
        self.assertEqual((fit["tuned_model"], fit["prefer"]), ("Ecc33", "line"))
        self.assertIn("Prefer the log-distance fit", fit["notes"])
        fit = self.fit("--frequency=2GHz", *HEIGHTS)
        self.assertLess(fit["tuned_held_out_rmse_db"], fit["held_out_rmse_db"] + 0.01)

    def test_what_is_offered_can_be_checked_on_another_drive(self) -> None:
        self.write("distance (m),path loss", [(d, truth(d)) for d in spaced(1000, 10000, 30)])
        link = ["--frequency=900MHz", *HEIGHTS]
        offered = self.fit(*link, "--model=Hata")["model_string"]
        self.write("distance (m),path loss", [(d, truth(d) + 3) for d in spaced(1500, 9000, 30)])
        [rank] = self.fit(*link, "--model=" + offered)["models"]
        self.assertAlmostEqual(rank["rmse_db"], 3, delta=0.01)
        self.expect_warnings("ranked but not tuned")

    def test_the_line_goes_on_under_the_samples(self) -> None:
        self.write("d_m,loss", [(d, truth(d)) for d in spaced(1000, 10000, 10)])
        for distance, loss in zip((50, 500), self.losses(self.fit()["model_string"], (50, 500))):
            self.assertAlmostEqual(loss, truth(distance), 3)

    @unittest.skipUnless("gdal" in os.environ.get("PATHLOSS_FEATURES", "").lower(), "needs GDAL")
    def test_terrain(self) -> None:
        # A plain at 100 m, with a ridge of 60 m one cell wide, 0.01 degrees east of the site.
        row = " ".join("160" if column == 100 else "100" for column in range(201))
        (self.folder / "ridge.asc").write_text(
            "ncols 201\nnrows 201\nxllcenter 9.96\nyllcenter -0.05\ncellsize 0.0005\n" +
            (row + "\n") * 201)

        def get_loss(ground: float, bearing: float) -> float:
            """Free space at 900 MHz, 20 dB of clutter, and P.526's loss for one edge."""
            loss = 91.53 + 20 * math.log10(math.hypot(ground, 28.5) / 1000) + 20
            near = 1113.19 / math.sin(math.radians(bearing))
            if not 0 < near < ground:
                return loss
            height = 60 - (30 - 28.5 * near / ground)
            v = height * math.sqrt(2 / 0.3331 * (1 / near + 1 / (ground - near))) - 0.1
            return loss + 6.9 + 20 * math.log10(math.hypot(v, 1) + v)

        spots = [(d, b) for d in (300, 600, 900, 2000, 2500, 3000) for b in (70, 90, 110, 250, 290)]
        self.write("lat,lon,loss", [(*place(*spot), get_loss(*spot)) for spot in spots])
        link = [SITE, "--frequency=900MHz", *HEIGHTS]
        self.assertNotIn("KnifeEdge", [row["model"] for row in self.fit(*link)["models"]])
        fit = self.fit(*link, "--terrain=ridge.asc")
        self.expect_warnings()
        names = [row["model"] for row in fit["models"]]
        self.assertLessEqual({"KnifeEdge", "KnifeEdge[Method=DeltaBullington]", "ItuR452"},
                             set(names))
        self.assertNotIn("RainScatter", names)
        self.assertIn("TerrainFile=ridge.asc", fit["model_string"])
        self.assertGreater(fit["held_out_rmse_db"], 8)
        self.assertLess(fit["tuned_held_out_rmse_db"], 2)
        self.assertAlmostEqual(fit["tuned_offset_db"], 20, delta=2)

        # Trees of 15 m, 100 m from the terminal, are an edge of v = 1.2 (15 dB) or more.
        (self.folder / "nlcd.asc").write_text(
            "ncols 2\nnrows 2\nxllcorner 9.9\nyllcorner -0.1\ncellsize 0.1\n42 42\n42 42\n")
        link += ["--terrain=ridge.asc", "--model=KnifeEdge"]
        [bare], [wooded] = (self.fit(*link, *more)["models"]
                            for more in [[], ["--land-cover=nlcd.asc"]])
        self.assertGreater(abs(wooded["bias_db"] - bare["bias_db"]), 15)

        # Tuned with no correction is the model inside it.
        link[-1] = "--model=Tuned[Model=KnifeEdge[TerrainFile=ridge.asc]]"
        self.assertAlmostEqual(self.fit(*link)["models"][0]["rmse_db"], bare["rmse_db"], 6)
        link[-1] = "--model=Tuned[Model=KnifeEdge]"
        with self.assertRaisesRegex(AssertionError, "give that model a TerrainFile"):
            self.fit(*link)


if __name__ == "__main__":
    unittest.main()
