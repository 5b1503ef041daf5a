#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Shows how whole runs grow with their size: their best time, and peak memory."""

import argparse
import math
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple


class Cost(NamedTuple):
    """What one process took."""

    seconds: float
    megabytes: float


def measure(command: list[str]) -> Cost:
    """Runs a command once, and ends the script with its messages if it fails."""
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            output.seek(0)
            sys.exit(f"{' '.join(command)} failed:\n{output.read()}")
    return Cost(seconds, usage.ru_maxrss / 1024)


def compare(title: str, rounds: int, commands: dict[str, list[str]]) -> None:
    """Prints each command's cost, and its time as a multiple of the first one's."""
    results = [[measure(command) for command in commands.values()] for _ in range(rounds)]
    costs = [min(runs) for runs in zip(*results)]
    print(f"\n{title:<58} {'s':>7} {'ratio':>7} {'peak MB':>8}")
    for name, cost in zip(commands, costs):
        ratio = cost.seconds / costs[0].seconds
        print(f"  {name:<56} {cost.seconds:7.2f} {ratio:7.2f} {cost.megabytes:8.0f}", flush=True)


def compare_links(benchmark: str, rounds: int) -> None:
    """Loss calls alone."""
    shadowed = [benchmark, "--sweep=CorrelatedShadowing[Model=Erceg]", "--sweeps=10"]
    compare("Erceg with Field, every link ten times", rounds, {
        "57 sectors, 10,000 terminals": shadowed,
        "10 x the terminals": shadowed + ["--terminals=100000"],
        "10 x the sites": shadowed + ["--sites=190"],
    })
    hills = [benchmark, "--sweep=ItuR452[TerrainModel=Random|CacheSize=0]", "--terminals=300"]
    compare("P.452 on random terrain, no cache, 17,100 paths", rounds, {
        "sites 1.7 km apart": hills,
        "10 x the path length": hills + ["--spacing=17320"],
    })


def compare_maps(program: str, folder: Path, rounds: int) -> None:
    """Maps of SINR, with shadowing."""
    sites = folder / "sites.csv"
    rows = (f"s{i},{1500 * (i % 8)},{1500 * (i // 8)},30,43\n" for i in range(57))
    sites.write_text("name,x,y,height,power\n" + "".join(rows))

    def draw(side: float, threads: int) -> list[str]:
        return [program, "map", f"--sites={sites}", f"--size={side}", "--step=20", "--shadowing",
                "--quantity=sinr", f"--threads={threads}", f"--output={folder / 'map.csv'}"]

    compare("A map of 57 sites", rounds, {
        "250,000 pixels, one thread": draw(1e4, 1),
        "10 x the area, one thread": draw(1e4 * math.sqrt(10), 1),
        "10 x the area, two threads": draw(1e4 * math.sqrt(10), 2),
    })


def compare_simulations(example: str, rounds: int) -> None:
    """One whole LTE simulation, of which the loss model is a small part."""
    lte = [example, "--terminals=20", "--duration=2"]
    compare("pathloss-lte with 20 UEs for 2 s", rounds, {
        "ns-3's 38.901 UMa with its own shadowing": lte + ["--model=ThreeGppUma", "--shadowing=0"],
        "3D-UMa with Field": lte + ["--model=ThreeGpp3dUma"],
    })


def main() -> None:
    """Runs every comparison."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder that utils/test built in")
    parser.add_argument("--rounds", type=int, default=3, help="runs to take the best of (3)")
    options = parser.parse_args()
    build, rounds = options.build, max(options.rounds, 1)
    benchmark, program, example = (
        build / name for name in ("pathloss-benchmark", "ns3-pathloss", "examples/pathloss-lte"))
    for path in (benchmark, program, example):
        if not path.exists():
            parser.error(f"{path} is missing. Run utils/test first.")
    compare_links(str(benchmark.resolve()), rounds)
    with tempfile.TemporaryDirectory() as folder:
        compare_maps(str(program.resolve()), Path(folder), rounds)
    compare_simulations(str(example.resolve()), rounds)


if __name__ == "__main__":
    main()
