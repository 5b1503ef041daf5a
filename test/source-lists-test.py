# SPDX-License-Identifier: GPL-2.0-only
"""The lists in CMakeLists.txt hold the files that are there."""

import re
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parent.parent


def read(path):
    return (TOP / path).read_text(encoding="utf-8")


def present(*patterns):
    return [str(path.relative_to(TOP)) for pattern in patterns for path in TOP.glob(pattern)]


def cmake_list(name):
    return re.search(rf"set\({name}\s(.*?)\)", read("CMakeLists.txt"), re.S)[1].split()


class SourceLists(unittest.TestCase):
    def test_every_source_is_listed(self):
        library = present("model/**/*.cc", "helper/**/*.cc")
        self.assertCountEqual(cmake_list("source_files"), library)
        self.assertCountEqual(cmake_list("test_sources"), present("test/*.cc"))
        self.assertCountEqual(cmake_list("program_sources"), present("utils/program/*.cc"))

    def test_every_example_is_built_and_run(self):
        in_cmake = re.findall(r"NAME (\S+)", read("examples/CMakeLists.txt"))
        self.assertCountEqual(in_cmake, [Path(path).stem for path in present("examples/*.cc")])
        run = set(re.findall(r'\("([^" ]+)', read("test/examples-to-run.py")))
        self.assertCountEqual(in_cmake, run)

    def test_public_headers_include_no_private_one(self):
        public = cmake_list("header_files")
        headers = present("model/**/*.h", "helper/**/*.h")
        private = {Path(path).name for path in headers if path not in public}
        for header in public:
            for included in re.findall(r'#include "(.*?)"', read(header)):
                with self.subTest(header):
                    self.assertNotIn(Path(included).name, private)
                    self.assertNotIn("../", included, "installed headers share one folder")

    def test_the_citation_names_this_version(self):
        version = re.search(r"^ +VERSION (\S+)", read("CMakeLists.txt"), re.M)[1]
        self.assertIn(f"\nversion: {version}\n", read("CITATION.cff"))


if __name__ == "__main__":
    unittest.main()
