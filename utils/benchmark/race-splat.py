#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Races a Longley-Rice map against SPLAT!'s: processor time for each pixel, on the same hills.

Each program also draws a map of almost no pixels, whose time is taken off as start-up.
"""

import argparse
import math
import os
import random
import shutil
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

CELLS = 3600  # Along a side of the one-degree tile, north-west of 0 N 0 E
CELL_AREA = 110575 * 111315 / CELLS**2  # In square metres
PERIOD = 400  # The hills repeat after so many cells.
RADIUS = 16000  # Of SPLAT!'s map, in metres
# The side of the square whose paths from its centre are, on average, as long as the disc's
SIDE = (2 / 3) * RADIUS * 6 / (math.sqrt(2) + math.asinh(1))


def write_hills(folder: Path) -> None:
    """Writes one tile of hills, some 300 m from valley to top, in each program's format."""
    draw = random.Random(1)
    waves = [(round(1.5**i * math.cos(2.4 * i)), round(1.5**i * math.sin(2.4 * i)),
              70 / 1.45**i, draw.uniform(0, math.tau)) for i in range(12)]
    pattern = [[round(500 + sum(height * math.sin(math.tau * (a * x + b * y) / PERIOD + phase)
                                for a, b, height, phase in waves))
                for x in range(PERIOD)] for y in range(PERIOD)]
    repeats = CELLS // PERIOD
    packed = [struct.pack(f">{CELLS + 1}h", *(row * repeats), row[0]) for row in pattern]
    (folder / "N00W001.hgt").write_bytes(b"".join(packed * repeats + packed[:1]))
    # SPLAT! counts from the south-east corner.
    lines = ["".join(f"{height}\n" for height in reversed(row)) * repeats
             for row in reversed(pattern)]
    (folder / "0:1:0:1-hd.sdf").write_text("1\n0\n0\n1\n" + "".join(lines) * repeats)


def write_site(folder: Path) -> None:
    """Writes a mast of 30 m in the tile's centre, at 900 MHz with LongleyRice's defaults."""
    (folder / "site.csv").write_text("latitude,longitude,height\n0.5,-0.5,30\n")
    (folder / "site.qth").write_text("site\n0.5\n0.5\n30m\n")
    (folder / "site.lrp").write_text("15\n0.005\n301\n900\n5\n1\n0.5\n0.5\n")


def measure(command: list[str], folder: Path) -> float:
    """Runs a command, and gives the processor time that it took in seconds."""
    with tempfile.TemporaryFile("w+", errors="replace") as output:
        process = subprocess.Popen(command, cwd=folder, stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        text = output.read()
    if "need GDAL" in text:
        print("SKIPPED: the race needs a build with GDAL")
        sys.exit()
    if process.returncode != 0 or "assumed as sea-level" in text:
        sys.exit(f"{' '.join(command)} failed:\n{text}")
    return float(usage.ru_utime + usage.ru_stime)


def main() -> None:
    """Runs the race."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder that utils/test built in")
    parser.add_argument("--rounds", type=int, default=3, help="runs to take the best of (3)")
    options = parser.parse_args()
    program = (options.build / "ns3-pathloss").resolve()
    if not program.exists():
        parser.error(f"{program} is missing. Run utils/test first.")
    if not shutil.which("splat-hd"):
        print("SKIPPED: the race needs SPLAT! (Debian and Ubuntu: apt install splat)")
        return

    def theirs(radius: float) -> list[str]:
        return ["splat-hd", "-t", "site.qth", "-L", "2", "-R", str(radius / 1000), "-metric",
                "-olditm", "-N", "-d", ".", "-o", "map.ppm"]

    def ours(side: float) -> list[str]:
        return [str(program), "map", "--sites=site.csv", "--terrain=N00W001.hgt", "--step=30",
                "--model=LongleyRice[SamplingStep=30]", "--frequency=900MHz", "--terminal=2",
                f"--size={side}", "--threads=1", "--output=map.tif"]

    side = round(SIDE / 30)
    entrants = {"SPLAT! -olditm": (theirs(100), theirs(RADIUS), math.pi * RADIUS**2 / CELL_AREA),
                "LongleyRice[SamplingStep=30]": (ours(60), ours(30 * side), side**2)}
    print(f"{'A map of 30 m ground within 16 km':<34} {'pixels':>8} {'start-up s':>10} "
          f"{'whole s':>8} {'us/pixel':>9} {'ratio':>6}")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_hills(folder)
        write_site(folder)
        costs = []
        for title, (tiny, whole, pixels) in entrants.items():
            start, total = (min(measure(command, folder) for _ in range(max(options.rounds, 1)))
                            for command in (tiny, whole))
            costs.append((total - start) / pixels * 1e6)
            print(f"  {title:<32} {pixels:8.0f} {start:10.2f} {total:8.2f} {costs[-1]:9.2f} "
                  f"{costs[-1] / costs[0]:6.2f}", flush=True)


if __name__ == "__main__":
    main()
