# SPDX-License-Identifier: GPL-2.0-only
#
# What `cmake --install` and `cpack` give: the library, the headers, the program, a CMake package
# and a pkg-config file.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
if(APPLE)
  set_target_properties(ns3-pathloss PROPERTIES INSTALL_RPATH @loader_path/${bin_to_lib})
else()
  set_target_properties(ns3-pathloss PROPERTIES INSTALL_RPATH $ORIGIN/${bin_to_lib})
endif()
set_target_properties(libpathloss ns3-pathloss PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)

install(TARGETS libpathloss EXPORT ns3-pathloss-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS ns3-pathloss)
install(FILES ${header_files} ${header_folder}/pathloss-module.h
        DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/ns3
)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
install(FILES CITATION.cff DESTINATION ${CMAKE_INSTALL_DOCDIR})

# ---- The CMake package

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/ns3-pathloss)
set(staged ${PROJECT_BINARY_DIR}/package)
configure_file(utils/cmake/ns3-pathloss-config.cmake.in ${staged}/ns3-pathloss-config.cmake @ONLY)
write_basic_package_version_file(
  ${staged}/ns3-pathloss-config-version.cmake COMPATIBILITY SameMajorVersion
)
install(EXPORT ns3-pathloss-targets NAMESPACE ns3:: DESTINATION ${package_folder})
install(FILES ${staged}/ns3-pathloss-config.cmake ${staged}/ns3-pathloss-config-version.cmake
              utils/cmake/find-ns3.cmake DESTINATION ${package_folder}
)

# ---- The pkg-config file

# Sets ns3_cflags and ns3_libs to what compiles and links a script with the given ns-3 targets.
# ns-3's own pkg-config files cannot be required instead: Debian's hold a stray "-I/usr;".
function(pathloss_ns3_flags)
  pathloss_link_closure(targets ${ARGN})
  list(FILTER targets INCLUDE REGEX "^ns3::")
  set(cflags)
  if(ns3_cxx_standard GREATER 17)
    list(APPEND cflags -std=c++${ns3_cxx_standard})
  endif()
  set(libs)
  foreach(target ${targets})
    get_property(definitions TARGET ${target} PROPERTY INTERFACE_COMPILE_DEFINITIONS)
    list(FILTER definitions INCLUDE REGEX "^NS3_")
    list(TRANSFORM definitions PREPEND -D)
    get_property(folders TARGET ${target} PROPERTY INTERFACE_INCLUDE_DIRECTORIES)
    list(GET folders 0 folder)
    if(NOT folder IN_LIST CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES)
      list(APPEND cflags -I${folder})
    endif()
    list(APPEND cflags ${definitions})

    get_target_property(file ${target} LOCATION)
    get_filename_component(folder ${file} DIRECTORY)
    if(NOT folder IN_LIST CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES)
      list(APPEND libs -L${folder} -Wl,-rpath,${folder})
    endif()
    string(REGEX REPLACE "^.*/lib([^/]*)\\.(so|dylib)[.0-9]*$" "-l\\1" flag ${file})
    list(APPEND libs ${flag})
  endforeach()
  foreach(name cflags libs)
    list(REMOVE_DUPLICATES ${name})
    list(JOIN ${name} " " text)
    set(ns3_${name} "${text}" PARENT_SCOPE)
  endforeach()
endfunction()

pathloss_ns3_flags(${library_modules})
set(own_libs -lns3-pathloss)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # One word, so that pkg-config cannot part the library from the option that keeps it.
  set(own_libs -Wl,--push-state,--no-as-needed,-lns3-pathloss,--pop-state)
endif()

# It is written at install time, when `--prefix` and CPack have had their say.
install(
  CODE "
    set(pc_description [[${PROJECT_DESCRIPTION}]])
    set(pc_version [[${PROJECT_VERSION}]])
    set(pc_cflags [[${ns3_cflags}]])
    set(pc_libs [[${own_libs} ${ns3_libs}]])
    get_filename_component(CMAKE_INSTALL_PREFIX \"\${CMAKE_INSTALL_PREFIX}\" ABSOLUTE)
    get_filename_component(pc_libdir [[${CMAKE_INSTALL_LIBDIR}]] ABSOLUTE BASE_DIR \"\${CMAKE_INSTALL_PREFIX}\")
    get_filename_component(pc_includedir [[${CMAKE_INSTALL_INCLUDEDIR}]] ABSOLUTE BASE_DIR \"\${CMAKE_INSTALL_PREFIX}\")
    configure_file([[${CMAKE_CURRENT_LIST_DIR}/ns3-pathloss.pc.in]] [[${staged}/ns3-pathloss.pc]] @ONLY)
  "
)
install(FILES ${staged}/ns3-pathloss.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# ---- The Debian package

set(CPACK_GENERATOR DEB)
set(CPACK_SET_DESTDIR ON)
set(CPACK_INSTALL_PREFIX /usr)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The pathloss maintainers" CACHE STRING "The .deb's Maintainer field")
set(CPACK_PACKAGE_DESCRIPTION
    "The ns-3 module pathloss: its library and headers, and the ns3-pathloss program."
)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION net)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# dpkg-shlibdeps adds the shared libraries. These are what building a script against them needs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libns3-dev (>= ${ns3_VERSION}), libns3-dev (<< ${ns3_VERSION}.99), ns3, libgsl-dev, libsqlite3-dev, libxml2-dev"
)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnuplot-nox | gnuplot")
if("mpi" IN_LIST pathloss_features)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS openmpi-bin)
endif()
include(CPack)
