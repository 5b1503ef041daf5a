# SPDX-License-Identifier: GPL-2.0-only
#
# ctest's tests in the stand-alone build: each suite, each example and each script in test/.

set(time_limit_s 900)

# ---- Suites

add_executable(pathloss-test-runner utils/cmake/test-runner.cc ${test_sources})
target_link_libraries(pathloss-test-runner libpathloss)
pathloss_set_up_tests(pathloss-test-runner)
# Optimising the suites would cost more time than running them takes.
target_compile_options(pathloss-test-runner PRIVATE -O0)
target_precompile_headers(
  pathloss-test-runner PRIVATE <filesystem> <fstream> <random> <ns3/core-module.h>
  <ns3/mobility-model.h> <ns3/node-container.h> <ns3/propagation-loss-model.h>
)

# ns-3's runner looks for a test's data from the nearest folder that has these two files.
file(RELATIVE_PATH test_folder ${PROJECT_BINARY_DIR} ${PROJECT_SOURCE_DIR}/test)
target_compile_definitions(pathloss-test-runner PRIVATE NS_TEST_SOURCEDIR="${test_folder}")
file(CONFIGURE OUTPUT VERSION CONTENT "${PROJECT_VERSION}\n")
configure_file(LICENSE LICENSE COPYONLY)

configure_file(utils/cmake/list-suites.cmake.in list-suites.cmake @ONLY)
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${PROJECT_BINARY_DIR}/list-suites.cmake)

# ---- Examples and scripts

set(in_empty_folder ${PROJECT_SOURCE_DIR}/utils/cmake/in-empty-folder)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS test/examples-to-run.py)
file(STRINGS test/examples-to-run.py entries REGEX "^ +\\(\"")
foreach(entry ${entries})
  string(REGEX MATCH "\"(([^\" ]+) ?([^\"]*))\"" command "${entry}")
  if(TARGET ${CMAKE_MATCH_2})
    separate_arguments(arguments UNIX_COMMAND "${CMAKE_MATCH_3}")
    string(REPLACE " " "" name "example-${CMAKE_MATCH_1}")
    add_test(NAME ${name} COMMAND ${in_empty_folder} $<TARGET_FILE:${CMAKE_MATCH_2}> ${arguments})
    set_tests_properties(${name} PROPERTIES TIMEOUT ${time_limit_s})
  endif()
endforeach()

pathloss_ns3_flags(${library_modules} ${test_modules})
set(environment
    "PATHLOSS_PROGRAM=$<TARGET_FILE:ns3-pathloss>"
    "PATHLOSS_EXAMPLES=${PROJECT_BINARY_DIR}/examples"
    "PATHLOSS_SOURCE_DIR=${PROJECT_SOURCE_DIR}"
    "PATHLOSS_BUILD_DIR=${PROJECT_BINARY_DIR}"
    "PATHLOSS_FEATURES=${feature_words}"
    "PATHLOSS_CXX=${CMAKE_CXX_COMPILER}"
    "PATHLOSS_CXXFLAGS=${CMAKE_CXX_FLAGS} -std=c++${CMAKE_CXX_STANDARD} -I${PROJECT_BINARY_DIR}/include ${ns3_cflags}"
    "PATHLOSS_LDFLAGS=-L${PROJECT_BINARY_DIR} -Wl,-rpath,${PROJECT_BINARY_DIR} ${own_libs} ${ns3_libs}"
)
file(GLOB scripts CONFIGURE_DEPENDS test/*-test.sh test/*-test.py)
foreach(script ${scripts})
  get_filename_component(name ${script} NAME_WE)
  set(interpreter bash)
  if(script MATCHES "\\.py$")
    set(interpreter python3)
  endif()
  add_test(NAME ${name} COMMAND ${in_empty_folder} ${interpreter} ${script})
  set_tests_properties(
    ${name} PROPERTIES ENVIRONMENT "${environment}" SKIP_RETURN_CODE 77 TIMEOUT ${time_limit_s}
  )
endforeach()
