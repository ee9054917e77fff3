# Drives cargo, and installs the libraries, the headers, the command and the bindings.
cmake_minimum_required(VERSION 3.21)

file(STRINGS Cargo.toml version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(nondeg VERSION ${version} LANGUAGES C
  DESCRIPTION "The nondegenerate locus of a polynomial system")

option(NONDEG_INSTALL "Install nondeg with this project" ${PROJECT_IS_TOP_LEVEL})
option(NONDEG_BINDINGS "Build the bindings of the hosts that are found" ${PROJECT_IS_TOP_LEVEL})
option(NONDEG_TESTS "Build the C and C++ tests, examples and benchmark" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type of the C and C++ code" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/Cargo.cmake)
include(cmake/Libraries.cmake)
if(NONDEG_INSTALL)
  include(cmake/Install.cmake)
endif()
if(NONDEG_TESTS)
  enable_testing()
  add_subdirectory(tests/c)
endif()
# Last, so that the install ends with the line that each host needs.
if(NONDEG_BINDINGS)
  add_subdirectory(bindings)
endif()
