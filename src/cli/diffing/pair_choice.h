/* From the files that differ to the pairs that the options ask for. */
#ifndef LCS_CLI_DIFFING_PAIR_CHOICE_H
#define LCS_CLI_DIFFING_PAIR_CHOICE_H

#include "cli/diffing/pair_loader.h"
#include "cli/diffing/pair_options.h"

/** All zeros may be disposed of. */
typedef struct pair_chooser {
    const pair_options *options;
    repo *repository;          /**< May be NULL. */
    const char *folder;        /**< What every path must start with, for --relative. */
    const pair_loader *loader; /**< Of whoever gets the pairs. */
    os_file order;
    bool has_regex;
    regex_t regex;
    size_t needed_rename_limit; /**< Not 0 once the limit has cut a search short. */
} pair_chooser;

lcs_status pair_chooser_init(pair_chooser *out, const pair_options *options, repo *repository,
                             lcs_error *error);

/** Drop the files outside the folder, and submodules if they are overlooked. */
lcs_status pair_chooser_narrow(const pair_chooser *chooser, repo_pairs *pairs, lcs_error *error);

/** In this order: narrow, reverse, find the renames, drop what the filters refuse, and sort. */
lcs_status pair_chooser_apply(pair_chooser *chooser, repo_pairs *pairs, lcs_error *error);

void pair_chooser_dispose(pair_chooser *chooser);

#endif
