/*
 * What Git is asked for: the user's own command, with `--raw` in place of the diffs. Each line that
 * it prints for a commit then starts with a tag that no blob can hold, and a custom format also
 * names its commit, in braces behind that tag.
 */
#ifndef LCS_CLI_LOG_BY_GIT_REQUEST_H
#define LCS_CLI_LOG_BY_GIT_REQUEST_H

#include "cli/log/by_git/header_form.h"
#include "cli/log/log_options.h"
#include "os/process.h"

enum {
    LOG_TAG_START = '\036',
    LOG_TAG_SIZE = 17,
    LOG_TAG_OF_LINE = '.',
    LOG_TAG_OF_COMMIT = '{',
    LOG_TAG_OF_COMMIT_END = '}',
};

typedef struct log_request {
    bool is_tagged; /**< False if nothing of ours goes into the output. */
    char tag[LOG_TAG_SIZE + 1];
    header_form form;
    bool names_commit_last; /**< After its header, which may then hold anything. */
    bool draws_graph;
    bool has_totals; /**< A line of --shortstat ends the files of a commit, or opens a merge's. */
} log_request;

/** Call it once the view is finished. */
log_request log_request_of(const diff_run *run, const log_options *options);

/** Start Git, which shares our standard input, and without `is_piped` our output. */
lcs_status log_request_send(os_process *out, const log_request *request, diff_run *run,
                            const log_options *options, bool is_piped);

#endif
