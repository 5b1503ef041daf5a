#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Run `ns3-pathloss profile` as a user does.

PATHLOSS_PROGRAM names the program, and PATHLOSS_FEATURES what it was built with.
"""

import csv
import io
import json
import os
import shutil
import socket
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

# 30 km of ground 800 m high in UTM zone 32 north, with a peak and a void 2 km wide.
GRID = "ncols 30\nnrows 30\nxllcorner 485000\nyllcorner 4985000\ncellsize 1000\nNODATA_value -9\n"
GRID += "".join(" ".join("-9" if row in (3, 4) and 10 < column < 19 else
                         "1500" if column == 15 and row > 9 else "800" for column in range(30))
                + "\n" for row in range(30))
UTM_32 = ('PROJCS["WGS_1984_UTM_Zone_32N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",'
          'SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],'
          'UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],'
          'PARAMETER["False_Easting",500000],PARAMETER["Central_Meridian",9],'
          'PARAMETER["Scale_Factor",0.9996],UNIT["Meter",1]]')

needs_gdal = unittest.skipUnless("gdal" in FEATURES, "needs a build with GDAL")


class Profile(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        (self.folder / "hills.csv").write_text(TWO_HILLS)

    def profile(self, *words: str, **options: Any) -> "subprocess.CompletedProcess[str]":
        return subprocess.run([PROGRAM, "profile", *words], cwd=self.folder, capture_output=True,
                              encoding="utf-8", timeout=300, check=False, **options)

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
        # test/p452-equations-test.py works these out from the Recommendation's equations.
        (self.folder / "flat.csv").write_text("distance (km),height (m)\n0,0\n100,0\n")
        link = ["--terrain=flat.csv", "--step=1km", "--frequency=2GHz", "--base=10"]
        for percent, loss in [(50, 194.202853), (0.2, 139.052880)]:
            result = self.result(*link, f"--time-percent={percent}")
            self.assertEqual(result["points"], 101)
            self.assertAlmostEqual(result["methods"][-1]["loss_db"], loss, delta=1e-6)

    @needs_gdal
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

    def write_grid(self, text: str = GRID, encoding: str = "ascii") -> None:
        (self.folder / "grid.asc").write_bytes(text.encode(encoding))
        (self.folder / "grid.prj").write_bytes(UTM_32.encode(encoding))

    @needs_gdal
    def test_a_grid_as_editors_save_it(self) -> None:
        path = ["--terrain=grid.asc", "--from=45.1,8.9", "--to=45.1,9.1"]
        self.write_grid()
        clean = self.result(*path)
        self.assertEqual(len(clean["edges"]), 1)
        for encoding in ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]:
            with self.subTest(encoding=encoding):
                self.write_grid(GRID.replace("\n", "\r\n"), encoding)
                self.assertEqual(self.result(*path), clean)
                self.write_grid(GRID[:-200], encoding)
                self.assertIn("truncated", self.profile(*path).stderr)

    @needs_gdal
    def test_the_advice_on_a_wide_void_works(self) -> None:
        self.write_grid()
        path = ["--terrain=grid.asc", "--from-xy=-5km,11km", "--to-xy=5km,11km"]
        wider = "--ns3::RasterTerrainModel::MaxVoidWidth=3000"
        done = self.profile(*path)
        self.assertEqual(done.returncode, 1)
        self.assertIn(wider, done.stderr)
        self.assertEqual(self.result(*path, wider)["edges"], [])
        done = self.profile(*path, "--ns3::RasterTerrainModel::MissingIsSea=true")
        self.assertEqual((done.returncode, done.stderr.count("edge is over 100 m")), (0, 1))

    @needs_gdal
    def test_no_file_reaches_a_server(self) -> None:
        with socket.create_server(("127.0.0.1", 0)) as listener:
            listener.setblocking(False)
            address = "127.0.0.1:%d" % listener.getsockname()[1]
            url = f"http://{address}/tile.tif"
            head = ("<VRTDataset rasterXSize='9' rasterYSize='9'%s><SRS>EPSG:4326</SRS>"
                    "<GeoTransform>7, 0.01, 0, 45, 0, -0.01</GeoTransform>")
            mosaic = head % "" + ("<VRTRasterBand dataType='Int16' band='1'><SimpleSource>"
                                  "<SourceFilename>%s</SourceFilename></SimpleSource>"
                                  "</VRTRasterBand></VRTDataset>")
            files = {
                "url.vrt": mosaic % url,
                "curl.vrt": mosaic % f"/vsicurl/{url}",
                "nested.vrt": mosaic % "curl.vrt",
                "warped.vrt": head % " subClass='VRTWarpedDataset'"
                + "<VRTRasterBand dataType='Int16' band='1' subClass='VRTWarpedRasterBand'/>"
                f"<GDALWarpOptions><SourceDataset>{url}</SourceDataset></GDALWarpOptions>"
                "</VRTDataset>",
                "wms.xml": f"<GDAL_WMS><Service name='TiledWMS'><ServerUrl>{url}</ServerUrl>"
                "<TiledGroupName>a</TiledGroupName></Service></GDAL_WMS>",
                "wms.vrt": mosaic % "wms.xml",
            }
            for name, text in files.items():
                (self.folder / name).write_text(text)
            # Should the guard fail, the request goes to the listener, not a proxy, and soon ends.
            environment = {name: value for name, value in os.environ.items()
                           if "proxy" not in name.lower()} | {"GDAL_HTTP_TIMEOUT": "2"}
            for terrain in [url, f"/vsicurl/{url}", f"WMS:{url}", *files]:
                with self.subTest(terrain=terrain):
                    done = self.profile(f"--terrain={terrain}", "--from-xy=0,0", "--to-xy=900,0",
                                        env=environment)
                    self.assertEqual(done.returncode, 1)
                    self.assertIn("only local files are read", done.stderr)
                    self.assertRaises(BlockingIOError, listener.accept)
            # The listener does notice a caller.
            with socket.create_connection(listener.getsockname()):
                listener.settimeout(60)
                listener.accept()[0].close()

    def test_models_and_chains(self) -> None:
        hills = "KnifeEdge[ExcessOnly=true]"
        models = ["Fcc", "KnifeEdge[Method=Deygout]", "Hata", "Hata+" + hills, hills]
        result = self.result("--terrain=hills.csv", *LINK, *(f"--model={m}" for m in models))
        self.assertEqual([row["method"] for row in result["methods"][8:]], models)
        fcc, deygout, hata, chain, excess = (row["loss_db"] for row in result["methods"][8:])
        self.assertAlmostEqual(fcc, 110.927 + 70.517, delta=0.1)
        self.assertAlmostEqual(deygout, 110.927 + 73.292, delta=0.1)
        self.assertAlmostEqual(excess, 70.517, delta=0.1)
        self.assertAlmostEqual(chain, hata + excess, delta=1e-6)
        inside = self.result("--terrain=hills.csv", *LINK, "--model=Tuned[Model=Fcc]")
        self.assertAlmostEqual(inside["methods"][-1]["loss_db"], fcc, delta=1e-6)

    @needs_gdal
    def test_the_same_ground_under_a_map(self) -> None:
        self.write_grid()
        (self.folder / "cover.asc").write_text(GRID[:GRID.index("NODATA")] + "50 " * 900)
        (self.folder / "cover.prj").write_text(UTM_32)
        (self.folder / "site.csv").write_text("x,y\n-9000,-2000\n")
        ground = ["--terrain=grid.asc", "--frequency=868MHz", "--base=10", "--terminal=2"]

        def draw(*words: str) -> tuple[float, str]:
            """Gives the loss at one pixel 5 km north of the site, and the warnings."""
            done = subprocess.run([PROGRAM, "map", "--sites=site.csv", "--centre=-9000,3000",
                                   "--size=30", "--output=map.csv", "--format=json", *ground,
                                   *words], cwd=self.folder, capture_output=True, text=True,
                                  timeout=300, check=True)
            return json.loads(done.stdout)["mean_loss_db"], done.stderr

        self.assertEqual(draw()[1].count("missing ground loss"), 1)  # The ground is level there.
        for model in ["ItuR1812", "Hata[OutOfRange=Ignore]+KnifeEdge[ExcessOnly=true]"]:
            words = [f"--model={model}", "--land-cover=cover.asc"]
            (bare, said), (wooded, _) = draw(words[0]), draw(*words)
            self.assertEqual(said, "")
            self.assertGreater(wooded, bare + 10)
            path = self.result(*ground, *words, "--from-xy=-9000,-2000", "--to-xy=-9000,3000")
            self.assertAlmostEqual(path["methods"][-1]["loss_db"], wooded, delta=1e-4)

    @needs_gdal
    def test_clutter_and_filled_voids(self) -> None:
        self.write_grid()
        head = GRID[:GRID.index("NODATA")]
        for name, value in [("nlcd", "42 "), ("treetops", "1520 ")]:
            (self.folder / f"{name}.asc").write_text(head + (value * 30 + "\n") * 30)
            (self.folder / f"{name}.prj").write_text(UTM_32)
        path = ["--terrain=grid.asc", "--from-xy=-4.5km,0", "--to-xy=5.5km,0", "--step=500"]
        bare, wooded, roofed = (self.result(*path, *more)["edges"] for more in
                                [[], ["--land-cover=nlcd.asc"], ["--surface=treetops.asc"]])
        self.assertAlmostEqual(wooded[0]["edge_above_ray_m"] - bare[0]["edge_above_ray_m"], 15,
                               delta=0.1)
        self.assertGreater(roofed[0]["edge_above_ray_m"], bare[0]["edge_above_ray_m"] + 19)

        for words, shown in [(path, []), (path + ["--land-cover=nlcd.asc"], ["Clutter"]),
                             (["--terrain=grid.asc", "--from-xy=-5km,11km", "--to-xy=5km,11km",
                               "--ns3::RasterTerrainModel::MaxVoidWidth=3km"], ["Filled void"])]:
            self.result(*words, "--output=path.svg")
            script = (self.folder / "path.svg.plt").read_text()
            self.assertEqual([name for name in ["Clutter", "Filled void"] if name in script], shown)

    def test_csv_is_one_table(self) -> None:
        done = self.profile("--terrain=hills.csv", "--format=csv")
        self.assertEqual([len(row) for row in csv.reader(io.StringIO(done.stdout))], [5] * 9)

    def test_the_picture(self) -> None:
        self.assertIn("--output=NAME.png", self.profile("--terrain=hills.csv").stdout)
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
                            ([table, "--land-cover=a.tif"], "column of clutter"),
                            ([table, "--land-cover=a.tif", "--surface=b.tif"], "only one"),
                            ([table, "--model=Fcc[TerrainModel=Flat]"], "--terrain"),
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
