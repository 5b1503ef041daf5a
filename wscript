# SPDX-License-Identifier: GPL-2.0-only
"""Builds the module as contrib/pathloss of ns-3.35, which has waf in place of CMake."""

import re

from waflib import Options

# CMakeLists.txt has the same four lists. A file with "lte" or "wimax" as a word of its name is
# built only where that module is. A header that is not listed is private: it is not installed.
SOURCE_FILES = [
    "helper/analysis/pathloss-catalogue.cc",
    "helper/analysis/pathloss-cell-range.cc",
    "helper/analysis/pathloss-chain-runner.cc",
    "helper/analysis/pathloss-comparison.cc",
    "helper/analysis/pathloss-foreign-models.cc",
    "helper/analysis/pathloss-model-probe.cc",
    "helper/analysis/pathloss-profile-plot.cc",
    "helper/fit/pathloss-binned-drive-test.cc",
    "helper/fit/pathloss-calibration-plot.cc",
    "helper/fit/pathloss-calibration-script.cc",
    "helper/fit/pathloss-calibration.cc",
    "helper/fit/pathloss-decorrelation.cc",
    "helper/fit/pathloss-drive-columns.cc",
    "helper/fit/pathloss-drive-test.cc",
    "helper/fit/pathloss-line-fit.cc",
    "helper/fit/pathloss-stretches.cc",
    "helper/lte-path-loss-helper.cc",
    "helper/map/pathloss-coverage-map.cc",
    "helper/map/pathloss-map-csv.cc",
    "helper/map/pathloss-map-evaluator.cc",
    "helper/map/pathloss-map-geotiff.cc",
    "helper/map/pathloss-map-job.cc",
    "helper/map/pathloss-map-picture.cc",
    "helper/map/pathloss-map-writer.cc",
    "helper/map/pathloss-ordered-work.cc",
    "helper/map/pathloss-site.cc",
    "helper/output/pathloss-gnuplot.cc",
    "helper/output/pathloss-output-file.cc",
    "helper/output/pathloss-plot.cc",
    "helper/output/pathloss-printable.cc",
    "helper/output/pathloss-report.cc",
    "helper/output/pathloss-write-file.cc",
    "helper/path-loss-helper.cc",
    "helper/pathloss-chain.cc",
    "helper/pathloss-private-members.cc",
    "helper/wimax-path-loss-helper.cc",
    "model/condition/conditional-loss-model.cc",
    "model/condition/los-probability-channel-condition-model.cc",
    "model/condition/pathloss-buildings.cc",
    "model/condition/pathloss-condition-settings.cc",
    "model/condition/pathloss-foreign-condition.cc",
    "model/condition/pathloss-street-grid.cc",
    "model/condition/three-gpp-3d-uma-channel-condition-model.cc",
    "model/condition/three-gpp-3d-umi-channel-condition-model.cc",
    "model/condition/winner-b1-channel-condition-model.cc",
    "model/empirical/blaunstein-propagation-loss-model.cc",
    "model/empirical/building-penetration-propagation-loss-model.cc",
    "model/empirical/ccir-propagation-loss-model.cc",
    "model/empirical/cost231-hata-propagation-loss-model.cc",
    "model/empirical/dual-slope-propagation-loss-model.cc",
    "model/empirical/ecc33-propagation-loss-model.cc",
    "model/empirical/erceg-propagation-loss-model.cc",
    "model/empirical/hata-propagation-loss-model.cc",
    "model/empirical/ieee-80216j-propagation-loss-model.cc",
    "model/empirical/itu-indoor-office-propagation-loss-model.cc",
    "model/empirical/itu-manhattan-propagation-loss-model.cc",
    "model/empirical/itu-pedestrian-propagation-loss-model.cc",
    "model/empirical/itu-vehicular-propagation-loss-model.cc",
    "model/empirical/lee-propagation-loss-model.cc",
    "model/empirical/three-gpp-3d-loss-model.cc",
    "model/empirical/three-gpp-3d-uma-propagation-loss-model.cc",
    "model/empirical/three-gpp-3d-umi-propagation-loss-model.cc",
    "model/empirical/tuned-propagation-loss-model.cc",
    "model/empirical/walfisch-ikegami-propagation-loss-model.cc",
    "model/empirical/winner-b1-propagation-loss-model.cc",
    "model/empirical/winner-b5a-propagation-loss-model.cc",
    "model/empirical/winner-c2-propagation-loss-model.cc",
    "model/link/link-loss-model.cc",
    "model/link/path-loss-model.cc",
    "model/link/pathloss-attributes.cc",
    "model/link/pathloss-error.cc",
    "model/link/pathloss-factory.cc",
    "model/link/pathloss-link.cc",
    "model/link/pathloss-math.cc",
    "model/link/pathloss-quantity.cc",
    "model/link/pathloss-range-monitor.cc",
    "model/link/pathloss-ranges.cc",
    "model/link/pathloss-role-table.cc",
    "model/link/pathloss-role.cc",
    "model/link/pathloss-second-wall.cc",
    "model/link/pathloss-text.cc",
    "model/shadowing/correlated-shadowing-loss-model.cc",
    "model/shadowing/pathloss-lattice-noise.cc",
    "model/shadowing/pathloss-model-recipe.cc",
    "model/shadowing/pathloss-random-field.cc",
    "model/shadowing/pathloss-random-key.cc",
    "model/shadowing/pathloss-shadow-tracks.cc",
    "model/shadowing/pathloss-shadow-walk.cc",
    "model/shadowing/pathloss-shadowing-statistics.cc",
    "model/shadowing/pathloss-site-mixer.cc",
    "model/shadowing/pathloss-wrapped-chain.cc",
    "model/table/pathloss-table-cell.cc",
    "model/table/pathloss-table-layout.cc",
    "model/table/table-reader.cc",
    "model/table/text-source.cc",
    "model/terrain/block-cache.cc",
    "model/terrain/cell-grid.cc",
    "model/terrain/elevation-map.cc",
    "model/terrain/elevation-tile.cc",
    "model/terrain/fcc-propagation-loss-model.cc",
    "model/terrain/flat-terrain-model.cc",
    "model/terrain/height-block.cc",
    "model/terrain/itu-r-452-propagation-loss-model.cc",
    "model/terrain/knife-edge-propagation-loss-model.cc",
    "model/terrain/map-projection.cc",
    "model/terrain/pathloss-diffraction.cc",
    "model/terrain/pathloss-edge-finder.cc",
    "model/terrain/pathloss-edge-geometry.cc",
    "model/terrain/pathloss-gdal-access.cc",
    "model/terrain/pathloss-knife-edge.cc",
    "model/terrain/pathloss-local-frame.cc",
    "model/terrain/pathloss-p452-blend.cc",
    "model/terrain/pathloss-p452-bullington.cc",
    "model/terrain/pathloss-p452-climate.cc",
    "model/terrain/pathloss-p452-diffraction.cc",
    "model/terrain/pathloss-p452-ducting.cc",
    "model/terrain/pathloss-p452-gases.cc",
    "model/terrain/pathloss-p452-geometry.cc",
    "model/terrain/pathloss-p452-line-of-sight.cc",
    "model/terrain/pathloss-p452-smooth-profile.cc",
    "model/terrain/pathloss-p452-spherical-earth.cc",
    "model/terrain/pathloss-p452-troposcatter.cc",
    "model/terrain/pathloss-p452.cc",
    "model/terrain/pathloss-path-checks.cc",
    "model/terrain/pathloss-path-profile.cc",
    "model/terrain/pathloss-profile-scan.cc",
    "model/terrain/pathloss-profile-table.cc",
    "model/terrain/pathloss-terrain-file.cc",
    "model/terrain/pathloss-unicode-grid.cc",
    "model/terrain/profile-terrain-model.cc",
    "model/terrain/random-terrain-model.cc",
    "model/terrain/raster-terrain-model.cc",
    "model/terrain/terrain-model.cc",
    "model/terrain/terrain-propagation-loss-model.cc",
]

HEADER_FILES = [
    "helper/analysis/pathloss-catalogue.h",
    "helper/analysis/pathloss-cell-range.h",
    "helper/analysis/pathloss-comparison.h",
    "helper/analysis/pathloss-model-probe.h",
    "helper/analysis/pathloss-profile-plot.h",
    "helper/fit/pathloss-calibration.h",
    "helper/fit/pathloss-drive-test.h",
    "helper/lte-path-loss-helper.h",
    "helper/map/pathloss-coverage-map.h",
    "helper/map/pathloss-site.h",
    "helper/output/pathloss-plot.h",
    "helper/output/pathloss-write-file.h",
    "helper/path-loss-helper.h",
    "helper/wimax-path-loss-helper.h",
    "model/condition/conditional-loss-model.h",
    "model/condition/los-probability-channel-condition-model.h",
    "model/condition/pathloss-antennas.h",
    "model/condition/pathloss-condition-settings.h",
    "model/condition/pathloss-street-grid.h",
    "model/condition/three-gpp-3d-uma-channel-condition-model.h",
    "model/condition/three-gpp-3d-umi-channel-condition-model.h",
    "model/condition/winner-b1-channel-condition-model.h",
    "model/empirical/blaunstein-propagation-loss-model.h",
    "model/empirical/building-penetration-propagation-loss-model.h",
    "model/empirical/ccir-propagation-loss-model.h",
    "model/empirical/cost231-hata-propagation-loss-model.h",
    "model/empirical/dual-slope-propagation-loss-model.h",
    "model/empirical/ecc33-propagation-loss-model.h",
    "model/empirical/erceg-propagation-loss-model.h",
    "model/empirical/hata-propagation-loss-model.h",
    "model/empirical/ieee-80216j-propagation-loss-model.h",
    "model/empirical/itu-indoor-office-propagation-loss-model.h",
    "model/empirical/itu-manhattan-propagation-loss-model.h",
    "model/empirical/itu-pedestrian-propagation-loss-model.h",
    "model/empirical/itu-vehicular-propagation-loss-model.h",
    "model/empirical/lee-propagation-loss-model.h",
    "model/empirical/three-gpp-3d-loss-model.h",
    "model/empirical/three-gpp-3d-uma-propagation-loss-model.h",
    "model/empirical/three-gpp-3d-umi-propagation-loss-model.h",
    "model/empirical/tuned-propagation-loss-model.h",
    "model/empirical/walfisch-ikegami-propagation-loss-model.h",
    "model/empirical/winner-b1-propagation-loss-model.h",
    "model/empirical/winner-b5a-propagation-loss-model.h",
    "model/empirical/winner-c2-propagation-loss-model.h",
    "model/link/link-loss-model.h",
    "model/link/path-loss-model.h",
    "model/link/pathloss-attributes.h",
    "model/link/pathloss-compat.h",
    "model/link/pathloss-error.h",
    "model/link/pathloss-factory.h",
    "model/link/pathloss-line-memo.h",
    "model/link/pathloss-link.h",
    "model/link/pathloss-log-line.h",
    "model/link/pathloss-math.h",
    "model/link/pathloss-model-holder.h",
    "model/link/pathloss-prediction.h",
    "model/link/pathloss-quantity.h",
    "model/link/pathloss-range-monitor.h",
    "model/link/pathloss-ranges.h",
    "model/link/pathloss-role.h",
    "model/shadowing/correlated-shadowing-loss-model.h",
    "model/shadowing/pathloss-random-field.h",
    "model/shadowing/pathloss-random-key.h",
    "model/shadowing/pathloss-shadowing-statistics.h",
    "model/terrain/fcc-propagation-loss-model.h",
    "model/terrain/flat-terrain-model.h",
    "model/terrain/itu-r-452-propagation-loss-model.h",
    "model/terrain/knife-edge-propagation-loss-model.h",
    "model/terrain/pathloss-diffraction.h",
    "model/terrain/pathloss-knife-edge.h",
    "model/terrain/pathloss-local-frame.h",
    "model/terrain/pathloss-p452.h",
    "model/terrain/pathloss-path-profile.h",
    "model/terrain/pathloss-terrain-file.h",
    "model/terrain/profile-terrain-model.h",
    "model/terrain/random-terrain-model.h",
    "model/terrain/raster-terrain-model.h",
    "model/terrain/terrain-model.h",
    "model/terrain/terrain-propagation-loss-model.h",
]

TEST_SOURCES = [
    "test/pathloss-3gpp-models-test-suite.cc",
    "test/pathloss-attribute-help-test-suite.cc",
    "test/pathloss-coexistence-models-test-suite.cc",
    "test/pathloss-condition-test-suite.cc",
    "test/pathloss-config-store-test-suite.cc",
    "test/pathloss-erceg-test-suite.cc",
    "test/pathloss-fit-test-suite.cc",
    "test/pathloss-hard-input-test-suite.cc",
    "test/pathloss-helper-test-suite.cc",
    "test/pathloss-knife-edge-test-suite.cc",
    "test/pathloss-link-test-suite.cc",
    "test/pathloss-lte-test-suite.cc",
    "test/pathloss-macro-cell-test-suite.cc",
    "test/pathloss-map-test-suite.cc",
    "test/pathloss-model-variants.cc",
    "test/pathloss-output-test-suite.cc",
    "test/pathloss-p452-test-suite.cc",
    "test/pathloss-probe-test-suite.cc",
    "test/pathloss-raster-test-suite.cc",
    "test/pathloss-references-test-suite.cc",
    "test/pathloss-relay-models-test-suite.cc",
    "test/pathloss-rules-test-suite.cc",
    "test/pathloss-shadowing-field-test-suite.cc",
    "test/pathloss-shadowing-test-suite.cc",
    "test/pathloss-shadowing-track-test-suite.cc",
    "test/pathloss-street-models-test-suite.cc",
    "test/pathloss-table-test-suite.cc",
    "test/pathloss-terrain-test-suite.cc",
    "test/pathloss-test-support.cc",
    "test/pathloss-tuned-test-suite.cc",
    "test/pathloss-wimax-test-suite.cc",
]

PROGRAM_SOURCES = [
    "utils/program/arguments.cc",
    "utils/program/command.cc",
    "utils/program/compare-command.cc",
    "utils/program/defaults.cc",
    "utils/program/fit-command.cc",
    "utils/program/help.cc",
    "utils/program/loss-command.cc",
    "utils/program/main.cc",
    "utils/program/map-command.cc",
    "utils/program/model-options.cc",
    "utils/program/models-command.cc",
    "utils/program/profile-command.cc",
    "utils/program/progress-bar.cc",
    "utils/program/range-command.cc",
    "utils/program/ranks.cc",
]

REQUIRED_MODULES = [
    "antenna",
    "buildings",
    "config-store",
    "core",
    "mobility",
    "network",
    "propagation",
    "spectrum",
    "stats",
]
STACKS = ["lte", "wimax"]
TEST_MODULES = ["applications", "internet", "wifi"]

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
    find_optional(conf, "GDAL", "gdal", "libgdal-dev")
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
        reason = "not found; on Debian and Ubuntu: apt install " + debian_package
        found = conf.check_cfg(
            package=pkg_config_name, args="--cflags --libs", uselib_store=store, mandatory=False,
            global_define=False,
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

    module = bld.create_ns3_module("pathloss", REQUIRED_MODULES + stacks)
    module.source = buildable(SOURCE_FILES, stacks)
    module.cxxflags = LIBRARY_OPTIONS + (LINUX_OPTIONS if bld.env.DEST_OS == "linux" else [])
    module.use += libraries + ["PATHLOSS_STACKS"]

    headers = bld(features="ns3header")
    headers.module = "pathloss"
    headers.source = buildable(HEADER_FILES, stacks)

    # The tests of a stack send traffic through it, and WiMAX does not bring the applications along.
    tested_stacks = stacks if "applications" in enabled else []
    tests = bld.create_ns3_module_test_library("pathloss")
    tests.source = buildable(TEST_SOURCES, tested_stacks)
    tests.defines = have(tested_stacks + sorted(enabled & {"wifi"}))
    tests.use += libraries + ["ns3-" + name for name in TEST_MODULES if name in enabled]

    # To waf, ns3-pathloss is the name of the module.
    program = bld.create_ns3_program("pathloss", ["pathloss"])
    program.source = PROGRAM_SOURCES
    program.use += libraries + ["PATHLOSS_STACKS", "PATHLOSS_MPI"]

    if bld.env.ENABLE_EXAMPLES:
        bld.recurse("examples")
