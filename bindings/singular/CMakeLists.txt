# One module for each Singular, in a folder named for its version, where nondeg.lib looks.
set(NONDEG_SINGULAR "Singular;Singular-4.4" CACHE STRING
  "The Singulars to build for: paths of executables, or names to look for on the PATH")

find_package(PkgConfig QUIET)

function(ask_singular executable question answer)
  execute_process(COMMAND "${executable}" -q --no-rc -c "system(\"${question}\"); quit;"
    INPUT_FILE /dev/null OUTPUT_VARIABLE output OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  set(${answer} "${output}" PARENT_SCOPE)
endfunction()

# Adds to `versions`, or says in `problems` why not.
function(add_module_for executable)
  ask_singular("${executable}" version version)
  if(NOT version MATCHES "^[0-9]+$")
    set(problems "${problems}Singular:   skipped ${executable}, which does not run\n" PARENT_SCOPE)
    return()
  elseif(version IN_LIST versions)
    return()
  endif()

  # pkg-config looks first in the prefix of this executable.
  ask_singular("${executable}" Singular binary)
  file(REAL_PATH "${binary}" binary)
  cmake_path(GET binary PARENT_PATH bin)
  cmake_path(GET bin PARENT_PATH CMAKE_PREFIX_PATH)
  if(PKG_CONFIG_FOUND)
    pkg_check_modules(SINGULAR_${version} QUIET Singular)
  endif()
  string(REGEX MATCH "^[0-9]+\\.[0-9]+\\.[0-9]+" release "${SINGULAR_${version}_VERSION}")
  string(REPLACE "." "" release "${release}")
  if(NOT release OR NOT version MATCHES "^${release}")
    set(problems
      "${problems}Singular:   skipped ${executable}, since pkg-config does not find its headers\n"
      PARENT_SCOPE)
    return()
  endif()

  set(target nondeg_singular_${version})
  nondeg_add_plugin(${target} basering.cpp convert.cpp explicit.cpp extension.cpp field.cpp
    hooks.cpp jobs.cpp module.cpp ordering.cpp replacements.cpp takeover.cpp tree.cpp worth.cpp)
  # Singular's headers take longer to compile than all of ours.
  target_precompile_headers(${target} PRIVATE <Singular/libsingular.h>)
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME nondeg_module SUFFIX .so LIBRARY_OUTPUT_DIRECTORY ${version})
  target_include_directories(${target} SYSTEM PRIVATE ${SINGULAR_${version}_INCLUDE_DIRS})
  target_compile_options(${target} PRIVATE ${SINGULAR_${version}_CFLAGS_OTHER})
  target_compile_definitions(${target} PRIVATE DYNAMIC_VERSION NONDEG_SINGULAR_VERSION=${version})
  if(NONDEG_INSTALL)
    install(TARGETS ${target} DESTINATION "${home}/singular/${version}")
  endif()
  set(versions ${versions} ${version} PARENT_SCOPE)
endfunction()

set(versions "")
set(problems "")
foreach(name IN LISTS NONDEG_SINGULAR)
  unset(executable)
  find_program(executable "${name}" NO_CACHE)
  if(executable)
    add_module_for("${executable}")
  elseif(IS_ABSOLUTE "${name}")
    message(FATAL_ERROR "NONDEG_SINGULAR names ${name}, which is not an executable")
  endif()
endforeach()

if(versions)
  if(NONDEG_INSTALL)
    install(FILES nondeg.lib DESTINATION "${home}/singular")
  endif()
  string(APPEND advice "Singular:   LIB \"@home@/singular/nondeg.lib\";\n")
elseif(NOT problems)
  set(problems "Singular:   skipped, since it is not on the PATH\n")
endif()
set(advice "${advice}${problems}" PARENT_SCOPE)
