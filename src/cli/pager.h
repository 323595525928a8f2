/* Git's pager, and what happens when the reader of our output goes away. */
#ifndef LCS_CLI_PAGER_H
#define LCS_CLI_PAGER_H

#include "settings/config.h"

/**
 * The shell command that Git would page `command_name` with, or NULL for none. It does not depend
 * on whether standard output is a terminal, and lives as long as `settings`.
 */
const char *pager_choose(const config *settings, const char *command_name);

/**
 * If `pager` is not NULL and standard output is a terminal, send it, and standard error if that
 * is a terminal too, to the pager. Either way, a closed pipe from now on only fails the write, so
 * that the command can clean up. Print any message before pager_finish().
 */
lcs_status pager_start(const char *pager, lcs_error *error);

/** Whether a write has met a closed pipe. That failure deserves no message. */
bool pager_has_closed(void);

/** Wait until the user leaves the pager. After a closed pipe, die of SIGPIPE as Git does. */
void pager_finish(void);

#endif
