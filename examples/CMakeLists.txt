# SPDX-License-Identifier: GPL-2.0-only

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
  NAME pathloss-wimax
  SOURCE_FILES pathloss-wimax.cc
  LIBRARIES_TO_LINK
    ${libpathloss}
    ${libapplications}
    ${libinternet}
    ${libwimax}
)
