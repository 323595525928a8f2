/* Redo the merges of a history in memory, and compare each conflicted file with its commit. */
#ifndef LCS_CLI_MERGING_REPLAY_H
#define LCS_CLI_MERGING_REPLAY_H

#include "cli/merging/replay_judge.h"

/** Newest first, the merges and then the rewritten commits. All zeros is empty. */
typedef struct replay {
    replayed_merge *merges;
    size_t count;
    size_t capacity;
    bool is_for_some_paths;
    bool has_rewritten; /**< They were asked for. */
} replay;

/** Dispose of `out` either way. */
lcs_status replay_run(replay *out, const replay_request *request, lcs_error *error);

/** The summary, and then the differences, listed or shown as the view asks. */
lcs_status replay_print(lcs_buffer *out, const replay *result, const workspace *space,
                        lcs_error *error);

void replay_print_json(lcs_buffer *out, const replay *result);

void replay_dispose(replay *result);

#endif
