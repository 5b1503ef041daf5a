# SPDX-License-Identifier: GPL-2.0-only
"""utils/count-tests.py counts what could not run as skipped, in a report that ctest wrote."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parent.parent

SCRIPT = """
import unittest
class Cases(unittest.TestCase):
    def test_runs(self): pass
    def test_cannot_run(self): self.skipTest("no data")
    def test_third(self): {}
unittest.main()
"""

SUITE = r"""
print("SKIPPED two kernels: there is one")
print("PASS field 0.1 s\n  PASS two kernels 0.0 s\n  PASS kernels 0.1 s")
"""


def count(script):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "script.py").write_text(script, encoding="utf-8")
        Path(folder, "CTestTestfile.cmake").write_text(
            f'add_test(script "{sys.executable}" script.py)\n'
            "set_tests_properties(script PROPERTIES SKIP_RETURN_CODE 77)\n", encoding="utf-8")
        report = Path(folder, "report.xml")
        subprocess.run(["ctest", "--output-junit", report], cwd=folder, capture_output=True,
                       check=False)
        return subprocess.check_output([sys.executable, TOP / "utils/count-tests.py", report],
                                       encoding="utf-8").strip()


class Counts(unittest.TestCase):
    def test_cases_of_a_script(self):
        self.assertEqual(count(SCRIPT.format("pass")), "2 passed, 0 failed, 1 skipped")
        self.assertEqual(count(SCRIPT.format("self.fail()")), "1 passed, 1 failed, 1 skipped")

    def test_cases_of_a_suite(self):
        self.assertEqual(count(SUITE), "1 passed, 0 failed, 1 skipped")

    def test_a_whole_script(self):
        self.assertEqual(count("raise SystemExit(0)"), "1 passed, 0 failed, 0 skipped")
        self.assertEqual(count("raise SystemExit(1)"), "0 passed, 1 failed, 0 skipped")
        self.assertEqual(count("raise SystemExit(77)"), "0 passed, 0 failed, 1 skipped")


if __name__ == "__main__":
    unittest.main()
