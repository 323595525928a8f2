/* `git lcs highlight` as Git's pager, and as the filter of `git add -p`. */
#ifndef LCS_CLI_SETUP_PAGING_H
#define LCS_CLI_SETUP_PAGING_H

#include "cli/setup/session.h"

#define SETUP_PAGER "core.pager"
#define SETUP_DIFF_FILTER "interactive.diffFilter"

/** For install and doctor to say. */
#define SETUP_PAGER_CAVEAT "Git runs GIT_PAGER in place of our pager: set PAGER instead"

/** Whether the record has any of the settings. */
bool setup_paging_is_on(setup_session *session);

void setup_paging_write(setup_session *session);

/** Write anew those settings that the user has left as they were. */
void setup_paging_renew(setup_session *session);

void setup_paging_remove(setup_session *session);

/** The settings that beat core.pager for a command that prints patches, from 0; then NULL. */
const char *setup_paging_own_key(size_t index);

#endif
