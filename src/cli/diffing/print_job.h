/* One piece of a printer's output, and the work that any thread can do on it. */
#ifndef LCS_CLI_DIFFING_PRINT_JOB_H
#define LCS_CLI_DIFFING_PRINT_JOB_H

#include "cli/diffing/pair_loader.h"
#include "render/changeset.h"

typedef enum print_job_kind {
    JOB_TEXT,
    JOB_MARGIN,
    JOB_BEGIN_FILES,
    JOB_FILE,
    JOB_END_FILES,
    JOB_FILES_TEXT, /**< Unlike JOB_TEXT, it stands behind the margin. */
    JOB_COMBINED_LISTING,
    JOB_COMBINED_PATCH,
} print_job_kind;

typedef struct print_job {
    print_job_kind kind;
    const pair_loader *loader;
    lcs_buffer text;    /**< What to print; for JOB_BEGIN_FILES, what `facts` points into. */
    commit_facts facts; /**< Its id is empty if there is no commit. */
    bool is_dense;
    size_t margin_width; /**< For JOB_MARGIN, in columns. */

    file_view *view;
    char *warning;
    lcs_status status;
    char *failure; /**< The message for `status`; NULL for the standard one. */

    size_t pair_count;
    repo_pair pairs[]; /**< A file's one, or one for each parent of a merge. */
} print_job;

/** With room for the pairs. NULL if memory is short. */
print_job *print_job_new(print_job_kind kind, const pair_loader *loader, size_t pair_count);

/**
 * Load and compare the job's files, leaving `view` or `text`; or, if `set` is not NULL, putting a
 * single file straight into it. Returns the number of bytes that were loaded.
 */
size_t print_job_prepare(print_job *job, changeset *set);

void print_job_free(print_job *job);

#endif
