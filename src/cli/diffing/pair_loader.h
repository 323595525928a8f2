/* From a repository's pair to one that can be shown: contents, ids, attributes and textconv. */
#ifndef LCS_CLI_DIFFING_PAIR_LOADER_H
#define LCS_CLI_DIFFING_PAIR_LOADER_H

#include "cli/diffing/submodule.h"
#include "repo/pairs/content.h"
#include "settings/path_styles.h"

/** Read-only once filled in, so threads may share it. */
typedef struct pair_loader {
    repo *repository; /**< May be NULL. */
    const config *settings;
    const view_options *view;
    path_styles *styles;
    size_t digits; /**< The fewest that an abbreviated id has. */
    size_t big_file_size;
    size_t hidden_prefix_size; /**< For --relative. */
    submodule_format submodules;
    const char *ignore_submodules;
    bool runs_textconv;
    bool is_reversed; /**< The prefixes of `view` are then swapped. */
} pair_loader;

typedef struct loaded_side {
    repo_content content;
    lcs_buffer converted;
} loaded_side;

/** All zeros is empty. Borrows from the pair that it was loaded from. */
typedef struct loaded_pair {
    file_pair pair;
    path_style style;
    char *warning; /**< About a setting that was passed over; or NULL. */
    lcs_buffer description;
    loaded_side before;
    loaded_side after;
} loaded_pair;

/** Reads only what the output needs. Dispose of `out` either way. */
lcs_status pair_load(loaded_pair *out, const pair_loader *loader, const repo_pair *source,
                     lcs_error *error);

/** Reads what a patch would compare, and no more. Dispose of `out` either way. */
lcs_status pair_load_texts(loaded_pair *out, const pair_loader *loader, const repo_pair *source,
                           lcs_error *error);

void loaded_pair_dispose(loaded_pair *loaded);

#endif
