# libgitlcs as others use it: the engine's objects, shared and static, and what finds them.
include(CMakePackageConfigHelpers)

# The soname, which must outlast a new minor version: linked programs need no rebuild.
set(abi_version 0.1)
set(engine_libraries ${PCRE2_LDFLAGS} ${UTF8PROC_LDFLAGS})

add_library(gitlcs SHARED $<TARGET_OBJECTS:lcs_engine>)
add_library(gitlcs_static STATIC $<TARGET_OBJECTS:lcs_engine>)
foreach(library gitlcs gitlcs_static)
  add_dependencies(${library} lcs_engine)
  target_link_libraries(${library} PRIVATE ${engine_libraries} Threads::Threads)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME gitlcs LINKER_LANGUAGE C)
endforeach()
set_target_properties(gitlcs_static PROPERTIES EXPORT_NAME static)

# The merge driver for libgit2. It needs the settings too, whose names have no prefix, so it is
# only ever shared, and hides all that it links.
add_library(gitlcs-libgit2 SHARED)
lcs_add_sources(gitlcs-libgit2 libgit2)
target_link_libraries(gitlcs-libgit2 PRIVATE lcs_host PkgConfig::LIBGIT2)
if(HAVE_EXCLUDE_LIBS)
  target_link_options(gitlcs-libgit2 PRIVATE LINKER:--exclude-libs,ALL)
endif()
set_target_properties(gitlcs-libgit2 PROPERTIES EXPORT_NAME libgit2)

set_target_properties(gitlcs gitlcs-libgit2 PROPERTIES
                      VERSION ${PROJECT_VERSION} SOVERSION ${abi_version})

# For a project that has this one as a part, the names that find_package() would give.
add_library(gitlcs::gitlcs ALIAS gitlcs)
add_library(gitlcs::static ALIAS gitlcs_static)
add_library(gitlcs::libgit2 ALIAS gitlcs-libgit2)
set_property(TARGET gitlcs gitlcs_static gitlcs-libgit2 PROPERTY INTERFACE_INCLUDE_DIRECTORIES
             "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/gitlcs")
install(TARGETS gitlcs gitlcs_static gitlcs-libgit2 EXPORT gitlcs
        INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY include/lcs TYPE INCLUDE)
install(EXPORT gitlcs NAMESPACE gitlcs:: FILE gitlcs-targets.cmake DESTINATION "${package_folder}")
write_basic_package_version_file(generated/gitlcs-config-version.cmake
                                 COMPATIBILITY SameMinorVersion)
install(FILES cmake/gitlcs-config.cmake
              "${PROJECT_BINARY_DIR}/generated/gitlcs-config-version.cmake"
        DESTINATION "${package_folder}")

# The paths are relative, so the files hold wherever the tree is installed or unpacked.
file(RELATIVE_PATH headers_from_libraries "${CMAKE_INSTALL_FULL_LIBDIR}"
     "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(JOIN engine_libraries " " private_libraries)
foreach(name gitlcs gitlcs-libgit2)
  configure_file(cmake/${name}.pc.in generated/${name}.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/generated/${name}.pc"
          DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endforeach()
