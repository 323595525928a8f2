# Put the scripts of hooks/ into git-lcs, so that `install --hooks` needs no other file.
file(GLOB hooks CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/hooks/*")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${hooks})

set(hook_table "")
foreach(hook ${hooks})
  get_filename_component(name "${hook}" NAME)
  file(READ "${hook}" bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  string(APPEND hook_table "{\"${name}\", \"${bytes}\"},\n")
endforeach()
file(GENERATE OUTPUT generated/hooks.inc CONTENT "${hook_table}")
