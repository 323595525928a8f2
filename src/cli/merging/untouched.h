/*
 * Tell whether a conflicted file is still as a merge left it. Markers alone prove nothing: its
 * bytes must be ones that can be made again, so that replacing them loses no one's work.
 */
#ifndef LCS_CLI_MERGING_UNTOUCHED_H
#define LCS_CLI_MERGING_UNTOUCHED_H

#include "cli/merging/marked_text.h"
#include "repo/object.h"

typedef struct conflicted_file {
    repo *repository;
    const char *path;
    lcs_merge_input texts;            /**< The stages. */
    const lcs_merge_options *options; /**< Those of the finer merge, which may have run before. */
    const lcs_language *language;
    repo_id recorded; /**< Git's record of what it wrote, in AUTO_MERGE; or none. */
    lcs_text found;   /**< What the work tree has. */
} conflicted_file;

/**
 * If the file is untouched, `*out` gets it in the repository's form, and has markers; otherwise
 * it is empty. The caller disposes of it either way.
 */
lcs_status untouched_recognize(repo_object *out, const conflicted_file *file, lcs_error *error);

/** Whether the work tree has just what Git would check out for `blob`. */
lcs_status untouched_holds(bool *out, const conflicted_file *file, const repo_id *blob,
                           lcs_error *error);

/** Merge options that write markers of `form`. Release `labels` with lcs_buffer_dispose(). */
lcs_status untouched_copy_form(lcs_merge_options *options, lcs_buffer *labels,
                               const marker_form *form);

#endif
