# SPDX-License-Identifier: GPL-2.0-only
"""Checks the shadowing field's fitted constants against the laws that they were fitted to.

Usage: python3 utils/check-field-constants.py [FOLDER]

It reads the constants from the C++ in FOLDER (by default model/support), and works out the
statistics that follow from them by integration, with no random draws. It prints each error beside
its bound, and exits with status 1 if any is larger.
"""

import math
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import NormalDist, fmean

FILES = ("pathloss-random-field.cc", "pathloss-lattice-noise.cc", "pathloss-lattice-noise.h")
NUMBER = r"-?\d+(?:\.\d+)?"


def midpoints(count: int) -> list[float]:
    """Evenly spread points between 0 and 1, for a mean that stands for an integral."""
    return [(i + 0.5) / count for i in range(count)]


class Field:
    """The field as its source describes it. Lengths on a lattice are in tiles, of two cells."""

    def __init__(self, folder: Path) -> None:
        text = "".join((folder / name).read_text(encoding="utf-8") for name in FILES)
        self.code = " ".join(re.sub(r"//.*|(?s:/\*.*?\*/)", "", text).split())
        top, bits = self.read("bulge = (t * (CELL - t) * #) >> (CELL_BITS + #);")
        self.bulge = top / math.pow(2, bits)
        self.tiles = self.read_list("EXPONENTIAL_TILES")

        # Along one axis, the correlation is the overlap of a point's weight with itself, shifted.
        steps = 1000
        weights = [self.weight(abs(2 * x - 1)) for x in midpoints(steps)]
        overlaps = [sum(a * b for a, b in zip(weights, weights[i:])) for i in range(steps + 2)]
        self.power = 2 * overlaps[0] / steps
        self.table = [overlap / overlaps[0] for overlap in overlaps]

    def find(self, pattern: str, what: str) -> re.Match[str]:
        match = re.search(pattern, self.code)
        if not match:
            sys.exit(f"The source no longer has '{what}'; bring this script up to date.")
        return match

    def read(self, code: str) -> list[float]:
        """The numbers that the source has where this piece of code has a #."""
        pattern = f"({NUMBER})".join(map(re.escape, code.split("#")))
        return [float(number) for number in self.find(pattern, code).groups()]

    def read_list(self, name: str) -> list[float]:
        """The numbers in the initialiser of a constant array."""
        numbers = self.find(name + r"(?:\[[^=;]*= )?\{([^;]*);", name)[1]
        return [float(number) for number in re.findall(NUMBER, numbers)]

    def weight(self, cells: float) -> float:
        """The weight of a lattice point at a place up to one cell away."""
        return 1 - cells + self.bulge * cells * (1 - cells)

    def along_axis(self, shift: float) -> float:
        """One lattice's correlation over a shift along an axis."""
        i, part = divmod(min(abs(shift), 1) * (len(self.table) - 2), 1)
        return (1 - part) * self.table[int(i)] + part * self.table[int(i) + 1]

    def correlation(self, shift: float) -> float:
        """The same in any direction: each run turns the lattices at random."""
        angles = (x * math.pi / 4 for x in midpoints(12))
        return fmean(self.along_axis(shift * math.cos(a)) * self.along_axis(shift * math.sin(a))
                     for a in angles)


def distance_law_error(field: Field) -> float:
    """The lattices' mean correlation against 2^-d, with d in decorrelation distances."""
    return max(abs(fmean(field.correlation(d / tile) for tile in field.tiles) - math.pow(2, -d))
               for d in (i / 50 for i in range(600)))


def angle_law_error(field: Field) -> float:
    """The correlation of two distant sites against 0.8 - theta/150, and 0.4 past 60 degrees."""
    def wave(turns: float) -> float:
        """The correlation of a triangle wave with itself."""
        u = abs(math.remainder(turns, 1))
        return 1 - 24 * u**2 + 32 * u**3

    (own_share,) = field.read("OWN_SHARE = #;")
    numbers = [int(number) for number in field.read_list("TRIANGLE_HARMONICS")]
    corners = [[least + bits for bits in range(mask + 1) if bits & mask == bits]
               for least, mask in zip(numbers[::2], numbers[1::2])]

    def correlation(degrees: float) -> float:
        # Two of a lattice's four corners turn with the bearing, and two do not.
        turning = fmean(fmean(wave(m * degrees / 360) for m in corner) for corner in corners)
        return (1 - own_share) * (1 + turning) / 2

    return max(abs(correlation(i / 4) - max(0.8 - i / 4 / 150, 0.4)) for i in range(721))


def swap_error(field: Field) -> float:
    """The polynomial that stands for one axis's correlation between peers."""
    a, b = field.read("Square(1 - x) * (1 - x) * (1 + x * (# + x / #))")
    return max(abs((1 - x)**3 * (1 + x * (a + x / b)) - field.along_axis(x))
               for x in midpoints(200))


def bearing_error(field: Field) -> float:
    """The arctangent's polynomial, in degrees."""
    a, b = field.read("(65536 - r) * (# * 65536 + # * r)")
    return max(abs(r * (45 + (1 - r) * (a + b * r) * 360 / 65536) - math.degrees(math.atan(r)))
               for r in midpoints(500))


def tail_error(field: Field) -> float:
    """The corrected sum against the Gaussian value of the same rank, up to 3 sigma."""
    (kurtosis,) = field.read("SUM_KURTOSIS = #;")
    count = len(field.tiles)
    # Each corner adds a uniform value; these are their half widths, at each place in a cell.
    scale = math.sqrt(3 / count) / field.power
    pairs = [(field.weight(t), field.weight(1 - t)) for t in midpoints(16)]
    places = [[scale * a * b for a in across for b in up] for across in pairs for up in pairs]

    # The sum's characteristic function, which Gil-Pelaez's integral turns into its distribution.
    step = 0.1
    spectrum = {w: fmean(math.prod(math.sin(w * h) / (w * h) for h in place) for place in places)
                ** count for w in (step * (i + 0.5) for i in range(80))}

    def error(x: float) -> float:
        rank = 0.5 + step / math.pi * sum(math.sin(w * x) * c / w for w, c in spectrum.items())
        return abs(x * (1 + kurtosis / 8 - kurtosis / 24 * x * x) - NormalDist().inv_cdf(rank))

    return max(error(i / 10) for i in range(31))


def measure(field: Field) -> Iterator[tuple[str, float, float]]:
    """Each check's name, its error and its bound."""
    (halving,) = field.read("HALVING_TILE = #;")
    (site,) = field.read("LEAST_SITE_TILE = #;")
    (golden,) = field.read("GOLDEN_ANGLE = #;")
    root, power = field.read("LATTICE_SUM_SIGMA = (1 << GAIN_BITS) * 4 * 16384 / # * #;")
    ripple = max(abs(field.weight(t)**2 + field.weight(1 - t)**2 - 1) for t in midpoints(200))

    yield "distance law", distance_law_error(field), 0.008
    yield "angle law", angle_law_error(field), 0.009
    yield "halving tile", abs(field.correlation(1 / halving) - 0.5), 0.01
    yield "sectors 1 m apart", 1 - field.correlation(1 / site), 0.02
    yield "even variance", ripple, 0.025
    yield "sigma of the sum", abs(power / root * math.sqrt(3) / field.power - 1), 1e-5
    yield "Gaussian tails", tail_error(field), 0.01
    yield "swapped peers", swap_error(field), 0.012
    yield "bearing", bearing_error(field), 0.1
    yield "golden angle", abs(golden - math.pi * (3 - math.sqrt(5))), 1e-12


def main() -> None:
    default = Path(__file__).resolve().parent.parent / "model" / "support"
    results = list(measure(Field(Path(sys.argv[1]) if len(sys.argv) > 1 else default)))
    for name, error, bound in results:
        print(f"{'ok' if error <= bound else 'FAILED':6} {name}: {error:.3g}, at most {bound}")
    sys.exit(0 if all(error <= bound for _, error, bound in results) else 1)


if __name__ == "__main__":
    main()
