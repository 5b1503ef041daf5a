# SPDX-License-Identifier: GPL-2.0-only
"""The lists of CMake and of waf agree with each other, and with the files that are there."""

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


def waf_list(name):
    return re.findall(r'"(.*?)"', re.search(rf"{name} = \[(.*?)\]", read("wscript"), re.S)[1])


class SourceLists(unittest.TestCase):
    """In a failure, First is CMakeLists.txt and Second is wscript or the folder."""

    def test_both_builds_list_the_same_files(self):
        for name in ("source_files", "header_files", "test_sources", "program_sources"):
            with self.subTest(name):
                self.assertCountEqual(cmake_list(name), waf_list(name.upper()))

    def test_both_builds_require_the_same_modules(self):
        modules = [word[len("${lib"):-1] for word in cmake_list("required_modules")]
        self.assertCountEqual(modules, waf_list("REQUIRED_MODULES"))

    def test_every_source_is_listed(self):
        library = present("model/**/*.cc", "helper/**/*.cc")
        self.assertCountEqual(cmake_list("source_files"), library)
        self.assertCountEqual(cmake_list("test_sources"), present("test/*.cc"))
        self.assertCountEqual(cmake_list("program_sources"), present("utils/program/*.cc"))

    def test_every_example_is_built_alike_and_run(self):
        cmake = read("examples/CMakeLists.txt")
        in_cmake = {
            name: re.findall(r"\$\{lib(.*?)\}", rest)
            for name, rest in re.findall(r"NAME (\S+)(.*?)\)", cmake, re.S)
        }
        in_waf = {
            name: re.findall(r'"(.*?)"', rest)
            for name, rest in re.findall(r'"(\S+)",\s+\[(.*?)\]', read("examples/wscript"), re.S)
        }
        self.assertEqual(in_cmake, in_waf)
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
