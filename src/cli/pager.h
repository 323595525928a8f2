/* Git's pager, and what happens when the reader of our output goes away. */
#ifndef LCS_CLI_PAGER_H
#define LCS_CLI_PAGER_H

#include "settings/config.h"

/** What marks a pager's command as one that starts the user's own pager behind it. */
#define PAGER_OURS "highlight --pager"

/**
 * The shell command that Git would page `command_name` with, or NULL for none. It does not depend
 * on whether standard output is a terminal, and lives as long as `settings`. Where that is ours,
 * this is the user's own, which it stands in front of.
 */
const char *pager_choose(const config *settings, const char *command_name);

/** The same once Git has decided to page. `command_name` may be NULL. */
const char *pager_of_user(const config *settings, const char *command_name);

/** Whether this process is a part of a pager that Git or git-lcs has started. */
bool pager_is_our_role(void);

/** Whether git-lcs has started it, so that the input has its style already. */
bool pager_is_behind_us(void);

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
