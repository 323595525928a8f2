/* Lay a commit's description beside the lines that `git rev-list --graph` has drawn for it. */
#ifndef LCS_CLI_LOG_WALKER_GRAPH_H
#define LCS_CLI_LOG_WALKER_GRAPH_H

#include "repo/history/history.h"

/** The row that only continues the lines, for whatever follows the description. */
lcs_text graph_steady_row(const history_drawing *drawing);

/** The steady row of the commit before, as wide as this drawing: for the blank line between. */
void graph_add_bridge(lcs_buffer *out, lcs_text steady_row, const history_drawing *drawing);

/** Add `text` with a row before each line, then the rows that it was too short for. */
void graph_add_beside(lcs_buffer *out, lcs_text text, const history_drawing *drawing,
                      bool is_bridged);

#endif
