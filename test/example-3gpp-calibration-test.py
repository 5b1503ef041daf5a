# SPDX-License-Identifier: GPL-2.0-only
"""The calibration example against the results of 3GPP TR 36.873, phase 1.

The example holds five percentiles of each curve. PATHLOSS_REFERENCE_DATA has all 19.
"""

import csv
import os
import subprocess
import unittest
from pathlib import Path

EXAMPLE = Path(os.environ["PATHLOSS_EXAMPLES"]) / "pathloss-3gpp-calibration"
DATA = os.environ.get("PATHLOSS_REFERENCE_DATA")

# With this many, a percentile of the coupling gain has a standard error of under 0.1 dB.
TERMINALS = 100000


def read(path, column):
    """The numbers in a column, by scenario, antenna, metric and percentile."""
    with open(path, encoding="utf-8") as file:
        return {(row["scenario"].lower(), row["antenna"], row["metric"], int(row["percentile"])):
                float(row[column]) for row in csv.DictReader(file) if row[column]}


class Calibration(unittest.TestCase):
    """The models as they are, with the LOS probability at the distance to the wall."""

    OPTIONS = []
    # How much more coupling gain than 3GPP's UMi may have, in dB. The validation page says why.
    UMI_EXCESS = 2

    @classmethod
    def setUpClass(cls):
        output = f"{cls.__name__}.csv"
        cls.stderr = subprocess.run(
            [EXAMPLE, f"--terminals={TERMINALS}", "--picture=", f"--csv={output}", *cls.OPTIONS],
            capture_output=True, text=True, check=True).stderr
        cls.ours = read(output, "value_db")
        cls.given = read(output, "reference_db")

    def compare(self, reference, percentiles):
        self.assertEqual(len(reference), 8 * percentiles)
        for key, theirs in reference.items():
            scenario, _, metric, _ = key
            most = self.UMI_EXCESS if (scenario, metric) == ("3d-umi", "coupling gain") else 1
            with self.subTest(key):
                self.assertGreaterEqual(self.ours[key] - theirs, -1)
                self.assertLessEqual(self.ours[key] - theirs, most)

    def test_no_warning(self):
        self.assertEqual(self.stderr, "")

    def test_five_percentiles(self):
        self.compare(self.given, 5)

    @unittest.skipUnless(DATA, "PATHLOSS_REFERENCE_DATA is not set")
    def test_all_percentiles(self):
        reference = read(Path(DATA) / "tr36873-phase1.csv", "reference_db")
        self.assertEqual(self.given, {key: reference[key] for key in self.given})
        self.compare(reference, 19)


class WholeDistance(Calibration):
    """UMi's offset goes when the LOS probability takes the whole distance, as QuaDRiGa's does."""

    OPTIONS = ["--losToWall=false"]
    UMI_EXCESS = 1


if __name__ == "__main__":
    unittest.main()
