# SPDX-License-Identifier: GPL-2.0-only
#
# Loads an installed ns-3's CMake package. It is installed with the module, for users' projects.

# Sets `result` to the target of an ns-3 module, or to nothing. Older versions add "lib" to the name.
function(pathloss_ns3_target result module)
  set(${result} "" PARENT_SCOPE)
  foreach(target ns3::lib${module} ns3::${module})
    if(TARGET ${target})
      set(${result} ${target} PARENT_SCOPE)
    endif()
  endforeach()
endfunction()

# Sets `result` to the given imported targets and all that they link: targets, files and flags.
function(pathloss_link_closure result)
  set(pending ${ARGN})
  set(seen)
  while(pending)
    list(POP_FRONT pending item)
    if(NOT item IN_LIST seen)
      list(APPEND seen ${item})
      if(TARGET ${item})
        get_property(links TARGET ${item} PROPERTY INTERFACE_LINK_LIBRARIES)
        list(APPEND pending ${links})
      endif()
    endif()
  endwhile()
  set(${result} ${seen} PARENT_SCOPE)
endfunction()

# Stops with the name of the Debian package that holds `file`, unless the file is there.
function(pathloss_require_file file)
  if(EXISTS "${file}")
    return()
  endif()
  set(fix "Install it, or install ns-3 again")
  if(file MATCHES "/libexec/ns3/")
    set(fix "On Debian and Ubuntu: apt install ns3")
  elseif(file MATCHES "/lib(gsl|sqlite3|xml2)[^/]*$")
    set(fix "On Debian and Ubuntu: apt install lib${CMAKE_MATCH_1}-dev")
  endif()
  message(FATAL_ERROR "ns-3's CMake package needs ${file}, which is missing. ${fix}")
endfunction()

# Finds ns-3 and checks what its package takes for granted. The arguments are folders to look in.
macro(pathloss_find_ns3)
  # No ns-3 has version 0, so this finds the packages and their versions without loading one.
  find_package(ns3_probe 0 EXACT CONFIG QUIET NAMES ns3 HINTS ${ns3_DIR} ${ns3_ROOT} ${ARGN})
  unset(ns3_probe_DIR CACHE)
  pathloss_check_ns3_package("${ns3_probe_CONSIDERED_CONFIGS}" "${ns3_probe_CONSIDERED_VERSIONS}")
  find_package(ns3 CONFIG REQUIRED)
  pathloss_mend_ns3_targets()
endmacro()

# Checks the first of the packages that were found, and points ns3_DIR to it.
function(pathloss_check_ns3_package configs versions)
  if(NOT configs)
    message(
      FATAL_ERROR
        "No installed ns-3 of version 3.36 or later was found. On Debian 12: apt install libns3-dev "
        "ns3 libgsl-dev libsqlite3-dev libxml2-dev. For an ns-3 that is installed elsewhere, give "
        "-DCMAKE_PREFIX_PATH=its/prefix. To use an ns-3 source tree, clone this module as its "
        "contrib/pathloss."
    )
  endif()
  list(GET configs 0 config)
  list(GET versions 0 version)
  get_filename_component(folder "${config}" DIRECTORY)
  if(version MATCHES "^3\\.[0-9]+" AND version VERSION_LESS 3.36)
    message(
      FATAL_ERROR
        "ns-${version} in ${folder} is too old: building alone needs ns-3.36 or later. Give "
        "-DCMAKE_PREFIX_PATH=prefix/of/a/newer/one, or clone this module as contrib/pathloss of "
        "an ns-3.35 or later source tree."
    )
  endif()

  file(GLOB exports "${folder}/ns3Targets-*.cmake")
  foreach(export ${exports})
    file(READ "${export}" text)
    string(REGEX MATCHALL "/libexec/ns3/[^\"]+" programs "${text}")
    foreach(program ${programs})
      # The package lies in PREFIX/lib/cmake/ns3, with or without an architecture after lib.
      get_filename_component(real_folder "${folder}" REALPATH)
      string(REGEX REPLACE "/lib(64)?(/[^/]+)?/cmake/ns3$" "" prefix "${real_folder}")
      pathloss_require_file("${prefix}${program}")
    endforeach()
  endforeach()
  set(ns3_DIR "${folder}" CACHE PATH "The folder of ns-3's CMake package" FORCE)
endfunction()

# Debian's targets name include folders that need not exist (Python's), which CMake refuses.
function(pathloss_mend_ns3_targets)
  get_directory_property(targets IMPORTED_TARGETS)
  list(FILTER targets INCLUDE REGEX "^ns3::")
  foreach(target ${targets})
    get_property(folders TARGET ${target} PROPERTY INTERFACE_INCLUDE_DIRECTORIES)
    set(kept)
    foreach(folder ${folders})
      if(IS_DIRECTORY "${folder}" AND NOT folder STREQUAL "/usr")
        list(APPEND kept "${folder}")
      endif()
    endforeach()
    set_property(TARGET ${target} PROPERTY INTERFACE_INCLUDE_DIRECTORIES ${kept})

    get_property(links TARGET ${target} PROPERTY INTERFACE_LINK_LIBRARIES)
    list(FILTER links INCLUDE REGEX "^/.*/lib(gsl|sqlite3|xml2)[^/]*$")
    foreach(file ${links})
      pathloss_require_file("${file}")
    endforeach()
  endforeach()
endfunction()
