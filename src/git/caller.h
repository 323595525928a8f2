/*
 * The Git command that started a driver. Git passes on none of its options, so they are read from
 * its process. An alias needs no care: Git runs its expansion as a further process.
 */
#ifndef LCS_GIT_CALLER_H
#define LCS_GIT_CALLER_H

#include <limits.h>

#include "os/ancestor.h"

typedef struct git_caller {
    const char *command;          /**< Such as "merge"; "" if it cannot be known. */
    const char *const *arguments; /**< Those after the command. They end in NULL. */
    os_ancestor process;
} git_caller;

/** No command, with no arguments. */
git_caller git_caller_unknown(void);

/** Fails only for want of memory, and `out` is then unknown. */
lcs_status git_caller_find(git_caller *out);

bool git_caller_is(const git_caller *caller, const char *command);

/**
 * The Git process that the user started: the caller itself, or the alias, `pull` or `rebase` that
 * started it. Only the ids and the start are filled in.
 */
os_ancestor git_caller_origin(const git_caller *caller);

void git_caller_dispose(git_caller *caller);

/** A file in a Git folder. A name that is too long is cut, and then names none. */
typedef struct state_path {
    char text[PATH_MAX];
} state_path;

state_path git_state_path(const char *git_dir, const char *name);

/** The caller's Git folder, which is that of one worktree. */
const char *git_caller_folder(void);

/** Read a file in that folder. An absent one is empty. */
lcs_status git_caller_read_state(os_file *out, const char *name, lcs_error *error);

#endif
