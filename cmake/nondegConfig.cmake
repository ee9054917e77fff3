# find_package(nondeg) gives nondeg::nondeg, which is shared, and nondeg::static.
include("${CMAKE_CURRENT_LIST_DIR}/nondegTargets.cmake")
