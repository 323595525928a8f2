# Copies of both programs, in <build>/faulty, whose allocations and writes fail on request.
file(STRINGS inject.c wrapped REGEX "__wrap_")
list(TRANSFORM wrapped REPLACE ".*__wrap_([a-z0-9_]+).*" "LINKER:--wrap=\\1")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS inject.c)

foreach(program git-lcs git-lcs-driver)
  add_executable(faulty-${program} inject.c $<TARGET_OBJECTS:${program}>)
  add_dependencies(faulty-${program} ${program})
  target_link_libraries(faulty-${program} PRIVATE $<TARGET_PROPERTY:${program},LINK_LIBRARIES>)
  target_link_options(faulty-${program} PRIVATE ${wrapped})
  set_target_properties(faulty-${program} PROPERTIES OUTPUT_NAME ${program} C_VISIBILITY_PRESET default
                        RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/faulty")
endforeach()

# Within one process, far more of the library's allocations can fail in the same time.
add_executable(test-faults library.c inject.c)
target_link_libraries(test-faults PRIVATE lcs_test_support)
target_link_options(test-faults PRIVATE ${wrapped})
set_target_properties(test-faults PROPERTIES C_VISIBILITY_PRESET default)
add_test(NAME unit/faults COMMAND test-faults)
