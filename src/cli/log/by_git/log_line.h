/* The parts of a line of Git's log: the graph's margin, and what shows the line's purpose. */
#ifndef LCS_CLI_LOG_BY_GIT_LOG_LINE_H
#define LCS_CLI_LOG_BY_GIT_LOG_LINE_H

#include "cli/log/by_git/header_form.h"
#include "repo/id.h"

/** Borrows from the line. */
typedef struct log_line {
    lcs_text margin; /**< All that could be the graph's, so with any indentation. */
    size_t margin_width;
    lcs_text body;
} log_line;

log_line log_line_split(lcs_text line, bool has_graph);

/** Whether the line opens a commit in a format of Git's own, and if so, its id or the start of it.
 */
bool log_line_read_title(repo_hex *out, const log_line *line, header_kind kind, bool has_graph);

/** Whether it is the line of --shortstat. If so, its leading space leaves the margin. */
bool log_line_take_totals(log_line *line);

/** Skip the colours at the start of `rest`, and take the hex digits that follow. */
repo_hex log_line_take_id(lcs_text *rest);

#endif
