# What the system has beyond POSIX. Each HAVE_ macro is read in one source file, beside a form that
# does without it. LCS_POSIX builds those forms on any system, so that they can be tested.
include(CheckLinkerFlag)
include(CheckStructHasMember)
include(CheckSymbolExists)
include(CMakePushCheckState)

option(LCS_POSIX "Use the POSIX forms even where the system has better ones" OFF)

function(lcs_use_if_present name header)
  string(TOUPPER "HAVE_${name}" macro)
  check_symbol_exists(${name} ${header} ${macro})
  if(${macro} AND NOT LCS_POSIX)
    add_compile_definitions(${macro})
  endif()
endfunction()

add_compile_definitions(_GNU_SOURCE _FILE_OFFSET_BITS=64)
cmake_push_check_state(RESET)
set(CMAKE_REQUIRED_DEFINITIONS -D_GNU_SOURCE)
set(CMAKE_REQUIRED_LIBRARIES Threads::Threads)
lcs_use_if_present(mallopt malloc.h)
lcs_use_if_present(memrchr string.h)
lcs_use_if_present(pipe2 unistd.h)
lcs_use_if_present(posix_spawn_file_actions_addchdir_np spawn.h)
lcs_use_if_present(sched_getaffinity sched.h)
lcs_use_if_present(sched_getcpu sched.h)

# macOS has other names for the times of a file.
check_struct_has_member("struct stat" st_mtim.tv_nsec sys/stat.h HAVE_ST_MTIM)
if(NOT HAVE_ST_MTIM)
  add_compile_definitions(st_mtim=st_mtimespec st_ctim=st_ctimespec)
endif()
cmake_pop_check_state()

# Other systems have no /proc, or one with other files.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT LCS_POSIX)
  add_compile_definitions(HAVE_LINUX_PROC)
endif()

check_linker_flag(C LINKER:--as-needed HAVE_AS_NEEDED)
if(HAVE_AS_NEEDED)
  add_link_options(LINKER:--as-needed)
endif()
# musl gives a thread 128 KiB of stack unless the program asks for more, and walks of trees recurse.
check_linker_flag(C LINKER:-z,stack-size=8388608 HAVE_STACK_SIZE)
if(HAVE_STACK_SIZE)
  string(APPEND CMAKE_EXE_LINKER_FLAGS " -Wl,-z,stack-size=8388608")
endif()
check_linker_flag(C LINKER:--exclude-libs,ALL HAVE_EXCLUDE_LIBS)
