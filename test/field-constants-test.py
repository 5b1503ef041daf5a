# SPDX-License-Identifier: GPL-2.0-only
"""The shadowing field's constants meet their laws, and the script that says so can fail."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parent.parent

# For each check, a change to the source that it must notice.
FAULTS = {
    "distance law": ("2.279", "3.279"),
    "angle law": ("{{3, 0}, {1, 0}}", "{{4, 0}, {1, 0}}"),
    "halving tile": ("HALVING_TILE = 2.5", "HALVING_TILE = 2.6"),
    "sectors 1 m apart": ("LEAST_SITE_TILE = 18", "LEAST_SITE_TILE = 14"),
    "even variance": ("* 55)", "* 57)"),
    "sigma of the sum": ("* 1.00236", "* 1.00263"),
    "Gaussian tails": ("SUM_KURTOSIS = -0.05", "SUM_KURTOSIS = -0.02"),
    "swapped peers": ("(3 + x / 2)", "(3 + x / 4)"),
    "bearing": ("2552", "2652"),
    "golden angle": ("2.399963", "2.399936"),
}


def check(*arguments):
    return subprocess.run([sys.executable, TOP / "utils/check-field-constants.py", *arguments],
                          capture_output=True, encoding="utf-8", check=False)


class FieldConstants(unittest.TestCase):
    def test_they_meet_their_laws(self):
        done = check()
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertEqual(len(done.stdout.splitlines()), len(FAULTS))

    def test_a_wrong_constant_is_found(self):
        for name, (right, wrong) in FAULTS.items():
            with self.subTest(name), tempfile.TemporaryDirectory() as folder:
                for path in (TOP / "model/support").iterdir():
                    text = path.read_text(encoding="utf-8").replace(right, wrong)
                    Path(folder, path.name).write_text(text, encoding="utf-8")
                done = check(folder)
                self.assertEqual(done.returncode, 1)
                self.assertIn(f"FAILED {name}:", done.stdout)


if __name__ == "__main__":
    unittest.main()
