/* A Git command that is run to its end. */
#ifndef LCS_GIT_COMMAND_H
#define LCS_GIT_COMMAND_H

#include "os/process.h"

/** A command line being put together. It borrows its words, and stays failed once it fails. */
typedef struct plumbing_words {
    const char **items; /**< Ends in NULL. Release it with free(). */
    size_t count;
    size_t capacity;
    lcs_status status;
} plumbing_words;

void plumbing_add(plumbing_words *words, const char *word);
void plumbing_add_all(plumbing_words *words, const char *const *items, size_t count);

/** Append what `command` prints to `output`. An exit code other than 0 gives LCS_EINVAL. */
lcs_status plumbing_run(lcs_buffer *output, const os_command *command, lcs_error *error);

/** The same, with `input` on its standard input. */
lcs_status plumbing_feed(lcs_buffer *output, const os_command *command, lcs_text input,
                         lcs_error *error);

/** For a Git command that exits with 1 when it finds nothing. Any further code gives LCS_EIO. */
lcs_status plumbing_search(lcs_buffer *output, const char *const *argv, lcs_error *error);

/**
 * For a question that may go unanswered: put the answer in `out`, without white space at its end.
 * False, and no message, if there is none.
 */
bool git_ask(lcs_buffer *out, const char *const *argv);

/** Whether Git is release 2.`minor` or a later one. False if it does not say. */
bool git_is_at_least(size_t minor);

#endif
