# SPDX-License-Identifier: GPL-2.0-only

add_compile_definitions(${stack_definitions})

build_lib_example(
  NAME pathloss-3gpp-calibration
  SOURCE_FILES pathloss-3gpp-calibration.cc
  LIBRARIES_TO_LINK
    ${libpathloss}
    ${libantenna}
)

build_lib_example(
  NAME pathloss-coexistence
  SOURCE_FILES pathloss-coexistence.cc
  LIBRARIES_TO_LINK
    ${libpathloss}
    ${liblte}
)

build_lib_example(
  NAME pathloss-lte
  SOURCE_FILES pathloss-lte.cc
  LIBRARIES_TO_LINK
    ${libpathloss}
    ${libapplications}
    ${libinternet}
    ${liblte}
)

build_lib_example(
  NAME pathloss-relay
  SOURCE_FILES pathloss-relay.cc
  LIBRARIES_TO_LINK
    ${libpathloss}
)

build_lib_example(
  NAME pathloss-shadowing
  SOURCE_FILES pathloss-shadowing.cc
  LIBRARIES_TO_LINK
    ${libpathloss}
)

build_lib_example(
  NAME pathloss-wifi
  SOURCE_FILES pathloss-wifi.cc
  LIBRARIES_TO_LINK
    ${libpathloss}
    ${libwifi}
)

build_lib_example(
  NAME pathloss-wimax
  SOURCE_FILES pathloss-wimax.cc
  LIBRARIES_TO_LINK
    ${libpathloss}
    ${libapplications}
    ${libinternet}
    ${libwimax}
)
