/* The JSON style, which docs/json.md describes. */
#ifndef LCS_RENDER_JSON_JSON_H
#define LCS_RENDER_JSON_JSON_H

#include "pair/commit_facts.h"
#include "render/summary/stat.h"

/** Open the object and its list of files. `commit` may be NULL. */
void json_begin_changeset(lcs_buffer *out, const commit_facts *commit);

/** One file, with its hunks if `files` is not NULL. */
void json_render_file(lcs_buffer *out, const stat_row *row, const comparison *files,
                      const view_options *options);

void json_end_changeset(lcs_buffer *out);

#endif
