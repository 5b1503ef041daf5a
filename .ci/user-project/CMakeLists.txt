# SPDX-License-Identifier: GPL-2.0-only
#
# A user's own project, which finds the installed module.

cmake_minimum_required(VERSION 3.20)
project(user-project LANGUAGES CXX)

find_package(ns3-pathloss 1 REQUIRED)

foreach(script lte-script model-by-name own-model script-for-1-0)
  add_executable(${script} ${script}.cc)
  target_link_libraries(${script} ns3::libpathloss)
endforeach()
