# SPDX-License-Identifier: GPL-2.0-only
#
# What both CMake builds share: the optional parts, and the settings of the library, the program
# and the tests. Leaves in pathloss_features the words, among lte, wifi, wimax, gdal and mpi, that are on.

set(PATHLOSS_GDAL AUTO CACHE STRING "Elevation rasters and GeoTIFF maps: AUTO, ON or OFF")
set(PATHLOSS_MPI AUTO CACHE STRING "Maps under mpirun: AUTO, ON or OFF")
option(PATHLOSS_UNITY "Compile each folder as one unit: a quicker first build" ${pathloss_alone})

# ---- Modules of ns-3

# Sets `result` to the targets of those ns-3 modules, among the other arguments, that are there.
function(pathloss_available_modules result)
  set(targets)
  foreach(module ${ARGN})
    if(module IN_LIST ns3-all-enabled-modules)
      list(APPEND targets ${lib${module}})
    endif()
  endforeach()
  set(${result} ${targets} PARENT_SCOPE)
endfunction()

set(pathloss_features)
set(stack_definitions)
set(test_definitions)
foreach(module lte wifi wimax)
  set(named_after_module "[-/]${module}[-.][^/]*$")
  string(TOUPPER PATHLOSS_HAVE_${module} definition)
  if(module IN_LIST ns3-all-enabled-modules)
    list(APPEND pathloss_features ${module})
    list(APPEND stack_definitions ${definition})
  else()
    list(FILTER source_files EXCLUDE REGEX ${named_after_module})
    list(FILTER header_files EXCLUDE REGEX ${named_after_module})
  endif()
  # The tests of a stack send traffic through it, and WiMAX does not bring the applications along.
  if(module IN_LIST pathloss_features AND "applications" IN_LIST ns3-all-enabled-modules)
    list(APPEND test_definitions ${definition})
  else()
    list(FILTER test_sources EXCLUDE REGEX ${named_after_module})
  endif()
endforeach()

pathloss_available_modules(stack_modules lte wifi wimax)
pathloss_available_modules(test_modules applications internet)
set(library_modules ${required_modules} ${stack_modules})

# A module that this ns-3 does not have at all would drop out of an example's list of libraries
# unnoticed. Under a name that is no module's, it keeps the example from being built.
foreach(module applications internet lte point-to-point wifi wimax)
  if(NOT lib${module})
    set(lib${module} missing)
  endif()
endforeach()

# ---- Other libraries

find_package(Threads REQUIRED)

find_path(PATHLOSS_BOOST_INCLUDE_DIR boost/geometry.hpp HINTS ${Boost_INCLUDE_DIRS})
mark_as_advanced(PATHLOSS_BOOST_INCLUDE_DIR)
if(NOT PATHLOSS_BOOST_INCLUDE_DIR)
  message(
    FATAL_ERROR
      "pathloss needs Boost's headers. Install them (Debian and Ubuntu: apt install libboost-dev), "
      "or name the folder that holds boost/ with -DPATHLOSS_BOOST_INCLUDE_DIR."
  )
endif()

# Finds `package` as PATHLOSS_<package> asks, and adds it to pathloss_features if it is to be used.
macro(pathloss_find_optional package debian_packages)
  set(fix "Install it (Debian and Ubuntu: apt install ${debian_packages})")
  if(NS3_STATIC AND PATHLOSS_${package})
    set(fix "A static ns-3 cannot link it: configure ns-3 with --disable-static")
  elseif(PATHLOSS_${package})
    find_package(${package} QUIET ${ARGN})
    if(${package}_VERSION AND ${package}_VERSION VERSION_LESS "${oldest_${package}}")
      set(${package}_FOUND FALSE)
      set(fix "It must be ${oldest_${package}} or later, and this is ${${package}_VERSION}: install a newer one")
    endif()
  endif()
  if(PATHLOSS_${package} AND ${package}_FOUND AND NOT NS3_STATIC)
    string(TOLOWER ${package} feature)
    list(APPEND pathloss_features ${feature})
  elseif(PATHLOSS_${package} STREQUAL "AUTO")
    message(STATUS "pathloss: going on without ${package}, which is optional. ${fix}.")
  elseif(PATHLOSS_${package})
    message(FATAL_ERROR "pathloss: ${package} is missing. ${fix}, or set -DPATHLOSS_${package}=OFF.")
  endif()
endmacro()

set(oldest_GDAL 3.2) # The first whose requests to servers can be declined
pathloss_find_optional(GDAL libgdal-dev)
set(MPI_CXX_SKIP_MPICXX ON)
pathloss_find_optional(MPI "libopenmpi-dev openmpi-bin" COMPONENTS CXX)

set(gdal_libraries)
if("gdal" IN_LIST pathloss_features)
  set(gdal_libraries ${GDAL_LIBRARIES})
endif()

list(JOIN pathloss_features " " feature_words)
message(STATUS "pathloss: optional parts that are on: ${feature_words}")

# ---- Settings of the targets

# Lets the sources of `target` use Boost and GDAL.
function(pathloss_use_libraries target)
  target_include_directories(${target} SYSTEM PRIVATE ${PATHLOSS_BOOST_INCLUDE_DIR})
  if("gdal" IN_LIST pathloss_features)
    target_include_directories(${target} SYSTEM PRIVATE ${GDAL_INCLUDE_DIRS})
    target_compile_definitions(${target} PRIVATE PATHLOSS_HAVE_GDAL)
  endif()
endfunction()

# Sets up a target that compiles the library's sources or the program's, given after it.
function(pathloss_set_up_product target)
  pathloss_use_libraries(${target})
  target_compile_definitions(${target} PRIVATE ${stack_definitions})

  if(PATHLOSS_UNITY)
    foreach(source ${ARGN})
      get_filename_component(folder ${source} DIRECTORY)
      # Small folders share a unit, since each unit parses the same headers of ns-3 again.
      string(REGEX REPLACE "^(helper|model/terrain|model/path)/.*" "\\1" folder ${folder})
      string(REGEX REPLACE "^model/(chain|shadowing)$" model/core folder ${folder})
      string(REGEX REPLACE "^model/(added|condition)$" model/empirical folder ${folder})
      string(MAKE_C_IDENTIFIER ${folder} group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    # NS_LOG_COMPONENT_DEFINE declares a g_log in each file: the unique ID gives each its own name.
    set_target_properties(
      ${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP UNITY_BUILD_UNIQUE_ID g_log
    )
  endif()
endfunction()

# Without fused multiply-adds a seed gives the same shadowing on every processor. The other two let
# the compiler inline square roots and calls within the library.
set(library_options -ffp-contract=off -fno-math-errno)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  list(APPEND library_options -fno-semantic-interposition)
endif()

function(pathloss_set_up_library target)
  pathloss_set_up_product(${target} ${source_files})
  target_compile_options(${target} PRIVATE ${library_options})
endfunction()

function(pathloss_set_up_program target)
  pathloss_set_up_product(${target} ${program_sources})
  if("mpi" IN_LIST pathloss_features)
    target_compile_definitions(${target} PRIVATE PATHLOSS_HAVE_MPI)
    target_link_libraries(${target} MPI::MPI_CXX)
  endif()
endfunction()

function(pathloss_set_up_tests target)
  pathloss_use_libraries(${target})
  target_compile_definitions(${target} PRIVATE ${test_definitions})
  target_link_libraries(${target} ${test_modules} ${gdal_libraries} ${CMAKE_THREAD_LIBS_INIT})
endfunction()
