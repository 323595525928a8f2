/*
 * One run of install, uninstall or doctor over a scope. A failed session stays failed: every later
 * step does nothing, and setup_finish() takes back the earlier ones.
 *
 * A session that writes holds Git's own lock on the configuration from start to finish, and edits
 * the lock file, which then takes the configuration's place. So Git sees all changes or none.
 */
#ifndef LCS_CLI_SETUP_SESSION_H
#define LCS_CLI_SETUP_SESSION_H

#include <signal.h>

#include "cli/setup/scope.h"
#include "os/file.h"

typedef struct setup_undo setup_undo;

typedef struct setup_session {
    setup_scope scope;
    setup_path config; /**< The file that settings are read from and written to. */
    setup_path target; /**< What the lock file will replace; empty if no lock is held. */
    sigset_t signals;  /**< The mask to restore. Signals wait while the lock is held. */
    setup_undo *undo;  /**< The changes to other files, the latest first. */
    lcs_buffer report; /**< What was done, to print if all goes well. */
    lcs_status status;
    lcs_error error;
} setup_session;

/** Begin a session that only reads. It needs no setup_finish(). */
void setup_open(setup_session *session, bool is_global);

/** Turn an open session into one that writes. */
void setup_lock(setup_session *session);

/** Commit and print the report, or undo everything and print the cause. Returns the exit code. */
int setup_finish(setup_session *session);

/** Keep the first failure, which `session->error` describes. True while there is none. */
bool setup_check(setup_session *session, lcs_status status);

/** As setup_check(), for the memory of a buffer. */
bool setup_check_buffer(setup_session *session, const lcs_buffer *buffer);

static inline bool setup_is_ok(const setup_session *session)
{
    return session->status == LCS_OK;
}

/** Read a regular file. A missing one is empty, and so is any once the session has failed. */
os_file setup_read(setup_session *session, const char *path);

/** Write a file whose folder exists, unless it has that content already. True if it changed. */
bool setup_write(setup_session *session, const char *path, lcs_text content);

void setup_remove(setup_session *session, const char *path);
void setup_make_folder(setup_session *session, const char *path);

/** Once the session has been committed, remove this file or folder if it is empty. */
void setup_prune(setup_session *session, const char *path);

#endif
