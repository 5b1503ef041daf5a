# SPDX-License-Identifier: GPL-2.0-only
#
# The build as contrib/pathloss of an ns-3 tree, by ns-3's own macros.

# ns-3's precompiled header is made without library_options, and compilers refuse the mismatch.
build_lib(
  LIBNAME pathloss
  SOURCE_FILES ${source_files}
  HEADER_FILES ${header_files}
  LIBRARIES_TO_LINK ${library_modules} ${gdal_libraries}
  TEST_SOURCES ${test_sources}
  IGNORE_PCH
)

if(TARGET ${libpathloss}-obj)
  # Older trees compile the sources in an object library.
  pathloss_set_up_library(${libpathloss}-obj)
else()
  pathloss_set_up_library(${libpathloss})
  # Newer ones compile them once more for a static or single library, in a target that is made
  # later and copies the definitions and include folders, but not the options.
  if((NS3_STATIC OR NS3_MONOLIB) AND CMAKE_VERSION VERSION_GREATER_EQUAL 3.19)
    set_property(TARGET ${libpathloss} APPEND PROPERTY INTERFACE_COMPILE_DEFINITIONS
                 "$<TARGET_PROPERTY:${libpathloss},COMPILE_DEFINITIONS>"
    )
    cmake_language(
      EVAL CODE "cmake_language(DEFER DIRECTORY [[${CMAKE_SOURCE_DIR}]]
                 CALL target_compile_options ${libpathloss}-obj PRIVATE ${library_options})"
    )
  endif()
endif()

if(TARGET ${libpathloss}-test)
  pathloss_set_up_tests(${libpathloss}-test)
endif()

# build_exec came with ns-3.37.
if(COMMAND build_exec)
  build_exec(
    EXECNAME ns3-pathloss
    SOURCE_FILES ${program_sources}
    LIBRARIES_TO_LINK ${libpathloss}
    EXECUTABLE_DIRECTORY_PATH ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/contrib/pathloss
    INSTALL_DIRECTORY_PATH ${CMAKE_INSTALL_BINDIR}
    IGNORE_PCH
  )
  pathloss_set_up_program(ns3-pathloss)
endif()
