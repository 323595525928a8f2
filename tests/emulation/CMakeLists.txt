# What a cross build needs to run its tests under qemu-user, with no help from the kernel.
add_library(lcs_emulation OBJECT EXCLUDE_FROM_ALL exec.c)
if(NOT CMAKE_CROSSCOMPILING_EMULATOR)
  # Never built, but clang-tidy learns from it how to read the file.
  target_compile_definitions(lcs_emulation PRIVATE EMULATOR_WORDS=path)
  return()
endif()

set(words ${CMAKE_CROSSCOMPILING_EMULATOR})
list(POP_FRONT words name)
find_program(EMULATOR ${name} REQUIRED)
list(PREPEND words "${EMULATOR}")
list(TRANSFORM words REPLACE "(.+)" "\"\\1\"")
list(JOIN words "," c_words)
target_compile_definitions(lcs_emulation PRIVATE "EMULATOR_WORDS=${c_words}")
target_sources(lcs_test_support INTERFACE $<TARGET_OBJECTS:lcs_emulation>)

# <build>/emulated has scripts in the place of both programs, for tests/e2e/run. The programs are
# copied there, as git-lcs looks for the driver beside itself.
list(JOIN words " " shell_words)
foreach(program git-lcs git-lcs-driver)
  set(script "${PROJECT_BINARY_DIR}/emulated/${program}")
  file(WRITE "${script}" "#!/bin/sh\nexec ${shell_words} \"${script}.foreign\" \"$@\"\n")
  execute_process(COMMAND chmod +x "${script}")
  add_custom_target(emulated-${program} ALL VERBATIM
                    COMMAND "${CMAKE_COMMAND}" -E copy $<TARGET_FILE:${program}> "${script}.foreign")
endforeach()
