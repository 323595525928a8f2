/*
 * `install --diff` with no pattern. diff.external would take every file, and Git smudges what it
 * hands to a driver: with Git LFS that is a download, or a fatal error. So where it can, install
 * uses an attribute of the lowest rank, which gives way to any `diff` attribute of the project.
 */
#ifndef LCS_CLI_SETUP_ALL_FILES_H
#define LCS_CLI_SETUP_ALL_FILES_H

#include "cli/setup/session.h"

bool setup_all_files_is_on(setup_session *session);

/** Turn it on or renew it, in the way that suits the scope now. setup_patterns_write() must follow.
 */
void setup_all_files_write(setup_session *session, const char *command);

/** Whether setup_all_files_write() would choose the same way, and write the same stand-in. */
bool setup_all_files_is_current(setup_session *session);

void setup_all_files_remove(setup_session *session);

#endif
