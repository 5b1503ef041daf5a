# SPDX-License-Identifier: GPL-2.0-only
"""Builds the module as contrib/pathloss of ns-3.35, which has waf in place of CMake."""

import re

from waflib import Options

STACKS = ["lte", "wifi", "wimax"]
TEST_MODULES = ["applications", "internet"]

# Without fused multiply-adds a seed gives the same shadowing on every processor. The other two let
# the compiler inline square roots and calls within the library.
LIBRARY_OPTIONS = ["-ffp-contract=off", "-fno-math-errno"]
LINUX_OPTIONS = ["-fno-semantic-interposition"]


def options(opt):
    for package in ("gdal", "mpi"):
        opt.add_option(
            "--disable-pathloss-" + package,
            action="store_true",
            help="Build the pathloss module without " + package.upper(),
        )


def configure(conf):
    version = conf.srcnode.find_node("VERSION").read().strip()
    release = re.match(r"3\.(\d+)", version)
    if release and int(release.group(1)) < 35:
        conf.fatal(
            "pathloss needs ns-3.35 or later, and this is ns-%s. "
            "Move contrib/pathloss to a newer tree." % version
        )

    if not conf.check_nonfatal(
        msg="Checking for C++17 (pathloss)", fragment="#include <optional>\nstd::optional<int> x;"
        "\nint main() {}"
    ):
        conf.fatal("pathloss needs C++17. Configure with --cxx-standard=-std=c++17.")

    if not conf.check_nonfatal(header_name="boost/version.hpp", use="BOOST", define_name=""):
        conf.fatal(
            "pathloss needs Boost's headers. Install them (Debian and Ubuntu: apt install "
            "libboost-dev), or name the folder that holds boost/ with --boost-includes."
        )

    conf.env.LINKFLAGS_PATHLOSS_THREADS = ["-pthread"]
    find_optional(conf, "GDAL", "gdal >= 3.2", "libgdal-dev")
    find_optional(conf, "MPI", "mpi-c", "libopenmpi-dev")
    conf.env.append_value("DEFINES_PATHLOSS_MPI", ["OMPI_SKIP_MPICXX", "MPICH_SKIP_MPICXX"])


def find_optional(conf, name, pkg_config_name, debian_package):
    """Fills the flags PATHLOSS_<name>, which define PATHLOSS_HAVE_<name> if it is to be used."""
    store = "PATHLOSS_" + name
    found = False
    if getattr(Options.options, "disable_pathloss_" + name.lower()):
        reason = "option --disable-pathloss-" + name.lower()
    elif conf.env.ENABLE_STATIC_NS3:
        reason = "a static ns-3 cannot link it"
    else:
        reason = pkg_config_name + " not found; on Debian and Ubuntu: apt install " + debian_package
        found = conf.check_cfg(
            package=pkg_config_name.split()[0], args=[pkg_config_name, "--cflags", "--libs"],
            uselib_store=store, mandatory=False, global_define=False,
        ) is not None
    if found:
        conf.env.append_value("DEFINES_" + store, "PATHLOSS_HAVE_" + name)
        # Their headers are not held to ns-3's warnings.
        for folder in conf.env["INCLUDES_" + store]:
            conf.env.append_value("CXXFLAGS_" + store, "-isystem" + folder)
        conf.env["INCLUDES_" + store] = []
    conf.report_optional_feature(store, "pathloss with " + name, found, reason)


def enabled_modules(bld):
    """The modules that the user enabled, and those that they bring along."""
    enabled = set()
    pending = list(bld.env.NS3_ENABLED_MODULES)
    while pending:
        module = pending.pop()
        if module in bld.env.NS3_MODULES and module not in enabled:
            enabled.add(module)
            pending += bld.get_tgen_by_name(module).use
    return {module[len("ns3-"):] for module in enabled}


def read_list(bld, name):
    """One of the lists in CMakeLists.txt, with each ${libname} as the name of its module."""
    text = bld.path.find_node("CMakeLists.txt").read()
    words = re.search(r"set\(%s\s(.*?)\)" % name, text, re.S).group(1)
    return re.sub(r"\$\{lib(.*?)\}", r"\1", words).split()


def buildable(files, stacks):
    """The files, less those that are named after a stack which is not among `stacks`."""
    absent = set(STACKS) - set(stacks)
    return [file for file in files if not absent & set(re.split("[-.]", file.split("/")[-1]))]


def have(modules):
    return ["PATHLOSS_HAVE_" + module.upper() for module in modules]


def build(bld):
    enabled = enabled_modules(bld)
    stacks = [stack for stack in STACKS if stack in enabled]
    bld.env.DEFINES_PATHLOSS_STACKS = have(stacks)
    libraries = ["BOOST", "PATHLOSS_GDAL", "PATHLOSS_THREADS"]

    module = bld.create_ns3_module("pathloss", read_list(bld, "required_modules") + stacks)
    module.source = buildable(read_list(bld, "source_files"), stacks)
    module.cxxflags = LIBRARY_OPTIONS + (LINUX_OPTIONS if bld.env.DEST_OS == "linux" else [])
    module.use += libraries + ["PATHLOSS_STACKS"]

    headers = bld(features="ns3header")
    headers.module = "pathloss"
    headers.source = buildable(read_list(bld, "header_files"), stacks)

    # The tests of a stack send traffic through it, and WiMAX does not bring the applications along.
    tested_stacks = stacks if "applications" in enabled else []
    tests = bld.create_ns3_module_test_library("pathloss")
    tests.source = buildable(read_list(bld, "test_sources"), tested_stacks)
    tests.defines = have(tested_stacks)
    tests.use += libraries + ["ns3-" + name for name in TEST_MODULES if name in enabled]

    # To waf, ns3-pathloss is the name of the module.
    program = bld.create_ns3_program("pathloss", ["pathloss"])
    program.source = read_list(bld, "program_sources")
    program.use += libraries + ["PATHLOSS_STACKS", "PATHLOSS_MPI"]

    if bld.env.ENABLE_EXAMPLES:
        bld.recurse("examples")
