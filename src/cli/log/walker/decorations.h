/* The refs that a commit's header lists: "HEAD -> main, tag: v1". */
#ifndef LCS_CLI_LOG_WALKER_DECORATIONS_H
#define LCS_CLI_LOG_WALKER_DECORATIONS_H

#include "render/options.h"
#include "repo/commit.h"
#include "repo/refs.h"

typedef enum decoration_kind {
    DECORATION_BRANCH,
    DECORATION_REMOTE,
    DECORATION_TAG,
    DECORATION_STASH,
    DECORATION_HEAD,
    DECORATION_GRAFTED,
    DECORATION_KIND_COUNT,
} decoration_kind;

/** All zeros decorates nothing. */
typedef struct decorations {
    repo_refs refs; /**< By target, then in the order shown. */
    bool has_full_names;
    char colors[DECORATION_KIND_COUNT][COLOR_CAPACITY];
} decorations;

/** Dispose of `out` either way. */
lcs_status decorations_load(decorations *out, repo *repository, const config *settings,
                            bool has_full_names, lcs_error *error);

/** Add the list, if there is one: with `is_wrapped`, as " (...)". */
void decorations_add(lcs_buffer *out, const decorations *all, const repo_commit *commit,
                     const view_options *view, const palette *colors, bool is_wrapped);

void decorations_dispose(decorations *all);

#endif
