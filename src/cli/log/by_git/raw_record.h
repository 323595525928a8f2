/* One file as `git log --raw` lists it, and the pairs that it stands for. */
#ifndef LCS_CLI_LOG_BY_GIT_RAW_RECORD_H
#define LCS_CLI_LOG_BY_GIT_RAW_RECORD_H

#include "repo/commit.h"
#include "repo/pairs/pairs.h"

/** Borrows from the text that it was read from. */
typedef struct raw_record {
    size_t parent_count; /**< More than one in a combined list. */
    lcs_text modes;      /**< Each parent's and the result's, a space after each. */
    lcs_text ids;        /**< The same, abbreviated. */
    lcs_text status;
    lcs_text paths[2]; /**< Before and after. */
    bool may_be_quoted;
    size_t size; /**< Of the whole record, with its end. */
} raw_record;

typedef enum raw_reading {
    RAW_NO_RECORD,
    RAW_INCOMPLETE,
    RAW_READ,
} raw_reading;

/** Read the record that `text` starts with. */
raw_reading raw_record_read(raw_record *out, lcs_text text, bool is_nul_terminated);

/** Where a record comes from. */
typedef struct raw_source {
    repo *repository;
    const char *folder; /**< What --relative has cut from the paths. */
    bool is_reversed;
    const repo_hex *commit_name; /**< Perhaps abbreviated. */
    repo_commit *commit;         /**< Empty until raw_source_read_commit(). */
} raw_source;

/** Leaves the commit empty if there is none of that name. */
lcs_status raw_source_read_commit(const raw_source *source, lcs_error *error);

/** Whether the commit has the file as the record says, and some parent has it otherwise. */
lcs_status raw_record_is_true(bool *out, const raw_record *record, const raw_source *source,
                              lcs_error *error);

/** Append the pair that leads from the parent at `index` to the result. */
lcs_status raw_record_add_pair(repo_pairs *pairs, const raw_record *record, size_t index,
                               const raw_source *source, lcs_error *error);

#endif
