# How git-lcs comes by libgit2: see src/repo/libgit2_load.h.
option(LCS_LINK_LIBGIT2 "Link git-lcs to libgit2, rather than load it on first use" OFF)

target_include_directories(lcs_repo SYSTEM PRIVATE ${LIBGIT2_INCLUDE_DIRS})
if(LCS_LINK_LIBGIT2)
  target_link_libraries(lcs_repo PRIVATE PkgConfig::LIBGIT2)
  return()
endif()

# Its interface changes with each minor release, so the file's name has both numbers.
string(REGEX MATCH "^[0-9]+\\.[0-9]+" release "${LIBGIT2_VERSION}")
if(APPLE)
  set(file "libgit2.${release}${CMAKE_SHARED_LIBRARY_SUFFIX}")
else()
  set(file "libgit2${CMAKE_SHARED_LIBRARY_SUFFIX}.${release}")
endif()

# A libgit2 outside the system's folders comes first, as it would for a linked program: the system's
# may have the same name and another interface.
set(places "\"${file}\"")
if(NOT LIBGIT2_LIBDIR IN_LIST CMAKE_C_IMPLICIT_LINK_DIRECTORIES AND NOT CMAKE_CROSSCOMPILING)
  string(PREPEND places "\"${LIBGIT2_LIBDIR}/${file}\",")
endif()
set_property(SOURCE src/repo/libgit2_load.c APPEND PROPERTY COMPILE_DEFINITIONS
             "LCS_LIBGIT2_PLACES=${places}" "LCS_LIBGIT2_RELEASE=\"${release}\"")
target_link_libraries(lcs_repo PRIVATE ${CMAKE_DL_LIBS})
