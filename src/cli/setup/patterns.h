/* The block of attribute lines that gives the recorded patterns to the diff driver. */
#ifndef LCS_CLI_SETUP_PATTERNS_H
#define LCS_CLI_SETUP_PATTERNS_H

#include "cli/setup/session.h"
#include "git/driver_names.h"

/** In the record, it means that an attribute gives all files to the driver. */
#define SETUP_COMMAND_FOR_ALL "diff." DRIVER_NAME_FOR_ALL ".command"

/** LCS_EINVAL for a pattern that an attributes file would ignore. */
lcs_status setup_pattern_validate(const char *pattern, lcs_error *error);

/** Whether the record calls for a block. */
bool setup_patterns_exist(setup_session *session);

/** Append the lines that give all files to the driver, for a file of the lowest rank. */
void setup_add_lines_for_all(lcs_buffer *out, setup_session *session);

/** Write the block at the top of the scope's attributes file, where the user's lines beat it. */
void setup_patterns_write(setup_session *session);

/** Whether setup_patterns_write() would change nothing. */
bool setup_patterns_are_current(setup_session *session);

void setup_patterns_remove(setup_session *session);

#endif
