# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What utils/run, utils/test and .ci/ share: Debian's packages, and the stand-alone build.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$(realpath -m "${PATHLOSS_BUILD_DIR:-$top/build}" 2>/dev/null || echo "$top/build")
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

# ns-3's CMake package needs ns3, GSL, SQLite and libxml2, though libns3-dev does not bring them.
build_packages=(g++ cmake ninja-build libns3-dev ns3 libgsl-dev libsqlite3-dev libxml2-dev
    libboost-dev libgdal-dev)
# Debian's three kinds of gnuplot replace each other, so keep the one that is there.
command -v gnuplot >/dev/null || build_packages+=(gnuplot-nox)
# shellcheck disable=SC2034 # The scripts that source this file use it.
test_packages=(python3 gdal-bin libopenmpi-dev openmpi-bin libbenchmark-dev)

fail() {
    echo "error: $*" >&2
    exit 1
}

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    else
        sudo "$@"
    fi
}

apt_get() {
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -y "$@"
}

# Installs those of the given Debian packages that are missing. On other systems it names them.
install_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. You need your system's equivalents of:"
        echo "  $*"
        return
    fi
    local package missing=()
    for package in "$@"; do
        case $(dpkg-query --show --showformat='${db:Status-Status} ' "$package" 2>/dev/null) in
        installed* | *" installed "*) ;;
        *) missing+=("$package") ;;
        esac
    done
    [ ${#missing[@]} -gt 0 ] || return 0

    local by_hand="As root, run: apt-get update && apt-get install ${missing[*]}"
    [ "$(id -u)" = 0 ] || command -v sudo >/dev/null ||
        fail "packages are missing, and there is no sudo. $by_hand"
    echo "Installing the Debian packages that are missing: ${missing[*]}"
    # One unreachable source fails the update, but need not stop the install.
    apt_get update || true
    apt_get install --no-install-recommends "${missing[@]}" >/dev/null ||
        fail "the packages could not be installed. $by_hand"
}

# Configures the stand-alone build and brings the given targets up to date.
build_targets() {
    command -v cmake >/dev/null || fail "cmake is missing: install CMake 3.20 or later."
    local generator=()
    if [ ! -e "$build/CMakeCache.txt" ] && command -v ninja >/dev/null; then
        generator=(-G Ninja)
    fi
    mkdir -p "$build"
    cmake -S "$top" -B "$build" "${generator[@]}" -DBUILD_TESTING=ON >"$build/configure.log" ||
        fail "the build could not be configured. $build/configure.log has the rest."
    sed -n 's/^-- pathloss: /pathloss: /p' "$build/configure.log"
    cmake --build "$build" --parallel "$jobs" --target "$@"
}
