#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What is missing or too old is named at configure time, with the fix. The ns-3 packages here are
# stand-ins, each with one fault.

set -euo pipefail

# Configures with the arguments after the first, which must fail with a message that holds the first.
expect_refusal() {
    local expected=$1
    shift
    if cmake -S "$PATHLOSS_SOURCE_DIR" -B build -DCMAKE_CXX_COMPILER="$PATHLOSS_CXX" \
        -U'ns3*' -U'CMAKE_DISABLE_FIND_PACKAGE_*' -U'PATHLOSS_*' "$@" >/dev/null 2>message; then
        echo "FAIL: configured with $*"
        exit 1
    fi
    if ! tr -s ' \n' ' ' <message | grep -qF -- "$expected"; then
        echo "FAIL: with $* the message lacks '$expected':"
        cat message
        exit 1
    fi
    echo "PASS: $expected"
}

# Makes a package of ns-3 under a new prefix. Arguments: the prefix, the version, what core links.
make_ns3() {
    local folder=$1/lib/cmake/ns3
    mkdir -p "$folder"
    cat >"$folder/ns3ConfigVersion.cmake" <<END
set(PACKAGE_VERSION $2)
END
    cat >"$folder/ns3Config.cmake" <<END
add_library(ns3::libcore INTERFACE IMPORTED)
set_property(TARGET ns3::libcore PROPERTY INTERFACE_LINK_LIBRARIES ${3:-})
END
}

expect_refusal "apt install libns3-dev" -DCMAKE_DISABLE_FIND_PACKAGE_ns3_probe=ON

make_ns3 old 3.31
expect_refusal "needs ns-3.36 or later" -DCMAKE_PREFIX_PATH="$PWD/old"

make_ns3 no-gsl 3.37 "$PWD/no-gsl/lib/libgsl.so"
expect_refusal "apt install libgsl-dev" -DCMAKE_PREFIX_PATH="$PWD/no-gsl"

make_ns3 no-programs 3.37
# shellcheck disable=SC2016 # The variable is CMake's.
echo '"${_IMPORT_PREFIX}/libexec/ns3/ns3.37-tap-creator"' >no-programs/lib/cmake/ns3/ns3Targets-release.cmake
expect_refusal "apt install ns3" -DCMAKE_PREFIX_PATH="$PWD/no-programs"

make_ns3 only-core 3.37
expect_refusal "lacks the module buildings" -DCMAKE_PREFIX_PATH="$PWD/only-core"

ns3_dir=$(sed -n 's/^ns3_DIR:PATH=//p' "$PATHLOSS_BUILD_DIR/CMakeCache.txt")
real_ns3=(-Dns3_DIR="$ns3_dir" -DCMAKE_PREFIX_PATH=)
expect_refusal "apt install libboost-dev" "${real_ns3[@]}" -DPATHLOSS_BOOST_INCLUDE_DIR=
expect_refusal "apt install libgdal-dev" "${real_ns3[@]}" -DPATHLOSS_GDAL=ON \
    -DCMAKE_DISABLE_FIND_PACKAGE_GDAL=ON

mkdir old-gdal
cat >old-gdal/gdal_version.h <<END
#  define GDAL_RELEASE_NAME "3.0.4"
END
touch old-gdal/gdal.h old-gdal/libgdal.so
expect_refusal "3.2 or later, and this is 3.0.4" "${real_ns3[@]}" -DPATHLOSS_GDAL=ON \
    -DGDAL_INCLUDE_DIR="$PWD/old-gdal" -DGDAL_LIBRARY="$PWD/old-gdal/libgdal.so"
