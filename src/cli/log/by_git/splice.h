/* Git's log on its way through, with our diffs in place of its lists of files. */
#ifndef LCS_CLI_LOG_BY_GIT_SPLICE_H
#define LCS_CLI_LOG_BY_GIT_SPLICE_H

#include "cli/log/by_git/listed_files.h"
#include "cli/log/by_git/request.h"

/** All zeros but for `request` and the start of `files` has seen nothing yet. */
typedef struct log_splice {
    const log_request *request;
    listed_files files;
    lcs_buffer text; /**< Git's own, not yet printed. */
    /** A blank line, held back as it may turn out to part a header from its files. */
    lcs_buffer gap;
    lcs_buffer margin;  /**< What the printer has been told. */
    size_t graph_width; /**< Beside this commit; SIZE_MAX if it is not known. */
    size_t last_width;  /**< Of the margin of the latest line. */
    bool has_seen_commit;
    bool awaits_terminator;
    bool is_past_header;
    bool is_among_files;
    bool hides_files;
    bool has_dashes; /**< A mail has had its "---" before its notes. */
} log_splice;

/** Take from `*input` all that is complete, or with `is_last` all there is. */
lcs_status log_splice_feed(log_splice *splice, lcs_text *input, bool is_last);

void log_splice_dispose(log_splice *splice);

#endif
