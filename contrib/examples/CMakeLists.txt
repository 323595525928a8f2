# Builds the examples against an installed libgitlcs, as a program of your own would be built.
cmake_minimum_required(VERSION 3.18)
project(gitlcs-examples LANGUAGES C)

find_package(gitlcs 0.1 REQUIRED)
foreach(example diff increasing palindrome)
  add_executable(${example} ${example}.c)
  target_link_libraries(${example} PRIVATE gitlcs::gitlcs)
endforeach()

add_executable(merge merge.c)
target_link_libraries(merge PRIVATE gitlcs::static)

find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBGIT2 IMPORTED_TARGET libgit2)
if(LIBGIT2_FOUND)
  add_executable(libgit2-merge libgit2-merge.c)
  target_link_libraries(libgit2-merge PRIVATE gitlcs::libgit2 PkgConfig::LIBGIT2)
endif()
