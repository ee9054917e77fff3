# A user's project, which gets nondeg in the way that the variable WAY names.
cmake_minimum_required(VERSION 3.24)
project(user C CXX)
set(CMAKE_CXX_STANDARD 17)

if(WAY STREQUAL find_package)
  find_package(nondeg 0.1 REQUIRED)
elseif(WAY STREQUAL add_subdirectory)
  add_subdirectory("${FROM}" nondeg)
else()
  include(FetchContent)
  FetchContent_Declare(nondeg URL "${FROM}")
  FetchContent_MakeAvailable(nondeg)
endif()

add_executable(saturate ../../examples/saturate.cpp)
target_link_libraries(saturate PRIVATE nondeg::nondeg)
add_executable(locus ../../examples/locus.c)
target_link_libraries(locus PRIVATE nondeg::static)
