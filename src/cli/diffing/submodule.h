/* --submodule: what stands in place of the patch between two ids. Any thread may call this. */
#ifndef LCS_CLI_DIFFING_SUBMODULE_H
#define LCS_CLI_DIFFING_SUBMODULE_H

#include "render/options.h"
#include "repo/pairs/pairs.h"

typedef enum submodule_format {
    SUBMODULE_SHORT = 0,
    SUBMODULE_LOG,
    SUBMODULE_DIFF,
} submodule_format;

typedef struct submodule_request {
    const repo_layout *layout;
    const repo_pair *pair;
    submodule_format format;
    const char *ignored; /**< The value of --ignore-submodules, or NULL. */
    const view_options *view;
} submodule_request;

/**
 * Whether a side is a submodule, and the two differ in more than their names. `out` then borrows
 * from `pair`, and has a side that is no submodule as absent.
 */
bool submodule_find_change(repo_pair *out, const repo_pair *pair);

lcs_status submodule_describe(lcs_buffer *out, const submodule_request *request, lcs_error *error);

#endif
