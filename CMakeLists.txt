cmake_minimum_required(VERSION 3.18)
project(git-lcs VERSION 0.1.0 LANGUAGES C
        DESCRIPTION "Diff and merge driver for Git, built on the exact LCS")

option(LCS_TESTS "Build the tests (needs Criterion)" OFF)
option(LCS_WERROR "Treat the warnings in src/ as errors" OFF)
option(LCS_STATIC_DRIVER "Link utf8proc and zlib into git-lcs-driver" OFF)
set(LCS_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

string(COMPARE EQUAL "${PROJECT_SOURCE_DIR}" "${CMAKE_SOURCE_DIR}" is_top_project)
if(is_top_project AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(GNUInstallDirs)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(PCRE2 REQUIRED IMPORTED_TARGET libpcre2-8>=10.34)
pkg_check_modules(XXHASH REQUIRED libxxhash>=0.8)
pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET libutf8proc)
pkg_check_modules(NETTLE REQUIRED IMPORTED_TARGET nettle)
pkg_check_modules(ZLIB REQUIRED IMPORTED_TARGET zlib)
pkg_check_modules(LIBGIT2 REQUIRED IMPORTED_TARGET libgit2>=1.5)

include(cmake/system.cmake)
add_compile_definitions(PCRE2_CODE_UNIT_WIDTH=8)
if(LCS_SANITIZE)
  add_compile_options(-fsanitize=${LCS_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${LCS_SANITIZE})
  # The tests start a program thousands of times, and this halves the cost of each start.
  if(CMAKE_C_COMPILER_ID STREQUAL "GNU" AND LCS_SANITIZE MATCHES "address")
    string(APPEND CMAKE_EXE_LINKER_FLAGS " -static-libasan -static-libubsan -no-pie")
  endif()
endif()

set(LCS_WARNINGS
    -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wcast-qual -Wformat=2 -Wundef
    -Wvla -Wwrite-strings -Wstrict-prototypes -Wmissing-prototypes -Wold-style-definition
    $<$<BOOL:${LCS_WERROR}>:-Werror>)

# Give `target` the sources of the named folders of src/, apart from a program's main.c.
function(lcs_add_sources target)
  list(TRANSFORM ARGN REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/src/\\1/*.c" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  list(FILTER sources EXCLUDE REGEX "/main\\.c$")
  target_sources(${target} PRIVATE ${sources})
  target_include_directories(${target} PUBLIC include src)
  target_compile_options(${target} PRIVATE ${LCS_WARNINGS})
endfunction()

# The engine, which is libgitlcs: it knows nothing of Git and does no I/O.
add_library(lcs_engine STATIC)
lcs_add_sources(lcs_engine util align text diff syntax merge)
target_include_directories(lcs_engine SYSTEM PRIVATE ${XXHASH_INCLUDE_DIRS})
target_compile_definitions(lcs_engine PRIVATE LCS_VERSION="${PROJECT_VERSION}")
target_link_libraries(lcs_engine PUBLIC PkgConfig::PCRE2 PkgConfig::UTF8PROC Threads::Threads)

# What both programs share.
add_library(lcs_host STATIC)
lcs_add_sources(lcs_host pair os render settings git journal)
target_link_libraries(lcs_host PUBLIC lcs_engine PkgConfig::NETTLE PkgConfig::ZLIB)

add_library(lcs_repo STATIC)
lcs_add_sources(lcs_repo repo)
target_link_libraries(lcs_repo PUBLIC lcs_host)
include(cmake/libgit2.cmake)

# Git starts the driver once for each file, so it must not load libgit2.
add_executable(git-lcs-driver src/driver/main.c)
lcs_add_sources(git-lcs-driver driver)
target_link_libraries(git-lcs-driver PRIVATE lcs_host lcs_engine)
# Each shared library slows it too. PCRE2 stays shared for the system's security fixes, and nettle
# for its licence, the LGPL.
foreach(library UTF8PROC ZLIB)
  list(GET ${library}_LIBRARIES 0 name)
  find_library(${library}_ARCHIVE lib${name}.a HINTS ${${library}_LIBDIR} NO_DEFAULT_PATH)
  if(LCS_STATIC_DRIVER AND ${library}_ARCHIVE)
    target_link_libraries(git-lcs-driver PRIVATE ${${library}_ARCHIVE})
  endif()
endforeach()

file(GLOB commands CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/src/cli/commands"
     "${PROJECT_SOURCE_DIR}/src/cli/commands/*.c")
list(TRANSFORM commands REPLACE "(.+)\\.c" "CLI_COMMAND(\\1)\n")
string(JOIN "" command_list ${commands})
file(GENERATE OUTPUT generated/commands.inc CONTENT "${command_list}")

add_executable(git-lcs src/cli/main.c)
lcs_add_sources(git-lcs cli)
target_include_directories(git-lcs PRIVATE "${PROJECT_BINARY_DIR}/generated")
target_link_libraries(git-lcs PRIVATE lcs_repo)
# For src/cli/no_network.c.
set_target_properties(git-lcs PROPERTIES ENABLE_EXPORTS ON)

# What contrib/fit-offers reads.
add_executable(offer-signs EXCLUDE_FROM_ALL contrib/offers/signs.c)
target_link_libraries(offer-signs PRIVATE lcs_host)

include(cmake/hooks.cmake)
include(cmake/install.cmake)
include(cmake/fuzz.cmake)

if(LCS_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
