# All that `cmake --install` and the packages hold.
install(TARGETS git-lcs git-lcs-driver)

file(GLOB pages CONFIGURE_DEPENDS docs/*.md)
file(RELATIVE_PATH headers_from_manual "${CMAKE_INSTALL_FULL_DOCDIR}"
     "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
add_custom_command(
  OUTPUT manual/README.md
  COMMAND "${CMAKE_COMMAND}" "-DSOURCE=${PROJECT_SOURCE_DIR}" "-DHEADERS=${headers_from_manual}"
          "-DOUTPUT=${PROJECT_BINARY_DIR}/manual" -P "${PROJECT_SOURCE_DIR}/cmake/write-manual.cmake"
  DEPENDS README.md cmake/write-manual.cmake ${pages}
  VERBATIM)
add_custom_target(manual-pages ALL DEPENDS manual/README.md)
install(DIRECTORY "${PROJECT_BINARY_DIR}/manual/" TYPE DOC)
install(DIRECTORY docs TYPE DOC PATTERN man EXCLUDE PATTERN "*.md" EXCLUDE)
install(DIRECTORY contrib/examples TYPE DOC)

install(FILES contrib/completion/git-lcs.bash RENAME git-lcs
        DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
install(FILES contrib/completion/git-lcs.fish
        DESTINATION "${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d")
install(FILES contrib/completion/git-lcs.conf.fish RENAME git-lcs.fish
        DESTINATION "${CMAKE_INSTALL_DATADIR}/fish/vendor_conf.d")
# Under /usr, Debian's zsh looks in a folder of its own. CPack picks the prefix only as it installs.
install(CODE [[
  set(zsh_folder site-functions)
  if(CMAKE_INSTALL_PREFIX MATCHES "/usr$" AND EXISTS /etc/debian_version)
    set(zsh_folder vendor-completions)
  endif()]])
install(FILES contrib/completion/git-lcs.zsh RENAME _git-lcs
        DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/\${zsh_folder}")

# The man pages come from running git-lcs, which a cross build cannot do.
if(NOT CMAKE_CROSSCOMPILING)
  file(GLOB man_sources CONFIGURE_DEPENDS docs/man/*.in docs/man/commands/*.in)
  add_custom_command(
    OUTPUT man1/git-lcs.1
    COMMAND "${CMAKE_COMMAND}" "-DPROGRAM=$<TARGET_FILE:git-lcs>" "-DVERSION=${PROJECT_VERSION}"
            "-DSOURCES=${PROJECT_SOURCE_DIR}/docs/man" "-DOUTPUT=${PROJECT_BINARY_DIR}/man1"
            -P "${PROJECT_SOURCE_DIR}/cmake/write-man-pages.cmake"
    DEPENDS git-lcs cmake/write-man-pages.cmake ${man_sources}
    VERBATIM)
  add_custom_target(man-pages ALL DEPENDS man1/git-lcs.1)
  install(DIRECTORY "${PROJECT_BINARY_DIR}/man1" TYPE MAN)
endif()

include(cmake/library.cmake)
if(is_top_project)
  include(cmake/package.cmake)
endif()
