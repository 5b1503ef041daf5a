# SPDX-License-Identifier: GPL-2.0-only
#
# Describes the installed ns-3 in the variables that an ns-3 tree gives its modules: lib<module>
# and ns3-all-enabled-modules. The rest of the build then reads the same in both places.

include(${CMAKE_CURRENT_LIST_DIR}/find-ns3.cmake)
pathloss_find_ns3()
message(STATUS "pathloss: building against ns-${ns3_VERSION} in ${ns3_DIR}")

get_directory_property(ns3-all-enabled-modules IMPORTED_TARGETS)
list(FILTER ns3-all-enabled-modules INCLUDE REGEX "^ns3::")
list(TRANSFORM ns3-all-enabled-modules REPLACE "^ns3::(lib)?" "")
if("pathloss" IN_LIST ns3-all-enabled-modules)
  message(
    FATAL_ERROR
      "The ns-3 in ${ns3_DIR} already has pathloss built in. Use that one, or give "
      "-DCMAKE_PREFIX_PATH=prefix/of/another/ns-3."
  )
endif()
foreach(module ${ns3-all-enabled-modules})
  pathloss_ns3_target(lib${module} ${module})
endforeach()
set(libpathloss libpathloss)

# These three bring all the other modules that pathloss needs.
foreach(module buildings config-store spectrum)
  if(NOT lib${module})
    message(
      FATAL_ERROR
        "The ns-3 in ${ns3_DIR} lacks the module ${module}. Build and install it again with "
        "--enable-modules='buildings;config-store;spectrum' or more."
    )
  endif()
endforeach()

# ns-3's package does not say which language version its headers need.
if(ns3_VERSION MATCHES "^3\\.(3[0-9]|40)")
  set(ns3_cxx_standard 17)
elseif(ns3_VERSION MATCHES "^3\\.4[1-5]")
  set(ns3_cxx_standard 20)
else()
  set(ns3_cxx_standard 23)
endif()
