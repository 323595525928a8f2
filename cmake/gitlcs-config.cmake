# What find_package(gitlcs) reads. It defines gitlcs::gitlcs, gitlcs::static and gitlcs::libgit2.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/gitlcs-targets.cmake")
