pkg_check_modules(CRITERION REQUIRED IMPORTED_TARGET criterion)

file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(lcs_test_support STATIC ${support})
target_include_directories(lcs_test_support PUBLIC .)
target_compile_definitions(lcs_test_support PUBLIC FIXTURES="${PROJECT_SOURCE_DIR}/fixtures")
target_link_libraries(lcs_test_support PUBLIC lcs_repo PkgConfig::CRITERION)

# One Criterion program for each folder of src/ that has a namesake here.
foreach(area util align text diff syntax merge os render settings journal repo)
  file(GLOB sources CONFIGURE_DEPENDS ${area}/*.c)
  if(sources)
    add_executable(test-${area} ${sources})
    target_link_libraries(test-${area} PRIVATE lcs_test_support)
    add_test(NAME unit/${area} COMMAND test-${area})
  endif()
endforeach()

add_subdirectory(emulation)
add_subdirectory(faults)

set(programs "${PROJECT_BINARY_DIR}")
if(CMAKE_CROSSCOMPILING_EMULATOR)
  string(APPEND programs /emulated)
endif()

file(GLOB scripts CONFIGURE_DEPENDS e2e/*.sh)
if(NOT LCS_POSIX)
  list(FILTER scripts EXCLUDE REGEX "/posix\\.sh$")
endif()
# What such a build installs does not link and run with the system's plain compiler.
if(LCS_SANITIZE OR CMAKE_CROSSCOMPILING)
  list(FILTER scripts EXCLUDE REGEX "/library\\.sh$")
else()
  add_test(NAME package COMMAND "${PROJECT_SOURCE_DIR}/contrib/check-package" "${PROJECT_BINARY_DIR}")
  set_tests_properties(package PROPERTIES RUN_SERIAL ON)
endif()
foreach(script ${scripts})
  get_filename_component(name "${script}" NAME_WE)
  add_test(NAME e2e/${name}
           COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/e2e/run" "${programs}" "${script}")
endforeach()

# With no earlier run to learn from, ctest would start some of the longest tests last.
foreach(name memory_setup memory_reading memory_merging install merge_flags diff_flags merge_tree
             file_forms twins structure)
  if(TEST e2e/${name})
    set_tests_properties(e2e/${name} PROPERTIES COST 1000)
  endif()
endforeach()
