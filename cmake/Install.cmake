# The install rules. No installed file names the prefix, so it can be moved.

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/nondeg")

install(TARGETS nondeg nondeg_static EXPORT nondeg)
install(FILES "${nondeg_archive}" TYPE LIB)
install(PROGRAMS "${nondeg_command}" TYPE BIN)
install(DIRECTORY include/ TYPE INCLUDE)
install(FILES LICENSE-APACHE LICENSE-MIT DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/nondeg")

include(CMakePackageConfigHelpers)
write_basic_package_version_file(nondegConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT nondeg NAMESPACE nondeg:: FILE nondegTargets.cmake DESTINATION "${package_folder}")
install(FILES cmake/nondegConfig.cmake "${PROJECT_BINARY_DIR}/nondegConfigVersion.cmake"
  DESTINATION "${package_folder}")

file(RELATIVE_PATH libdir_to_includedir
  "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(TRANSFORM nondeg_system_libraries PREPEND -l OUTPUT_VARIABLE system_flags)
list(JOIN system_flags " " system_flags)

function(nondeg_install_pkg_config name libraries)
  configure_file(cmake/nondeg.pc.in ${name}.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/${name}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endfunction()

nondeg_install_pkg_config(nondeg "-L\${libdir} -lnondeg")
# A linker prefers the shared library to the archive beside it, so this one names the file.
nondeg_install_pkg_config(nondeg-static "\${libdir}/libnondeg.a ${system_flags}")
