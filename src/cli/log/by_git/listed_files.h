/* The files that Git has listed for the commit in hand, on their way to the printer. */
#ifndef LCS_CLI_LOG_BY_GIT_LISTED_FILES_H
#define LCS_CLI_LOG_BY_GIT_LISTED_FILES_H

#include "cli/log/by_git/raw_record.h"
#include "cli/log/log_options.h"

/** All zeros but for the first two members is empty. */
typedef struct listed_files {
    diff_run *run;
    const log_options *options;
    repo_hex commit_name;
    repo_commit commit; /**< Read only when something needs it. */
    repo_pairs pairs;
    repo_combined combined;
    bool is_json_due; /**< The commit has yet to get its line, even if it has no files. */
    bool has_read_operands;
} listed_files;

/** Print what is held, and turn to the commit `name`. JSON shows `parents`, each behind a space. */
lcs_status listed_files_begin_commit(listed_files *files, const repo_hex *name, lcs_text parents);

lcs_status listed_files_is_merge(bool *out, listed_files *files);

/** Whether Git can have meant `record` as one of them. A message may quote such a line. */
lcs_status listed_files_may_have(bool *out, listed_files *files, const raw_record *record);

lcs_status listed_files_add(listed_files *files, const raw_record *record);

/** A combined diff has the stats of the first parent, whose files Git does not list. */
lcs_status listed_files_print_merge_stats(listed_files *files);

lcs_status listed_files_print(listed_files *files);

void listed_files_dispose(listed_files *files);

#endif
