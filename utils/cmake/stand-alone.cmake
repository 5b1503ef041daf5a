# SPDX-License-Identifier: GPL-2.0-only
#
# The build alone, against an installed ns-3.

option(BUILD_TESTING "Build the tests, the examples and the benchmark" ON)
option(PATHLOSS_FUZZ "Build the fuzz targets; needs clang" OFF)

set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_CXX_STANDARD)
  set(CMAKE_CXX_STANDARD ${ns3_cxx_standard})
endif()
add_compile_options(-Wall -Wextra)

# ---- The library

# As in ns-3, the public headers are reached through one flat folder.
set(header_folder ${PROJECT_BINARY_DIR}/include/ns3)
file(MAKE_DIRECTORY ${header_folder})
file(GLOB stale_headers ${header_folder}/*.h)
set(module_includes "")
foreach(header ${header_files})
  get_filename_component(name ${header} NAME)
  file(CONFIGURE OUTPUT ${header_folder}/${name} CONTENT "#include \"@PROJECT_SOURCE_DIR@/@header@\"\n")
  list(REMOVE_ITEM stale_headers ${header_folder}/${name})
  string(APPEND module_includes "#include \"ns3/${name}\"\n")
endforeach()
configure_file(utils/cmake/pathloss-module.h.in ${header_folder}/pathloss-module.h @ONLY)
list(REMOVE_ITEM stale_headers ${header_folder}/pathloss-module.h)
if(stale_headers)
  file(REMOVE ${stale_headers})
endif()

add_library(libpathloss SHARED ${source_files})
pathloss_set_up_library(libpathloss)
set_target_properties(
  libpathloss PROPERTIES OUTPUT_NAME ns3-pathloss VERSION ${PROJECT_VERSION}
                         SOVERSION ${PROJECT_VERSION_MAJOR}
)
# NS_LOG, as in a debug build of ns-3. An installed ns-3 has the rest of it in every profile.
target_compile_definitions(libpathloss PRIVATE $<$<CONFIG:Debug>:NS3_LOG_ENABLE>)
target_compile_features(libpathloss PUBLIC cxx_std_${ns3_cxx_standard})
target_include_directories(libpathloss PUBLIC $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)
target_link_libraries(libpathloss PUBLIC ${library_modules} PRIVATE ${gdal_libraries} Threads::Threads)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_link_options(libpathloss PRIVATE LINKER:-Bsymbolic-functions LINKER:--no-as-needed)
  # A script that names a model only in a string uses no symbol of the library. The linker would
  # drop it, and its TypeIds with it.
  target_link_options(libpathloss INTERFACE LINKER:--no-as-needed)
endif()

# ---- The program

add_executable(ns3-pathloss ${program_sources})
target_link_libraries(ns3-pathloss libpathloss ${gdal_libraries} Threads::Threads)
pathloss_set_up_program(ns3-pathloss)

include(utils/cmake/install.cmake)

if(BUILD_TESTING)
  # Stands in for ns-3's function of this name, so that examples/CMakeLists.txt serves both builds.
  function(build_lib_example)
    cmake_parse_arguments(example "" NAME "SOURCE_FILES;LIBRARIES_TO_LINK" ${ARGN})
    if("missing" IN_LIST example_LIBRARIES_TO_LINK)
      return()
    endif()
    add_executable(${example_NAME} ${example_SOURCE_FILES})
    target_link_libraries(${example_NAME} ${example_LIBRARIES_TO_LINK})
    target_compile_options(${example_NAME} PRIVATE -O0) # Its time is spent in the libraries.
  endfunction()

  add_subdirectory(examples)

  enable_testing()
  include(utils/cmake/tests.cmake)

  find_package(benchmark QUIET)
  file(GLOB benchmark_sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} utils/benchmark/*.cc)
  if(benchmark_FOUND AND benchmark_sources)
    add_executable(pathloss-benchmark ${benchmark_sources})
    target_link_libraries(pathloss-benchmark libpathloss benchmark::benchmark ${gdal_libraries})
    pathloss_set_up_product(pathloss-benchmark ${benchmark_sources})
  endif()
endif()

file(GLOB fuzz_sources CONFIGURE_DEPENDS utils/fuzz/*.cc)
if(PATHLOSS_FUZZ)
  if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    message(FATAL_ERROR "libFuzzer needs clang: configure a new folder with CXX=clang++.")
  endif()
  target_compile_options(libpathloss PRIVATE -fsanitize=fuzzer-no-link)
  foreach(source ${fuzz_sources})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} libpathloss -fsanitize=fuzzer)
    target_compile_options(${name} PRIVATE -fsanitize=fuzzer)
  endforeach()
elseif(BUILD_TESTING)
  # Compiled and not linked, so that a change which breaks one shows at once.
  add_library(pathloss-fuzzers OBJECT ${fuzz_sources})
  target_link_libraries(pathloss-fuzzers libpathloss)
  target_compile_options(pathloss-fuzzers PRIVATE -O0)
endif()
