# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the module as contrib/pathloss of an ns-3 tree, or alone against an installed ns-3.

if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  cmake_minimum_required(VERSION 3.20)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Release, RelWithDebInfo or Debug")
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Compiler flags of the Release build")
  project(
    ns3-pathloss
    VERSION 1.0.0
    DESCRIPTION "Path-loss and shadowing models for the ns-3 network simulator"
    LANGUAGES CXX
  )
  set(pathloss_alone ON)
  include(utils/cmake/stand-alone-ns3.cmake)
else()
  set(pathloss_alone OFF)
endif()

# wscript has the same four lists. A file with "lte" or "wimax" as a word of its name is built only
# where that module is. A header that is not listed is private: it is not installed.
set(source_files
    helper/lte-path-loss-helper.cc
    helper/model-probe.cc
    helper/path-loss-helper.cc
    helper/pathloss-catalogue.cc
    helper/pathloss-chain-runner.cc
    helper/pathloss-chain.cc
    helper/pathloss-foreign-models.cc
    helper/pathloss-gnuplot.cc
    helper/pathloss-output-file.cc
    helper/pathloss-plot.cc
    helper/pathloss-printable.cc
    helper/pathloss-private-members.cc
    helper/pathloss-report.cc
    helper/wimax-path-loss-helper.cc
    model/empirical/blaunstein-propagation-loss-model.cc
    model/empirical/ccir-propagation-loss-model.cc
    model/empirical/cost231-hata-propagation-loss-model.cc
    model/empirical/dual-slope-propagation-loss-model.cc
    model/empirical/ecc33-propagation-loss-model.cc
    model/empirical/erceg-propagation-loss-model.cc
    model/empirical/hata-propagation-loss-model.cc
    model/empirical/itu-vehicular-propagation-loss-model.cc
    model/empirical/lee-propagation-loss-model.cc
    model/empirical/winner-b5a-propagation-loss-model.cc
    model/empirical/winner-c2-propagation-loss-model.cc
    model/link/link-loss-model.cc
    model/link/path-loss-model.cc
    model/link/pathloss-attributes.cc
    model/link/pathloss-error.cc
    model/link/pathloss-factory.cc
    model/link/pathloss-link.cc
    model/link/pathloss-math.cc
    model/link/pathloss-quantity.cc
    model/link/pathloss-ranges.cc
    model/link/pathloss-role-table.cc
    model/link/pathloss-role.cc
    model/link/pathloss-text.cc
    model/shadowing/correlated-shadowing-loss-model.cc
    model/shadowing/pathloss-lattice-noise.cc
    model/shadowing/pathloss-model-recipe.cc
    model/shadowing/pathloss-random-field.cc
    model/shadowing/pathloss-random-key.cc
    model/shadowing/pathloss-shadow-tracks.cc
    model/shadowing/pathloss-shadow-walk.cc
    model/shadowing/pathloss-shadowing-statistics.cc
    model/shadowing/pathloss-site-mixer.cc
    model/shadowing/pathloss-wrapped-chain.cc
    model/table/pathloss-table-cell.cc
    model/table/pathloss-table-layout.cc
    model/table/table-reader.cc
    model/table/text-source.cc
    model/terrain/block-cache.cc
    model/terrain/cell-grid.cc
    model/terrain/elevation-map.cc
    model/terrain/elevation-tile.cc
    model/terrain/flat-terrain-model.cc
    model/terrain/height-block.cc
    model/terrain/local-frame.cc
    model/terrain/map-projection.cc
    model/terrain/path-profile.cc
    model/terrain/pathloss-diffraction.cc
    model/terrain/pathloss-edge-finder.cc
    model/terrain/pathloss-edge-geometry.cc
    model/terrain/pathloss-gdal-access.cc
    model/terrain/pathloss-knife-edge.cc
    model/terrain/pathloss-p452-blend.cc
    model/terrain/pathloss-p452-bullington.cc
    model/terrain/pathloss-p452-climate.cc
    model/terrain/pathloss-p452-diffraction.cc
    model/terrain/pathloss-p452-ducting.cc
    model/terrain/pathloss-p452-gases.cc
    model/terrain/pathloss-p452-geometry.cc
    model/terrain/pathloss-p452-line-of-sight.cc
    model/terrain/pathloss-p452-spherical-earth.cc
    model/terrain/pathloss-p452-troposcatter.cc
    model/terrain/pathloss-p452.cc
    model/terrain/pathloss-path-checks.cc
    model/terrain/pathloss-profile-scan.cc
    model/terrain/pathloss-profile-table.cc
    model/terrain/pathloss-terrain-file.cc
    model/terrain/profile-terrain-model.cc
    model/terrain/raster-terrain-model.cc
    model/terrain/terrain-model.cc
    model/terrain/terrain-propagation-loss-model.cc
)

set(header_files
    helper/lte-path-loss-helper.h
    helper/model-probe.h
    helper/path-loss-helper.h
    helper/pathloss-catalogue.h
    helper/pathloss-plot.h
    helper/wimax-path-loss-helper.h
    model/empirical/blaunstein-propagation-loss-model.h
    model/empirical/ccir-propagation-loss-model.h
    model/empirical/cost231-hata-propagation-loss-model.h
    model/empirical/dual-slope-propagation-loss-model.h
    model/empirical/ecc33-propagation-loss-model.h
    model/empirical/erceg-propagation-loss-model.h
    model/empirical/hata-propagation-loss-model.h
    model/empirical/itu-vehicular-propagation-loss-model.h
    model/empirical/lee-propagation-loss-model.h
    model/empirical/winner-b5a-propagation-loss-model.h
    model/empirical/winner-c2-propagation-loss-model.h
    model/link/link-loss-model.h
    model/link/path-loss-model.h
    model/link/pathloss-attributes.h
    model/link/pathloss-compat.h
    model/link/pathloss-error.h
    model/link/pathloss-factory.h
    model/link/pathloss-link.h
    model/link/pathloss-log-line.h
    model/link/pathloss-math.h
    model/link/pathloss-quantity.h
    model/link/pathloss-ranges.h
    model/link/pathloss-role.h
    model/shadowing/correlated-shadowing-loss-model.h
    model/shadowing/pathloss-random-field.h
    model/shadowing/pathloss-random-key.h
    model/terrain/flat-terrain-model.h
    model/terrain/local-frame.h
    model/terrain/path-profile.h
    model/terrain/profile-terrain-model.h
    model/terrain/raster-terrain-model.h
    model/terrain/terrain-model.h
    model/terrain/terrain-propagation-loss-model.h
)

set(test_sources
    test/pathloss-coexistence-models-test-suite.cc
    test/pathloss-erceg-test-suite.cc
    test/pathloss-link-test-suite.cc
    test/pathloss-macro-cell-test-suite.cc
    test/pathloss-model-variants.cc
    test/pathloss-output-test-suite.cc
    test/pathloss-rules-test-suite.cc
    test/pathloss-test-support.cc
)

set(program_sources
    utils/program/arguments.cc
    utils/program/command.cc
    utils/program/help.cc
    utils/program/loss-command.cc
    utils/program/main.cc
    utils/program/model-options.cc
    utils/program/models-command.cc
    utils/program/progress-bar.cc
)

# An ns-3 tree searches the text of this file for the modules that it must enable with this one, so
# the optional modules are named elsewhere. Only the tests use config-store.
set(required_modules
    ${libantenna}
    ${libbuildings}
    ${libconfig-store}
    ${libcore}
    ${libmobility}
    ${libnetwork}
    ${libpropagation}
    ${libspectrum}
    ${libstats}
)

include(utils/cmake/features.cmake)
if(pathloss_alone)
  include(utils/cmake/stand-alone.cmake)
else()
  include(utils/cmake/in-tree.cmake)
endif()
