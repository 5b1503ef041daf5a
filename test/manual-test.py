#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Run the commands and the code of the README and the manual, and check their tables.

A block's language decides its check, and a block with no check fails:

  console  Each "$ command" is run, a page's in order in one empty folder.
  cpp      A page's blocks are compiled in order in one function, and run. A comment that holds
           only a value, such as "// 10.25 dB", must be in the output.
  bash     "./ns3 run" is run on the stand-alone programs. The rest build or install, and are left
           to the scripts in RUN_ELSEWHERE.
  others   Each has a test of its own, named in OWN_TESTS.

The blocks in BLOCKS_RUN_BY_HAND are the exception.

utils/cmake/tests.cmake sets the PATHLOSS_* variables.
"""

import functools
import json
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import textwrap
import unittest
from pathlib import Path
from typing import NamedTuple

TOP = Path(__file__).resolve().parent.parent
MANUAL = TOP / "doc" / "source"
PROGRAM = Path(os.environ["PATHLOSS_PROGRAM"]).absolute()
EXAMPLES = Path(os.environ["PATHLOSS_EXAMPLES"]).absolute()
FEATURES = os.environ.get("PATHLOSS_FEATURES", "").split()

# For each command that builds or installs: the script that runs it, and the words with which it
# does. Those differ from the manual's in their folders, and in options that shorten the build.
RUN_ELSEWHERE = {
    "utils/run": (".ci/run", "utils/run"),
    "utils/test": (".ci/run", "utils/test"),
    "./ns3 configure --enable-examples --enable-tests": (
        ".ci/tree", "./ns3 configure .* --enable-tests --enable-examples"),
    "build/pathloss-benchmark": (".ci/run", "pathloss-benchmark"),
    "utils/benchmark/scale.py build": (".ci/run", "utils/benchmark/scale.py"),
    "utils/benchmark/race-splat.py build": (".ci/run", "utils/benchmark/race-splat.py"),
    "./ns3 build": (".ci/tree", "cmake --build cmake-cache"),
    "./test.py -s pathloss-erceg": (".ci/tree", "./test.py --no-build --text"),
    "cmake -S . -B build -DBUILD_TESTING=OFF": (
        ".ci/install", "cmake -S clone -B clone/build .*-DBUILD_TESTING=OFF"),
    "cmake --build build --parallel 2": (".ci/install", "cmake --build clone/build --parallel"),
    "cmake --install build --prefix ~/.local": (
        ".ci/install", "cmake --install clone/build --prefix"),
    "export PKG_CONFIG_PATH=~/.local/lib/pkgconfig": (
        ".ci/install", r"PKG_CONFIG_PATH=\S+/prefix/lib/pkgconfig"),
    "g++ my-script.cc -o my-script $(pkg-config --cflags --libs ns3-pathloss)": (
        ".ci/install", r"g\+\+ \S+ -o \S+ \$\(pkg-config --cflags --libs ns3-pathloss\)"),
    "cpack --config build/CPackConfig.cmake -B build": (
        ".ci/install", r"cpack --config \S+/CPackConfig.cmake\S* -B"),
    "sudo apt install ./build/ns3-pathloss_*.deb": (".ci/install", r"apt_get install .*\.deb"),
}

# No script runs these: they need ns-3.35, which Debian 12 does not have.
RUN_BY_HAND = {
    "./waf configure --enable-examples --enable-tests",
    "./waf --run pathloss-lte",
    "./waf --run 'pathloss models'",
}

# No script runs these blocks either: they go into other projects' scripts. Each page ends with the
# versions on which they were run. The numbers count the blocks, so that a new one is noticed.
BLOCKS_RUN_BY_HAND = {
    ("pathloss-lorawan", "cpp"): 2,
    ("pathloss-no-code", "bash"): 3,
    ("pathloss-nr", "cpp"): 2,
}

# The test for a page's blocks of a language. Each test takes a fixed number of blocks.
OWN_TESTS = {
    ("pathloss-adding", "cpp"): "test_the_added_model",
    ("pathloss-install", "cmake"): "test_the_cmake_lines",
    ("pathloss-install", "make"): "test_in_the_model_library",
    ("pathloss-start", "bash"): "test_the_first_steps",
    ("pathloss-start", "cpp"): "test_the_first_steps",
    ("pathloss-start", "text"): "test_the_first_steps",
    ("pathloss-tables", "text"): "test_the_message_about_rows",
    ("pathloss-terrain", "text"): "test_the_terrain_string",
    ("pathloss-warnings", "text"): "test_the_refusal",
}

# What the samples take for granted, by the feature that they need.
HEADERS = {
    "": ["pathloss-module", "buildings-module", "core-module", "mobility-module",
         "node-container", "propagation-module", "spectrum-channel", "spectrum-helper"],
    "lte": ["lte-helper"],
    "wifi": ["wifi-module"],
    "wimax": ["wimax-helper"],
}
PREAMBLES = {
    "README": "auto lteHelper = CreateObject<LteHelper>();",
    "pathloss-wifi": """
        YansWifiPhyHelper phy;
        phy.SetChannel(YansWifiChannelHelper::Default().Create());
        auto apDevices = WifiHelper().Install(phy, WifiMacHelper(), CreateObject<Node>());""",
}

# Pages that give attributes on behalf of other pages' models.
SHARED_ATTRIBUTE_PAGES = {
    "pathloss-diffraction": ["pathloss-terrain"],
    "pathloss-p1812-model": ["pathloss-terrain"],
    "pathloss-rain-scatter-model": ["pathloss-terrain"],
    "pathloss-longley-rice": ["pathloss-terrain"],
    "pathloss-relay-models": ["pathloss-street-models"],
}
# Names on the models' pages that are neither attributes nor in the module's headers.
OTHER_NAMES = {
    *("FailSafe", "MobilityBuildingInfo", "Node", "O2I", "ObjectFactoryValue", "RngRun", "RngSeed",
      "RadioEnvironmentMapHelper", "ShadowSigma", "ShadowingEnabled"),  # ns-3's
    *("PL", "RSCP", "RSRP", "RSSI", "RxLev"),  # A drive test's columns
}


class Block(NamedTuple):
    page: str
    language: str
    text: str
    path: Path
    line: int


def read(path):
    return (TOP / path).read_text(encoding="utf-8")


def page_text(page):
    return read(MANUAL / f"{page}.rst")


def find_blocks():
    """Every block. A literal block of reStructuredText, after "::", has no language."""
    fenced = re.compile(r"^ *```(?P<language>\w*)\n(?P<text>.*?)^ *```$", re.M | re.S)
    directive = re.compile(
        r"^( *)(?:\.\. (?:code-block|sourcecode|code)::(?P<language>.*)|(?! |\.\. ).*::)\n"
        r"(?:\1 +:.*\n)*\n(?P<text>(?:\1 +.*\n|\n)+)", re.M)
    for path in sorted(TOP.glob("*.md")) + sorted(MANUAL.glob("*.rst")):
        text = read(path)
        for found in (fenced if path.suffix == ".md" else directive).finditer(text):
            yield Block(path.stem, (found["language"] or "").strip(),
                        textwrap.dedent(found["text"]).strip(), path,
                        text.count("\n", 0, found.start("text")) + 1)


BLOCKS = list(find_blocks())


def blocks_of(page, language):
    return [block for block in BLOCKS if (block.page, block.language) == (page, language)]


def by_page(language):
    pages = {block.page for block in BLOCKS if block.language == language}
    return {page: blocks_of(page, language) for page in sorted(pages)
            if (page, language) not in OWN_TESTS | BLOCKS_RUN_BY_HAND}


def commands(block):
    """A block's commands, each on one line and without its comment."""
    joined = re.sub(r"\\\n *", "", block.text)
    return [re.sub(r" +# .*", "", line) for line in joined.splitlines() if line]


def as_source(block):
    """The code, marked so that the compiler's messages point into the page."""
    return f"#line {block.line} {json.dumps(str(block.path))}\n{block.text}\n"


def is_built(text):
    """Whether the build has the stacks that this code or command names."""
    return all(stack in FEATURES or not re.search(rf"{stack}\w*Helper|pathloss-{stack}", text, re.I)
               for stack in ("lte", "wifi", "wimax"))


def is_printed(value, output):
    """Whether the output has this word, or a number that rounds to it."""
    if value.isalpha():
        return value in re.findall(r"\w+", output)
    decimals = len(value.partition(".")[2])
    numbers = re.findall(r"-?\d+(?:\.\d+)?", output)
    return any(f"{float(number):.{decimals}f}" == value for number in numbers)


@functools.cache
def describe(*model):
    return json.loads(subprocess.check_output([PROGRAM, "models", *model, "--format=json"]))


def our_models(*kinds):
    return [row["model"] for row in describe() if row["kind"] in kinds]


def choosing_table():
    """Each model's page, and its cells for frequency, base, terminal and distance."""
    table = {}
    ranges = page_text("pathloss-choosing").split(".. list-table::")[-1]
    for row in ranges.split("\n   * - ")[2:]:
        names, _, *cells = row.split("\n\n")[0].split("\n     - ")
        names, page = re.fullmatch(r":doc:`(.*) <(.*)>`", names).groups()
        table.update({name: (page, cells) for name in names.split(", ")})
    return table


def model_pages():
    pages = {name: page for name, (page, _) in choosing_table().items()}
    return pages | {"BuildingPenetration": "pathloss-3gpp-models",
                    "Clutter": "pathloss-added-models", "Rain": "pathloss-added-models",
                    "CorrelatedShadowing": "pathloss-shadowing"}


def parse_cell(cell):
    """The ends of a range such as "0.1--8 km" or "1 m to 20 km", or the value in "-- (30)"."""
    scales = {"MHz": 1e6, "GHz": 1e9, "km": 1e3, "m": 1, "": 1}
    found = re.findall(r"([\d.]+)(?: ([MG]Hz|k?m)\b)?", cell.split(";")[0])
    numbers = [round(float(number) * scales[unit or found[-1][1]], 6) for number, unit in found]
    if cell.startswith("--"):
        return (None, None), numbers[0] if numbers else None
    return (numbers[0], numbers[-1]), None


class InFolder(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.enter_new_folder()

    def enter_new_folder(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def execute(self, *words, status=0):
        """Runs a command with ns3-pathloss on the path, and returns all that it printed."""
        path = f"{PROGRAM.parent}{os.pathsep}{os.environ['PATH']}"
        done = subprocess.run(words, cwd=self.folder, env={**os.environ, "PATH": path},
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8",
                              check=False)
        self.assertEqual(done.returncode, status, f"{words}\n{done.stdout}")
        return done.stdout

    def skip_if_it_cannot_draw(self, text):
        if re.search(r"\.(png|svg)\b", text) and not shutil.which("gnuplot"):
            self.skipTest("gnuplot is not installed")

    def compile(self, source):
        (self.folder / "sample.cc").write_text(source, encoding="utf-8")
        self.execute(os.environ["PATHLOSS_CXX"], *shlex.split(os.environ["PATHLOSS_CXXFLAGS"]),
                     "-O0", f"-I{TOP}/test", "sample.cc", "-o", "sample",
                     *shlex.split(os.environ["PATHLOSS_LDFLAGS"]))
        return self.folder / "sample"


class Samples(InFolder):
    def test_every_block_has_a_check(self):
        for block in BLOCKS:
            with self.subTest(f"{block.path.name}:{block.line}"):
                if block.language not in ("bash", "console", "cpp"):
                    self.assertIn((block.page, block.language), OWN_TESTS)
        for (page, language), count in BLOCKS_RUN_BY_HAND.items():
            self.assertEqual(len(blocks_of(page, language)), count, page)
        for test in OWN_TESTS.values():
            self.assertTrue(hasattr(self, test), test)
        directives = sum(read(path).count(".. code-block::") for path in MANUAL.glob("*.rst"))
        self.assertEqual(sum(block.path.suffix == ".rst" for block in BLOCKS), directives)

    def test_console_commands(self):
        for page, blocks in by_page("console").items():
            self.enter_new_folder()
            for command in (command for block in blocks for command in commands(block)):
                with self.subTest(command, page=page):
                    self.assertTrue(command.startswith("$ "), "a command starts with its prompt")
                    self.skip_if_it_cannot_draw(command)
                    if "--land-cover" in command and "gdal" not in FEATURES:
                        self.skipTest("built without GDAL")
                    self.execute("bash", "-o", "pipefail", "-c", command[2:])
                    for name in re.findall(r"--output=(\S+)", command):
                        self.assertGreater((self.folder / name).stat().st_size, 0)

    def test_commands_that_build_and_run(self):
        shown = {command for blocks in by_page("bash").values()
                 for block in blocks for command in commands(block)}
        self.assertEqual((set(RUN_ELSEWHERE) | RUN_BY_HAND) - shown, set(), "no longer shown")
        for command in sorted(shown - RUN_BY_HAND):
            with self.subTest(command):
                if not command.startswith("./ns3 run "):
                    self.assertIn(command, list(RUN_ELSEWHERE), "no script is known to run it")
                    script, words = RUN_ELSEWHERE[command]
                    code = re.sub(r"(?m)^ *#.*|\\\n *", "", read(script))
                    self.assertTrue(re.search(words, code), f"{script} does not run it")
                elif not is_built(command):
                    self.skipTest("this ns-3 lacks the example's stack")
                else:
                    (line,) = shlex.split(command)[2:]
                    name, *arguments = shlex.split(line)
                    self.execute(PROGRAM if name == PROGRAM.name else EXAMPLES / name, *arguments)

    def test_cpp(self):
        pages = {page: [block for block in blocks if is_built(block.text)]
                 for page, blocks in by_page("cpp").items()}
        source = "".join(f'#include "ns3/{header}.h"\n' for feature in ["", *FEATURES]
                         for header in HEADERS.get(feature, []))
        source += "#include <iostream>\nusing namespace ns3;\nint main(int, char** argv) {\n"
        for page, blocks in pages.items():
            if blocks:
                source += f'if (argv[1] == std::string("{page}")) {{{PREAMBLES.get(page, "")}\n'
                source += "".join(map(as_source, blocks)) + "}\n"
        sample = self.compile(source + "Simulator::Destroy();\n}\n")

        for page, blocks in pages.items():
            with self.subTest(page):
                code = "\n".join(block.text for block in blocks)
                self.skip_if_it_cannot_draw(code)
                output = self.execute(sample, page)
                for value in re.findall(r"// (-?[\d.]+|[A-Z])(?: \w+)?$", code, re.M):
                    self.assertTrue(is_printed(value, output), f"{value} is not in:\n{output}")
                if len(blocks) < len(blocks_of(page, "cpp")):
                    self.skipTest("this ns-3 lacks a stack that the page uses")

    def test_the_first_steps(self):
        """The script prints just what the page shows, before the three steps and after them."""
        script, shadowing, drawing, why = (each.text for each in blocks_of("pathloss-start", "cpp"))
        plain, shadowed, parts = (each.text for each in blocks_of("pathloss-start", "text"))
        (command,) = blocks_of("pathloss-start", "bash")
        self.assertIn(f"``scratch/{command.text.split()[-1]}.cc``", page_text("pathloss-start"))
        self.assertEqual(self.execute(self.compile(script)), f"{plain}\n")

        self.skip_if_it_cannot_draw(drawing)
        script = re.sub(r"SetFrequency.*", lambda line: line[0] + shadowing, script)
        end = "Simulator::Destroy();"
        sample = self.compile(script.replace(end, drawing + why + end))
        output, warnings = re.subn(r"pathloss: warning: .*distance.*\n", "", self.execute(sample))
        self.assertEqual((output, warnings), (f"{shadowed}\n{parts}\n", 1))
        self.assertGreater((self.folder / "first-map.png").stat().st_size, 0)
        self.assertNotIn(shadowed.splitlines()[0], self.execute(sample, "--RngRun=2"))

    def test_the_added_model(self):
        model, values = map(as_source, blocks_of("pathloss-adding", "cpp"))
        sample = self.compile(f"""{model}
            #include "pathloss-test-support.cc"
            namespace ns3::pathloss::test {{
            Suite g_suite("egli", {{{{"the page's values", [](Case& test) {{\n{values}}}}}}});
            }}
            int main(int argc, char** argv) {{ return ns3::TestRunner::Run(argc, argv); }}
            """)
        output = self.execute(sample, "--suite=egli", "--verbose", f"--tempdir={self.folder}")
        self.assertIn("PASS the page's values", output)

    def test_the_cmake_lines(self):
        """.ci/install builds this project."""
        (block,) = blocks_of("pathloss-install", "cmake")
        project = read(".ci/user-project/CMakeLists.txt").replace("${script}", "my-script")
        for line in block.text.splitlines():
            self.assertIn(line, project.replace("pathloss 1 ", "pathloss "))  # It names a version

    def test_in_the_model_library(self):
        """ns-3 copies every module's pages into one folder, and their figures into another."""
        (block,) = blocks_of("pathloss-install", "make")
        patterns = dict(re.findall(r"(\w+) \+= \$\(wildcard \S+/pathloss/(\S+)\)", block.text))
        (self.folder / "figures").mkdir()
        for variable, folder in ("SOURCES", "."), ("SOURCEFIGS", "figures"):
            for path in TOP.glob(patterns[variable]):
                self.assertRegex(path.name, r"^pathloss\b", "it could hide another module's")
                shutil.copy(path, self.folder / folder)
        if not shutil.which("sphinx-build"):
            self.skipTest("sphinx-build is not installed")
        (self.folder / "index.rst").write_text("Models\n======\n\n.. toctree::\n\n   pathloss\n")
        self.execute("sphinx-build", "-q", "-W", "--keep-going", "-C", "-b", "dummy", ".", "out")

    def test_the_message_about_rows(self):
        (block,) = blocks_of("pathloss-tables", "text")
        powers = [-70, -75, -79, -81, -84, "n/a", -88, "", -91]
        rows = [f"{100 * i},{power}" for i, power in enumerate(powers, 1)]
        (self.folder / "drive.csv").write_text("\n".join(["distance (m),RSRP", *rows, ""]))
        self.assertIn(block.text, self.execute(PROGRAM, "fit", "drive.csv"))

    def test_the_terrain_string(self):
        (block,) = blocks_of("pathloss-terrain", "text")
        if "gdal" not in FEATURES:
            self.skipTest("built without GDAL")
        tile = re.search(r"\w+\.hgt", block.text)[0]
        (self.folder / tile).write_bytes((200).to_bytes(2, "big") * 1201 * 1201)
        self.execute(PROGRAM, "loss", f"--model={block.text}", "--distance=5km")

    def test_the_refusal(self):
        (block,) = blocks_of("pathloss-warnings", "text")
        self.assertIn(block.text, self.execute(PROGRAM, "loss", "--model=Erceg[Frequency=900]",
                                               "--distance=1km", status=1))


class Tables(unittest.TestCase):
    def test_which_model(self):
        table = choosing_table()
        self.assertCountEqual(table, our_models("median"))
        for name, (_, cells) in table.items():
            model = describe(name)
            defaults = {row["attribute"]: row["default"] for row in model["attributes"]}
            columns = {"frequency_hz": float(defaults["Frequency"]),
                       "base_m": model["typical_base_m"],
                       "terminal_m": model["typical_terminal_m"],
                       "distance_m": None}
            self.assertEqual(len(cells), len(columns))
            for cell, (column, typical) in zip(cells, columns.items()):
                if cell in ("By hop", "The model's"):
                    continue
                with self.subTest(name, column=column):
                    ends = model[f"min_{column}"], model[f"max_{column}"]
                    if cell.endswith("above the roofs"):
                        ends = tuple(round(end - float(defaults["RoofHeight"])) for end in ends)
                    self.assertEqual(parse_cell(cell), (ends, typical if ends[0] is None else None))

    def test_a_star_marks_the_ranges_that_never_abort(self):
        options = {"frequency": "frequency_hz", "base": "base_m", "terminal": "terminal_m",
                   "distance": "distance_m"}
        for name, (_, cells) in choosing_table().items():
            if not any(cell.endswith("*") for cell in cells):
                continue
            for cell, (option, column) in zip(cells, options.items()):
                with self.subTest(name, column=column):
                    link = {"distance": 600, option: 1.1 * describe(name)[f"max_{column}"]}
                    los = "|Condition=Los" if name == "WinnerB1" else ""  # Else its streets abort
                    done = subprocess.run(
                        [PROGRAM, "loss", f"--model={name}[OutOfRange=Abort{los}]",
                         *(f"--{key}={value}" for key, value in link.items())],
                        capture_output=True, encoding="utf-8", check=False)
                    self.assertIn("outside the model's range", done.stderr)
                    self.assertEqual(done.returncode == 0, cell.endswith("*"), done.stderr)

    def test_every_attribute_and_choice_is_on_its_page(self):
        pages = model_pages()
        for name in our_models("median", "addition"):
            shared = SHARED_ATTRIBUTE_PAGES.get(pages[name], [])
            text = "".join(map(page_text, ["pathloss-usage", pages[name], *shared]))
            attributes, words = re.findall(r"``(\w+)(?:``|=)", text), re.findall(r"\w+", text)
            for row in describe(name)["attributes"]:
                with self.subTest(name, attribute=row["attribute"]):
                    self.assertTrue(row["attribute"] in attributes, f"not in {pages[name]}")
                    self.assertEqual(set(re.findall(r"\w+", row["choices"])) - set(words), set())

    def test_the_pages_name_nothing_else(self):
        choices = {}
        for name in our_models("median", "addition"):
            for row in describe(name)["attributes"]:
                choices.setdefault(row["attribute"], set()).update(row["choices"].split("|"))
        headers = re.findall(r"^ +(\S+\.h)$", read("CMakeLists.txt"), re.M)
        code = re.sub(r"//.*|(?s:/\*.*?\*/)", "", "".join(map(read, headers)))
        known = OTHER_NAMES.union(choices, *choices.values(), model_pages(),
                                  re.findall(r"\w+", code))
        for page in sorted({"pathloss-usage", *model_pages().values()}):
            with self.subTest(page):
                text = page_text(page)
                self.assertEqual(set(re.findall(r"``([A-Z]\w+)(?:``|=|\()", text)) - known, set())
                for attribute, value in re.findall(r"(?:``|\|)([A-Z]\w+)=([A-Z]\w*)", text):
                    self.assertIn(value, choices[attribute])

    def test_suites_and_examples(self):
        sources = "".join(map(read, TOP.glob("test/*-test-suite.cc")))
        suites = set(re.findall(r'Suite(?: g_\w+)?\(\s*"(pathloss-[\w-]+)"', sources))
        present = suites | {path.stem for path in TOP.glob("examples/*.cc")}
        named = {path.stem: set(re.findall(r"``(pathloss-[\w-]+)``", read(path)))
                 for path in MANUAL.glob("*.rst")}
        self.assertEqual(named["pathloss-examples"], present, "pathloss-examples.rst lists all")
        self.assertEqual(set().union(*named.values()) - present - {"pathloss-benchmark"}, set())

    def test_the_readme_lists_the_pages(self):
        listed = re.findall(r"^\| \[.*?\]\(doc/source/(.*?)\.rst\)", read("README.md"), re.M)
        self.assertEqual(listed, re.findall(r"^   (pathloss-\S+)$", page_text("pathloss"), re.M))
        for path in TOP.glob("*.md"):
            for target in re.findall(r"\]\((?!http)(.*?)\)", read(path)):
                self.assertTrue((TOP / target).exists(), f"{path.name} links to {target}")


if __name__ == "__main__":
    unittest.main()
