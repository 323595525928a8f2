# The libFuzzer targets: fuzz-<name> for each tests/fuzz/<name>.c. See contrib/fuzz.
option(LCS_FUZZ "Build the fuzz targets (needs Clang)" OFF)
if(NOT LCS_FUZZ)
  # Never built, but clang-tidy learns from it how to read these files.
  file(GLOB_RECURSE fuzz_sources CONFIGURE_DEPENDS tests/fuzz/*.c)
  add_library(lcs_fuzz_sources OBJECT EXCLUDE_FROM_ALL ${fuzz_sources})
  target_include_directories(lcs_fuzz_sources PRIVATE tests)
  target_link_libraries(lcs_fuzz_sources PRIVATE lcs_repo)
  return()
endif()
if(NOT CMAKE_C_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "LCS_FUZZ needs Clang: use -DCMAKE_C_COMPILER=clang in a new build folder")
endif()

# The code of both programs without their main().
add_library(lcs_programs STATIC EXCLUDE_FROM_ALL)
lcs_add_sources(lcs_programs cli driver)
target_include_directories(lcs_programs PRIVATE "${PROJECT_BINARY_DIR}/generated")
target_link_libraries(lcs_programs PUBLIC lcs_repo)

# Only the project's code reports coverage, so the checks in the targets do not steer the search.
foreach(library lcs_engine lcs_host lcs_repo lcs_programs)
  target_compile_options(${library} PRIVATE -fsanitize=fuzzer-no-link)
  # The depth of the stack varies with its address, which would make seeded runs differ.
  target_compile_options(${library} PRIVATE -fno-sanitize-coverage=stack-depth)
endforeach()

file(GLOB fuzz_support CONFIGURE_DEPENDS tests/fuzz/support/*.c)
add_library(lcs_fuzz_support STATIC ${fuzz_support})
target_include_directories(lcs_fuzz_support PUBLIC tests)
target_link_libraries(lcs_fuzz_support PUBLIC lcs_engine)

# lcs_add_fuzzer(<name> <library> [<function that the target replaces>...])
function(lcs_add_fuzzer name library)
  add_executable(fuzz-${name} tests/fuzz/${name}.c)
  set(replaced lcs_random_seed ${ARGN})
  list(TRANSFORM replaced PREPEND "LINKER:--wrap=")
  target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer ${replaced})
  target_link_libraries(fuzz-${name} PRIVATE lcs_fuzz_support ${library})
endfunction()

set(fake_git os_process_run os_process_start os_process_wait plumbing_ask)
lcs_add_fuzzer(tokens lcs_engine)
lcs_add_fuzzer(diff lcs_engine)
lcs_add_fuzzer(syntax lcs_engine)
lcs_add_fuzzer(merge lcs_engine)
lcs_add_fuzzer(render lcs_host)
lcs_add_fuzzer(parsers lcs_programs ${fake_git})
lcs_add_fuzzer(commands lcs_programs ${fake_git} repo_pairs_of_files)
lcs_add_fuzzer(install lcs_programs os_process_run)
