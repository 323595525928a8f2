/* The scripts of hooks/, which the build puts into the program. */
#ifndef LCS_CLI_SETUP_HOOKS_H
#define LCS_CLI_SETUP_HOOKS_H

#include "cli/setup/session.h"

/** One value of lcs-install.hook. */
typedef struct setup_hook {
    setup_path path;
    bool exists;
    bool is_unchanged; /**< It is as install wrote it. */
} setup_hook;

/** Read a value from the record, and look at the file that it names. */
setup_hook setup_hook_inspect(setup_session *session, lcs_text value);

/** Write each hook, unless one that is not ours, or that the user has edited, is there. */
void setup_hooks_write(setup_session *session);

/** Bring the hooks that an earlier install wrote up to date, where they are. */
void setup_hooks_renew(setup_session *session);

/** Remove the hooks that are as install wrote them, and the record of all. */
void setup_hooks_remove(setup_session *session);

#endif
